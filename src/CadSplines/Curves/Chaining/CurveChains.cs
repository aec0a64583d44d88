namespace CadSplines;

/// <summary>Puts curves head to tail. Real files list them out of order, leave some running the wrong way, and leave gaps.</summary>
/// <remarks>
/// What is known of the curves picks the method: they form one <see cref="Loop(IReadOnlyList{NurbsCurve})"/>, they are in order but
/// may break into <see cref="Runs"/>, or nothing is known and they fall into <see cref="Groups"/>. The stated order and directions stand
/// unless another choice halves the gaps, so that round-off and ties never overrule a file.
/// </remarks>
internal static class CurveChains
{
    /// <summary>A gap up to this fraction of the curves' size is a sender's rounding, and no reason to look for a better choice.</summary>
    private const double RelativeNegligibleGap = 1e-6;

    /// <summary>The search for nearest ends is quadratic. In a longer loop pieces are reversed, but stay in their order.</summary>
    private const int MostReordered = 2000;

    /// <summary>The curves of one closed loop, reordered and reversed so that each follows the one before it.</summary>
    public static NurbsCurve[] Loop(IReadOnlyList<NurbsCurve> curves)
    {
        CurveEnds ends = new(curves);
        return Array.ConvertAll(Loop(ends.Count, ends.Gap, ends.Box.Diagonal), piece => piece.Of(curves));
    }

    /// <summary>The order and directions of the pieces of one closed loop. The first piece stays as it is.</summary>
    /// <param name="count">The number of pieces.</param>
    /// <param name="gap">The gap that is left if the second piece follows the first, in any measure.</param>
    /// <param name="size">The size of the loop, in that measure.</param>
    public static DirectedPiece[] Loop(int count, Func<DirectedPiece, DirectedPiece, double> gap, double size)
    {
        DirectedPiece[] stated = new DirectedPiece[count];
        for (int index = 0; index < count; index++)
        {
            stated[index] = new DirectedPiece(index);
        }

        double negligible = RelativeNegligibleGap * size;
        double statedGaps = SumOfGaps(stated);
        if (statedGaps <= negligible)
        {
            return stated;
        }

        DirectedPiece[] nearest = ByNearestEnds(count, gap, negligible);
        return Overrules(SumOfGaps(nearest), statedGaps) ? nearest : stated;

        double SumOfGaps(DirectedPiece[] loop)
        {
            double sum = 0;
            for (int i = 0; i < count; i++)
            {
                sum += gap(loop[i], loop[(i + 1) % count]);
            }

            return sum;
        }
    }

    /// <summary>Keeps the curves' order, reverses those that run backwards, and starts a new run at each gap above a tolerance.</summary>
    public static List<List<DirectedPiece>> Runs(IReadOnlyList<NurbsCurve> curves, double tolerance)
    {
        CurveEnds ends = new(curves);
        List<List<DirectedPiece>> runs = [];
        for (int index = 0; index < curves.Count; index++)
        {
            DirectedPiece next = new(index);
            if (runs.Count == 0 || !TryAppend(runs[^1], next, curves[index], ends, tolerance))
            {
                runs.Add([next]);
            }
        }

        return runs;
    }

    /// <summary>Groups curves whose ends meet within a tolerance, in any order and with any branches (union-find).</summary>
    /// <returns>For each curve, the index of one curve of its group, which is the same for all of them.</returns>
    public static int[] Groups(CurveEnds ends, double tolerance, CancellationToken cancellation = default)
    {
        int[] parents = [.. Enumerable.Range(0, ends.Count)];
        foreach (DirectedPiece piece in ends.BothWays)
        {
            cancellation.ThrowIfCancellationRequested();

            // One link to an earlier end is enough, so a thousand spokes cost a thousand links.
            if (ends.EarlierAtStartOf(piece, tolerance) is { } other)
            {
                parents[RootOf(piece.Index)] = RootOf(other.Index);
            }
        }

        return [.. Enumerable.Range(0, ends.Count).Select(RootOf)];

        int RootOf(int index)
        {
            while (parents[index] != index)
            {
                parents[index] = parents[parents[index]];
                index = parents[index];
            }

            return index;
        }
    }

    /// <summary>One curve from some that run head to tail. Gaps are closed halfway; the deviation is 0 if they are round-off.</summary>
    public static Approximation<NurbsCurve> Join(IReadOnlyList<NurbsCurve> chain)
    {
        if (chain.Count == 1)
        {
            return new(chain[0], 0);
        }

        double widest = chain.Zip(chain.Skip(1), (previous, next) => previous.EndPoint.DistanceTo(next.StartPoint)).Max();
        NurbsCurve joined = CurveJoin.Of(chain, (2 * widest) + chain.Max(curve => curve.Net.Resolution));
        return new(joined, widest > joined.Net.DefaultTolerance ? widest / 2 : 0);
    }

    private static bool Overrules(double gap, double statedGap) => gap < statedGap / 2;

    /// <summary>Greedy nearest neighbour. Of pieces that are equally near, the first in the stated order is taken.</summary>
    private static DirectedPiece[] ByNearestEnds(int count, Func<DirectedPiece, DirectedPiece, double> gap, double negligible)
    {
        DirectedPiece[] loop = new DirectedPiece[count];
        loop[0] = new DirectedPiece(0);
        List<int> unused = [.. Enumerable.Range(1, count - 1)];
        for (int i = 1; i < count; i++)
        {
            loop[i] = NearestAfter(loop[i - 1], candidates: count <= MostReordered ? unused.Count : 1);
            unused.Remove(loop[i].Index);
        }

        return loop;

        DirectedPiece NearestAfter(DirectedPiece previous, int candidates)
        {
            DirectedPiece nearest = new(unused[0]);
            double least = gap(previous, nearest);
            for (int k = 0; k < candidates && least > negligible; k++)
            {
                DirectedPiece candidate = new(unused[k]);
                Consider(candidate);
                Consider(candidate.Reversed);
            }

            return nearest;

            void Consider(DirectedPiece candidate)
            {
                double own = gap(previous, candidate);
                if (own < least - negligible)
                {
                    nearest = candidate;
                    least = own;
                }
            }
        }
    }

    private static bool TryAppend(List<DirectedPiece> run, DirectedPiece next, NurbsCurve curve, CurveEnds ends, double tolerance)
    {
        DirectedPiece last = run[^1];

        // Which way the first piece runs shows only when a second follows it.
        double negligible = Math.Min(tolerance, RelativeNegligibleGap * curve.Net.Box.Diagonal);
        if (run.Count == 1 && GapAfter(last) > negligible && Overrules(GapAfter(last.Reversed), GapAfter(last)))
        {
            last = last.Reversed;
        }

        if (GapAfter(last) > tolerance)
        {
            return false;
        }

        double forwards = ends.Gap(last, next), backwards = ends.Gap(last, next.Reversed);
        bool runsBackwards = (forwards > tolerance || Overrules(backwards, forwards)) && !curve.IsClosed;
        run[^1] = last;
        run.Add(runsBackwards ? next.Reversed : next);
        return true;

        double GapAfter(DirectedPiece previous) => Math.Min(ends.Gap(previous, next), ends.Gap(previous, next.Reversed));
    }
}
