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
        int cores = Math.Min(Environment.ProcessorCount, count);
        int runLength = 1 + (count / (RunsPerCore * Environment.ProcessorCount));
        int progressStep = Math.Max(1, count / ProgressSteps);
        int taken = 0, done = 0, reported = 0, firstFailed = count;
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
                for (index = NextRun(); index < Volatile.Read(ref firstFailed); index = NextRun())
                {
                    for (int end = index + runLength; index < Math.Min(end, Volatile.Read(ref firstFailed)); index++)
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
                    if (index < firstFailed)
                    {
                        firstFailed = index;
                        failure = ExceptionDispatchInfo.Capture(fault);
                    }
                }
            }
        }

        int NextRun() => Interlocked.Add(ref taken, runLength) - runLength;

        void CountOne()
        {
            if (progress is null)
            {
                return;
            }

            int finished = Interlocked.Increment(ref done);
            if (finished % progressStep != 0 || finished == count)
            {
                return;
            }

            lock (gate)
            {
                if (finished > reported)
                {
                    reported = finished;
                    progress.Report((double)finished / count);
                }
            }
        }
    }
}
