using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Finds where two arcs cross, and where one ends on the other. A stretch that they share lies between two such places.</summary>
/// <remarks>Arcs are halved until their fat lines are apart, or until they are straight or coincide, and so cross at most once.</remarks>
/// <param name="surface">The surface whose parameters the arcs are in.</param>
/// <param name="metric">Lengths in tolerances: points at most 1 apart are one.</param>
/// <param name="arcCount">How many arcs there are, if many. Each allows some more work.</param>
internal sealed class ArcContacts(NurbsSurface surface, UvMetric metric, int arcCount = 0)
{
    /// <summary>Bounds the comparisons in a tangle, in which every arc crosses every other. A crossing of curves takes about 60.</summary>
    private const long StepsInAll = 2_000_000, StepsPerArc = 500;

    private const int MaxDepth = 64;

    /// <summary>Two arcs coincide if they do so at the ends of so many steps.</summary>
    private const int CoincidenceSteps = 5;

    private readonly Uv _roundOff = new(surface.RoundOffAlong(U), surface.RoundOffAlong(V));
    private readonly List<Uv> _found = [];
    private long _steps;

    /// <summary>Whether the steps have run out, so that contacts were missed.</summary>
    public bool IsExhausted => _steps > StepsInAll + (StepsPerArc * arcCount);

    /// <summary>The contacts, some of them more than once. The list is valid until the next call.</summary>
    public List<Uv> Between(TrimArc first, TrimArc second)
    {
        _found.Clear();
        _steps++;
        if (AreFatLinesApart(first, second, out _, out _))
        {
            return _found;
        }

        AddIfOn(first.Start, second);
        AddIfOn(first.End, second);
        AddIfOn(second.Start, first);
        AddIfOn(second.End, first);
        AddCrossings(first, second, depth: 0);
        return _found;
    }

    private static bool AreApart(Interval first, Interval second, double margin) =>
        second.Start > first.End + margin || second.End < first.Start - margin;

    private bool AreFatLinesApart(TrimArc first, TrimArc second, out double firstWidth, out double secondWidth)
    {
        Interval firstBand = metric.Offsets(first, first), secondBand = metric.Offsets(second, second);
        (firstWidth, secondWidth) = (firstBand.Length, secondBand.Length);
        return AreApart(firstBand, metric.Offsets(second, first), 1) || AreApart(secondBand, metric.Offsets(first, second), 1);
    }

    private bool IsOn(Uv point, TrimArc arc) =>
        metric.Distance(point, arc.Box.Clamp(point)) <= 1 && metric.Distance(point, arc.UvAt(arc.FractionNear(point, metric))) <= 1;

    private void AddIfOn(Uv point, TrimArc arc)
    {
        if (IsOn(point, arc))
        {
            _found.Add(point);
        }
    }

    private void AddCrossings(TrimArc first, TrimArc second, int depth)
    {
        _steps++;
        bool boxesAreApart =
            AreApart(first.Range(U), second.Range(U), _roundOff.U) || AreApart(first.Range(V), second.Range(V), _roundOff.V);
        if (boxesAreApart || IsExhausted || AreFatLinesApart(first, second, out double firstWidth, out double secondWidth))
        {
            return;
        }

        SurfaceDirection along = first.MainDirection(metric);
        Interval beside = FractionsBeside(second, first, along);
        bool areStraight = Math.Max(firstWidth, secondWidth) <= 1;
        if (areStraight || depth == MaxDepth || Coincides(second, beside, first))
        {
            AddChangeOfSide(second, beside, first, along);
            return;
        }

        (TrimArc bent, TrimArc other) = firstWidth > secondWidth ? (first, second) : (second, first);
        (TrimArc before, TrimArc after) = bent.Split(0.5);
        AddCrossings(before, other, depth + 1);
        AddCrossings(after, other, depth + 1);
    }

    /// <summary>The fractions of an arc, in either order, between which one coordinate is in the range of another arc.</summary>
    private Interval FractionsBeside(TrimArc arc, TrimArc other, SurfaceDirection direction)
    {
        Interval own = arc.Range(direction), range = other.Range(direction);
        double low = range.Start - _roundOff[direction], high = range.End + _roundOff[direction];
        return own.Start >= low && own.End <= high
            ? Interval.Unit
            : new Interval(arc.FractionAt(direction, low), arc.FractionAt(direction, high));
    }

    private bool Coincides(TrimArc arc, Interval fractions, TrimArc other) =>
        Enumerable.Range(0, CoincidenceSteps + 1).All(step => IsOn(arc.UvAt(fractions.At((double)step / CoincidenceSteps)), other));

    /// <summary>Adds the place where a part of an arc passes from one side of another to the other side. A tangency is none.</summary>
    private void AddChangeOfSide(TrimArc arc, Interval fractions, TrimArc other, SurfaceDirection along)
    {
        double atStart = HeightAt(fractions.Start), atEnd = HeightAt(fractions.End), level = _roundOff[along.Other];
        if (Math.Min(atStart, atEnd) <= level && Math.Max(atStart, atEnd) >= -level)
        {
            AddIfOn(arc.UvAt(Bracket.Root(HeightAt, fractions.Start, fractions.End)), other);
        }

        double HeightAt(double fraction)
        {
            Uv point = arc.UvAt(fraction);
            return point[along.Other] - other.OtherCoordinateAt(along, point[along]);
        }
    }
}
