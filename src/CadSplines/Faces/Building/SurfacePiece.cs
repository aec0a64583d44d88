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

        Point3[] points = [.. loops.SelectMany(loop => loop.SpaceCurves).SelectMany(curve => curve.Net.Points)];
        IEnumerable<NurbsCurve> lonePcurves = loops.Where(loop => loop.SpaceCurves.Count == 0).SelectMany(loop => loop.Pcurves);
        return surface with { Nurbs = unbounded.ToNurbs(new Extent(points, Pcurves.HullOf(lonePcurves))) };
    }

    /// <summary>The surface over all its knots if a pcurve overruns the stated range, since clamping would move the boundary.</summary>
    public static StatedSurface Widened(StatedSurface surface, StatedLoop[] loops)
    {
        if (surface.Whole is not { } whole)
        {
            return surface;
        }

        Uv overshoot = Pcurves.Overshoot(loops.SelectMany(loop => loop.Pcurves), surface.Nurbs.Domain, SurfaceTolerance.Relative);
        return Math.Max(overshoot.U, overshoot.V) > SurfaceTolerance.Relative ? surface with { Nurbs = whole } : surface;
    }

    /// <summary>The face without its surface's far ends in v. A cone is made up to its apex, in case the face goes there.</summary>
    public static TrimmedSurface Shortened(TrimmedSurface face)
    {
        Interval domain = face.Surface.DomainV, heights = face.Outer.UvHull.V;
        double spare = heights.Length / HeightsPerSpare;
        Interval used = new(domain.Clamp(heights.Start - spare), domain.Clamp(heights.End + spare));
        return used.Length > 0 ? new TrimmedSurface(face.Surface.Trim(SurfaceDirection.V, used), face.Outer, face.Holes) : face;
    }
}
