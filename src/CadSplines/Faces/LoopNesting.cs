namespace CadSplines;

/// <summary>Tells which of a face's closed loops is the outer one.</summary>
internal static class LoopNesting
{
    /// <summary>A hole that touches its outer loop may stand out of it by this fraction of that loop's size.</summary>
    private const double TouchingFraction = 0.01;

    /// <summary>The outer loop; null if all are holes.</summary>
    public static TrimLoop? Outer(TrimLoop[] loops, LoopRoles roles) => roles switch
    {
        LoopRoles.Holes => null,
        LoopRoles.FirstIsOuter => FirstUnlessEnclosed(loops),
        _ => Largest(loops),
    };

    /// <summary>The loops other than the outer one.</summary>
    public static TrimLoop[] Holes(TrimLoop[] loops, TrimLoop? outer) =>
        loops is [var only] && only == outer ? [] : Array.FindAll(loops, loop => loop != outer);

    public static TrimLoop Largest(TrimLoop[] loops)
    {
        // The loop with the widest box is nearly always the largest, and most holes' boxes are smaller than its area.
        int largest = 0;
        for (int i = 1; i < loops.Length; i++)
        {
            largest = AreaOf(loops[i].UvHull) > AreaOf(loops[largest].UvHull) ? i : largest;
        }

        int widest = largest;
        double most = loops.Length > 1 ? AreaOf(loops[widest]) : 0;
        for (int i = 0; i < loops.Length; i++)
        {
            double area = i == widest || AreaOf(loops[i].UvHull) < most ? -1 : AreaOf(loops[i]);
            if (area > most || (area == most && i < largest))
            {
                (largest, most) = (i, area);
            }
        }

        return loops[largest];
    }

    private static double AreaOf(UvBox box) => box.U.Length * box.V.Length;

    private static double AreaOf(TrimLoop loop) => Math.Abs(loop.SignedArea());

    /// <summary>Open CASCADE may name a hole first on a face that has a seam.</summary>
    private static TrimLoop FirstUnlessEnclosed(TrimLoop[] loops)
    {
        TrimLoop outer = loops[0];
        foreach (TrimLoop loop in loops.Skip(1))
        {
            if (MayEnclose(loop, loops[0]) && AreaOf(loop) > AreaOf(outer))
            {
                outer = loop;
            }
        }

        return outer;
    }

    /// <summary>A test on boxes, which spares nearly every hole the integration of its area.</summary>
    private static bool MayEnclose(TrimLoop loop, TrimLoop inner)
    {
        UvBox box = loop.UvHull, innerBox = inner.UvHull;
        Uv start = inner.Edges[0].Curve.StartUv;
        bool holdsStart = box.Clamp(start).DistanceTo(start) <= TouchingFraction * box.Diagonal;
        return holdsStart && box.Contains(innerBox.Centre) && box.Diagonal > innerBox.Diagonal / 2;
    }
}
