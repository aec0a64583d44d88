using System.CommandLine;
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
        : base("validate", "Say what is wrong with files, and where. Exits 1 if there are errors, or nothing could be checked.")
    {
        Add(_paths);
        Add(_page);
        Add(_force);
        Add(_tolerance);
        Add(_profile);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        IReadOnlyList<FoundFile> found = [.. WithoutEmptyPlaces(FileSearch.Find(parsed.GetRequiredValue(_paths)))];
        FoundFile[] files = [.. found.Where(file => !file.IsForeign || file.UnreadBecause is not null)];
        string? page = parsed.GetValue(_page);
        ReportSectionOptions? drawing = page is null ? null : PreparePage(page, files, parsed.GetValue(_force));
        FileCheck[] checks = BatchRun.Each(
            files, "Validating", terminal, file => Check(file, drawing, parsed), (file, why) => new FileCheck.Unreadable(file.Path, why));
        bool hasResult = !checks.All(check => check is FileCheck.Unreadable);
        if (page is not null && hasResult)
        {
            Files.Write(page, () => HtmlReport.Write(checks.Select(check => check.Section!), page, Interruption.Token));
        }

        if (WantsJson(parsed) && hasResult)
        {
            terminal.Json(json => json.WriteObjects("files", checks, check => check.Write(json)));
        }
        else
        {
            Array.ForEach(checks, check => check.Print(terminal));
            if (hasResult)
            {
                IEnumerable<FileCheck> bestFirst = checks.OrderBy(check => (check.Verdict, check.Exit));
                BatchRun.PrintTally(terminal, [.. bestFirst.Select(check => check.Outcome)], found.Count);
            }
        }

        bool isNothingChecked = checks.All(check => check.Verdict == Verdict.NotChecked);
        return isNothingChecked ? ExitCode.DoneWithFaults : checks.Max(check => check.Exit);
    }

    /// <summary>A search calls a folder of unread CAD files a fault. Here those files speak for it.</summary>
    private static IEnumerable<FoundFile> WithoutEmptyPlaces(IReadOnlyList<FoundFile> found)
    {
        ILookup<string, FoundFile> places = found.ToLookup(file => file.Folder);
        return found.Where(file => file.Fault is null || !HasOnlyUnreadFiles(file));

        bool HasOnlyUnreadFiles(FoundFile place) =>
            places[place.Folder].All(file => file.IsForeign || file == place)
            && places[place.Folder].Any(file => file.UnreadBecause is not null);
    }

    private static ReportSectionOptions PreparePage(string page, FoundFile[] files, bool force)
    {
        // In "--report *.dxf" the shell puts a drawing where the page's name belongs.
        if (CadFile.FormatOf(page) is not null)
        {
            throw Files.Refusal("write", page, "a report is a web page; expected a name such as report.html");
        }

        if (files is [{ IsNamed: true } only])
        {
            Files.CheckInput(only.Path);
        }

        Files.CheckPlace(page);
        Files.CheckIsNoInput(page, files.Select(file => file.Path));
        Files.CheckVacant(page, force);
        ReportSectionOptions whole = new();
        return whole with { MaxVertices = Math.Clamp(VerticesPerPage / files.Length, LeastVerticesPerFile, whole.MaxVertices) };
    }

    /// <summary>A coarse --tolerance widens what --sew closes. A fine one does not narrow it, so that wider gaps are measured.</summary>
    private ReadResult ReadToCheck(string path, ParseResult parsed)
    {
        ReadResult read = Read(path, parsed);
        double? tolerance = parsed.GetValue(_tolerance);
        bool mayCloseMore = read.Model.Shells.Count > 0 && tolerance > read.Model.Sewing?.Tolerance;
        return mayCloseMore ? Read(path, parsed, widestGap: tolerance) : read;
    }

    private FileCheck Check(FoundFile file, ReportSectionOptions? drawing, ParseResult parsed)
    {
        if (file.UnreadBecause is { } reason)
        {
            return new FileCheck.PassedOver(file.Path, reason);
        }

        ReadResult read = ReadToCheck(file.Path, parsed);
        ValidationOptions options = new() { Tolerance = parsed.GetValue(_tolerance), Profile = _profile.ValueIn(parsed) };
        ValidationReport report = Validator.Validate(read, options);
        ReportSection? section = drawing is null ? null : ReportSection.Of(file.Path, read.Model, report, drawing);
        return new FileCheck.Done(file.Path, read.Format, read.Model.Unit, report) { Section = section };
    }
}
