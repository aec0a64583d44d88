namespace CadSplines.Interchange;

/// <summary>Checks for cancellation and reports the progress of a long call, stage after stage. Progress never decreases.</summary>
internal sealed class ProgressMeter(IProgress<double>? progress, CancellationToken cancellation) : IProgress<double>
{
    // At most 200 reports, however many entities there are.
    private const double SmallestStep = 0.005;

    private double _start, _end, _reported;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Starts a stage that takes a fraction of what the earlier stages have left.</summary>
    public ProgressMeter Stage(double fraction)
    {
        (_start, _end) = (_end, _end + (fraction * (1 - _end)));
        return this;
    }

    /// <summary>Reports how much of the present stage is done, from one thread at a time.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void Report(double value)
    {
        cancellation.ThrowIfCancellationRequested();
        double done = _start + (value * (_end - _start));
        if (progress is not null && done >= _reported + SmallestStep && done < 1)
        {
            _reported = done;
            progress.Report(done);
        }
    }

    /// <inheritdoc cref="Report"/>
    public void Reach(double done, double whole) => Report(done < whole ? done / whole : 1);

    /// <summary>A stage that walks through a list.</summary>
    public IEnumerable<T> Through<T>(IReadOnlyList<T> items, double fraction = 1)
    {
        Stage(fraction);
        for (int i = 0; i < items.Count; i++)
        {
            Reach(i, items.Count);
            yield return items[i];
        }
    }

    /// <summary>A stage on all cores.</summary>
    public T[] Map<T>(int count, Func<int, T> work, double fraction) =>
        AllCores.Map(count, work, Stage(count > 0 ? fraction : 0), cancellation);

    public void Finish() => progress?.Report(1);
}
