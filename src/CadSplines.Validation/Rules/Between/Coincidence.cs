namespace CadSplines.Validation.Rules;

/// <summary>How two entities lie on each other.</summary>
/// <param name="Distance">The farthest that either was measured to lie from the other.</param>
/// <param name="IsReversed">Whether curves run against each other, or faces face apart.</param>
/// <param name="Place">A parameter, or (u, v), on the first.</param>
internal readonly record struct Coincidence(double Distance, bool IsReversed, Point2 Place)
{
    /// <summary>A share of a domain that is unlikely to be a knot or a point of symmetry.</summary>
    private const double Somewhere = 0.4142;
    private const double Accuracy = 0.02;
    private const int LeastSamples = 5;

    /// <summary>Null unless each lies within the distance of the other.</summary>
    public static Coincidence? Of(
        CadEntity first, CadEntity second, double distance, CancellationToken cancellation) => (first, second) switch
        {
            (PointEntity a, PointEntity b) => new Coincidence(a.Point.DistanceTo(b.Point), false, default),
            (CurveEntity a, CurveEntity b) => Of(a.Curve, b.Curve, distance, cancellation),
            (FaceEntity a, FaceEntity b) => Of(a.Face, b.Face, distance),
            _ => null,
        } is { } found && found.Distance <= distance ? found : null;

    private static Coincidence? Of(NurbsCurve first, NurbsCurve second, double distance, CancellationToken cancellation)
    {
        double t = first.Domain.At(Somewhere);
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
        double apart = bound <= Accuracy * distance ? bound : first.DistanceFrom(second, Accuracy * distance, cancellation);
        return new(apart, reversed, new Point2(t, 0));
    }

    private static Coincidence? Of(TrimmedSurface first, TrimmedSurface second, double distance)
    {
        double farthest = 0;
        IEnumerable<double> gaps = InnerGaps(first, second).Concat(InnerGaps(second, first)).Concat(BorderGaps(first, second, distance));
        foreach (double gap in gaps.TakeWhile(_ => farthest <= distance))
        {
            farthest = Math.Max(farthest, gap);
        }

        if (farthest > distance || Samples(first).Take(1).ToArray() is not [Point2 place])
        {
            return null;
        }

        SurfacePoint foot = second.ClosestPoint(first.Surface.PointAt(place.X, place.Y));
        bool reversed = first.Surface.TryGetNormal(place.X, place.Y, out Vec3 normal)
            && second.Surface.TryGetNormal(foot.U, foot.V, out Vec3 other) && normal.Dot(other) < 0;
        return new(farthest, reversed, place);
    }

    private static IEnumerable<double> InnerGaps(TrimmedSurface from, TrimmedSurface to) =>
        Samples(from).Select(place => to.ClosestPoint(from.Surface.PointAt(place.X, place.Y)).Distance);

    /// <summary>A grid over the face, and the place of each control point's greatest pull.</summary>
    private static IEnumerable<Point2> Samples(TrimmedSurface face)
    {
        NurbsSurface surface = face.Surface;
        Box3 box = face.Outer.Edges.Aggregate(Box3.Empty, (all, edge) => all.Union(edge.Curve.Net.Box));
        double[] shares = [.. Enumerable.Range(0, LeastSamples).Select(i => (i + Somewhere) / LeastSamples)];
        double[] pulls = surface.KnotsV.Greville();
        IEnumerable<Point2> grid =
            from u in shares.Select(share => surface.DomainU.Clamp(Real.Lerp(box.Min.X, box.Max.X, share)))
            from stretch in KnotLine.Inside(face, SurfaceDirection.U, u)
            from share in shares
            select new Point2(u, surface.DomainV.Clamp(stretch.At(share)));
        return grid.Concat(
            from u in surface.KnotsU.Greville()
            from v in pulls
            where surface.DomainU.Contains(u) && surface.DomainV.Contains(v) && face.Contains(u, v)
            select new Point2(u, v));
    }

    // A small hole or notch hides between any samples of the inside, but not from the borders.
    private static IEnumerable<double> BorderGaps(TrimmedSurface first, TrimmedSurface second, double distance)
    {
        Border own = new(first, distance), others = new(second, distance);
        foreach (double gap in own.GapsTo(others).Concat(others.GapsTo(own)))
        {
            yield return gap;
        }
    }

    private sealed class Border
    {
        private readonly IReadOnlyList<NurbsCurve> _edges;
        private readonly BoxTree _index;
        private readonly double _distance;

        public Border(TrimmedSurface face, double distance)
        {
            (_edges, _distance) = (face.Borders(Accuracy * distance).Value, distance);
            _index = new(_edges.Select(edge => edge.Net.Box));
        }

        // A seam is an edge that the face meets from both sides. It may lie anywhere.
        public IEnumerable<double> GapsTo(Border other) =>
            from edge in Enumerable.Range(0, _edges.Count)
            let curve = _edges[edge]
            where DistanceTo(curve.PointAt(curve.Domain.At(Somewhere)), except: edge) > _distance
            from t in KnotLine.SampleParameters(curve.Knots, [curve.Domain])
            select other.DistanceTo(curve.PointAt(t), except: -1);

        private double DistanceTo(Point3 point, int except) =>
            _index.Near(point, _distance).Where(edge => edge != except).Min(edge => (double?)_edges[edge].ClosestPoint(point).Distance)
            ?? double.MaxValue;
    }
}
