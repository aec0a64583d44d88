using System.Text;

namespace CadSplines.Interchange.Tests.Iges;

/// <summary>Lays out IGES text from records given as strings, with none of the product's code. Entities are D1, D3, D5 and so on.</summary>
internal sealed class IgesSample(string global = IgesSample.Millimetres)
{
    public const string Millimetres =
        "1H,,1H;,4Hdemo,8Hdemo.igs,4Hdemo,3H1.0,32,38,6,308,15,4Hdemo,1.,2,2HMM,1,1.,15H20250101.120000,1.E-6;";

    /// <summary>From the origin to (1, 0, 0).</summary>
    public const string Segment = "126,1,1,1,0,1,0,0.,0.,1.,1.,1.,1.,0.,0.,0.,1.,0.,0.,0.,1.,0.,0.,1.;";

    /// <summary>The surface (2u, 3v, 0) over the unit square, without its ranges and its record delimiter.</summary>
    public const string Rectangle = "128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,0.,0.,0.,2.,0.,0.,0.,3.,0.,2.,3.,0.";

    private readonly List<string> _directory = [], _parameters = [];

    public List<string> Lines
    {
        get
        {
            string[] header = [.. global.Chunk(72).Select(chunk => new string(chunk))];
            string counts = $"S{1,7}G{header.Length,7}D{_directory.Count,7}P{_parameters.Count,7}";
            return
            [
                .. Section('S', ["A sample"]), .. Section('G', header),
                .. Section('D', _directory), .. Section('P', _parameters), .. Section('T', [counts]),
            ];
        }
    }

    public string Text => string.Join('\n', Lines) + '\n';

    public static ReadResult Read(byte[] bytes) => CadFile.Read(new MemoryStream(bytes));

    public static ReadResult Read(string text) => Read(Encoding.Latin1.GetBytes(text));

    public static ReadResult Read(IEnumerable<string> lines) => Read(string.Join('\n', lines));

    public static ReadResult ReadReported(string name, ReadOptions? options = null) =>
        CadFile.Read(TestData.PathOf("reported/" + name), options);

    /// <summary>A model written to a format and read back.</summary>
    public static CadModel Through(CadFormat format, CadModel model)
    {
        MemoryStream file = new();
        CadFile.Write(model, file, format);
        return Read(file.ToArray()).Model;
    }

    public static NurbsCurve OnlyCurve(ReadResult read) => Assert.IsType<CurveEntity>(Assert.Single(read.Model.Entities)).Curve;

    public static NurbsSurface OnlySurface(ReadResult read) => Assert.IsType<FaceEntity>(Assert.Single(read.Model.Entities)).Surface;

    /// <summary>The segment with a property, such as a name.</summary>
    public static string SegmentWith(int property) => $"{Segment[..^1]},0,1,{property};";

    public IgesSample Add(
        string record, int form = 0, int matrix = 0, string status = "00000000",
        int level = 0, int colour = 0, string label = "", int structure = 0, int font = 0, int weight = 0, int view = 0)
    {
        string type = record[..3];
        int number = _directory.Count + 1;
        string[] lines = [.. record.Chunk(64).Select(chunk => $"{new string(chunk),-64}{number,8}")];
        _directory.Add($"{type,8}{_parameters.Count + 1,8}{structure,8}{font,8}{level,8}{view,8}{matrix,8}{0,8}{status,8}");
        _directory.Add($"{type,8}{weight,8}{colour,8}{lines.Length,8}{form,8}{"",16}{label,8}{0,8}");
        _parameters.AddRange(lines);
        return this;
    }

    public ReadResult Read() => Read(Text);

    private static IEnumerable<string> Section(char letter, IEnumerable<string> data) =>
        data.Select((line, i) => $"{line,-72}{letter}{i + 1,7}");
}
