using CadSplines.Meshing;
using CadSplines.Validation;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>All that is done with one damaged file. Any exception that leaves here is a fault.</summary>
internal static class Trial
{
    public static readonly CadFormat[] ReadFormats = [CadFormat.Dxf, CadFormat.Iges, CadFormat.Json, CadFormat.Step];

    // Lower than the defaults, so that an honest million copies is not taken for a hang.
    private static readonly ReadLimits Limits = new() { MaxEntities = 20_000, MaxTotalPoints = 500_000 };
    private static readonly MeshOptions Meshing = new() { MaxTriangles = 20_000 };

    private static readonly WriteOptions BoundedMeshes = new()
    {
        Mesher = (face, tolerance) => face.ToMesh(tolerance, Meshing),
        ShellMesher = (shell, toleranceOf, cancellation) => shell.ToMesh(toleranceOf, Meshing, cancellation),
    };

    public static ReadResult TryRead(byte[] content, ReadOptions options)
    {
        try
        {
            return CadFile.Read(new MemoryStream(content), options with { Limits = Limits });
        }
        catch (CadFileException refusal)
        {
            Assert.Matches(@"\A[^\r\n]+\.\z", refusal.Message);
            return null;
        }
    }

    /// <returns>Whether the file still held geometry.</returns>
    public static bool Run(byte[] content, Random random, bool onlyRead)
    {
        ReadOptions options = new() { Hatches = random.Next(4) > 0, PaperSpace = random.Next(2) == 0, UnusedBlocks = random.Next(2) == 0 };
        if (TryRead(content, options) is not { Model.Entities.Count: > 0 } read)
        {
            return false;
        }

        if (onlyRead)
        {
            return true;
        }

        Convert(read.Model, ReadFormats[random.Next(ReadFormats.Length)], new() { Binary = random.Next(4) == 0 });
        if (read.Model.Entities.OfType<FaceEntity>().Skip(1).Any())
        {
            RunOnSolids(content, options, read, random);
        }

        switch (random.Next(100))
        {
            case < 6:
                Convert(read.Model, Any<CadFormat>(random), BoundedMeshes with
                {
                    Curves = Any<CurveOutput>(random),
                    Surfaces = random.Next(2) == 0 ? null : Any<SurfaceOutput>(random),
                    Unit = random.Next(2) == 0 ? null : Any<LengthUnit>(random),
                    DxfVersion = Any<DxfVersion>(random),
                });
                break;
            case < 9:
                Summarise(read.Model);
                break;
            case < 11:
                Validator.Validate(read);
                break;
            case 11:
                Assert.False(double.IsNaN(ModelDiff.Compare(read.Model, Repairer.Repair(read).Model).MaxDeviation), "A deviation is NaN.");
                break;
            case 12:
                CadPlot.Write(read.Model, Stream.Null);
                break;
        }

        return true;
    }

    /// <summary>What info, validate and repair do with --sew, and convert to STL or with --solids brep.</summary>
    private static void RunOnSolids(byte[] content, ReadOptions options, ReadResult read, Random random)
    {
        WriteOptions brep = new() { Solids = SolidOutput.Brep };
        switch (random.Next(5))
        {
            case 0:
                Summarise(read.Model.Sew());
                break;
            case 1:
                Validator.Validate(TryRead(content, options with { Sew = true }));
                break;
            case 2:
                Convert(Repairer.Repair(read, new RepairOptions { Sew = true }).Model, CadFormat.Iges, brep with { Sew = false });
                break;
            case 3:
                Convert(read.Model, CadFormat.Stl, BoundedMeshes with { Binary = true });
                break;
            default:
                Convert(read.Model, random.Next(2) == 0 ? CadFormat.Iges : CadFormat.Step, brep);
                break;
        }
    }

    private static void Summarise(CadModel model)
    {
        ModelSummary summary = ModelSummary.Of(model);
        double sum = summary.CurveLength + summary.Area + summary.MeshArea + summary.Bounds.Diagonal + summary.Volume.Value;
        Assert.False(double.IsNaN(sum + (summary.Centroid?.X ?? 0)), "A summary is NaN.");
    }

    private static T Any<T>(Random random)
        where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];

    private static void Convert(CadModel model, CadFormat format, WriteOptions options)
    {
        using MemoryStream file = new();
        ConversionReport written = CadFile.Write(model, file, format, options);
        Assert.False(double.IsNaN(written.MaxDeviation), "A deviation is NaN.");
        if (ReadFormats.Contains(format))
        {
            file.Position = 0;
            ReadResult back = CadFile.Read(file);
            if (back.Diagnostics.FirstOrDefault(note => note.Severity == Severity.Error) is { } error)
            {
                Assert.Fail($"What was written as {format} does not read back: {error.Origin?.Kind}: {error.Message}");
            }
        }
    }
}
