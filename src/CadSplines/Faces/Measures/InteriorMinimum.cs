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
            Interval range = RangeOf(patch);
            if ((LowSide(patch, range, U) ?? LowSide(patch, range, V)) is { } side)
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
            double bound = RangeOf(patch).Start;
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

    /// <summary>From the least coefficient to the greatest. The function lies between them.</summary>
    private static Interval RangeOf(BezierPatch patch)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (Lane4 point in patch.Points)
        {
            double value = Value(point);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }

        return new Interval(low, high);
    }

    /// <summary>The largest step between neighbouring coefficients; negative if the patch has no extent in the direction.</summary>
    private static double Variation(BezierPatch patch, SurfaceDirection direction)
    {
        PatchLines lines = PatchLines.Along(direction == U, patch.DegreeU, patch.DegreeV);
        double most = -1;
        for (int line = 0; line < lines.Count; line++)
        {
            for (int leg = 0, k = line * lines.Step; leg < lines.Degree; leg++, k += lines.Stride)
            {
                most = Math.Max(most, Math.Abs(Value(patch.Points[k + lines.Stride]) - Value(patch.Points[k])));
            }
        }

        return most;
    }

    /// <summary>The side on which a patch is lowest, if it is monotone in a direction; otherwise null.</summary>
    /// <remarks>The slope of f = X / W has the sign of X' − f W', and f lies between its least and greatest coefficients.</remarks>
    private static BezierPatch? LowSide(BezierPatch patch, Interval range, SurfaceDirection direction)
    {
        PatchLines lines = PatchLines.Along(direction == U, patch.DegreeU, patch.DegreeV);
        if (lines.Degree == 0)
        {
            return null;
        }

        double largest = 0;
        foreach (Lane4 point in patch.Points)
        {
            largest = Math.Max(largest, Math.Abs(point.X));
        }

        double roundOff = RoundOffSteps * Real.Epsilon * largest;
        bool rises = false, falls = false;
        for (int line = 0; line < lines.Count; line++)
        {
            for (int leg = 0, k = line * lines.Step; leg < lines.Degree; leg++, k += lines.Stride)
            {
                Lane4 step = patch.Points[k + lines.Stride] - patch.Points[k];
                double atLow = step.X - (range.Start * step.W), atHigh = step.X - (range.End * step.W);
                rises |= atLow > roundOff || atHigh > roundOff;
                falls |= atLow < -roundOff || atHigh < -roundOff;
            }

            if (rises && falls)
            {
                return null;
            }
        }

        int end = falls ? 1 : 0;
        Lane4[] side = new Lane4[lines.Count];
        for (int line = 0; line < side.Length; line++)
        {
            side[line] = patch.Points[(line * lines.Step) + (end * lines.Degree * lines.Stride)];
        }

        double u = patch.DomainU.At(end), v = patch.DomainV.At(end);
        return direction == U
            ? patch with { Points = side, DegreeU = 0, DomainU = new(u, u) }
            : patch with { Points = side, DegreeV = 0, DomainV = new(v, v) };
    }
}
