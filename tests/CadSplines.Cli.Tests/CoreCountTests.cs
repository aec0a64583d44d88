namespace CadSplines.Cli.Tests;

/// <summary>The runtime counts its cores as it starts, so each run here is a process of its own.</summary>
public class CoreCountTests : ToolTest
{
    private const int Pairs = 60;

    [Theory]
    [InlineData("validate model.json --json", "near-miss")]
    [InlineData("validate model.json --json --tolerance 0.001", "face-gap")]
    [InlineData("diff model.json edited.json --json", "moved")]
    [InlineData("info model.json --json", "curveLength")]
    [InlineData("info solids.json --json --sew", "\"solids\": 2")]
    [InlineData("convert model.json result.obj --force", "\nf ")]
    [InlineData("convert model.json result.dxf --force", "SPLINE")]
    public void Eight_cores_give_the_same_bytes_as_one(string command, string expectedWords)
    {
        CadFile.Write(new CadModel(LengthUnit.Millimetre, Entities(lift: 0)), PathOf("model.json"));
        CadFile.Write(new CadModel(LengthUnit.Millimetre, Entities(lift: 0.01).Reverse()), PathOf("edited.json"));
        TrimmedSurface[] solids = [.. SampleSolids.DrilledPlate(4, 1, 1), .. SampleSolids.Cone(new Point3(9, 0, 0), 2, 3)];
        CadFile.Write(new CadModel(LengthUnit.Millimetre, solids.Select(face => new FaceEntity(face))), PathOf("solids.json"));

        string alone = RunOn(cores: 1, command);

        Assert.Contains(expectedWords, alone);
        Assert.Equal(alone, RunOn(cores: 8, command));
    }

    /// <summary>A row of bumpy faces and a row of curves, each of which just misses the next.</summary>
    private static IEnumerable<CadEntity> Entities(double lift)
    {
        Random random = new(7);
        KnotVector knots = KnotVector.Clamped(2, 3);
        for (int i = 0; i < Pairs; i++)
        {
            double x = 2.01 * i, height = random.NextDouble() + (lift * (i % 3));
            Point3[] net = [.. Enumerable.Range(0, 9).Select(k => new Point3(x + (k / 3), k % 3, k == 4 ? height : 0))];
            yield return new FaceEntity(new TrimmedSurface(new NurbsSurface(knots, knots, net)));
            yield return new CurveEntity(new NurbsCurve(knots, [new(x, 5, 0), new(x + 1, 5 + height, 0), new(x + 2, 5, 0)]));
        }
    }

    /// <summary>All that the tool printed and wrote.</summary>
    private string RunOn(int cores, string command)
    {
        Outcome outcome = RunProcess(
            [.. Executable, .. command.Split(' ')],
            ("DOTNET_PROCESSOR_COUNT", FormattableString.Invariant($"{cores}")), ("SOURCE_DATE_EPOCH", "0"));
        Assert.InRange(outcome.Exit, 0, 1);
        return outcome.Output + string.Concat(Directory.GetFiles(Folder, "result.*").Select(File.ReadAllText));
    }
}
