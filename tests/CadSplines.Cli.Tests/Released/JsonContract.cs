using System.Text.Json;

namespace CadSplines.Cli.Tests.Released;

/// <summary>Holds documents against the members that they must keep. Further members, and further values of a word, are allowed.</summary>
/// <param name="parts">
/// For each kind of object, its members as <c>name:type</c>, with blanks between. <c>name?</c> may be absent, <c>name[]</c> is a list,
/// and <c>+part</c> stands for the members of another part. A type is <c>string</c>, <c>number</c>, <c>boolean</c>, <c>null</c>,
/// <c>point</c>, a <c>'word'</c> or a part, or several of those with <c>|</c> between.
/// </param>
internal sealed class JsonContract(Dictionary<string, string> parts)
{
    private readonly HashSet<string> _seen = [];

    /// <summary>The members and types that no document has shown, and that may therefore be gone.</summary>
    public IEnumerable<string> Unseen() =>
        parts.Keys.SelectMany(MembersOf).SelectMany(member => member.Types.Select(member.With)).Distinct().Except(_seen);

    /// <summary>Fails if an object lacks a member that it must have, or has one of another type.</summary>
    public void Check(JsonElement value, string part)
    {
        foreach (Member member in MembersOf(part))
        {
            if (!value.TryGetProperty(member.Name, out JsonElement found))
            {
                Assert.True(member.IsOptional, $"A {part} lacks '{member.Name}': {value}");
                continue;
            }

            IEnumerable<JsonElement> items = member.IsList ? found.EnumerateArray() : [found];
            foreach (JsonElement item in items)
            {
                CheckType(item, member);
            }
        }
    }

    private void CheckType(JsonElement value, Member member)
    {
        string type = member.Types.FirstOrDefault(each => Matches(value, each));
        if (type is null)
        {
            bool isNewWord = value.ValueKind == JsonValueKind.String && member.Types[0].StartsWith('\'');
            Assert.True(isNewWord, $"Expected {member.With(string.Join('|', member.Types))}, got {value}");
            return;
        }

        _seen.Add(member.With(type));
        if (parts.ContainsKey(type))
        {
            Check(value, type);
        }
    }

    private bool Matches(JsonElement value, string type) => value.ValueKind switch
    {
        JsonValueKind.String => type == "string" || type == $"'{value.GetString()}'",
        JsonValueKind.Number => type == "number",
        JsonValueKind.True or JsonValueKind.False => type == "boolean",
        JsonValueKind.Array => type == "point" && value.EnumerateArray().Count(each => each.ValueKind == JsonValueKind.Number) == 3,
        JsonValueKind.Object =>
            parts.ContainsKey(type) && MembersOf(type).All(member => member.IsOptional || value.TryGetProperty(member.Name, out _)),
        _ => type == "null",
    };

    private IEnumerable<Member> MembersOf(string part) =>
        parts[part].Split(' ').SelectMany(word => word[0] == '+' ? MembersOf(word[1..]) : [Member.Parse(part, word)]);

    private sealed record Member(string Part, string Name, bool IsOptional, bool IsList, string[] Types)
    {
        public static Member Parse(string part, string word)
        {
            string[] halves = word.Split(':');
            return new(part, halves[0].TrimEnd('?', '[', ']'), halves[0].EndsWith('?'), halves[0].EndsWith(']'), halves[1].Split('|'));
        }

        public string With(string type) => $"{Part}.{Name}:{type}";
    }
}
