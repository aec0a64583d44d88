namespace CadSplines.Interchange.Step;

/// <summary>Sorts representations and their items by their types.</summary>
internal static class ItemKinds
{
    /// <summary>Words in the types of annotation, styles and plain values, of which the schemas have hundreds.</summary>
    private static readonly string[] WordsOfNoGeometry =
        ["ANNOTATION", "CALLOUT", "STYLED_ITEM", "TEXT", "CAMERA", "LIGHT_SOURCE", "DIMENSION", "_REPRESENTATION_ITEM", "PLANAR_"];

    public static bool IsShapeRepresentation(string type) =>
        type.EndsWith("SHAPE_REPRESENTATION", StringComparison.Ordinal) && type != "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION";

    public static bool IsBody(string type) => type is "MANIFOLD_SOLID_BREP" or "BREP_WITH_VOIDS" or "FACETED_BREP"
        or "SHELL_BASED_SURFACE_MODEL" or "FACE_BASED_SURFACE_MODEL" or "TESSELLATED_SOLID";

    public static bool IsFrame(Instance item) => item.Type is "AXIS2_PLACEMENT_3D" or "AXIS2_PLACEMENT_2D" or "AXIS1_PLACEMENT"
        || item.Kind.StartsWith("CARTESIAN_TRANSFORMATION_OPERATOR", StringComparison.Ordinal);

    /// <summary>Whether an item of a shape is meant to be seen as a part of it. An unknown or a missing one is.</summary>
    public static bool IsGeometry(Instance item)
    {
        if (IsFrame(item) || item.Is("MAPPED_ITEM") || item.Type is "DIRECTION" or "VECTOR" or "COORDINATES_LIST")
        {
            return false;
        }

        return IsBody(item.Type) || !Array.Exists(item.Types, type => type != "GEOMETRIC_REPRESENTATION_ITEM" && NamesNoGeometry(type));
    }

    private static bool NamesNoGeometry(string type) =>
        type != "TOPOLOGICAL_REPRESENTATION_ITEM" && Array.Exists(WordsOfNoGeometry, type.Contains);
}
