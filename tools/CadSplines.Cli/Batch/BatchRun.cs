using System.Collections.Concurrent;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Batch;

/// <summary>Does a job for each file on all cores. The results keep the files' order, and a failure costs only its file.</summary>
internal static class BatchRun
{
    /// <summary>Runs the jobs; <paramref name="failed"/> makes the result for a file from the sentence that says what stopped it.</summary>
    public static T[] Each<T>(
        IReadOnlyList<FoundFile> files, string activity, Terminal terminal, Func<FoundFile, T> job, Func<FoundFile, string, T> failed)
    {
        if (files is [FoundFile only])
        {
            return [Attempt(only)];
        }

        var results = new T[files.Count];
        if (terminal.IsWatched)
        {
            ProgressBar.Show(activity, files.Count, RunAll);
        }
        else
        {
            RunAll(() => { });
        }

        return results;

        // One file at a time to a core, since files differ in size by many orders.
        void RunAll(Action advance) => Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, files.Count), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            index =>
            {
                results[index] = Attempt(files[index]);
                advance();
            });

        T Attempt(FoundFile file)
        {
            try
            {
                return file.Fault is null ? job(file) : throw Files.Refusal("read", file.Path, file.Fault);
            }
            catch (CannotRunException refusal)
            {
                return failed(file, refusal.Message);
            }
            catch (Exception fault) when (files.Count > 1)
            {
                return failed(file, $"Cannot finish '{file.Path}': {Wording.Clause(Tool.Explain(fault))}.");
            }
        }
    }

    /// <summary>A line such as "5 files: 3 converted, 2 failed; 1 other file passed over", given each file's outcome.</summary>
    public static void PrintTally(Terminal terminal, string[] outcomes, int found)
    {
        if (found > 1)
        {
            var counts = outcomes.CountBy(outcome => outcome).Select(each => Invariant($"{each.Value} {each.Key}"));
            string others = found > outcomes.Length ? $"; {Wording.Count(found - outcomes.Length, "other file")} passed over" : "";
            terminal.Result($"{Wording.Count(outcomes.Length, "file")}: {string.Join(", ", counts)}{others}");
        }
    }
}
