namespace CadSplines;

/// <summary>A face's edges as curves in space.</summary>
internal static class BorderCurves
{
    /// <summary>Files state their poles to about this fraction of a surface's size.</summary>
    private const double PoleSize = 1e-6;

    public static Approximation<IReadOnlyList<NurbsCurve>> Of(TrimmedSurface face, double tolerance)
    {
        NurbsSurface surface = face.Surface;
        double point = Math.Max(surface.Net.DefaultTolerance, Math.Min(tolerance, PoleSize * surface.Net.Box.Diagonal)), deviation = 0;
        List<NurbsCurve> curves = [];
        foreach (IReadOnlyList<TrimEdge> edges in face.Loops.Select(loop => loop.Edges))
        {
            for (int i = 0; i < edges.Count; i++)
            {
                (TrimEdge edge, TrimEdge next) = (edges[i], edges[(i + 1) % edges.Count]);
                Add(edge.SpaceCurve is { } stated ? new(stated, 0) : Lift(surface, edge.Curve, tolerance), point);

                // A gap in (u, v) beside a stated curve need not be one in space.
                if (edge.SpaceCurve is null && next.SpaceCurve is null && edge.Curve.EndPoint != next.Curve.StartPoint)
                {
                    TrimEdge gap = TrimEdge.Between(edge.Curve.EndPoint, next.Curve.StartPoint);
                    Add(Lift(surface, gap.Curve, tolerance), Math.Max(point, tolerance));
                }
            }
        }

        return new(curves.AsReadOnly(), deviation);

        void Add(Approximation<NurbsCurve> border, double leastSize)
        {
            if (border.Value.Net.Box.Diagonal > leastSize)
            {
                curves.Add(border.Value);
                deviation = Math.Max(deviation, border.Deviation);
            }
        }
    }

    /// <summary>The image in space of a curve in (u, v), clamped to the domain. At a pole it is a curve that is a point.</summary>
    public static Approximation<NurbsCurve> Lift(NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        if (AffinePlane.Of(surface, tolerance) is { } plane && AffinePlane.Holds(surface, curve))
        {
            return new(curve.Transform(plane.Value), plane.Deviation);
        }

        if ((Isocurve(surface, curve, SurfaceDirection.U) ?? Isocurve(surface, curve, SurfaceDirection.V)) is { } isocurve)
        {
            return new(isocurve, 0);
        }

        IEnumerable<double> breaks = MonotoneArcs.CutAtKnots(MonotoneArcs.Of(curve, surface), surface).Select(arc => arc.Piece.DomainU.End);
        return CubicFit.Of(t => surface.Lift(curve.PointAt(t)), [curve.Domain.Start, .. breaks], tolerance);
    }

    private static NurbsCurve? Isocurve(NurbsSurface surface, NurbsCurve curve, SurfaceDirection fixedDirection)
    {
        (Interval domain, SurfaceDirection running) = (surface.DomainAlong(fixedDirection), fixedDirection.Other);
        double level = domain.Clamp(curve.Net.Box.Max.Along(fixedDirection));
        if (level - domain.Clamp(curve.Net.Box.Min.Along(fixedDirection)) > surface.RoundOffAlong(fixedDirection))
        {
            return null;
        }

        double from = surface.IntoDomain(curve.StartPoint).Along(running), to = surface.IntoDomain(curve.EndPoint).Along(running);
        Point3[] points = curve.Net.Points;
        double noise = surface.RoundOffAlong(running);
        bool turnsBack =
            points.Skip(1).Where((point, i) => Math.Sign(to - from) * (point.Along(running) - points[i].Along(running)) < -noise).Any();
        if (turnsBack || Math.Abs(to - from) <= noise)
        {
            return null;
        }

        // Should the surface be torn along this line, the face is to the left.
        Side side = (to > from) == (fixedDirection == SurfaceDirection.U) ? Side.Before : Side.After;
        NurbsCurve part = surface.Isocurve(fixedDirection, level, side).Trim(new Interval(Math.Min(from, to), Math.Max(from, to)));
        return to > from ? part : part.Reverse();
    }
}
