namespace CadSplines;

/// <summary>Cuts a <see cref="FootTrace"/> at jumps, poles and seams, into runs that are continuous within the domain.</summary>
internal sealed class FootRuns(SurfaceChart chart, FootTrace trace)
{
    /// <summary>The runs in order. A stretch along a seam is on the side of the feet before or after it.</summary>
    public IEnumerable<TracedFoot[]> All()
    {
        IEnumerable<TracedFoot[]> runs = CutAtJumps([.. trace.Feet]).SelectMany(CutAtPoles).Select(Unwrapped);
        foreach (SurfaceDirection direction in chart.Seams)
        {
            runs = runs.SelectMany(run => CutAtSeam(run, direction));
        }

        return runs;
    }

    private static TracedFoot[] Part(TracedFoot[] run, int first, int last) =>
        first == 0 && last == run.Length - 1 ? run : run.AsSpan(first, last + 1 - first).ToArray();

    private static int IndexOfLeast(int first, int last, Func<int, double> key) =>
        Enumerable.Range(first, last + 1 - first).OrderBy(key).First();

    private IEnumerable<TracedFoot[]> CutAtJumps(TracedFoot[] feet)
    {
        for (int first = 0, last = 0; last < feet.Length; last++)
        {
            if (last == feet.Length - 1 || trace.IsJump(feet[last], feet[last + 1]))
            {
                if (last > first)
                {
                    yield return Part(feet, first, last);
                }

                first = last + 1;
            }
        }
    }

    /// <summary>Where a run passes through a pole, it is cut at the foot that is nearest to the pole.</summary>
    private IEnumerable<TracedFoot[]> CutAtPoles(TracedFoot[] run)
    {
        int start = 0;
        int? lastClear = null;
        for (int i = 0; i < run.Length; i++)
        {
            if (trace.PoleAt(run[i]) is not null)
            {
                continue;
            }

            if (lastClear is int clear && clear < i - 1)
            {
                int cut = IndexOfLeast(clear + 1, i - 1, k => run[k].Point.DistanceTo(trace.PoleAt(run[k])!.Centre));
                yield return Part(run, start, cut);
                start = cut;
            }

            lastClear = i;
        }

        yield return Part(run, start, run.Length - 1);
    }

    /// <summary>
    /// Makes a run continuous. At a pole one parameter says nothing, and is taken from the nearest foot that is clear of it.
    /// </summary>
    private TracedFoot[] Unwrapped(TracedFoot[] run)
    {
        int firstClear = Array.FindIndex(run, foot => trace.PoleAt(foot) is null);
        Uv previous = run[Math.Max(firstClear, 0)].Uv;
        for (int i = 0; i < run.Length; i++)
        {
            Uv uv = chart.Unwrap(run[i].Uv, previous);
            previous = trace.PoleAt(run[i]) is { } pole ? previous.With(pole.FixedDirection, uv[pole.FixedDirection]) : uv;
            run[i] = run[i] with { Uv = previous };
        }

        return run;
    }

    /// <summary>Cuts an unwrapped run where it passes from one period into another, and moves each part back into the domain.</summary>
    private IEnumerable<TracedFoot[]> CutAtSeam(TracedFoot[] run, SurfaceDirection direction)
    {
        Interval domain = chart.Surface.DomainAlong(direction);
        double[] fromSeam = Array.ConvertAll(run, foot => trace.DistanceFromSeam(foot, direction));
        double period = Math.Round(domain.FractionOf(run[0].Uv[direction]));
        int start = 0;
        int? lastClear = null;
        for (int i = 0; i < run.Length; i++)
        {
            if (fromSeam[i] <= trace.SeamBand)
            {
                continue;
            }

            double ownPeriod = Math.Floor(domain.FractionOf(run[i].Uv[direction]));
            if (lastClear is int clear && ownPeriod != period)
            {
                int cut = IndexOfLeast(clear, i, k => fromSeam[k]);
                if (cut == run.Length - 1)
                {
                    // The run ends on the seam, though outside its band, so none of it is in the next period.
                    break;
                }

                if (cut > start)
                {
                    yield return MovedBack(Part(run, start, cut), period);
                    start = cut;
                }
            }

            lastClear = i;
            period = ownPeriod;
        }

        yield return MovedBack(Part(run, start, run.Length - 1), period);

        TracedFoot[] MovedBack(TracedFoot[] part, double periods) =>
            Array.ConvertAll(part, foot => foot with { Uv = foot.Uv.With(direction, foot.Uv[direction] - (periods * domain.Length)) });
    }
}
