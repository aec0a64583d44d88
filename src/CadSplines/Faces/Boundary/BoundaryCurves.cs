namespace CadSplines;

/// <summary>A face's edges as 3D curves.</summary>
internal static class BoundaryCurves
{
    /// <summary>The 3D curve of every edge, stated or made from its pcurve, without those that are a point.</summary>
    public static Approximation<IReadOnlyList<NurbsCurve>> Of(TrimmedSurface face, double tolerance)
    {
        NurbsSurface surface = face.Surface;
        double pointSize = Math.Max(surface.Net.DefaultTolerance, Math.Min(tolerance, SurfaceTolerance.Of(surface)));
        List<NurbsCurve> curves = [];
        double deviation = 0;
        foreach (LoopEdge edge in face.Boundary.Edges.SelectMany(WithoutGapsBesideSpaceCurves))
        {
            Approximation<NurbsCurve> curve =
                edge.SpaceCurve is { } stated ? new(stated, 0) : SpaceCurveOf(surface, edge.Pcurve, tolerance);
            double leastSize = edge.IsStated ? pointSize : Math.Max(pointSize, tolerance);
            if (curve.Value.Net.Box.Diagonal > leastSize)
            {
                curves.Add(curve.Value);
                deviation = Math.Max(deviation, curve.Deviation);
            }
        }

        return new(curves.AsReadOnly(), deviation);
    }

    /// <summary>The image in space of a pcurve, clamped to the domain. At a pole it is a curve that is a point.</summary>
    public static Approximation<NurbsCurve> SpaceCurveOf(NurbsSurface surface, NurbsCurve pcurve, double tolerance)
    {
        if (AffinePlane.Of(surface, tolerance) is { } plane && AffinePlane.Holds(surface, pcurve))
        {
            return new(pcurve.Transform(plane.Value), plane.Deviation);
        }

        if ((AsIsocurve(surface, pcurve, SurfaceDirection.U) ?? AsIsocurve(surface, pcurve, SurfaceDirection.V)) is { } isocurve)
        {
            return new(isocurve, 0);
        }

        IEnumerable<TrimArc> smoothArcs = MonotoneArcs.CutAtKnots(MonotoneArcs.Of(pcurve, surface), surface);
        double[] breaks = [pcurve.Domain.Start, .. smoothArcs.Select(arc => arc.Piece.DomainU.End)];
        return CubicFit.Of(t => surface.PointAt(pcurve.UvAt(t)), breaks, tolerance);
    }

    /// <summary>A gap between pcurves need not be one between the 3D curves that are stated with them.</summary>
    private static IEnumerable<LoopEdge> WithoutGapsBesideSpaceCurves(LoopEdge[] loop) => loop.Where((edge, i) =>
        edge.IsStated || (loop[(i + loop.Length - 1) % loop.Length].SpaceCurve is null && loop[(i + 1) % loop.Length].SpaceCurve is null));

    /// <summary>Null unless the pcurve keeps one parameter fixed, and runs one way in the other.</summary>
    private static NurbsCurve? AsIsocurve(NurbsSurface surface, NurbsCurve pcurve, SurfaceDirection fixedDirection)
    {
        UvBox domain = surface.Domain;
        double level = domain.Clamp(pcurve.UvHull.Max)[fixedDirection];
        if (level - domain.Clamp(pcurve.UvHull.Min)[fixedDirection] > surface.RoundOffAlong(fixedDirection))
        {
            return null;
        }

        SurfaceDirection running = fixedDirection.Other;
        double from = domain.Clamp(pcurve.StartUv)[running], to = domain.Clamp(pcurve.EndUv)[running];
        double roundOff = surface.RoundOffAlong(running);
        double[] values = Array.ConvertAll(pcurve.Net.Points, point => Uv.Of(point)[running]);
        bool turnsBack = values.Skip(1).Where((value, i) => Math.Sign(to - from) * (value - values[i]) < -roundOff).Any();
        if (turnsBack || Math.Abs(to - from) <= roundOff)
        {
            return null;
        }

        // If the surface is discontinuous along this line, the face is on the side to the left.
        bool rises = to > from;
        Side side = rises == (fixedDirection == SurfaceDirection.U) ? Side.Before : Side.After;
        NurbsCurve part = surface.Isocurve(fixedDirection, level, side).Trim(new Interval(Math.Min(from, to), Math.Max(from, to)));
        return rises ? part : part.Reverse();
    }
}
