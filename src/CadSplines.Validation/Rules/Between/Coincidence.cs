namespace CadSplines.Validation.Rules;

/// <summary>How two entities lie on each other.</summary>
/// <param name="Distance">The farthest that either was measured to lie from the other.</param>
/// <param name="IsReversed">Whether curves run against each other, or faces face apart.</param>
internal readonly record struct Coincidence(double Distance, bool IsReversed)
{
    /// <summary>A fraction of a domain that is unlikely to be a knot or a point of symmetry.</summary>
    private const double GenericFraction = 0.4142;

    /// <summary>Distances are measured to this fraction of the one within which entities coincide.</summary>
    private const double AccuracyFraction = 0.02;

    /// <summary>A place on the first entity, if that is a curve.</summary>
    public double Parameter { get; private init; }

    /// <summary>A place on the first entity, if that is a face.</summary>
    public Uv Uv { get; private init; }

    /// <summary>Null unless each lies within the distance of the other.</summary>
    public static Coincidence? Of(CadEntity first, CadEntity second, double distance, CancellationToken cancellation)
    {
        Coincidence? found = (first, second) switch
        {
            (PointEntity a, PointEntity b) => new Coincidence(a.Point.DistanceTo(b.Point), IsReversed: false),
            (CurveEntity a, CurveEntity b) => Of(a.Curve, b.Curve, distance, cancellation),
            (FaceEntity a, FaceEntity b) => Of(a.Face, b.Face, distance),
            _ => null,
        };
        return found?.Distance <= distance ? found : null;
    }

    private static Coincidence? Of(NurbsCurve first, NurbsCurve second, double distance, CancellationToken cancellation)
    {
        double t = first.Domain.At(GenericFraction);
        CurvePoint foot = second.ClosestPoint(first.PointAt(t));
        if (foot.Distance > distance)
        {
            return null;
        }

        // A copy, as most duplicates are, is settled by its control points.
        bool reversed = first.DerivativeAt(t).Dot(second.DerivativeAt(foot.Parameter)) < 0;
        double bound = first.Knots.Count == second.Knots.Count
            ? first.DeviationFrom(reversed ? second.Reverse() : second)
            : double.MaxValue;
        double accuracy = AccuracyFraction * distance;
        double apart = bound <= accuracy ? bound : first.DistanceFrom(second, accuracy, cancellation);
        return new Coincidence(apart, reversed) { Parameter = t };
    }

    private static Coincidence? Of(TrimmedSurface first, TrimmedSurface second, double distance)
    {
        if (FaceDistance.InteriorPoints(first).Take(1).ToArray() is not [Uv place])
        {
            return null;
        }

        if (DistanceAsCopy(first, second) is double bound && bound <= AccuracyFraction * distance)
        {
            return new Coincidence(bound, IsReversed: false) { Uv = place };
        }

        SurfacePoint foot = second.ClosestPoint(first.Surface.PointAt(place));
        if (foot.Distance > distance)
        {
            return null;
        }

        bool reversed = first.Surface.TryGetNormal(place.U, place.V, out Vec3 normal)
            && second.Surface.TryGetNormal(foot.U, foot.V, out Vec3 other)
            && normal.Dot(other) < 0;
        double apart = new FaceDistance(AccuracyFraction * distance, tolerance: distance, limit: distance).Between(first, second);
        return new Coincidence(apart, reversed) { Uv = place };
    }

    /// <summary>Faces that differ in control points alone are no farther apart than those. Null if anything else differs.</summary>
    private static double? DistanceAsCopy(TrimmedSurface first, TrimmedSurface second)
    {
        NurbsSurface a = first.Surface, b = second.Surface;
        bool areAlike = AreEqual(a.KnotsU, b.KnotsU)
            && AreEqual(a.KnotsV, b.KnotsV)
            && a.Net.Weights.AsSpan().SequenceEqual(b.Net.Weights)
            && first.Loops.Select(loop => loop.Edges.Count).SequenceEqual(second.Loops.Select(loop => loop.Edges.Count))
            && PcurvesOf(first).Zip(PcurvesOf(second), AreEqual).All(isEqual => isEqual);
        return areAlike ? a.Net.Points.Zip(b.Net.Points, (point, other) => point.DistanceTo(other)).Max() : null;
    }

    private static IEnumerable<NurbsCurve> PcurvesOf(TrimmedSurface face) =>
        face.Loops.SelectMany(loop => loop.Edges, (_, edge) => edge.Curve);

    private static bool AreEqual(KnotVector a, KnotVector b) => a.Degree == b.Degree && a.AsSpan().SequenceEqual(b.AsSpan());

    private static bool AreEqual(NurbsCurve a, NurbsCurve b) =>
        AreEqual(a.Knots, b.Knots) && a.ControlPoints.SequenceEqual(b.ControlPoints) && a.Weights.SequenceEqual(b.Weights);
}
