using System.Globalization;

namespace CadSplines.Cli.Output;

/// <summary>Values in the words and digits that the tool prints.</summary>
internal static class Wording
{
    public static string File(string path, CadFormat format, LengthUnit unit) => $"{path} ({Name(format)}, {unit.Symbol()})";

    public static string Name(CadFormat format) => format.ToString().ToUpperInvariant();

    /// <summary>An enumeration's value as JSON and reports spell it.</summary>
    public static string Key<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Length(double value, LengthUnit unit) => Invariant($"{value:g7}{Suffix(unit)}");

    public static string Area(double value, LengthUnit unit) => Length(value, unit) + (unit == LengthUnit.Unitless ? "" : "^2");

    public static string Volume(double value, LengthUnit unit, int digits = 7) =>
        value.ToString(Invariant($"g{digits}"), CultureInfo.InvariantCulture) + (unit == LengthUnit.Unitless ? "" : Suffix(unit) + "^3");

    /// <summary>A body by its name and its place in the file; one that was sewn by its first face.</summary>
    public static string Body(Body body, CadModel model)
    {
        string kind = body is SolidBody ? "solid" : "shell";
        string place = body.Origin is { } origin ? Place(origin) : $"{kind} of {model.Entities[body.FaceIndices[0]].Origin}";
        return body.Name is null ? place : $"\"{body.Name}\" ({place})";
    }

    /// <summary>The occurrences above a STEP body go by their numbers alone, since their kinds and lines would fill the row.</summary>
    private static string Place(EntityOrigin origin)
    {
        return origin.InstanceNumber is { } number
            ? Invariant($"{origin.Kind} #{number} at line {origin.Line}{Above(origin)}")
            : origin.ToString();

        static string Above(EntityOrigin placed) =>
            placed.Parent is { } parent ? Invariant($" in #{parent.InstanceNumber}{Above(parent)}") : "";
    }

    public static string Deviation(double value, LengthUnit unit) => Invariant($"{value:g3}{Suffix(unit)}");

    // Adding zero turns -0 into 0.
    public static string Point(Point3 point) => Invariant($"({point.X + 0.0:g7}, {point.Y + 0.0:g7}, {point.Z + 0.0:g7})");

    /// <summary>A sentence made fit to follow a colon. A first word such as "DXF" keeps its capitals.</summary>
    public static string Clause(string sentence)
    {
        bool startsWithPlainWord = sentence is [_, char second, ..] && !char.IsUpper(second);
        string clause = startsWithPlainWord ? char.ToLowerInvariant(sentence[0]) + sentence[1..] : sentence;
        return clause.TrimEnd('.');
    }

    private static string Suffix(LengthUnit unit) => unit == LengthUnit.Unitless ? "" : " " + unit.Symbol();
}
