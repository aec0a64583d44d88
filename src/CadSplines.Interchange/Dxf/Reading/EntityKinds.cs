namespace CadSplines.Interchange.Dxf;

/// <summary>What the types of entity are. A type that is not known here counts as geometry, so that its loss is noticed.</summary>
internal static class EntityKinds
{
    public const string InPaperSpace = "it is in paper space";
    public const string Empty = "it is empty";

    /// <summary>Whether the type is a filled area whose boundary can be read on request.</summary>
    public static bool IsFill(string type) => type is "HATCH" or "SOLID" or "TRACE";

    public static bool IsGeometry(string type) => AnnotationReason(type) is null && !IsContinuation(type);

    /// <summary>Whether group 39 sweeps the type along its normal.</summary>
    public static bool MayBeThick(string type) =>
        type is "POINT" or "LINE" or "ARC" or "CIRCLE" or "LWPOLYLINE" or "POLYLINE" or "SOLID" or "TRACE";

    /// <summary>Whether records of the type continue the POLYLINE or INSERT before them, and are no entities of their own.</summary>
    public static bool IsContinuation(string type) => type is "VERTEX" or "ATTRIB" or "SEQEND";

    /// <summary>Why an entity that is not geometry is left out; null for geometry.</summary>
    public static string? AnnotationReason(string type) => type switch
    {
        "TEXT" or "MTEXT" or "RTEXT" or "ARCALIGNEDTEXT" or "ATTDEF" or "ATTRIB" or "ACAD_TABLE" or "SHAPE" =>
            "text and symbols are not converted",
        "DIMENSION" or "ARC_DIMENSION" or "LARGE_RADIAL_DIMENSION" or "TOLERANCE" or "LEADER" or "MLEADER" or "MULTILEADER" =>
            "dimensions and leaders are not converted",
        "HATCH" or "SOLID" or "TRACE" or "WIPEOUT" => "fills are not converted",
        "SEQEND" => Empty,
        "IMAGE" or "OLEFRAME" or "OLE2FRAME" or "PDFUNDERLAY" or "DWFUNDERLAY" or "DGNUNDERLAY" or "PDFREFERENCE" =>
            "pictures and underlays are not converted",
        "VIEWPORT" or "LIGHT" or "SUN" or "CAMERA" or "SECTIONOBJECT" or "POSITIONMARKER" => "viewing aids are not converted",
        "XLINE" or "RAY" => "endless construction lines are not converted",
        _ => null,
    };

    /// <summary>Why geometry that has no reader is left out.</summary>
    public static string GeometryReason(string type) => type switch
    {
        "3DSOLID" or "BODY" or "REGION" or "SURFACE" or "NURBSURFACE" or "PLANESURFACE" or "EXTRUDEDSURFACE" or "LOFTEDSURFACE"
            or "REVOLVEDSURFACE" or "SWEPTSURFACE" => "its shape is stored as proprietary ACIS data",
        _ => "entities of this type are not read",
    };
}
