namespace CadSplines;

/// <summary>Globally adaptive quadrature over cells of (u, v), refined by halving the cell with the largest error.</summary>
/// <param name="measure">The integral over a cell, and the direction in which most of its error arises.</param>
/// <param name="halve">The halves of a cell in a direction.</param>
internal sealed class AdaptiveIntegral<TCell>(
    Func<TCell, (Estimate Part, SurfaceDirection Worse)> measure, Func<TCell, SurfaceDirection, (TCell Before, TCell After)> halve)
{
    /// <summary>Along a fold the integrand has a kink, and convergence is too slow to wait for the last digits.</summary>
    private const int MaxSplits = 10_000;

    private readonly MinHeap<(TCell Cell, Estimate Part, SurfaceDirection Worse)> _worstFirst = new();
    private Estimate _total;

    /// <summary>Adds a cell, and returns the first estimate of its part.</summary>
    public double Add(TCell cell)
    {
        (Estimate part, SurfaceDirection worse) = measure(cell);
        _worstFirst.Push(-part.Error, (cell, part, worse));
        _total = _total.Plus(part);
        return part.Value;
    }

    /// <summary>Halves until the error is within the tolerance or the round-off. The integral is taken to be at least 0.</summary>
    public Estimate Refine(double absolute, double relative, double roundOff)
    {
        bool IsTooCoarse() => _total.Error > Math.Max(roundOff, absolute + (relative * Math.Abs(_total.Value)));

        for (int splits = 0; splits < MaxSplits && IsTooCoarse(); splits++)
        {
            (TCell cell, Estimate part, SurfaceDirection worse) = _worstFirst.Pop();
            _total = _total.Plus(new Estimate(-part.Value, -part.Error));
            (TCell before, TCell after) = halve(cell, worse);
            Add(before);
            Add(after);
        }

        return new Estimate(Math.Max(_total.Value, 0), Math.Max(_total.Error, 0));
    }
}
