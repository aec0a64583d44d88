using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace CadSplines.Cli.Commands;

/// <summary>--limit NAME=N, once for each limit that is to change.</summary>
internal sealed class LimitOption : Option<ReadLimits?>
{
    private static readonly Dictionary<string, Func<ReadLimits, int, ReadLimits>> Setters = new(StringComparer.OrdinalIgnoreCase)
    {
        ["file-size"] = (limits, value) => limits with { MaxFileSize = value },
        ["line-length"] = (limits, value) => limits with { MaxLineLength = value },
        ["degree"] = (limits, value) => limits with { MaxDegree = value },
        ["control-points"] = (limits, value) => limits with { MaxControlPoints = value },
        ["nesting"] = (limits, value) => limits with { MaxNesting = value },
        ["entities"] = (limits, value) => limits with { MaxEntities = value },
        ["total-points"] = (limits, value) => limits with { MaxTotalPoints = value },
        ["triangles"] = (limits, value) => limits with { MaxTriangles = value },
    };

    private readonly int _bytesPerEntity;

    /// <param name="bytesPerEntity">The least memory that the command takes for an entity.</param>
    public LimitOption(int bytesPerEntity)
        : base("--limit")
    {
        _bytesPerEntity = bytesPerEntity;
        Description = $"Change a limit on reading: {Names}. May be repeated.";
        HelpName = "NAME=N";
        Arity = ArgumentArity.OneOrMore;
        CustomParser = Parse;
    }

    private static string Names => string.Join(", ", Setters.Keys);

    public ReadLimits ValueIn(ParseResult parsed) => parsed.GetValue(this) ?? Defaults();

    /// <summary>What the heap may grow to: the machine's or the container's share, within the addresses that the system grants.</summary>
    private static long HeapLimit()
    {
        long memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        bool hasRange = GC.GetConfigurationVariables().TryGetValue("GCRegionRange", out object? addresses);

        // The collector needs some of the addresses to move objects into.
        return hasRange && addresses is long range and > 0 ? Math.Min(memory, range / 3 * 2) : memory;
    }

    /// <summary>Where memory is short, a file that would exhaust it is refused at once, and by a limit that has a name.</summary>
    private ReadLimits Defaults()
    {
        ReadLimits usual = new();
        return usual with { MaxEntities = (int)Math.Clamp(HeapLimit() / _bytesPerEntity, 1, usual.MaxEntities) };
    }

    private ReadLimits? Parse(ArgumentResult result)
    {
        ReadLimits limits = Defaults();
        foreach (string text in result.Tokens.Select(token => token.Value))
        {
            if (text.Split('=') is not [string name, string number] || !Setters.TryGetValue(name, out var set))
            {
                result.AddError($"--limit takes NAME=N with one of {Names}, not '{text}'");
                return null;
            }

            // An exponent is allowed, as in 5e6.
            if (!int.TryParse(
                number, NumberStyles.AllowExponent | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int value))
            {
                result.AddError($"--limit {name} takes a whole number such as 200 or 5e6, up to 2e9, not '{number}'");
                return null;
            }

            try
            {
                limits = set(limits, value);
            }
            catch (ArgumentOutOfRangeException refusal)
            {
                // The message reads "value is 0; expected at least 1. (Parameter 'value')", of which the user needs the expectation.
                string expected = refusal.Message.Split("; ")[^1].Split(" (Parameter")[0].TrimEnd('.');
                result.AddError($"--limit {name} cannot be {number}; {expected}");
                return null;
            }
        }

        return limits;
    }
}
