using static CadSplines.Validation.Reporting.CompactJson;

namespace CadSplines.Validation.Reporting;

/// <summary>One file's findings and picture as the JSON that the page's script reads.</summary>
internal static class PageData
{
    /// <summary>Longer text is cut short. A name from a damaged file can be of any length, and each of its findings repeats it.</summary>
    private const int MaxTextLength = 1000;

    public static string Of(
        string name, CadModel model, ValidationReport report, ReportSectionOptions options, CancellationToken cancellation)
    {
        IGrouping<(string Rule, Severity Severity), Finding>[] kinds =
            [.. report.Findings.GroupBy(finding => (finding.Rule, finding.Severity))];
        Finding[] listed = [.. kinds.SelectMany(kind => kind.Take(options.MaxFindingsPerRule))];
        IEnumerable<CadEntity> withFindings = listed.SelectMany(finding => new[] { finding.Entity, finding.Other }).OfType<CadEntity>();
        Wireframe wireframe = Wireframe.Of(model, withFindings, options.MaxVertices, options.Progress, cancellation);
        return Members(
            ("name", Text(name)),
            ("unit", model.Unit == LengthUnit.Unitless ? null : Text(model.Unit.Symbol())),
            ("profile", Text(report.Profile.Name)),
            ("tolerance", Number(report.Tolerance)),
            ("verdict", Word(report.Verdict)),
            ("looseFaces", Number(report.LooseFaces)),
            ("contents", Members(
                ("solids", Number(model.Solids.Count)),
                ("points", Number(model.Entities.Count(entity => entity is PointEntity))),
                ("curves", Number(model.Entities.Count(entity => entity is CurveEntity))),
                ("faces", Number(model.Entities.Count(entity => entity is FaceEntity))),
                ("meshes", Number(model.Entities.Count(entity => entity is MeshEntity))))),
            ("kinds", List(kinds.Select(kind => Kind(kind.Key.Rule, kind.Key.Severity, kind.Count())))),
            ("findings", List(listed.Select(finding => Of(finding, wireframe)))),
            ("sketch", Of(wireframe)));
    }

    /// <summary>A file that has no model, and one finding that says why.</summary>
    public static string OfUnread(string name, Verdict verdict, Finding why) => Members(
        ("name", Text(name)),
        ("verdict", Word(verdict)),
        ("kinds", List([Kind(why.Rule, why.Severity, 1)])),
        ("findings", List([Of(why, null)])));

    private static string Kind(string rule, Severity severity, int count) =>
        Members(("rule", Text(rule)), ("severity", Word(severity)), ("count", Number(count)));

    private static string Of(Finding finding, Wireframe? wireframe) => Members(
        ("rule", Text(finding.Rule)),
        ("severity", Word(finding.Severity)),
        ("code", Text(finding.PdqCode)),
        ("message", Text(finding.Message)),
        ("entity", Text(Describe(finding.Origin, finding.Entity))),
        ("name", Text(finding.Entity?.Name)),
        ("layer", Text(finding.Entity?.Layer)),
        ("other", Text(Describe(finding.Other?.Origin, finding.Other))),
        ("shape", Number(wireframe?.FigureOf(finding.Entity))),
        ("otherShape", Number(wireframe?.FigureOf(finding.Other))),
        ("parameter", Number(finding.Parameter)),
        ("uv", finding.Uv is { } uv ? Numbers(uv.X, uv.Y) : null),
        ("position", finding.Position is { } point ? Numbers(point.X, point.Y, point.Z) : null),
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

    /// <summary>
    /// Each figure is listed as the vertex counts of its strokes, negative for a faint one. The vertices of all strokes follow,
    /// as little-endian doubles.
    /// </summary>
    private static string Of(Wireframe wireframe)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        foreach (Point3 point in wireframe.Figures.SelectMany(strokes => strokes).SelectMany(stroke => stroke.Points))
        {
            writer.Write(point.X);
            writer.Write(point.Y);
            writer.Write(point.Z);
        }

        return Members(
            ("leftOut", Number(wireframe.LeftOut)),
            ("thinned", Number(wireframe.Thinned)),
            ("shapes", List(wireframe.Figures.Select(strokes => List(strokes.Select(SignedVertexCount))))),
            ("vertices", Base64(bytes.ToArray())));
    }

    private static string? SignedVertexCount(Stroke stroke) => Number(stroke.IsFaint ? -stroke.Points.Length : stroke.Points.Length);

    private static string? Word(Enum value) => Text(value.ToString().ToLowerInvariant());

    private static string? Text(string? text) => text switch
    {
        null => null,
        { Length: > MaxTextLength } => Quoted(text[..MaxTextLength] + '…'),
        _ => Quoted(text),
    };
}
