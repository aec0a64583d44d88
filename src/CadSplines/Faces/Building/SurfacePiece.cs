namespace CadSplines;

/// <summary>Chooses how much of a stated surface a face gets.</summary>
internal static class SurfacePiece
{
    /// <summary>A surface keeps a tenth of its face's height beyond the face, so that no trim is clamped.</summary>
    private const double HeightsPerSpare = 10;

    /// <summary>An unbounded surface with a NURBS form that holds some loops; any other as it is.</summary>
    public static StatedSurface Bounded(StatedSurface surface, StatedLoop[] loops)
    {
        if (surface.Unbounded is not { } unbounded)
        {
            return surface;
        }

        Box3 ofLonePcurves = Box3.Empty;
        int count = 0;
        foreach (StatedLoop loop in loops)
        {
            ofLonePcurves = loop.SpaceCurves.Count == 0 ? ofLonePcurves.Union(NurbsCurve.HullOf(loop.Pcurves)) : ofLonePcurves;
            for (int i = 0; i < loop.SpaceCurves.Count; i++)
            {
                count += loop.SpaceCurves[i].Net.Points.Length;
            }
        }

        Point3[] points = new Point3[count];
        foreach (StatedLoop loop in loops)
        {
            for (int i = 0; i < loop.SpaceCurves.Count; i++)
            {
                Point3[] own = loop.SpaceCurves[i].Net.Points;
                count -= own.Length;
                own.CopyTo(points, count);
            }
        }

        return surface with { Nurbs = unbounded.ToNurbs(new Extent(points, UvBox.Of(ofLonePcurves))) };
    }

    /// <summary>More of the surface if a pcurve overruns the stated range, since clamping would move the boundary.</summary>
    public static StatedSurface Widened(StatedSurface surface, StatedLoop[] loops)
    {
        if (surface.Revolution is { } revolution)
        {
            return OverAnglesOf(loops, surface, revolution);
        }

        if (surface.Whole is not { } whole)
        {
            return surface;
        }

        Uv overshoot = Pcurves.Overshoot(loops.SelectMany(loop => loop.Pcurves), surface.Nurbs.Domain, SurfaceTolerance.Relative);
        return Math.Max(overshoot.U, overshoot.V) > SurfaceTolerance.Relative ? surface with { Nurbs = whole } : surface;
    }

    /// <summary>All of a surface of which the file states a part: over all its knots, or a full turn. Null if there is no more.</summary>
    public static NurbsSurface? Widest(StatedSurface surface)
    {
        Interval angles = surface.Nurbs.DomainV;
        if (surface.Revolution is { } revolution && angles.Length < UnitArc.FullTurn - Revolution.TurnRounding)
        {
            return revolution.Over(angles.Middle - Math.PI, UnitArc.FullTurn, surface.MapU).Nurbs;
        }

        return surface.Whole == surface.Nurbs ? null : surface.Whole;
    }

    /// <summary>The face without its surface's far ends in v. A cone is made up to its apex, in case the face goes there.</summary>
    public static TrimmedSurface Shortened(TrimmedSurface face)
    {
        Interval domain = face.Surface.DomainV, heights = face.OuterHull.V;
        double spare = heights.Length / HeightsPerSpare;
        Interval used = new(domain.Clamp(heights.Start - spare), domain.Clamp(heights.End + spare));
        return used.Length > 0 && used != domain
            ? new TrimmedSurface(face.Surface.Trim(SurfaceDirection.V, used), face.Outer, face.Holes)
            : face;
    }

    /// <summary>A revolved surface that takes in the angles of its pcurves. If that needs a full turn, it starts where they do.</summary>
    private static StatedSurface OverAnglesOf(StatedLoop[] loops, StatedSurface surface, Revolution revolution)
    {
        PcurveMap map = new(surface, SurfaceTolerance.Of(surface.Nurbs));
        NurbsCurve[] pcurves = [.. loops.SelectMany(loop => map.MoveByWholeTurns(loop).Pcurves)];
        Interval stated = surface.Nurbs.DomainV;
        if (pcurves.Length == 0 || Holds(Pcurves.HullOf(pcurves).V))
        {
            return surface;
        }

        Interval used = UvBox.Of(Box3.Enclosing(pcurves.Select(pcurve => pcurve.Bounds()))).V;
        if (Holds(used) || used.Length > UnitArc.FullTurn + Revolution.TurnRounding)
        {
            return surface;
        }

        Interval both = new(Math.Min(stated.Start, used.Start), Math.Max(stated.End, used.End));
        return revolution.Over(both.Length > UnitArc.FullTurn ? used.Start : both.Start, both.Length, surface.MapU);

        bool Holds(Interval angles) =>
            Math.Max(stated.Start - angles.Start, angles.End - stated.End) <= SurfaceTolerance.Relative * stated.Length;
    }
}
