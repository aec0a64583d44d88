using System.Text;

namespace CadSplines.Validation.Reporting;

/// <summary>Composes the JSON inside a page. A null stands for an absent value, and an object leaves out such a member.</summary>
/// <remarks>
/// <see cref="JsonOutput"/> writes model files for people to read: it puts a space after each separator and a decimal point in each
/// real. A page may hold tens of thousands of findings that only its script reads, so this writes neither.
/// </remarks>
internal static class CompactJson
{
    public static string Members(params IEnumerable<(string Name, string? Value)> members) =>
        "{" + string.Join(",", members.Where(each => each.Value is not null).Select(each => $"\"{each.Name}\":{each.Value}")) + "}";

    public static string List(IEnumerable<string?> items) => "[" + string.Join(",", items) + "]";

    /// <summary>Absent unless it is finite.</summary>
    public static string? Number(double? value) => value is double real && Real.IsFinite(real) ? Invariant($"{real:R}") : null;

    /// <summary>Absent unless all are finite.</summary>
    public static string? Numbers(params double[] values) => values.All(Real.IsFinite) ? List(values.Select(value => Number(value))) : null;

    public static string Base64(byte[] bytes) => $"\"{Convert.ToBase64String(bytes)}\"";

    /// <summary>A string in plain ASCII without a less-than sign, so that no name can end the element that holds the data.</summary>
    public static string Quoted(string text)
    {
        StringBuilder json = new("\"");
        foreach (char letter in text)
        {
            if (letter is < ' ' or > '~' or '"' or '\\' or '<')
            {
                json.Append(Invariant($"\\u{(int)letter:x4}"));
            }
            else
            {
                json.Append(letter);
            }
        }

        return json.Append('"').ToString();
    }
}
