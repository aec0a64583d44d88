using System.Text.Json;

namespace CadSplines.Cli.Tests.Released;

/// <summary>The names of rules and the codes of diagnostics, which scripts filter by and profiles state.</summary>
public class ReleasedNameTests : ReleasedToolTest
{
    private static readonly string[] Rules =
    [
        "flag-mismatch", "unchecked", "no-geometry",
        "gap", "kink", "curvature-break", "close-knots", "high-degree", "tiny", "cusp", "self-intersection",
        "duplicate", "near-miss",
        "open-loop", "crossing-loops", "loop-off-surface", "edge-mismatch", "folded-surface", "narrow-face", "degenerate-edge",
        "degenerate-corner", "face-gap",
        "knot-multiplicity", "unclamped", "short-curve", "closed-spline",
    ];

    /// <summary>For each code, an input and the rest of a command line that give it.</summary>
    private static readonly Dictionary<string, (string Input, string Output)> Codes = new()
    {
        ["degree"] = (Iges("126,1,0,0,0,1,0,0,1,2,1,1,0,0,0,1,0,0,0,2;"), "@out.json"),
        ["point-count"] = (Dxf(Spline(points: "0 0 0  1 2 0", knots: "0 0 0 1 1")), "@out.json"),
        ["knot-count"] = (Dxf(Spline(knots: "0 0 0 1 2 3 4 4 4")), "@out.json"),
        ["knot-order"] = (Dxf(Spline(knots: "0 0 2 1 1 1")), "@out.json"),
        ["weight"] = (Dxf(Spline(weights: "1 -1 1")), "@out.json"),
        ["not-finite"] = (Dxf(Line(0, 0, 1e200, 0)), "@out.json"),
        ["geometry"] = (Iges("104,1,0,1,0,0,1,0,1,0,0,1;"), "@out.json"),
        ["syntax"] = (Dxf("0\nPOINT\n10\nten\n20\n0\n"), "@out.json"),
        ["reference"] = (Dxf("0\nINSERT\n2\nABSENT\n"), "@out.json"),
        ["truncated"] = ("0\nSECTION\n2\nENTITIES\n" + Line(0, 0, 1, 0), "@out.json"),
        ["stated-count"] = (Dxf(Spline().Replace("73\n3\n", "73\n4\n")), "@out.json"),
        ["range"] = (Iges("126,1,1,0,0,1,0,0,0,1,1,1,1,0,0,0,1,0,0,5,9;"), "@out.json"),
        ["trim"] = (Model("""
            {"type": "face", "degreeU": 1, "degreeV": 1, "points": [[[0, 0], [0, 9]], [[9, 0], [9, 9]]],
             "outer": [{"uv": {"degree": 1, "points": [[0, 0], [1, 0], [1, 1]]}}]}
            """), "@out.igs"),
        ["flag-mismatch"] = (Dxf(Spline(flags: 1)), "@out.json"),
        ["units"] = (Dxf(Line(0, 0, 1, 0), units: 0), "@out.igs"),
        ["header"] = (Dxf(Line(0, 0, 1, 0), units: 99), "@out.json"),
        ["empty-model"] = (Dxf(Line(0, 0, 1, 0) + "67\n1\n"), "@out.json"),
        ["limit"] = (Iges(Rectangle()), "@out.stl --max-triangles 1"),
        ["renamed"] = (Dxf(Line(0, 0, 1, 0) + "8\na/b\n"), "@out.dxf"),
        ["compatibility"] = (Dxf("0\nCIRCLE\n10\n0\n20\n0\n40\n0\n"), "@out.json"),
        ["tolerance"] = (Iges(Rectangle().Replace(",3,", ",3.1,")), "@out.stl --tolerance 1e-9"),
    };

    public static TheoryData<string> CodeNames => [.. Codes.Keys];

    [Theory]
    [MemberData(nameof(CodeNames))]
    public void A_fault_keeps_its_diagnostic_code(string code)
    {
        Save("input", Codes[code].Input);
        JsonElement diagnostics = RunLine($"convert @input {Codes[code].Output} --json").Json().GetProperty("diagnostics");

        Assert.Contains(code, diagnostics.EnumerateArray().Select(each => each.GetProperty("code").GetString()));
    }

    // A profile knows a rule by the name that its findings carry. Only writers give the code 'tolerance', so no profile can name it.
    [Fact]
    public void A_profile_can_name_every_rule_and_every_code_of_a_reader()
    {
        Assert.All(Rules.Union(Codes.Keys).Except(["tolerance"]), name => Assert.Equal(0, ValidateWithProfileNaming(name).Exit));
        AssertRefused(ValidateWithProfileNaming("no-such-rule"), "no-such-rule");
    }

    private Outcome ValidateWithProfileNaming(string rule)
    {
        Save("profile.json", $$"""{"version": 1, "rules": {"{{rule}}": {"enabled": true, "severity": "info"} } }""");
        return RunLine("validate @line.dxf --profile @profile.json");
    }
}
