using System.Text.Json;

namespace CadSplines.Cli.Tests.Released;

public class ReleasedJsonTests : ReleasedToolTest
{
    private static readonly Dictionary<string, string> Parts = new()
    {
        ["convert"] = "input:file output:file|null maxDeviation:number +report",
        ["convertMany"] = "files[]:convert|failedConversion",
        ["failedConversion"] = "input:path output:null error:string",
        ["plot"] = "input:file output:file|null maxDeviation:number +report",

        ["info"] = "+file points:number curves:number faces:number meshes:number curveLength:number area:number meshArea:number "
            + "bounds:bounds|null layers[]:layer +report",
        ["bounds"] = "min:point max:point",
        ["layer"] = "name:string colour?:string visible:boolean",

        ["validate"] = "files[]:checkedFile|unreadableFile",
        ["checkedFile"] = "+file profile:string tolerance:number findings[]:finding",
        ["unreadableFile"] = "+path findings[]:unreadable",
        ["unreadable"] = "rule:'unreadable' severity:'error' message:string entity:null",
        ["finding"] = "rule:string severity:'error'|'warning'|'info' message:string entity:entity|null pdqCode?:string layer?:string "
            + "other?:entity parameter?:number u?:number v?:number position?:point value?:number threshold?:number "
            + "quantity?:'length'|'angle'|'ratio'|'count'",

        ["roundtrip"] = "+file passed:boolean tolerance:number maxDeviation:number added:number entities[]:sentEntity read:report",
        ["sentEntity"] = "entity:entity via:'dxf'|'iges' +deviation loss?:string changes[]:attribute",

        ["diff"] = "first:comparedFile second:comparedFile same:boolean tolerance:number maxDeviation:number kept:number moved:number "
            + "missing:number added:number entities[]:comparedEntity",
        ["comparedFile"] = "+file read:report",
        ["comparedEntity"] = "fate:'kept'|'moved'|'missing'|'added' entity:entity counterparts[]:counterpart +deviation position?:point "
            + "changes[]:attribute",
        ["counterpart"] = "entity:entity",

        ["repair"] = "input:file output:file|null tolerance:number maxDeviation:number mended[]:repairChange remaining[]:finding +report",
        ["repairChange"] = "kind:'flag'|'close-knots'|'surplus-knots'|'gap'|'duplicate'|'zero-length'|'loop-direction' message:string "
            + "entity:entity deviation:number",

        ["path"] = "path:string",
        ["file"] = "+path format:'dxf'|'iges'|'json'|'stl'|'obj'|'svg' unit:string millimetresPerUnit:number",
        ["counts"] = "exact:number approximated:number skipped:number",
        ["report"] = "+counts total:number lostGeometry:boolean kinds[]:kind changes[]:change diagnostics[]:diagnostic",
        ["kind"] = "kind:string +counts",
        ["change"] = "entity:entity fidelity:'exact'|'approximated'|'skipped' geometry:boolean deviation?:number reason?:string",
        ["diagnostic"] = "code:string severity:'error'|'warning'|'info' message:string entity:entity|null",
        ["deviation"] = "deviation?:number deviationKind?:'proven'|'measured'",
        ["attribute"] = "attribute:'layer'|'colour'|'name'|'visibility' before:string|null after:string|null byDesign?:boolean",
        ["entity"] = "kind:string handle?:string directoryNumber?:number line?:number offset?:number parent?:entity",
    };

    /// <summary>Together these show every member with each of its types.</summary>
    private static readonly string[] Lines =
    [
        "convert @drawing-binary.dxf @out.igs", "convert @empty.dxf @none.igs", "convert @insert.dxf @out.json",
        "convert @broken.dxf @out.svg", "convert @faces.igs @out.stl --tolerance 0.1", "convert @unitless.dxf @out.obj --units mm",
        "convert @line.dxf @notes.txt @out --to dxf", "convert @drawing.json @out.dxf --curves arcs", "convert @hidden.json @hidden.obj",
        "plot @line.dxf @plot.svg", "plot @empty.dxf @none.svg",
        "info @drawing.igs", "info @empty.dxf",
        "validate @broken.dxf @twice.dxf @empty.dxf @faces.igs @notes.txt", "validate @flawed.dxf --profile revit",
        "roundtrip @slashed.dxf --via dxf", "roundtrip @line.dxf", "roundtrip @faces.igs --via dxf",
        "diff @drawing.json @drawing-r12.dxf --assume-units in", "diff @line.dxf @twice.dxf", "diff @twice.dxf @line.dxf",
        "diff @line.dxf @hidden.json", "diff @hidden.json @line.dxf",
        "repair @flawed.dxf @repaired.dxf", "repair @clockwise.json @repaired.json", "repair @empty.dxf @none.dxf",
        "repair @broken.dxf @repaired.igs",
    ];

    [Fact]
    public void Every_released_member_is_there_with_its_type()
    {
        SaveInputs();
        JsonContract contract = new(Parts);
        foreach (string line in Lines)
        {
            contract.Check(RunLine(line + " --json").Json(), line.Contains("--to ") ? "convertMany" : line.Split(' ')[0]);
        }

        Assert.False(contract.Unseen().Any(), "No document has " + string.Join(", ", contract.Unseen()));
    }

    [Theory]
    [InlineData("""{"count": 1, "tags": ["old"], "more": 2}""", true, "")]
    [InlineData("""{"count": 1, "tags": ["new"]}""", true, "item.tags:'old'")]
    [InlineData("""{"count": "1", "tags": []}""", false, null)]
    [InlineData("""{"number": 1, "tags": []}""", false, null)]
    public void The_contract_allows_additions_and_nothing_else(string document, bool isAccepted, string? unseen)
    {
        JsonContract contract = new(new() { ["item"] = "count:number tags[]:'old'" });

        Assert.Equal(isAccepted, Record.Exception(() => contract.Check(JsonElement.Parse(document), "item")) is null);
        Assert.Equal(unseen, isAccepted ? string.Join(' ', contract.Unseen()) : null);
    }

    private void SaveInputs()
    {
        Save("hidden.json", Model("""
            {"type": "curve", "layer": "L", "name": "n", "colour": "#ff0000", "visible": false, "degree": 1, "points": [[0, 0], [100, 0]]}
            """));
        Save("clockwise.json", Model("""
            {"type": "face", "degreeU": 1, "degreeV": 1, "points": [[[0, 0], [0, 9]], [[9, 0], [9, 9]]],
             "outer": [{"uv": {"degree": 1, "points": [[0, 0], [0, 1], [1, 0], [0, 0]]}}]}
            """));

        string gap = Line(0, 0, 100, 0) + Line(100, 1e-4, 100, 50);
        string duplicate = Line(0, 90, 50, 90) + Line(0, 90, 50, 90);
        string zeroLength = Line(70, 70, 70, 70.00001);
        string flaggedClosed = Spline("0 10 0  10 20 0  20 10 0", flags: 1);
        string surplusKnot = Spline("0 30 0  5 35 0  15 35 0  20 30 0", "0 0 0 1 2 2 2");
        string closeKnots = Spline("0 50 0  5 59 0  10 50 0  15 59 0  20 50 0", "0 0 0 1 1.0000001 2 2 2");
        string kink = Spline("30 10 0  35 10 0  40 10 0  40 15 0  40 20 0", "0 0 0 1 1 2 2 2");
        Save("flawed.dxf", Dxf(gap + duplicate + zeroLength + flaggedClosed + surplusKnot + closeKnots + kink));
    }
}
