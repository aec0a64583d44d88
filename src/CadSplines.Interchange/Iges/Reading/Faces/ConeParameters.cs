namespace CadSplines.Interchange.Iges;

/// <summary>Finds out what v means on a cone. The standard has the height, and Open CASCADE writes the slant length.</summary>
internal static class ConeParameters
{
    /// <summary>A cone with the meaning that puts its pcurves clearly nearer to their 3D curves; any other surface as it is.</summary>
    public static StatedSurface AsUsedBy(StatedLoop[] loops, IgesSurface surface)
    {
        StatedSurface byHeight = surface.Stated;
        if (surface.HalfAngle is not double halfAngle || !byHeight.HasParameters)
        {
            return byHeight;
        }

        StatedLoop[] inBothForms = Array.FindAll(loops, loop => loop.Pcurves.Count > 0 && loop.SpaceCurves.Count > 0);
        if (inBothForms.Length == 0)
        {
            return byHeight;
        }

        NurbsSurface cone = SurfacePiece.Bounded(byHeight, inBothForms).Nurbs;
        IEnumerable<NurbsCurve> curves = inBothForms.SelectMany(loop => loop.SpaceCurves);
        Point3[] ends = [.. curves.SelectMany(curve => new[] { curve.StartPoint, curve.EndPoint })];
        BoxTree vertices = new(ends);
        StatedSurface bySlant = byHeight with { MapV = new ParameterMap(0, Math.Cos(halfAngle)) };
        return MissOf(bySlant) < MissOf(byHeight) / 2 ? bySlant : byHeight;

        double MissOf(StatedSurface meaning) => inBothForms.SelectMany(loop => loop.Pcurves).Sum(pcurve =>
        {
            Point3 start = cone.PointAt(new Uv(meaning.MapU.Apply(pcurve.StartUv.U, cone.DomainU), meaning.MapV.Apply(pcurve.StartUv.V)));
            return vertices.LeastDistance(start, index => ends[index].DistanceTo(start));
        });
    }
}
