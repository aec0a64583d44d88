namespace CadSplines;

/// <summary>
/// A polyline for a curve: from corner to corner, each chord about the longest whose part of the curve stays within the tolerance.
/// </summary>
/// <remarks>The distance from a segment is convex, so it is largest at a control point. Chords run across smooth knots.</remarks>
internal sealed class Flattening(NurbsCurve curve, double tolerance)
{
    /// <summary>In radians: a sharper turn gets a vertex, whatever the tolerance.</summary>
    private const double CornerAngle = 1e-6;

    // Halving tightens the bound until it is within this factor of a distance that occurs. A looser bound would cost more vertices.
    private const double Tightness = 1.02;
    private const int MaxHalvings = 5;

    /// <summary>A chord that misses by this many tolerances is measured no further: the search only needs to know to shorten it.</summary>
    private const double GiveUpFactor = 4;

    /// <summary>The finest tolerance, as a fraction of the curve's size. A finer one would take millions of vertices.</summary>
    private const double FinestRelativeTolerance = 1e-12;

    private readonly List<Point3> _points = [];
    private readonly List<double> _parameters = [];
    private readonly double _roundOff = curve.Net.Resolution;
    private double _deviation;

    public static CurvePolyline Of(NurbsCurve curve, double tolerance)
    {
        double finest = Math.Max(4 * curve.Net.Resolution, FinestRelativeTolerance * curve.Net.Box.Diagonal);
        return new Flattening(curve, Math.Max(tolerance, finest)).Run();
    }

    private CurvePolyline Run()
    {
        List<int> jumps = [];
        double negligible = Math.Min(curve.Net.DefaultTolerance, tolerance / 2);
        Add(curve.Domain.Start, curve.StartPoint);
        CurvePiece? previous = null, moving = null;
        foreach (CurvePiece piece in CurvePiece.Of(curve))
        {
            double t = piece.Patch.DomainU.Start;
            if (previous?.End.DistanceTo(piece.Start) > negligible && curve.Knots.ExactMultiplicity(t) > curve.Degree)
            {
                AdvanceTo(t);
                jumps.Add(_points.Count);
                Add(t, curve.PointAt(t, Side.After));
                moving = null;
            }

            // Pieces of no size, at a cusp or where the curve rests, have no direction to compare.
            if (piece.Length > negligible)
            {
                if (moving is not null && MeetAtCorner(moving, piece))
                {
                    AdvanceTo(t);
                }

                moving = piece;
            }

            previous = piece;
        }

        AdvanceTo(curve.Domain.End);
        return new CurvePolyline([.. _points], [.. _parameters], [.. jumps], _deviation);
    }

    private static bool MeetAtCorner(CurvePiece before, CurvePiece after)
    {
        (Vec3 arriving, double uncertainty) = before.EndTangent(atStart: false);
        (Vec3 leaving, double otherUncertainty) = after.EndTangent(atStart: true);
        return arriving.AngleTo(leaving) > CornerAngle + uncertainty + otherUncertainty;
    }

    private void Add(double t, Point3 point)
    {
        _parameters.Add(t);
        _points.Add(point);
    }

    private void AdvanceTo(double corner)
    {
        LongestStep search = new(tolerance, Order: 2, Deviation);
        double start = _parameters[^1], step = corner - start;
        while (start < corner)
        {
            (double end, double deviation) = search.From(start, corner, step);
            Add(end, curve.PointAt(end, Side.Before));
            _deviation = Math.Max(_deviation, deviation);
            step = end - start;
            start = end;
        }
    }

    private double Deviation(double start, double end)
    {
        Point3 from = _points[^1], to = curve.PointAt(end, Side.Before);
        SpanIndex spans = curve.Knots.Spans;
        double worst = 0;
        for (int i = spans.PieceAt(start); i < spans.Count && spans.Breaks[i] < end && worst <= GiveUpFactor * tolerance; i++)
        {
            Interval part = new(Math.Max(start, spans.Breaks[i]), Math.Min(end, spans.Breaks[i + 1]));
            BezierPatch patch = curve.Patches.Over(part, Interval.Unit);
            worst = Math.Max(worst, Bound(patch.Points, new Segment(from - patch.Origin, to - patch.Origin), worst, MaxHalvings));
        }

        return worst + _roundOff;
    }

    /// <summary>
    /// Subdivides the points, overwriting them, until their hull is little further from the chord than a distance that is known.
    /// </summary>
    private double Bound(Span<Lane4> points, Segment chord, double known, int halvings)
    {
        double hull = 0;
        foreach (Lane4 point in points)
        {
            hull = Math.Max(hull, chord.DistanceTo(point.Project()));
        }

        known = Math.Max(known, Math.Max(chord.DistanceTo(points[0].Project()), chord.DistanceTo(points[^1].Project())));
        if (halvings == 0 || hull <= (Tightness * known) + _roundOff)
        {
            return hull;
        }

        Span<Lane4> before = stackalloc Lane4[points.Length];
        Bernstein.Split(points, before, points.Length - 1, stride: 1, 0.5);
        return Math.Max(Bound(before, chord, known, halvings - 1), Bound(points, chord, known, halvings - 1));
    }
}
