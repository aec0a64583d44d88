namespace CadSplines;

/// <summary>Finds the plane of a face that is given by its loops alone.</summary>
internal static class LoopPlane
{
    /// <summary>The plane about whose normal the largest loop runs anticlockwise; null if no loop encloses anything.</summary>
    public static StatedSurface? Of(IEnumerable<StatedLoop> loops)
    {
        (Point3 Origin, Vec3 Area) largest = default;
        foreach (StatedLoop loop in loops.Where(loop => loop.SpaceCurves.Count > 0))
        {
            Point3 origin = loop.SpaceCurves[0].StartPoint;
            Vec3 area = VectorArea(loop, origin);
            if (area.Length > largest.Area.Length)
            {
                largest = (origin, area);
            }
        }

        return largest.Area.TryNormalize(out Vec3 normal) ? StatedSurface.Of(new AnalyticPlane(Frame.About(largest.Origin, normal))) : null;
    }

    /// <summary>Newell's sum over the control points, which lie in the plane of a planar curve.</summary>
    private static Vec3 VectorArea(StatedLoop loop, Point3 origin)
    {
        Vec3 twiceArea = Vec3.Zero, previous = Vec3.Zero;
        foreach (NurbsCurve curve in loop.SpaceCurves)
        {
            foreach (Point3 point in curve.ControlPoints)
            {
                twiceArea += previous.Cross(point - origin);
                previous = point - origin;
            }
        }

        return twiceArea / 2;
    }
}
