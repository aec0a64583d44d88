using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The least value that a rational function takes inside a region, given the least on its loops, by branch and bound.</summary>
/// <remarks>
/// The function comes as patches with its numerator in X and its denominator in W. Where it only rises across a patch, a minimum is on
/// a loop or on the patch's low side, so the patch shrinks to that side. Thus no work goes into following the loops.
/// </remarks>
internal static class InnerMinimum
{
    private const int MaxSteps = 50_000;

    /// <summary>Returns a bound that the function is nowhere below, and the place of any value found below the loops' own.</summary>
    public static (double Bound, Point3? Place) Of(IEnumerable<BezierPatch> function, TrimRegion region, double onLoops, double tolerance)
    {
        MinHeap<BezierPatch> lowestFirst = new();
        double least = onLoops;
        Point3? place = null;
        foreach (BezierPatch patch in function)
        {
            Add(patch);
        }

        for (int step = 0; step < MaxSteps && lowestFirst.Count > 0 && lowestFirst.LeastKey < least - tolerance; step++)
        {
            BezierPatch patch = lowestFirst.Pop();
            if ((LowSide(patch, U) ?? LowSide(patch, V)) is { } side)
            {
                Add(side);
            }
            else if (patch.Points.Length > 1)
            {
                (BezierPatch before, BezierPatch after) = patch.Halve(Variation(patch, U) >= Variation(patch, V) ? U : V);
                Add(before);
                Add(after);
            }
        }

        return (lowestFirst.Count > 0 ? Math.Min(least, lowestFirst.LeastKey) : least, place);

        void Add(BezierPatch patch)
        {
            double bound = patch.Points.Min(Value);
            if (bound >= least || !region.Meets(patch.DomainU, patch.DomainV))
            {
                return;
            }

            for (int corner = 0; corner < 4; corner++)
            {
                (int i, int j) = (corner >> 1, corner & 1);
                double value = Value(patch[i * patch.DegreeU, j * patch.DegreeV]), u = patch.DomainU.At(i), v = patch.DomainV.At(j);
                (least, place) = value < least && region.Contains(u, v) ? (value, new Point3(u, v, 0)) : (least, place);
            }

            lowestFirst.Push(bound, patch);
        }
    }

    private static double Value(Lane4 point) => point.X / point.W;

    /// <summary>Neighbouring coefficients in a direction.</summary>
    private static IEnumerable<(Lane4 From, Lane4 To)> Legs(BezierPatch patch, SurfaceDirection axis)
    {
        (int stepU, int stepV) = axis == U ? (1, 0) : (0, 1);
        for (int i = 0; i + stepU <= patch.DegreeU; i++)
        {
            for (int j = 0; j + stepV <= patch.DegreeV; j++)
            {
                yield return (patch[i, j], patch[i + stepU, j + stepV]);
            }
        }
    }

    private static double Variation(BezierPatch patch, SurfaceDirection axis) =>
        Legs(patch, axis).Aggregate(-1.0, (most, leg) => Math.Max(most, Math.Abs(Value(leg.To) - Value(leg.From))));

    /// <summary>The slope of f = X / W has the sign of X' − f W', and f lies between its least and greatest coefficients.</summary>
    private static BezierPatch? LowSide(BezierPatch patch, SurfaceDirection axis)
    {
        double low = patch.Points.Min(Value), high = patch.Points.Max(Value);
        double noise = 16 * Real.Epsilon * patch.Points.Max(point => Math.Abs(point.X));
        bool rises = false, falls = false;
        foreach ((Lane4 from, Lane4 to) in Legs(patch, axis))
        {
            Lane4 leg = to - from;
            rises |= leg.X - Math.Min(low * leg.W, high * leg.W) > noise;
            falls |= leg.X - Math.Max(low * leg.W, high * leg.W) < -noise;
        }

        if ((rises && falls) || (axis == U ? patch.DegreeU : patch.DegreeV) == 0)
        {
            return null;
        }

        int end = falls ? 1 : 0;
        (double u, double v) = (patch.DomainU.At(end), patch.DomainV.At(end));
        Lane4[] side = axis == U
            ? [.. Indices(patch.DegreeV).Select(j => patch[end * patch.DegreeU, j])]
            : [.. Indices(patch.DegreeU).Select(i => patch[i, end * patch.DegreeV])];
        return axis == U
            ? patch with { Points = side, DegreeU = 0, DomainU = new(u, u) }
            : patch with { Points = side, DegreeV = 0, DomainV = new(v, v) };
    }

    private static IEnumerable<int> Indices(int degree) => Enumerable.Range(0, degree + 1);
}
