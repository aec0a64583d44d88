using System.CommandLine;
using System.Text.Json;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

internal sealed class InfoCommand : ToolCommand
{
    private const int NamesShown = 12;

    private readonly Argument<string> _file = Inputs.Path("FILE", "The file to describe.");

    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("The widest gap that --sew closes, in the file's unit. By default 1e-3 of the model's size, within caps.");

    public InfoCommand()
        : base("info", "Count and measure a file's geometry. Exits 1 if some of it could not be read.")
    {
        Add(_file);
        Add(_tolerance);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(_file);
        double? widestGap = parsed.GetValue(_tolerance);
        if (widestGap is not null && !WantsSewing(parsed))
        {
            throw new CannotRunException("--tolerance is for --sew.");
        }

        ReadResult read = Read(path, parsed, widestGap);
        ModelSummary summary = ModelSummary.Of(read.Model);
        if (WantsJson(parsed))
        {
            terminal.Json(json => Write(json, path, read, summary));
        }
        else
        {
            Print(terminal, path, read, summary);
        }

        return read.Report.LostGeometry ? ExitCode.DoneWithFaults : ExitCode.Done;
    }

    private static void Write(Utf8JsonWriter json, string path, ReadResult read, ModelSummary summary)
    {
        json.WriteFile(path, read.Format, read.Model.Unit);
        json.WriteNumber("points", summary.Points);
        json.WriteNumber("curves", summary.Curves);
        json.WriteNumber("faces", summary.Faces);
        json.WriteNumber("meshes", summary.Meshes);
        json.WriteReal("curveLength", summary.CurveLength);
        json.WriteReal("area", summary.Area);
        json.WriteObjects("tangledFaces", summary.TangledFaces, face => json.WriteOrigin("entity", face.Origin));
        SurfaceFormOutput.Write(json, read.Model);
        json.WriteReal("meshArea", summary.MeshArea);
        BodyOutput.Write(json, read.Model, summary);
        json.WriteObject("bounds", summary.Bounds.IsEmpty ? null : () =>
        {
            json.WritePoint("min", summary.Bounds.Min);
            json.WritePoint("max", summary.Bounds.Max);
        });
        json.WriteObjects("layers", read.Model.Layers, layer =>
        {
            json.WriteString("name", layer.Name);
            json.WriteText("colour", layer.Colour?.ToString());
            json.WriteBoolean("visible", layer.IsVisible);
            json.WriteText("lineType", layer.LineType);
            json.WriteReal("lineWeight", layer.LineWeight);
        });
        json.WriteObjects("lineTypes", LineTypesInUse(read.Model), used =>
        {
            json.WriteString("name", used.Key);
            json.WriteNumber("entities", used.Count());
        });
        AssemblyOutput.Write(json, read.Model);
        ReportJson.Write(json, read.Report);
    }

    private static void Print(Terminal terminal, string path, ReadResult read, ModelSummary summary)
    {
        LengthUnit unit = read.Model.Unit;
        terminal.Result(Wording.File(path, read.Format, unit));
        Row("curves", summary.Curves == 0 ? "0" : Invariant($"{summary.Curves}, of length {Wording.Length(summary.CurveLength, unit)}"));
        Row("faces", summary.Faces == 0 ? "0" : Invariant($"{summary.Faces}, of area {Wording.Area(summary.Area, unit)}"));
        Names("forms", SurfaceFormOutput.Names(read.Model));
        foreach ((string name, string value) in BodyOutput.Rows(read.Model, summary))
        {
            Row(name, value);
        }

        if (summary.Meshes > 0)
        {
            Row("meshes", Invariant($"{summary.Meshes}, of area {Wording.Area(summary.MeshArea, unit)}"));
        }

        if (summary.Points > 0)
        {
            Row("points", Invariant($"{summary.Points}"));
        }

        if (!summary.Bounds.IsEmpty)
        {
            Row("bounds", $"{Wording.Point(summary.Bounds.Min)} to {Wording.Point(summary.Bounds.Max)}");
        }

        Names("layers", [.. read.Model.Layers.Select(layer => layer.Name)]);
        Names("lines", [.. LineTypesInUse(read.Model).Select(used => Invariant($"{used.Key} ({used.Count()})"))]);
        BodyOutput.PrintList(terminal, read.Model, summary);
        AssemblyOutput.Print(terminal, read.Model);
        if (read.Report.Outcomes.Count > 0)
        {
            terminal.Result("Entities read");
            ReportText.PrintOutcomes(terminal, read.Report.Outcomes, unit);
        }

        ReportText.PrintDiagnostics(terminal, read.Report);
        BodyOutput.PrintWarnings(terminal, read.Model, summary);
        foreach (FaceEntity face in summary.TangledFaces)
        {
            terminal.Warn($"warning [limit] {face.Origin}: Its loops cross too often to be clipped, so its area may be too small.");
        }

        void Row(string name, string value) => terminal.Result($"  {name,-8}{value}");

        void Names(string row, string[] names)
        {
            if (names.Length > 0)
            {
                string rest = names.Length > NamesShown ? Invariant($" and {names.Length - NamesShown} more") : "";
                Row(row, string.Join(", ", names.Take(NamesShown)) + rest);
            }
        }
    }

    /// <summary>The name of each line type but the continuous one, once for each entity that is drawn in it.</summary>
    private static IEnumerable<IGrouping<string, string>> LineTypesInUse(CadModel model) =>
        model.Entities.Select(entity => model.LineTypeOf(entity).Name).Where(name => name != LineType.ContinuousName).GroupBy(name => name);
}
