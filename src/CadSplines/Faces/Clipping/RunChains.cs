namespace CadSplines;

/// <summary>Puts the runs that bound a face together into loops.</summary>
/// <param name="metric">Lengths in tolerances.</param>
internal sealed class RunChains(UvMetric metric)
{
    /// <summary>Runs meet within so many tolerances: each end may have moved to the end of an arc, and then to another cut.</summary>
    private const double WidestJoint = 2 * (CutLoop.ShortestRun + 2);

    /// <summary>Where a run is compared with others: at the golden section, where no corner is likely to be.</summary>
    private const double ProbeFraction = 0.382;

    /// <summary>The runs without those that lie on an earlier one, as where a hole is stated twice.</summary>
    public LoopRun[] Distinct(LoopRun[] runs)
    {
        BoxTree boxes = new(runs.Select(run => metric.Scaled(run.Box)));
        return [.. runs.Where((run, i) => !IsOnEarlier(i))];

        bool IsOnEarlier(int run)
        {
            (Uv point, Uv slope) = runs[run].At(ProbeFraction);
            return boxes.First(Around(point), below: run, other => runs[other].Passes(point, slope)) is not null;
        }
    }

    /// <summary>The runs in cycles, head to tail; null if one ends where none starts. Where several start, any will do.</summary>
    public List<List<LoopRun>>? Cycles(LoopRun[] runs)
    {
        BoxTree starts = new(runs.Select(run => metric.Scaled(UvBox.Around([run.Start]))));
        bool[] isEntered = new bool[runs.Length];
        List<List<LoopRun>> cycles = [];
        for (int first = 0; first < runs.Length; first++)
        {
            List<LoopRun> cycle = [];
            for (int current = first; !isEntered[first];)
            {
                cycle.Add(runs[current]);
                Uv end = runs[current].End;
                int[] free = [.. starts.Touching(Around(end)).Where(next => !isEntered[next])];
                if (free.Length == 0)
                {
                    return null;
                }

                current = free.OrderBy(next => metric.Distance(end, runs[next].Start)).First();
                isEntered[current] = true;
            }

            if (cycle.Count > 0)
            {
                cycles.Add(cycle);
            }
        }

        return cycles;
    }

    private Box3 Around(Uv point) => metric.Scaled(UvBox.Around([point])).Inflate(WidestJoint);
}
