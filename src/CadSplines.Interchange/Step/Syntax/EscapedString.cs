using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Step;

/// <summary>Spells any text as a string of Part 21, in printable ASCII.</summary>
internal static class EscapedString
{
    /// <summary>The standard's limit on a string as it is stored, with its apostrophes.</summary>
    private const int MostBytes = 32_769;

    private const string Basic = @"\X2\", Supplementary = @"\X4\", EndOfRun = @"\X0\";

    /// <summary>The most that one more character and the end of the string can take: two ends of a run, a start and eight digits.</summary>
    private const int RoomForLast = 21;

    private const int ReplacementCharacter = 0xFFFD;

    public static string Of(string text, out bool isShortened)
    {
        StringBuilder spelt = new("'");
        string? run = null;
        int position = 0;
        while (position < text.Length && spelt.Length <= MostBytes - RoomForLast)
        {
            bool isPair = char.IsSurrogatePair(text, position);
            string? needed = isPair ? Supplementary : IsPlain(text, position) ? null : Basic;
            if (needed != run)
            {
                spelt.Append(run is null ? null : EndOfRun).Append(needed);
                run = needed;
            }

            char character = text[position];
            if (run is null)
            {
                spelt.Append(character, repeatCount: character is '\'' or '\\' ? 2 : 1);
            }
            else
            {
                int code = isPair ? char.ConvertToUtf32(text, position) : char.IsSurrogate(character) ? ReplacementCharacter : character;
                spelt.Append(code.ToString(isPair ? "X8" : "X4", CultureInfo.InvariantCulture));
            }

            position += isPair ? 2 : 1;
        }

        isShortened = position < text.Length;
        return spelt.Append(run is null ? null : EndOfRun).Append('\'').ToString();
    }

    private static bool IsPlain(string text, int position) =>
        text[position] is >= ' ' and <= '~' && !(text[position] == '\'' && PrecedesDelimiter(text, position));

    /// <summary>Open CASCADE ends a string at any apostrophe before a comma or a closing bracket, even at a doubled one.</summary>
    private static bool PrecedesDelimiter(string text, int position)
    {
        int next = position + 1;
        while (next < text.Length && text[next] is ' ' or '"')
        {
            next++;
        }

        return next < text.Length && text[next] is ',' or ')';
    }
}
