using CadSplines.Meshing;

namespace CadSplines.Benchmarks;

/// <summary>A file to work on: one that the user gave, or one that is generated in its place.</summary>
internal sealed class Sample(string name, string path, bool isGenerated)
{
    /// <summary>The meshes' tolerance as a fraction of the model's diagonal, as the tool has it by default.</summary>
    private const double RelativeChord = 1e-4;

    public static double MeshAngle => new MeshOptions().Angle;

    public string Name => name;

    public string Path => path;

    public bool IsGenerated => isGenerated;

    public string Title => $"{name} ({Figures.Size(new FileInfo(path).Length)})";

    public CadModel Model => field ??= CadFile.Read(path).Model;

    /// <summary>In millimetres.</summary>
    public ModelSummary Summary => field ??= Measure(Model);

    /// <summary>The meshes' tolerance in millimetres, to one digit as a user would give it.</summary>
    public double Chord => double.Parse($"{RelativeChord * Summary.Bounds.Diagonal:G1}", null);

    public static Sample[] Parts(Settings settings, Workspace workspace) =>
        settings.IgesFiles.Count > 0 ? Given(settings.IgesFiles) : [Generated("impeller.igs", Impeller.Model(), workspace.NewPath("igs"))];

    public static Sample[] Assemblies(Settings settings, Workspace workspace)
    {
        const int Parts = 100;
        if (settings.StepFiles.Count > 0)
        {
            return Given(settings.StepFiles);
        }

        string path = workspace.NewPath("step");
        BracketAssembly.Write(Parts, path);
        return [new Sample("brackets.step", path, isGenerated: true)];
    }

    public static Sample[] Drawings(Settings settings, Workspace workspace) =>
        settings.DxfFiles.Count > 0 ? Given(settings.DxfFiles) : [Splines(20_000, workspace)];

    public static Sample Splines(int count, Workspace workspace) =>
        Generated($"{count:N0} splines", Workloads.Splines(count), workspace.NewPath("dxf"));

    /// <summary>Measures in millimetres, which is what Open CASCADE works in.</summary>
    public static ModelSummary Measure(CadModel model) => ModelSummary.Of(model.ConvertTo(LengthUnit.Millimetre));

    private static Sample[] Given(List<string> paths) =>
        [.. paths.Select(path => new Sample(System.IO.Path.GetFileName(path), path, isGenerated: false))];

    private static Sample Generated(string name, CadModel model, string path)
    {
        CadFile.Write(model, path);
        return new Sample(name, path, isGenerated: true);
    }
}
