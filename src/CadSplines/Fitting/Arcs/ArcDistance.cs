namespace CadSplines;

/// <summary>A proven bound on the distance, both ways, between an arc and a part of a curve in its plane.</summary>
/// <remarks>
/// From the arc's start, with its left normal n and curvature k, F = k|x|²/2 − n·x equals d + k·d²/2 at the signed distance d from
/// its circle. On a Bézier piece F is a rational function of twice the degree, which its coefficients bound. A curve that stays
/// between the arc's end normals, and runs from one to the other, passes every point of the arc, so the bound holds both ways.
/// </remarks>
internal sealed class ArcDistance(NurbsCurve curve, double tolerance)
{
    /// <summary>Beyond this multiple of the tolerance the work stops early, and the result is no bound.</summary>
    public const double GiveUpFactor = 8;

    // Halving tightens the bound until it is within this factor of a distance that occurs. A looser bound would cost more arcs.
    private const double Tightness = 1.03;
    private const int MaxHalvings = 5;

    /// <summary>The bound holds for a curve within this fraction of the radius from the circle.</summary>
    private const double ValidRadiusFraction = 0.5;

    private readonly double[] _binomials = Bernstein.Binomials(curve.Degree), _productBinomials = Bernstein.Binomials(2 * curve.Degree);
    private readonly double _roundOff = curve.Net.Resolution;
    private (Vec3 Chord, Vec3 Leaving, Vec3 Left, Vec3 Arriving, double Curvature) _arc;
    private double _reached;

    /// <summary>Far beyond the tolerance, the figure only says roughly how far.</summary>
    public double Between(PlaneArc arc, Interval part)
    {
        _arc = (arc.Chord, arc.StartTangent, arc.Normal.Cross(arc.StartTangent), arc.EndTangent, arc.Curvature);
        _reached = 0;
        double worst = Math.Max(
            arc.Start.DistanceTo(curve.PointAt(part.Start)), arc.End.DistanceTo(curve.PointAt(part.End, Side.Before)));
        foreach (Lane4[] points in Pieces(part, arc.Start))
        {
            worst = Math.Max(worst, Bound(points, MaxHalvings));
            if (worst > GiveUpFactor * tolerance)
            {
                return worst;
            }
        }

        // Near the centre, angles mean nothing. But then the arc is small, and no point of it is further than its chord from its start.
        bool staysNearCircle = worst * Math.Abs(arc.Curvature) <= ValidRadiusFraction;
        return _roundOff + (staysNearCircle ? worst : Reach(arc.Start, part) + arc.Chord.Length);
    }

    /// <summary>No point of a part of the curve is further from a given one.</summary>
    public double Reach(Point3 from, Interval part) =>
        Pieces(part, from).SelectMany(points => points).Aggregate(0.0, (most, point) => Math.Max(most, point.Project().Length));

    private IEnumerable<Lane4[]> Pieces(Interval part, Point3 origin)
    {
        SpanIndex spans = curve.Knots.Spans;
        for (int i = spans.PieceAt(part.Start); i < spans.Count && spans.Breaks[i] < part.End && part.Length > 0; i++)
        {
            Interval cell = new(Math.Max(part.Start, spans.Breaks[i]), Math.Min(part.End, spans.Breaks[i + 1]));
            BezierPatch patch = curve.Patches.Over(cell, Interval.Unit);
            Lane4 shift = Lane4.Of(patch.Origin - origin, 0);
            yield return Array.ConvertAll(patch.Points, point => point + (shift * point.W));
        }
    }

    /// <summary>Subdivides the points, overwriting them, until the bound is little above a distance that is known to occur.</summary>
    private double Bound(Span<Lane4> points, int halvings)
    {
        int degree = points.Length - 1;
        double across = 0, beyond = 0;
        for (int k = 0; k <= 2 * degree; k++)
        {
            double value = 0, weight = 0;
            for (int i = Math.Max(0, k - degree); i <= Math.Min(degree, k); i++)
            {
                Lane4 a = points[i], b = points[k - i];
                double factor = _binomials[i] / _productBinomials[k] * _binomials[k - i];
                value += factor * ((_arc.Curvature / 2 * a.Xyz.Dot(b.Xyz)) - (_arc.Left.Dot(a.Xyz) * b.W));
                weight += factor * a.W * b.W;
            }

            value /= weight;
            double distance = 2 * Math.Abs(value) / (1 + Math.Sqrt(Math.Max(0, 1 + (2 * _arc.Curvature * value))));
            across = Math.Max(across, distance);
            bool isOnCurve = k == 0 || k == 2 * degree;
            if (isOnCurve)
            {
                _reached = Math.Max(_reached, distance);
            }
        }

        foreach (Lane4 point in points)
        {
            Vec3 offset = point.Project();
            beyond = Math.Max(beyond, Math.Max(-offset.Dot(_arc.Leaving), (offset - _arc.Chord).Dot(_arc.Arriving)));
        }

        // Within half a radius of the circle, a point past an end's normal is less than twice that far round from the end.
        double bound = Math.Sqrt((across * across) + (4 * beyond * beyond));
        bool isTight = bound <= (Tightness * _reached) + _roundOff;
        bool failsAnyway = _reached > tolerance && bound <= 2 * _reached;
        if (halvings == 0 || isTight || failsAnyway)
        {
            return bound;
        }

        Span<Lane4> before = stackalloc Lane4[points.Length];
        Bernstein.Split(points, before, degree, stride: 1, 0.5);
        return Math.Max(Bound(before, halvings - 1), Bound(points, halvings - 1));
    }
}
