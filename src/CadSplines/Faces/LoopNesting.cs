namespace CadSplines;

/// <summary>Tells which of a face's closed loops is the outer one.</summary>
internal static class LoopNesting
{
    /// <summary>The outer loop; null if all are holes.</summary>
    public static TrimLoop? Outer(TrimLoop[] loops, LoopRoles roles) => roles switch
    {
        LoopRoles.Holes => null,
        LoopRoles.FirstIsOuter => FirstUnlessEnclosed(loops),
        _ => Largest(loops),
    };

    public static TrimLoop Largest(IEnumerable<TrimLoop> loops) => loops.OrderByDescending(AreaOf).First();

    private static double AreaOf(TrimLoop loop) => Math.Abs(loop.SignedArea());

    /// <summary>Open CASCADE may name a hole first on a face that has a seam.</summary>
    private static TrimLoop FirstUnlessEnclosed(TrimLoop[] loops)
    {
        TrimLoop outer = loops[0];
        UvBox first = outer.UvHull;
        foreach (TrimLoop loop in loops.Skip(1))
        {
            // The boxes spare nearly every hole the integration of its area.
            UvBox box = loop.UvHull;
            bool mayEnclose = box.Contains(first.Centre) && box.Diagonal > first.Diagonal / 2;
            if (mayEnclose && AreaOf(loop) > AreaOf(outer))
            {
                outer = loop;
            }
        }

        return outer;
    }
}
