namespace CadSplines.Interchange;

/// <summary>The values of <see cref="Diagnostic.Code"/> that all formats share. Programs depend on them: never change one.</summary>
internal static class DiagnosticCodes
{
    public const string Degree = "degree";
    public const string PointCount = "point-count";
    public const string KnotCount = "knot-count";
    public const string KnotOrder = "knot-order";
    public const string Weight = "weight";
    public const string NotFinite = "not-finite";

    /// <summary>Numbers that are each sound describe no geometry together, such as a conic that is imaginary.</summary>
    public const string Geometry = "geometry";

    /// <summary>A value or a record cannot be read.</summary>
    public const string Syntax = "syntax";

    /// <summary>A pointer or a name leads nowhere, to the wrong kind of entity, or round in a cycle.</summary>
    public const string Reference = "reference";

    /// <summary>The file ends before its end mark.</summary>
    public const string Truncated = "truncated";

    /// <summary>A count that the file states is not the number of items that follow.</summary>
    public const string StatedCount = "stated-count";

    /// <summary>A parameter range is absent, empty or outside the knots' domain.</summary>
    public const string Range = "range";

    /// <summary>A face's 3D trim curves disagree with its pcurves, or with its surface.</summary>
    public const string Trim = "trim";

    /// <summary>A body is not what the file calls it, such as a solid that has free edges.</summary>
    public const string Topology = "topology";

    /// <summary>A flag contradicts the data, so that programs draw the entity differently.</summary>
    public const string FlagMismatch = "flag-mismatch";

    /// <summary>A unit was assumed or changed, or a model scale was not applied.</summary>
    public const string Units = "units";

    /// <summary>A header field is malformed.</summary>
    public const string Header = "header";

    /// <summary>Nothing was read, but another option would find geometry.</summary>
    public const string EmptyModel = "empty-model";

    /// <summary>An entity would take more than is allowed, such as too many triangles.</summary>
    public const string Limit = "limit";

    /// <summary>A name was changed to suit the format.</summary>
    public const string Renamed = "renamed";

    /// <summary>Legal, but some programs will refuse it.</summary>
    public const string Compatibility = "compatibility";

    /// <summary>An attribute is dropped or changed. One diagnostic counts all that had it, and it is no fault of the file.</summary>
    public const string Attribute = "attribute";

    /// <summary>An entity lies further from its source than the tolerance allows.</summary>
    public const string Tolerance = "tolerance";

    /// <summary>What sewing made of loose faces.</summary>
    public const string Sewing = "sewing";

    /// <summary>A mesh that is written has edges with no triangle on their other side.</summary>
    public const string OpenMesh = "open-mesh";

    /// <summary>A mesh that is written has degenerate or flipped triangles that could not be healed within the tolerance.</summary>
    public const string MeshQuality = "mesh-quality";

    /// <summary>Every entity was skipped on writing, so a file would be empty.</summary>
    public const string NothingWritten = "nothing-written";

    public static IReadOnlyList<string> All { get; } =
    [
        Degree, PointCount, KnotCount, KnotOrder, Weight, NotFinite, Geometry, Syntax, Reference, Truncated, StatedCount, Range, Trim,
        FlagMismatch, Units, Header, EmptyModel, Limit, Renamed, Compatibility, Topology,
    ];

    public static string Of(SplineDefectKind kind) => kind switch
    {
        SplineDefectKind.Degree => Degree,
        SplineDefectKind.PointCount => PointCount,
        SplineDefectKind.KnotCount => KnotCount,
        SplineDefectKind.KnotOrder => KnotOrder,
        SplineDefectKind.Weight => Weight,
        _ => NotFinite,
    };
}
