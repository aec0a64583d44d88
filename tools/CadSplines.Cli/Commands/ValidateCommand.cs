using System.CommandLine;
using System.Text.Json;
using CadSplines.Cli.Batch;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

internal sealed class ValidateCommand : ToolCommand
{
    /// <summary>The pictures of one page share these vertices, but each gets enough to be recognised.</summary>
    private const int VerticesPerPage = 500_000, LeastVerticesPerFile = 2_000;

    private readonly Argument<string[]> _paths = Inputs.Paths("PATH", "The files, folders and patterns to check.");
    private readonly Option<string?> _page = Inputs.Output("--report", "OUT.html", "Also write a page with the findings and a picture.");
    private readonly Option<bool> _force = new("--force") { Description = "Replace the report if it exists." };

    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("The distance within which two points are one, in the file's unit. By default the profile's.");

    private readonly ProfileOption _profile = new();

    public ValidateCommand()
        : base("validate", "Say what is wrong with files, and where. Exits 1 if there are errors.")
    {
        Add(_paths);
        Add(_page);
        Add(_force);
        Add(_tolerance);
        Add(_profile);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        IReadOnlyList<FoundFile> found = FileSearch.Find(parsed.GetRequiredValue(_paths));
        FoundFile[] files = [.. found.Where(file => !file.IsForeign)];
        string? page = parsed.GetValue(_page);
        ReportSectionOptions? drawing = page is null ? null : PreparePage(page, files, parsed.GetValue(_force));
        Verdict[] verdicts = BatchRun.Each<Verdict>(
            files, "Validating", terminal, file => Validate(file.Path, drawing, parsed), (file, why) => new Unreadable(file.Path, why));
        if (page is not null && verdicts.Any(verdict => verdict is Checked))
        {
            Files.Write(page, () => HtmlReport.Write(verdicts.Select(verdict => verdict.Section!), page, Interruption.Token));
        }

        if (WantsJson(parsed) && verdicts.Any(verdict => verdict is Checked))
        {
            terminal.Json(json => json.WriteObjects("files", verdicts, verdict => verdict.Write(json)));
        }
        else
        {
            Array.ForEach(verdicts, verdict => verdict.Print(terminal));
            BatchRun.PrintTally(terminal, [.. verdicts.Select(each => each.Exit)], found.Count, "passed", "with errors", "unreadable");
        }

        return verdicts.Max(verdict => verdict.Exit);
    }

    private static ReportSectionOptions PreparePage(string page, FoundFile[] files, bool force)
    {
        // In "--report *.dxf" the shell puts a drawing where the page's name belongs.
        if (CadFile.FormatOf(page) is not null)
        {
            throw Files.Refusal("write", page, "a report is a web page; expected a name such as report.html");
        }

        Files.CheckPlace(page);
        Files.CheckIsNoInput(page, files.Select(file => file.Path));
        Files.CheckVacant(page, force);
        ReportSectionOptions whole = new();
        return whole with { MaxVertices = Math.Clamp(VerticesPerPage / files.Length, LeastVerticesPerFile, whole.MaxVertices) };
    }

    private Checked Validate(string path, ReportSectionOptions? drawing, ParseResult parsed)
    {
        ReadResult read = Read(path, parsed);
        ValidationOptions options = new() { Tolerance = parsed.GetValue(_tolerance), Profile = _profile.ValueIn(parsed) };
        ValidationReport report = Validator.Validate(read, options);
        ReportSection? section = drawing is null ? null : ReportSection.Of(path, read.Model, report, drawing);
        return new Checked(path, read.Format, read.Model.Unit, report) { Section = section };
    }

    private abstract record Verdict(ExitCode Exit)
    {
        /// <summary>The file's part of the page, if one was asked for.</summary>
        public virtual ReportSection? Section { get; init; }

        public abstract void Print(Terminal terminal);

        public abstract void Write(Utf8JsonWriter json);
    }

    private sealed record Unreadable(string Path, string Sentence) : Verdict(ExitCode.CouldNotRun)
    {
        public override ReportSection Section => ReportSection.Unreadable(Path, Sentence);

        public override void Print(Terminal terminal) => terminal.Refuse(Sentence);

        // As a finding, so that a script that only counts errors cannot take the file for sound.
        public override void Write(Utf8JsonWriter json)
        {
            json.WriteString("path", Path);
            json.WriteObjects("findings", [Sentence], sentence => json.WriteRemark("rule", "unreadable", Severity.Error, sentence, null));
        }
    }

    private sealed record Checked(string Path, CadFormat Format, LengthUnit Unit, ValidationReport Report)
        : Verdict(Report.HasErrors ? ExitCode.DoneWithFaults : ExitCode.Done)
    {
        public override void Print(Terminal terminal)
        {
            string tally = Report.Findings.Count == 0
                ? "no findings"
                : Invariant($"{Count(Severity.Error)}, {Count(Severity.Warning)}, {Report.Count(Severity.Info)} info");
            terminal.Result($"{Wording.File(Path, Format, Unit)}: {tally}");
            foreach (string line in FindingOutput.Lines(Report.Findings, Unit))
            {
                terminal.Result("  " + line);
            }
        }

        public override void Write(Utf8JsonWriter json)
        {
            json.WriteFile(Path, Format, Unit);
            json.WriteString("profile", Report.Profile.Name);
            json.WriteReal("tolerance", Report.Tolerance);
            json.WriteObjects("findings", Report.Findings, json.WriteFinding);
        }

        private string Count(Severity severity) => Wording.Count(Report.Count(severity), Wording.Key(severity));
    }
}
