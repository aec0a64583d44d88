namespace CadSplines;

/// <summary>A surface's box by branch and bound: patches are halved while their hulls stand out of the box of points reached.</summary>
internal static class SurfaceBounds
{
    /// <summary>Bounds the work. Beyond it the box still holds the geometry, but is less tight.</summary>
    private const int MaxSplits = 200_000;

    public static Box3 Of(PatchGrid surface, double tolerance)
    {
        tolerance = Math.Max(tolerance, surface.Net.Resolution);
        Box3 reached = Box3.Empty, proven = Box3.Empty;

        // Breadth first, so that every extreme has been approached before any is refined.
        Queue<(BezierPatch Patch, Box3 Hull)> open = new();
        foreach (BezierPatch patch in surface.All())
        {
            Add(patch);
        }

        for (int splits = 0; open.Count > 0;)
        {
            (BezierPatch patch, Box3 hull) = open.Dequeue();
            Vec3 excess = Excess(hull, reached);
            double worst = excess.LargestComponent;
            if (worst <= tolerance || splits == MaxSplits)
            {
                proven = proven.Union(hull);
                continue;
            }

            splits++;
            Func<Vec3, double> coordinate = worst switch
            {
                _ when worst == excess.X => offset => offset.X,
                _ when worst == excess.Y => offset => offset.Y,
                _ => offset => offset.Z,
            };
            (BezierPatch before, BezierPatch after) = patch.Halve(patch.MostBent(coordinate));
            Add(before);
            Add(after);
        }

        return proven.Union(reached);

        void Add(BezierPatch patch)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                reached = reached.Union(patch.Corner(corner));
            }

            Box3 hull = patch.Box;
            if (Excess(hull, reached) != Vec3.Zero)
            {
                open.Enqueue((patch, hull));
            }
        }
    }

    private static Vec3 Excess(Box3 hull, Box3 box)
    {
        Box3 both = hull.Union(box);
        Vec3 below = box.Min - both.Min, above = both.Max - box.Max;
        return new Vec3(Math.Max(below.X, above.X), Math.Max(below.Y, above.Y), Math.Max(below.Z, above.Z));
    }
}
