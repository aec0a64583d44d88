using System.Text;

namespace CadSplines.Validation.Reporting;

/// <summary>One file's findings and picture as the JSON that the page's script reads.</summary>
internal static class PageData
{
    private const int LongestText = 1000;

    public static string Of(
        string name, CadModel model, ValidationReport report, ReportSectionOptions options, CancellationToken cancellation)
    {
        var kinds = report.Findings.GroupBy(finding => (finding.Rule, finding.Severity)).ToArray();
        Finding[] listed = [.. kinds.SelectMany(kind => kind.Take(options.MaxFindingsPerRule))];
        IEnumerable<CadEntity> wanted = listed.SelectMany(finding => new[] { finding.Entity, finding.Other }).OfType<CadEntity>();
        Wireframe sketch = new(model, wanted, options.MaxVertices, options.Progress, cancellation);
        return Members(
            ("name", Text(name)),
            ("unit", model.Unit == LengthUnit.Unitless ? null : Text(model.Unit.Symbol())),
            ("profile", Text(report.Profile.Name)),
            ("tolerance", Number(report.Tolerance)),
            ("contents", Members(
                ("points", Number(model.Entities.Count(entity => entity is PointEntity))),
                ("curves", Number(model.Entities.Count(entity => entity is CurveEntity))),
                ("faces", Number(model.Entities.Count(entity => entity is FaceEntity))),
                ("meshes", Number(model.Entities.Count(entity => entity is MeshEntity))))),
            ("kinds", List(kinds.Select(kind => Kind(kind.Key.Rule, kind.Key.Severity, kind.Count())))),
            ("findings", List(listed.Select(finding => Of(finding, sketch)))),
            ("sketch", Of(sketch)));
    }

    public static string OfUnreadable(string name, string reason) => Members(
        ("name", Text(name)),
        ("kinds", List([Kind("unreadable", Severity.Error, 1)])),
        ("findings", List([Of(new Finding("unreadable", Severity.Error, reason), null)])));

    private static string Kind(string rule, Severity severity, int count) =>
        Members(("rule", Text(rule)), ("severity", Word(severity)), ("count", Number(count)));

    private static string Of(Finding finding, Wireframe? sketch) => Members(
        ("rule", Text(finding.Rule)),
        ("severity", Word(finding.Severity)),
        ("code", Text(finding.PdqCode)),
        ("message", Text(finding.Message)),
        ("entity", Text(Describe(finding.Origin, finding.Entity))),
        ("name", Text(finding.Entity?.Name)),
        ("layer", Text(finding.Entity?.Layer)),
        ("other", Text(Describe(finding.Other?.Origin, finding.Other))),
        ("shape", Number(sketch?.ShapeOf(finding.Entity))),
        ("otherShape", Number(sketch?.ShapeOf(finding.Other))),
        ("parameter", Number(finding.Parameter)),
        ("uv", finding.Uv is { } uv ? Numbers(uv.X, uv.Y) : null),
        ("position", finding.Position is { } at ? Numbers(at.X, at.Y, at.Z) : null),
        ("value", Number(finding.Value)),
        ("threshold", Number(finding.Threshold)),
        ("quantity", finding.Quantity == Quantity.None ? null : Word(finding.Quantity)));

    private static string? Describe(EntityOrigin? origin, CadEntity? entity) => origin?.ToString() ?? entity switch
    {
        PointEntity => "Point",
        CurveEntity => "Curve",
        FaceEntity => "Face",
        MeshEntity => "Mesh",
        _ => null,
    };

    /// <summary>A shape is the lengths of its strokes, negative for a faint one. All vertices follow, as little-endian doubles.</summary>
    private static string Of(Wireframe sketch)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        foreach (Point3 point in sketch.Shapes.SelectMany(shape => shape).SelectMany(stroke => stroke.Points))
        {
            writer.Write(point.X);
            writer.Write(point.Y);
            writer.Write(point.Z);
        }

        return Members(
            ("leftOut", Number(sketch.LeftOut)),
            ("thinned", Number(sketch.Thinned)),
            ("shapes", List(sketch.Shapes.Select(shape => List(shape.Select(s => Number((s.IsFaint ? -1 : 1) * s.Points.Length)))))),
            ("vertices", $"\"{Convert.ToBase64String(bytes.ToArray())}\""));
    }

    private static string Members(params IEnumerable<(string Name, string? Value)> members) =>
        "{" + string.Join(",", members.Where(each => each.Value is not null).Select(each => $"\"{each.Name}\":{each.Value}")) + "}";

    private static string List(IEnumerable<string?> items) => "[" + string.Join(",", items) + "]";

    private static string? Number(double? value) => value is double real && Real.IsFinite(real) ? Invariant($"{real:R}") : null;

    private static string? Numbers(params double[] values) =>
        values.All(Real.IsFinite) ? List(values.Select(value => Number(value))) : null;

    private static string? Word(Enum value) => Text(value.ToString().ToLowerInvariant());

    /// <summary>A string in plain ASCII without a less-than sign, so that no name can end the element that holds the data.</summary>
    private static string? Text(string? text)
    {
        if (text is null)
        {
            return null;
        }

        StringBuilder json = new("\"");
        foreach (char letter in text.Length > LongestText ? text[..LongestText] + '…' : text)
        {
            _ = letter is < ' ' or > '~' or '"' or '\\' or '<' ? json.Append(Invariant($"\\u{(int)letter:x4}")) : json.Append(letter);
        }

        return json.Append('"').ToString();
    }
}
