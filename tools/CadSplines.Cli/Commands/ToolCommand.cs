using System.CommandLine;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

/// <summary>What all commands share: --json, the options for reading and a terminal.</summary>
internal abstract class ToolCommand : Command
{
    /// <summary>What a line takes in memory while it is read and then measured, written or checked.</summary>
    protected const int BytesPerEntity = 750;

    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON document and nothing else." };

    private readonly Option<LengthUnit?> _assumeUnits =
        Inputs.Unit("--assume-units", "The unit that the input's numbers are in, whatever the file says.");

    private readonly Option<bool> _hatches = new("--hatches") { Description = "Read the boundaries of a DXF's hatches as curves." };

    private readonly Option<bool> _paperSpace = new("--paper-space") { Description = "Read a DXF's paper layouts as well as its model." };

    private readonly Option<bool> _unusedBlocks = new("--unused-blocks") { Description = "Read a DXF's blocks that nothing inserts." };

    private readonly Option<string?> _codePage =
        Inputs.CodePage("--code-page", "The code page of an IGES or STEP file's names, such as 936, gbk, shift_jis or windows-1251.");

    private readonly Option<bool> _sew = new("--sew") { Description = "Join loose faces into shells and solids." };

    private readonly LimitOption _limits;

    protected ToolCommand(string name, string description, int bytesPerEntity = BytesPerEntity)
        : base(name, description)
    {
        _limits = new LimitOption(bytesPerEntity);
        Add(_json);
        Add(_assumeUnits);
        Add(_sew);
        Add(_hatches);
        Add(_paperSpace);
        Add(_unusedBlocks);
        Add(_codePage);
        Add(_limits);
        SetAction(parsed => (int)Run(parsed, new Terminal(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)));
    }

    /// <summary>Does all the work before it prints, so that a failure leaves no partial output.</summary>
    protected abstract ExitCode Run(ParseResult parsed, Terminal terminal);

    protected bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    protected bool WantsSewing(ParseResult parsed) => parsed.GetValue(_sew);

    /// <summary>Reads a file, and with --sew closes its gaps up to a distance, or up to the default.</summary>
    protected ReadResult Read(string path, ParseResult parsed, double? widestGap = null) =>
        Files.Read(path, ReadOptionsIn(parsed) with { Sew = WantsSewing(parsed), SewingTolerance = widestGap });

    /// <summary>For a command that sews at a later step.</summary>
    protected ReadResult ReadUnsewn(string path, ParseResult parsed) => Files.Read(path, ReadOptionsIn(parsed));

    private ReadOptions ReadOptionsIn(ParseResult parsed) => new()
    {
        AssumeUnit = parsed.GetValue(_assumeUnits),
        Hatches = parsed.GetValue(_hatches),
        PaperSpace = parsed.GetValue(_paperSpace),
        UnusedBlocks = parsed.GetValue(_unusedBlocks),
        CodePage = parsed.GetValue(_codePage),
        Limits = _limits.ValueIn(parsed),
    };
}
