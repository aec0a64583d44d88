namespace CadSplines.Interchange.Json;

/// <summary>The members of one object, taken one by one, so that those left over can be reported: a misspelt one must not vanish.</summary>
internal sealed class JsonFields(JsonValue value)
{
    private readonly Dictionary<string, JsonValue> _members = value.Members();

    /// <summary>Reads an object, and warns of each member that the reader did not take.</summary>
    public static T Read<T>(JsonValue value, TransferLog log, EntityOrigin? origin, Func<JsonFields, T> read)
    {
        JsonFields fields = new(value);
        T result = read(fields);
        foreach (KeyValuePair<string, JsonValue> unknown in fields._members.OrderBy(member => member.Value.Line))
        {
            string message = Invariant($"The member \"{unknown.Key}\" at line {unknown.Value.Line} is unknown, and ignored.");
            log.Note(Severity.Warning, DiagnosticCodes.Syntax, message, origin);
        }

        return result;
    }

    public JsonValue? Optional(string name)
    {
        if (!_members.TryGetValue(name, out JsonValue member))
        {
            return null;
        }

        _members.Remove(name);
        return member;
    }

    public JsonValue Required(string name) => Optional(name) ?? throw value.Expected($"one with the member \"{name}\"");
}
