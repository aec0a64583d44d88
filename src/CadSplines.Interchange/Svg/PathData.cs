using System.Text;

namespace CadSplines.Interchange.Svg;

/// <summary>The commands of a path, in the page's coordinates. A subpath that ends where it began is closed.</summary>
internal sealed class PathData(double quantum)
{
    // XML parsers refuse attributes of many megabytes.
    private const int LongestPart = 1 << 20;

    private readonly StringBuilder _text = new();
    private readonly List<string> _parts = [];
    private Point2 _start, _pen;
    private double _slack;
    private int _segments;

    // Where the last command starts in the text, if it is a line.
    private int? _lastLineAt;

    /// <summary>Carries on from the pen if that is within the slack of the point, and else starts a subpath.</summary>
    public PathData From(Point2 point, double slack = 0)
    {
        if (_text.Length > 0 && _pen.DistanceTo(point) <= Math.Max(slack, quantum))
        {
            return _pen.DistanceTo(point) > quantum ? Line(point) : this;
        }

        EndSubpath();
        if (_text.Length > LongestPart)
        {
            EndPart();
        }

        Command('M').Add(point);
        (_start, _slack, _segments) = (point, slack, 0);
        return this;
    }

    public PathData Line(Point2 end)
    {
        int at = _text.Length;
        Command('L').Add(end);
        _lastLineAt = at;
        return this;
    }

    public PathData Polyline(params ReadOnlySpan<Point2> points)
    {
        From(points[0]);
        foreach (Point2 point in points[1..])
        {
            Line(point);
        }

        return this;
    }

    public void Quadratic(Point2 control, Point2 end)
    {
        if (!Unfold(Raised(_pen), Raised(end), end))
        {
            Command('Q').Add(control).Add(end);
        }

        // An inner control point of the same curve at degree 3.
        Point2 Raised(Point2 from) => new(Real.Lerp(from.X, control.X, 2.0 / 3), Real.Lerp(from.Y, control.Y, 2.0 / 3));
    }

    public void Cubic(Point2 first, Point2 second, Point2 end)
    {
        if (!Unfold(first, second, end))
        {
            Command('C').Add(first).Add(second).Add(end);
        }
    }

    /// <summary>Less than half of an ellipse, whose major axis is turned clockwise, as seen, by the angle in degrees.</summary>
    public void Arc(double major, double minor, double degrees, bool isClockwise, Point2 end)
    {
        Command('A').Add(major).Add(minor);
        double finestTurn = Page.PowerOfTenBelow(quantum / Math.Max(major, quantum));
        _text.Append(' ').Append(Page.Number(degrees, finestTurn)).Append(isClockwise ? " 0 1" : " 0 0");
        Add(end);
    }

    /// <summary>The values of the paths' "d" attributes: none if nothing was drawn, and several only if one would be too long.</summary>
    public List<string> Finish()
    {
        if (_text.Length > 0)
        {
            EndSubpath();
            EndPart();
        }

        return _parts;
    }

    /// <summary>Draws a cubic as lines if it is folded onto one, since Cairo strokes such a curve with gaps or not at all.</summary>
    private bool Unfold(Point2 first, Point2 second, Point2 end)
    {
        Point2[] turns = FoldedBezier.Turns(_pen, first, second, end, quantum / 4);
        if (turns.Length == 0)
        {
            return false;
        }

        foreach (Point2 point in turns)
        {
            Line(point);
        }

        Line(end);
        return true;
    }

    private void EndSubpath()
    {
        double gap = _pen.DistanceTo(_start);

        // A single curve can be a loop, but a single line cannot.
        int fewestSegments = _lastLineAt is null ? 1 : 2;
        if (_segments >= fewestSegments && gap <= Math.Max(_slack, quantum))
        {
            if (_lastLineAt is int lastLine && gap <= quantum)
            {
                // Z draws the last line itself; to state it as well would leave an editor with two nodes on one spot.
                _text.Length = lastLine;
            }

            _text.Append(" Z");
        }

        _segments = 0;
    }

    private void EndPart()
    {
        _parts.Add(_text.ToString(1, _text.Length - 1));
        _text.Clear();
    }

    private PathData Command(char letter)
    {
        _text.Append(' ').Append(letter);
        _segments++;
        _lastLineAt = null;
        return this;
    }

    private PathData Add(Point2 point)
    {
        _pen = point;
        return Add(point.X).Add(point.Y);
    }

    private PathData Add(double number)
    {
        _text.Append(' ').Append(Page.Number(number, quantum));
        return this;
    }
}
