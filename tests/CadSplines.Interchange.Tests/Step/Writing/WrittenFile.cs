using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CadSplines.Interchange.Tests.Step.Writing;

/// <summary>A STEP file as it was written, parsed strictly and without the library's reader.</summary>
internal sealed partial class WrittenFile
{
    private readonly Dictionary<int, WrittenInstance> _instances = [];
    private readonly Queue<string> _tokens;

    public WrittenFile(CadModel model, WriteOptions? options = null)
    {
        using MemoryStream stream = new();
        Report = CadFile.Write(model, stream, CadFormat.Step, (options ?? new()) with { Timestamp = DateTimeOffset.UnixEpoch });
        Bytes = stream.ToArray();
        Assert.DoesNotContain(Bytes, each => each is not ((>= 32 and <= 126) or 10));
        Text = Encoding.ASCII.GetString(Bytes);
        string data = Text[(Text.IndexOf("\nDATA;\n", StringComparison.Ordinal) + 7)..^"ENDSEC;\nEND-ISO-10303-21;\n".Length];
        _tokens = new(Token().Matches(data).Select(match => match.Value));
        Assert.Equal(data.Replace("\n", ""), string.Concat(_tokens));
        while (_tokens.Count > 0)
        {
            ReadInstance();
        }
    }

    public byte[] Bytes { get; }

    public string Text { get; }

    public ConversionReport Report { get; }

    public IEnumerable<string> Types => _instances.Values.SelectMany(instance => instance.Parts.Keys).Distinct();

    public static CadModel ModelOf(IEnumerable<TrimmedSurface> faces) => ModelOf([.. faces.Select(face => new FaceEntity(face))]);

    public static CadModel ModelOf(params CadEntity[] entities) => new(LengthUnit.Millimetre, entities);

    public WrittenInstance[] All(string type) => [.. _instances.Values.Where(instance => instance.Parts.ContainsKey(type))];

    public WrittenInstance Only(string type) => Assert.Single(All(type));

    public void AssertSays(string words) => Assert.Contains(Report.Diagnostics, diagnostic => diagnostic.Message.Contains(words));

    [GeneratedRegex(@"'(?:[^'\n]|'')*'|#\d+|-?\d+(?:\.\d*(?:E[+-]?\d+)?)?|\.[A-Z][A-Z0-9_]*\.|[A-Z][A-Z0-9_]*|[()=,;$*]")]
    private static partial Regex Token();

    [GeneratedRegex(@"''|\\\\|\\X2\\(?<two>[0-9A-F]{4})+\\X0\\|\\X4\\(?<four>[0-9A-F]{8})+\\X0\\")]
    private static partial Regex Escape();

    private static string Unescaped(Match escape) => escape.Length == 2
        ? escape.Value[..1]
        : string.Concat(escape.Groups["two"].Captures.Concat(escape.Groups["four"].Captures)
            .Select(code => char.ConvertFromUtf32(Convert.ToInt32(code.Value, 16))));

    private void Expect(string token) => Assert.Equal(token, _tokens.Dequeue());

    private void ReadInstance()
    {
        int number = int.Parse(_tokens.Dequeue()[1..], CultureInfo.InvariantCulture);
        Expect("=");
        Dictionary<string, object[]> parts = [];
        if (_tokens.Peek() == "(")
        {
            for (Expect("("); _tokens.Peek() != ")";)
            {
                parts.Add(_tokens.Dequeue(), (object[])ReadValue());
            }

            Expect(")");
            Assert.Equal(parts.Keys.Order(StringComparer.Ordinal), parts.Keys);
        }
        else
        {
            parts.Add(_tokens.Dequeue(), (object[])ReadValue());
        }

        Expect(";");
        _instances.Add(number, new WrittenInstance(parts));
    }

    /// <summary>A typed value gives its contents. A real without a point would come back as an integer, and fail its cast.</summary>
    private object ReadValue()
    {
        string token = _tokens.Dequeue();
        return token[0] switch
        {
            '(' => ReadList(),
            '#' => _instances[int.Parse(token[1..], CultureInfo.InvariantCulture)],
            '\'' => Escape().Replace(token[1..^1], Unescaped),
            '.' or '$' or '*' => token,
            >= 'A' and <= 'Z' => Assert.Single((object[])ReadValue()),
            _ when token.Contains('.') => double.Parse(token, CultureInfo.InvariantCulture),
            _ => int.Parse(token, CultureInfo.InvariantCulture),
        };
    }

    private object[] ReadList()
    {
        List<object> values = _tokens.Peek() == ")" ? [] : [ReadValue()];
        while (_tokens.Peek() != ")")
        {
            Expect(",");
            values.Add(ReadValue());
        }

        Expect(")");
        return [.. values];
    }
}
