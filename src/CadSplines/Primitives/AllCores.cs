using System.Runtime.ExceptionServices;

namespace CadSplines;

/// <summary>Spreads independent pieces of work over all cores, with the same results as on one.</summary>
internal static class AllCores
{
    private const int ProgressSteps = 200;

    /// <summary>A core takes a run of indices at a time: short enough to share uneven work out, long enough to keep cores apart.</summary>
    private const int RunsPerCore = 256;

    /// <summary>The result for each index from 0 to count - 1, in that order. Progress rises from 0 to 1 and never falls.</summary>
    public static T[] Map<T>(int count, Func<int, T> work, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        T[] results = new T[count];
        Each(count, index => results[index] = work(index), progress, cancellation);
        return results;
    }

    /// <summary>
    /// Does the work for each index. Of several failures, that of the lowest index is thrown, as it would be on one core.
    /// </summary>
    public static void Each(int count, Action<int> work, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        int cores = Math.Min(Environment.ProcessorCount, count), run = 1 + (count / (RunsPerCore * Environment.ProcessorCount));
        int taken = 0, done = 0, reported = 0, step = Math.Max(1, count / ProgressSteps), firstFailed = count;
        ExceptionDispatchInfo? failure = null;
        object gate = new();
        if (cores > 1)
        {
            Parallel.For(0, cores, _ => TakeRuns());
        }
        else
        {
            TakeRuns();
        }

        failure?.Throw();
        progress?.Report(1);

        void TakeRuns()
        {
            int index = 0;
            try
            {
                while ((index = Interlocked.Add(ref taken, run) - run) < Volatile.Read(ref firstFailed))
                {
                    for (int end = index + run; index < Math.Min(end, Volatile.Read(ref firstFailed)); index++)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        work(index);
                        CountOne();
                    }
                }
            }
            catch (Exception fault)
            {
                lock (gate)
                {
                    (firstFailed, failure) = index < firstFailed ? (index, ExceptionDispatchInfo.Capture(fault)) : (firstFailed, failure);
                }
            }
        }

        void CountOne()
        {
            if (progress is not null && Interlocked.Increment(ref done) is int finished && finished % step == 0 && finished < count)
            {
                lock (gate)
                {
                    if (finished > reported)
                    {
                        progress.Report((double)(reported = finished) / count);
                    }
                }
            }
        }
    }
}
