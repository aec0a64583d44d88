namespace CadSplines.Cli.Tests.Released;

/// <summary>
/// The tests in this folder state what release 0.1.0 promised in its manual, and they pass on that release. Scripts depend on all of
/// it: a later release may add to the tool, but never change or remove an expectation here.
/// </summary>
public abstract class ReleasedToolTest : ToolTest
{
    private const string Block =
        "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nPART\n0\nTEXT\n1\nnote\n0\nPOINT\n10\n0\n20\n0\n0\nENDBLK\n0\nENDSEC\n";

    /// <summary>The inputs that command lines can name, beside the released files.</summary>
    private static readonly Dictionary<string, string> Samples = new()
    {
        ["line.dxf"] = Dxf(Line(0, 0, 100, 0)),
        ["moved.dxf"] = Dxf(Line(0, 0.1, 100, 0.1)),
        ["recoloured.dxf"] = Dxf(Line(0, 0, 100, 0) + "62\n1\n"),
        ["twice.dxf"] = Dxf(Line(0, 0, 100, 0) + Line(0, 0, 100, 0)),
        ["unitless.dxf"] = Dxf(Line(0, 0, 100, 0), units: 0),
        ["slashed.dxf"] = Dxf(Line(0, 0, 100, 0) + "8\na/b\n"),
        ["broken.dxf"] = Dxf(Line(0, 0, 100, 0) + Spline(weights: "1 -1 1")),
        ["empty.dxf"] = Dxf(""),
        ["paper.dxf"] = Dxf(Line(0, 0, 100, 0) + "67\n1\n"),
        ["hatch.dxf"] = Dxf("0\nHATCH\n91\n1\n92\n2\n72\n0\n73\n1\n93\n3\n10\n0\n20\n0\n10\n4\n20\n0\n10\n0\n20\n3\n97\n0\n"),
        ["block.dxf"] = Block + Dxf(""),
        ["insert.dxf"] = Block + Dxf("0\nINSERT\n2\nPART\n"),
        ["notes.txt"] = "This is no CAD file.\n",
    };

    protected static string Line(double x1, double y1, double x2, double y2) =>
        FormattableString.Invariant($"0\nLINE\n10\n{x1}\n20\n{y1}\n11\n{x2}\n21\n{y2}\n");

    protected static string Model(string entities) =>
        $$"""{"format": "cadsplines", "version": 1, "unit": "mm", "entities": [{{entities}}]}""";

    /// <summary>
    /// Runs a command line. A word that starts with @ is a file in the test's folder: a sample, a copy of a released file, or a new name.
    /// </summary>
    protected Outcome RunLine(string line) => Run([.. line.Split(' ').Select(word => word[0] == '@' ? Provide(word[1..]) : word)]);

    private string Provide(string name)
    {
        string released = TestData.PathOf("released/0.1.0/" + name);
        if (File.Exists(released))
        {
            File.Copy(released, PathOf(name), overwrite: true);
        }

        return Samples.TryGetValue(name, out string text) ? Save(name, text) : PathOf(name);
    }
}
