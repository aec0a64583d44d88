using System.Collections.Concurrent;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>A case follows from its number and the seed files alone. docs/limits.md describes the settings for a long run.</summary>
public class FuzzTests
{
    private const int QuickCases = 2000, QuickLargestFile = 20_000, CasesBetweenNotes = 500;

    // Processor time, which a busy machine does not use up.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(Setting("PATIENCE") ?? 60);
    private static readonly int CasesPerFullTrial = Setting("FULL") ?? 1;
    private static readonly string Folder = Environment.GetEnvironmentVariable("CADSPLINES_FUZZ_FOLDER");

    private readonly ConcurrentQueue<string> _faults = [];
    private volatile Case _current;
    private int _withGeometry;

    [Fact]
    public void A_damaged_file_gives_a_result_or_the_documented_refusal()
    {
        (int first, int count) = (Setting("FIRST") ?? 0, Setting("CASES") ?? QuickCases);
        CadFormat? only = CadFile.FormatOf("." + Environment.GetEnvironmentVariable("CADSPLINES_FUZZ_FORMAT"));
        Seeds seeds = new(Setting("CASES") is null ? QuickLargestFile : int.MaxValue, only);
        Thread worker = new(() => Run(seeds, first, count)) { IsBackground = true };
        worker.Start();
        while (!worker.Join(TimeSpan.FromSeconds(1)))
        {
            if (_current is { } stuck && Environment.CpuUsage.TotalTime - stuck.Started > Patience)
            {
                Record(stuck, "It hangs.");
                Note($"next {stuck.Number + 1}, {_withGeometry} with geometry");
                break;
            }
        }

        Assert.True(_faults.IsEmpty, string.Join("\n\n", _faults.Take(5)));
        Assert.True(_withGeometry >= count / 4, $"Only {_withGeometry} of {count} cases got past the readers.");
    }

    [Fact]
    public void The_assembly_seed_holds_two_solids_with_voids()
    {
        CadModel model = CadFile.Read(Open(SolidSeeds.Assembly())).Model;

        Assert.Equal([8, 8], model.Solids.Select(solid => solid.FaceIndices.Count));
        Assert.Equal(2 * 8 * (216 - 1) / 6.0, ModelSummary.Of(model).Volume.Value, 1e-6);
    }

    private static int? Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable($"CADSPLINES_FUZZ_{name}"), out int value)
        ? value
        : null;

    private static void Note(string text)
    {
        if (Folder is not null)
        {
            File.AppendAllLines(Path.Combine(Folder, "fuzz.log"), [text]);
        }
    }

    private void Run(Seeds seeds, int first, int count)
    {
        for (int number = first; number < first + count; number++)
        {
            // Neighbouring seeds give Random related sequences, so the number is scattered first.
            Random random = new((int)((ulong)number * (ulong)(number + 1) * 0x9E3779B97F4A7C15 >> 33));
            Seed seed = seeds.Pick(random);
            _current = new(number, seed, new Mutator(random, seeds).Mutate(seed), Environment.CpuUsage.TotalTime);
            try
            {
                _withGeometry += Trial.Run(_current.Content, random, onlyRead: number % CasesPerFullTrial != 0) ? 1 : 0;
            }
            catch (Exception fault)
            {
                Record(_current, fault.ToString());
            }

            if ((number + 1) % CasesBetweenNotes == 0 || number + 1 == first + count)
            {
                Note($"next {number + 1}, {_withGeometry} with geometry");
            }
        }
    }

    private void Record(Case failed, string fault)
    {
        string text = $"Case {failed.Number}, from {failed.Seed.Name}: {fault}";
        _faults.Enqueue(text);
        Note(text);
        if (Folder is not null)
        {
            File.WriteAllBytes(Path.Combine(Folder, $"{failed.Number}.{failed.Seed.Format}".ToLowerInvariant()), failed.Content);
        }
    }

    private sealed record Case(int Number, Seed Seed, byte[] Content, TimeSpan Started);
}
