using System.CommandLine;
using CadSplines.Cli.Batch;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

internal sealed class ConvertCommand : ToolCommand
{
    private const string Many = "--to and an output folder";

    private readonly Argument<string[]> _inputs =
        Inputs.Paths("IN", "The file to read; its content tells its format. With --to, any number of files, folders and patterns.");

    private readonly Argument<string> _output =
        Inputs.Path("OUT", "The file to write: .dxf, .igs, .iges, .step, .stp, .json, .stl, .obj or .svg. With --to, a folder.");
    private readonly Option<CadFormat?> _to = Inputs.Format("--to", "Write every input in this format, into OUT.", anyFormat: true);
    private readonly Option<LengthUnit?> _units = Inputs.Unit("--units", "Scale to this unit: mm, cm, m, in, ft and so on.");
    private readonly ConversionOptions _conversion = new();
    private readonly SolidOptions _solids = new(defaultSolids: "faces in IGES, and brep in STEP");
    private readonly MeshingOptions _meshing = new();
    private readonly Option<bool> _force = new("--force") { Description = "Replace outputs that exist." };
    private readonly Option<bool> _binary = new("--binary") { Description = "Write a binary DXF: smaller, but fewer programs read it." };

    private readonly Option<DxfVersion?> _dxfVersion =
        Inputs.Release("--dxf-version", "R12, or R2000 to R2018. By default the oldest from R2000 that holds the model.");

    private readonly Option<StepSchema?> _stepSchema =
        Inputs.Choice<StepSchema>("--step-schema", "The protocol of STEP. By default ap214.");

    public ConvertCommand()
        : base("convert", "Convert files and account for every entity. Exits 1 if geometry was skipped or there was none.")
    {
        // The last path is left for OUT.
        _inputs.CustomParser = paths =>
        {
            paths.OnlyTake(Math.Max(1, paths.Tokens.Count - 1));
            return [.. paths.Tokens.Select(token => token.Value)];
        };
        Add(_inputs);
        Add(_output);
        Add(_to);
        Add(_units);
        _conversion.AddTo(this);
        _solids.AddTo(this);
        _meshing.AddTo(this);
        Add(_dxfVersion);
        Add(_binary);
        Add(_stepSchema);
        Add(_force);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        (string[] inputs, string output) = (parsed.GetRequiredValue(_inputs), parsed.GetRequiredValue(_output));
        if (parsed.GetValue(_to) is CadFormat format)
        {
            return ConvertMany(inputs, output, format, parsed, terminal);
        }

        return inputs is [string input]
            ? ConvertOne(input, output, parsed, terminal)
            : throw new CannotRunException($"Several inputs need {Many}.");
    }

    private ExitCode ConvertOne(string input, string output, ParseResult parsed, Terminal terminal)
    {
        bool isFolder = Directory.Exists(input);
        bool hasWildcards = input.AsSpan().ContainsAny('*', '?');
        if (isFolder || (hasWildcards && FileSearch.Find([input]) is not [{ IsNamed: true }]))
        {
            throw Files.Refusal("read", input, $"it is a {(isFolder ? "folder" : "pattern")}, which needs {Many}");
        }

        Files.CheckInput(input);
        Files.CheckIsNoInput(output, input);
        CadFormat format = Files.CheckOutput(output, parsed.GetValue(_force));
        Conversion conversion = Convert(input, output, format, OptionsFor(format, parsed), parsed);
        if (WantsJson(parsed))
        {
            terminal.Json(conversion.Write);
        }
        else
        {
            conversion.Print(terminal);
        }

        return conversion.Exit;
    }

    private ExitCode ConvertMany(string[] inputs, string folder, CadFormat format, ParseResult parsed, Terminal terminal)
    {
        // A shell turns "*.dxf" into a list whose last file would else be taken for the folder.
        if (File.Exists(Path.TrimEndingDirectorySeparator(folder)) || (!Directory.Exists(folder) && CadFile.FormatOf(folder) is not null))
        {
            throw Files.Refusal("write", folder, "with --to, the last path must be a folder");
        }

        WriteOptions options = OptionsFor(format, parsed);
        IReadOnlyList<FoundFile> found = FileSearch.Find(inputs);
        OutputPlan plan = new(found, folder, format);
        Conversion[] all = BatchRun.Each(plan.Inputs, "Converting", terminal, Job, (file, why) => new Conversion.Failed(file.Path, why));
        if (WantsJson(parsed) && all.Any(conversion => conversion is Conversion.Done))
        {
            terminal.Json(json =>
            {
                json.WriteObjects("files", all, conversion => conversion.Write(json));
                json.WriteObjects("unread", plan.Unread, file =>
                {
                    json.WriteString("path", file.Path);
                    json.WriteString("reason", file.UnreadBecause);
                });
            });
        }
        else
        {
            Array.ForEach(all, conversion => conversion.Print(terminal.About(conversion.Input)));
            Array.ForEach(plan.Unread, file => terminal.Warn($"{file.Path} is not converted: {file.UnreadBecause}."));
            if (all.Any(conversion => conversion is Conversion.Done))
            {
                BatchRun.PrintTally(terminal, [.. all.OrderBy(each => each.Exit).Select(each => each.Outcome)], found.Count);
            }
        }

        return all.Max(conversion => conversion.Exit);

        Conversion Job(FoundFile file)
        {
            Files.CheckInput(file.Path);
            string output = plan.OutputOf(file);
            Files.CheckVacant(output, parsed.GetValue(_force));
            return Convert(file.Path, output, format, options, parsed);
        }
    }

    private Conversion.Done Convert(string input, string output, CadFormat format, WriteOptions options, ParseResult parsed)
    {
        ReadResult read = ReadUnsewn(input, parsed);
        if (read.Model.Entities.Count == 0)
        {
            return new(input, read.Format, read.Model.Unit, null, format, read.Report);
        }

        Files.Write(output, () => Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(output))!));
        ConversionReport written = Files.Write(read.Model, output, options);
        return new(input, read.Format, read.Model.Unit, Files.WasWritten(written) ? output : null, format, read.Report.Then(written));
    }

    private WriteOptions OptionsFor(CadFormat format, ParseResult parsed)
    {
        (DxfVersion? version, bool binary) = (parsed.GetValue(_dxfVersion), parsed.GetValue(_binary));
        WriteOptions options = _conversion.Apply(new() { Unit = parsed.GetValue(_units), DxfVersion = version, Binary = binary }, parsed);
        if (format != CadFormat.Dxf && (version is not null || binary))
        {
            throw new CannotRunException($"{(binary ? _binary.Name : _dxfVersion.Name)} is for DXF, not for {Wording.Name(format)}.");
        }

        if (parsed.GetValue(_stepSchema) is StepSchema schema)
        {
            options = format == CadFormat.Step
                ? options with { StepSchema = schema }
                : throw new CannotRunException($"{_stepSchema.Name} is for STEP, not for {Wording.Name(format)}.");
        }

        return _meshing.Apply(_solids.Apply(options, format, WantsSewing(parsed), parsed), format, parsed);
    }
}
