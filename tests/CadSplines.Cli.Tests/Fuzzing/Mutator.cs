using System.Globalization;
using System.Text;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>Damages a file. Most changes keep its syntax, so that they get past the parser and reach the geometry.</summary>
internal sealed partial class Mutator(Random random, Seeds seeds)
{
    private static readonly string[] Integers =
        ["0", "1", "-1", "2", "3", "4", "5", "7", "9", "11", "13", "16", "64", "127", "400", "32767", "65536", "2147483647", "-2147483648"];

    private static readonly double[] Reals =
        [0, 1, -1, 0.5, 360, Math.Tau, 1e-9, 1e-16, 1e-99, 1e-160, 1e-300, 5e-324, 1e9, 1e16, 1e50, 9e99, -9e99, 1e200, 1.7e308];

    private static readonly string[] Words =
        ["", "NaN", "-Infinity", "1e999", "99999999999", "-", "9999H", "\\U+000A", "\\M+1", "null", "[]"];

    private static readonly string[] DxfTypes =
        ["SPLINE", "HELIX", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND", "HATCH", "MESH", "INSERT", "BLOCK"];

    private static readonly int[] DxfCodes =
        [0, 2, 10, 11, 12, 20, 21, 30, 38, 40, 41, 42, 43, 44, 45, 50, 51, 62, 70, 71, 72, 73, 74, 90, 92, 93, 210, 220, 230, 420, 1001];

    private static readonly int[] IgesTypes =
    [
        100, 102, 104, 106, 108, 110, 112, 114, 116, 118, 120, 122, 124, 126, 128, 130, 140, 141, 142, 143, 144, 186, 190, 192, 194, 196,
        198, 308, 314, 402, 406, 408, 502, 504, 508, 510, 514,
    ];

    public byte[] Mutate(Seed seed)
    {
        string text = seed.Text;
        bool isBinary = text.StartsWith("AutoCAD Binary", StringComparison.Ordinal);
        for (int count = 1 + random.Next(1 + random.Next(4)); count > 0 && text.Length > 0; count--)
        {
            text = (random.Next(10), seed.Format) switch
            {
                (0, _) => Bytes(text),
                (1, _) => Lines(text),
                _ when isBinary => BinaryNumber(text),
                ( < 5, CadFormat.Dxf) => DxfPair(text),
                ( < 4, CadFormat.Iges) => IgesEntry(text),
                ( < 4, CadFormat.Json) => JsonItem(text),
                ( < 6, CadFormat.Step) => StepItem(text),
                _ => Number(text, seed.Format),
            };
        }

        return (random.Next(200) == 0 ? Encoding.Unicode : Encoding.Latin1).GetBytes(text);
    }

    private static string Splice(string text, int start, int length, string by) =>
        string.Concat(text.AsSpan(0, start), by, text.AsSpan(start + length));

    private static bool IsNumeric(char letter) => char.IsAsciiDigit(letter) || letter is '.' or '-' or '+' or 'e' or 'E';

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string Bytes(string text)
    {
        int at = random.Next(text.Length), length = random.Next(Math.Min(40, text.Length - at) + 1);
        string other = seeds.Pick(random).Text;
        return random.Next(6) switch
        {
            0 => text[..at],
            1 => Splice(text, at, 1, ((char)(text[at] ^ (1 << random.Next(8)))).ToString()),
            2 => Splice(text, at, length, ""),
            3 => Splice(text, at, 0, text.Substring(at, length)),
            4 => Splice(text, at, 0, Any(["\0", "\r", "\n", ",", ";", "\"", "\\", "{", "\u00ff"])),
            _ => text[..at] + other[random.Next(other.Length)..],
        };
    }

    private string Lines(string text)
    {
        List<string> lines = [.. text.Split('\n')];
        int at = random.Next(lines.Count);
        List<string> run = lines.GetRange(at, Math.Min(Any([1, 1, 2, 2, 6, 20]), lines.Count - at));
        lines.RemoveRange(at, random.Next(2) * run.Count);
        lines.InsertRange(random.Next(2) == 0 ? at : random.Next(lines.Count + 1), random.Next(3) == 0 ? [] : run);
        return string.Join('\n', lines);
    }

    /// <summary>Changes one value, or every value like it, which keeps knots multiple and loops closed.</summary>
    private string Number(string text, CadFormat format)
    {
        (int start, int length) = AnyNumber(text, format);
        string old = text.Substring(start, length);
        bool isReal = old.Contains('.') || (format == CadFormat.Json && random.Next(4) > 0);
        double value = double.TryParse(old, CultureInfo.InvariantCulture, out double parsed) ? parsed : 1;
        string by = random.Next(12) switch
        {
            0 => Any(Words),
            < 4 when AnyNumber(text, format) is var other => text.Substring(other.Start, other.Length),
            < 8 when isReal => Any(Reals).ToString(CultureInfo.InvariantCulture),
            _ when isReal =>
                Any([-value, Math.BitIncrement(value), value + 1e-9, 1e3 * value, value / 3]).ToString(CultureInfo.InvariantCulture),
            < 9 => Any(Integers),
            _ => (value + random.Next(-2, 3)).ToString(CultureInfo.InvariantCulture),
        };
        return isReal && length > 2 && random.Next(4) == 0
            ? text.Replace(old, by, StringComparison.Ordinal)
            : Splice(text, start, length, by);
    }

    /// <summary>A value for choice, and not a group code or a line's number.</summary>
    private (int Start, int Length) AnyNumber(string text, CadFormat format)
    {
        for (int tries = 0; tries < 200; tries++)
        {
            int start = random.Next(text.Length), end = start;
            if (char.IsAsciiDigit(text[start]))
            {
                while (start > 0 && IsNumeric(text[start - 1]))
                {
                    start--;
                }

                while (end < text.Length && IsNumeric(text[end]))
                {
                    end++;
                }

                bool endsValue = text.AsSpan(end) is [',' or ';' or ']' or ')', ..];
                if (format == CadFormat.Dxf ? text.AsSpan(0, start).Count('\n') % 2 == 1 : endsValue)
                {
                    return (start, end - start);
                }
            }
        }

        return (0, 0);
    }

    private string BinaryNumber(string text)
    {
        // After the code of a real, where one can be found.
        int from = random.Next(text.Length), at = text.IndexOf($"{(char)Any([10, 20, 30, 40, 41, 42])}\0", from, StringComparison.Ordinal);
        string bytes = Encoding.Latin1.GetString(BitConverter.GetBytes(random.Next(8) == 0 ? double.NaN : Any(Reals)));
        at = at < 0 ? from : at + 2;
        return Splice(text, at, Math.Min(bytes.Length, text.Length - at), bytes);
    }

    private string DxfPair(string text)
    {
        List<string> lines = [.. text.Split('\n'), ""];
        int at = 2 * random.Next(lines.Count / 2), code = Any(DxfCodes);
        string value = code == 0 ? Any(DxfTypes)
            : code is < 60 or (>= 210 and <= 230) ? FormattableString.Invariant($"{Any(Reals)}")
            : Any(Integers);
        switch (random.Next(4))
        {
            case 0:
                lines.RemoveRange(at, 2);
                break;
            case 1:
                lines[at + 1] = lines[at].Trim() == "0" ? Any(DxfTypes) : lines[1 + (2 * random.Next(lines.Count / 2))];
                break;
            default:
                lines.InsertRange(at, [$"{code}", value]);
                break;
        }

        return string.Join('\n', lines);
    }

    /// <summary>Changes an entity's type in its entry and its record alike, or another field of its entry.</summary>
    private string IgesEntry(string text)
    {
        string[] lines = text.Split('\n');
        int[] directory = [.. Enumerable.Range(0, lines.Length).Where(i => lines[i].Length >= 80 && lines[i][72] == 'D')];
        if (directory.Length == 0)
        {
            return Bytes(text);
        }

        int line = Any(directory), field = random.Next(9);
        if (field < 2)
        {
            (string old, int type) = (lines[line][5..8], Any(IgesTypes));
            return text.Replace($"\n     {old}", $"\n     {type}", StringComparison.Ordinal)
                .Replace($"\n{old},", $"\n{type},", StringComparison.Ordinal);
        }

        string value = random.Next(2) == 0 ? Any(Integers) : $"{Any([1, 1, -1]) * (1 + (2 * random.Next(directory.Length / 2)))}";
        lines[line] = Splice(lines[line], 8 * Any([field, 4, 6]), 8, value.PadLeft(8)[^8..]);
        return string.Join('\n', lines);
    }

    /// <summary>Empties, repeats, wraps or reverses a list.</summary>
    private string JsonItem(string text)
    {
        int start = text.IndexOf('[', random.Next(text.Length)), end = start + 1;
        for (int depth = 1; start >= 0 && depth > 0 && end < text.Length; end++)
        {
            depth += text[end] == '[' ? 1 : text[end] == ']' ? -1 : 0;
        }

        if (start < 0 || end - start < 2)
        {
            return Bytes(text);
        }

        string list = text[start..end], items = list[1..^1];
        string reversed = string.Join(',', Enumerable.Reverse(items.Split(',')));
        return Splice(text, start, list.Length, Any(["[]", "null", $"[{list}]", $"[{items},{items}]", $"{list},{list}", $"[{reversed}]"]));
    }
}
