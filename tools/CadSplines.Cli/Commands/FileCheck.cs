using System.Text.Json;
using CadSplines.Cli.Output;
using CadSplines.Validation;

namespace CadSplines.Cli.Commands;

/// <summary>What became of one file of the validate command.</summary>
internal abstract record FileCheck(Verdict Verdict, ExitCode Exit)
{
    /// <summary>The file's part of the page, if one was asked for.</summary>
    public virtual ReportSection? Section { get; init; }

    /// <summary>The words under which a tally counts it.</summary>
    public virtual string Outcome => Verdict == Verdict.Failed ? "with errors" : WordsOfVerdict;

    private string WordsOfVerdict => Verdict switch
    {
        Verdict.Passed => "passed",
        Verdict.PartlyChecked => "partly checked",
        Verdict.NotChecked => "not checked",
        _ => "failed",
    };

    public abstract void Print(Terminal terminal);

    public abstract void Write(Utf8JsonWriter json);

    private void WriteVerdict(Utf8JsonWriter json) => json.WriteString("verdict", WordsOfVerdict.Replace(' ', '-'));

    // As a finding, so that a script that only counts findings cannot take the file for sound.
    private void WriteUnread(Utf8JsonWriter json, string path, string rule, Severity severity, string message)
    {
        json.WriteString("path", path);
        WriteVerdict(json);
        json.WriteObjects("findings", [message], _ => json.WriteRemark("rule", rule, severity, message, null));
    }

    public sealed record Unreadable(string Path, string Sentence) : FileCheck(Verdict.Failed, ExitCode.CouldNotRun)
    {
        public override ReportSection Section => ReportSection.Unreadable(Path, Sentence);

        public override string Outcome => "unreadable";

        public override void Print(Terminal terminal) => terminal.Refuse(Sentence);

        public override void Write(Utf8JsonWriter json) => WriteUnread(json, Path, "unreadable", Severity.Error, Sentence);
    }

    /// <summary>A CAD file that a search found and that is not read. Nobody asked for it by name, so it alone fails no run.</summary>
    public sealed record PassedOver(string Path, string Reason) : FileCheck(Verdict.NotChecked, ExitCode.Done)
    {
        public override ReportSection Section => ReportSection.NotChecked(Path, Message);

        private string Message => $"It is not checked: {Reason}.";

        public override void Print(Terminal terminal) => terminal.Result($"{Path}: not checked; {Reason}");

        public override void Write(Utf8JsonWriter json) => WriteUnread(json, Path, "unchecked", Severity.Warning, Message);
    }

    public sealed record Done(string Path, CadFormat Format, LengthUnit Unit, ValidationReport Report)
        : FileCheck(Report.Verdict, Report.Verdict is Verdict.Failed or Verdict.NotChecked ? ExitCode.DoneWithFaults : ExitCode.Done)
    {
        public override void Print(Terminal terminal)
        {
            string caveat = Verdict is Verdict.PartlyChecked or Verdict.NotChecked ? WordsOfVerdict + "; " : "";
            string tally = Report.Findings.Count == 0
                ? "no findings"
                : Invariant($"{Count(Severity.Error)}, {Count(Severity.Warning)}, {Report.Count(Severity.Info)} info");
            terminal.Result($"{Wording.File(Path, Format, Unit)}: {caveat}{tally}");
            foreach (string line in FindingOutput.Lines(Report.Findings, Unit))
            {
                terminal.Result("  " + line);
            }

            if (Report.LooseFaces > 0)
            {
                string faces = Wording.Count(Report.LooseFaces, "loose face");
                terminal.Result($"  Whether its {faces} close into solids was not checked; --sew does that.");
            }
        }

        public override void Write(Utf8JsonWriter json)
        {
            json.WriteFile(Path, Format, Unit);
            WriteVerdict(json);
            json.WriteString("profile", Report.Profile.Name);
            json.WriteReal("tolerance", Report.Tolerance);
            json.WriteNumber("looseFaces", Report.LooseFaces);
            json.WriteObjects("findings", Report.Findings, json.WriteFinding);
        }

        private string Count(Severity severity) => Wording.Count(Report.Count(severity), Wording.Key(severity));
    }
}
