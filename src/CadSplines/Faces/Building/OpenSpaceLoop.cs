namespace CadSplines;

/// <summary>Recognises a loop whose 3D curves are only a part of what its pcurves go round.</summary>
internal static class OpenSpaceLoop
{
    /// <summary>Each 3D curve is compared at the ends of so many steps.</summary>
    private const int Steps = 7;

    /// <summary>The widest gap between the 3D curves. Null if that is within a tolerance, or if they leave the pcurves by more.</summary>
    public static double? GapOf(StatedLoop loop, PcurveMap map, double tolerance)
    {
        NurbsCurve[] chain = CurveChains.Loop(loop.SpaceCurves);
        double gap = chain.Select((curve, i) => curve.EndPoint.DistanceTo(chain[(i + 1) % chain.Length].StartPoint)).Max();
        if (gap <= tolerance)
        {
            return null;
        }

        NurbsCurve[] images = [.. loop.Pcurves.Select(pcurve => map.ToSpaceCurve(pcurve).Value)];
        BoxTree boxes = new(images.Select(image => image.Net.Box));
        IEnumerable<Point3> samples =
            from curve in chain
            from step in Enumerable.Range(0, Steps + 1)
            select curve.PointAt(curve.Domain.At((double)step / Steps));
        return samples.All(IsOnPcurves) ? gap : null;

        bool IsOnPcurves(Point3 point) => boxes.Near(point, tolerance).Exists(i => images[i].ClosestPoint(point).Distance <= tolerance);
    }
}
