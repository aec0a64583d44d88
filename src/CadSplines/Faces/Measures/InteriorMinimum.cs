using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The least value that a rational function takes inside a region, given the least on its loops, by branch and bound.</summary>
/// <remarks>
/// The function comes as patches with its numerator in X and its denominator in W. Where it only rises across a patch, a minimum is on
/// a loop or on the patch's low side, so the patch shrinks to that side. Thus no work goes into following the loops.
/// </remarks>
internal static class InteriorMinimum
{
    private const int MaxSteps = 50_000;

    /// <summary>The units in the last place that a difference of two coefficients may lose.</summary>
    private const double RoundOffSteps = 16;

    /// <summary>Returns a bound that the function is nowhere below, and the place of any value found below the loops' own.</summary>
    public static (double Bound, Uv? Place) Of(IEnumerable<BezierPatch> function, TrimRegion region, double onLoops, double tolerance)
    {
        MinHeap<BezierPatch> lowestFirst = new();
        double least = onLoops;
        Uv? place = null;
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
                int i = corner / 2, j = corner % 2;
                double value = Value(patch[i * patch.DegreeU, j * patch.DegreeV]);
                Uv uv = new(patch.DomainU.At(i), patch.DomainV.At(j));
                if (value < least && region.Contains(uv.U, uv.V))
                {
                    least = value;
                    place = uv;
                }
            }

            lowestFirst.Push(bound, patch);
        }
    }

    private static double Value(Lane4 point) => point.X / point.W;

    /// <summary>Neighbouring coefficients in a direction.</summary>
    private static IEnumerable<(Lane4 From, Lane4 To)> Legs(BezierPatch patch, SurfaceDirection direction)
    {
        (int stepU, int stepV) = direction == U ? (1, 0) : (0, 1);
        for (int i = 0; i + stepU <= patch.DegreeU; i++)
        {
            for (int j = 0; j + stepV <= patch.DegreeV; j++)
            {
                yield return (patch[i, j], patch[i + stepU, j + stepV]);
            }
        }
    }

    /// <summary>The largest step between neighbouring coefficients; negative if the patch has no extent in the direction.</summary>
    private static double Variation(BezierPatch patch, SurfaceDirection direction) =>
        Legs(patch, direction).Aggregate(-1.0, (most, leg) => Math.Max(most, Math.Abs(Value(leg.To) - Value(leg.From))));

    /// <summary>The side on which a patch is lowest, if it is monotone in a direction; otherwise null.</summary>
    /// <remarks>The slope of f = X / W has the sign of X' − f W', and f lies between its least and greatest coefficients.</remarks>
    private static BezierPatch? LowSide(BezierPatch patch, SurfaceDirection direction)
    {
        double low = patch.Points.Min(Value), high = patch.Points.Max(Value);
        double roundOff = RoundOffSteps * Real.Epsilon * patch.Points.Max(point => Math.Abs(point.X));
        bool rises = false, falls = false;
        foreach ((Lane4 from, Lane4 to) in Legs(patch, direction))
        {
            Lane4 leg = to - from;
            rises |= leg.X - Math.Min(low * leg.W, high * leg.W) > roundOff;
            falls |= leg.X - Math.Max(low * leg.W, high * leg.W) < -roundOff;
        }

        if ((rises && falls) || (direction == U ? patch.DegreeU : patch.DegreeV) == 0)
        {
            return null;
        }

        int end = falls ? 1 : 0;
        if (direction == U)
        {
            double u = patch.DomainU.At(end);
            Lane4[] row = [.. Indices(patch.DegreeV).Select(j => patch[end * patch.DegreeU, j])];
            return patch with { Points = row, DegreeU = 0, DomainU = new(u, u) };
        }

        double v = patch.DomainV.At(end);
        Lane4[] column = [.. Indices(patch.DegreeU).Select(i => patch[i, end * patch.DegreeV])];
        return patch with { Points = column, DegreeV = 0, DomainV = new(v, v) };
    }

    private static IEnumerable<int> Indices(int degree) => Enumerable.Range(0, degree + 1);
}
