namespace CadSplines.Interchange.Iges;

/// <summary>The form numbers that the code refers to. Each has its meaning only for the type that is named with it.</summary>
internal static class EntityForm
{
    /// <summary>Of a 106: a polyline through points (x, y, z).</summary>
    public const int SpatialPolyline = 12;

    /// <summary>Of a 106: a closed planar polyline.</summary>
    public const int ClosedPolyline = 63;

    /// <summary>Of a 118: the rulings join equal fractions of the rails' lengths, not of their parameters.</summary>
    public const int RuledByLength = 0;

    /// <summary>Of a 126: the spline is an ellipse or a part of one.</summary>
    public const int EllipticalArc = 3;

    /// <summary>Of 190 to 198: the surface states a reference direction, and so has (u, v).</summary>
    public const int Parameterised = 1;

    /// <summary>Of a 304: a subfigure is repeated along the curve.</summary>
    public const int TemplateFont = 1;

    /// <summary>Of a 304: segments that are visible or blank.</summary>
    public const int PatternFont = 2;

    /// <summary>Of a 402: a bounded plane with holes.</summary>
    public const int SingleParent = 9;

    /// <summary>Of a 406: a list of levels, for an entity that is on several.</summary>
    public const int LevelList = 1;

    /// <summary>Of a 406: it describes the level that it is on. Rhino keeps a layer's name and colour in it.</summary>
    public const int LevelFunction = 3;

    /// <summary>Of a 406: it says which of an entity's attributes its parts take.</summary>
    public const int Hierarchy = 10;

    /// <summary>Of a 406: it holds a name.</summary>
    public const int Name = 15;

    /// <summary>Of a 406: the code of a line font from the standard's list of pipes, ducts and the like.</summary>
    public const int FontCode = 19;

    /// <summary>Of 502 to 510: the only form that they have.</summary>
    public const int Topology = 1;

    /// <summary>Of a 514: each edge is used twice, once each way.</summary>
    public const int ClosedShell = 1;

    /// <summary>Of a 514: it has free edges, and bounds no solid.</summary>
    public const int OpenShell = 2;

    /// <summary>Of a 406: the model has a place for it.</summary>
    public static bool IsReadProperty(int form) => form is LevelList or LevelFunction or Hierarchy or Name or FontCode;

    /// <summary>Of a 406: it describes a drawing, a text or a dimension, and is skipped with that.</summary>
    public static bool IsDraftingProperty(int form) => form is (>= 16 and <= 18) or 22 or (>= 28 and <= 31) or (>= 33 and <= 35);

    /// <summary>Of a 106: in a plane, in space, in space with a vector at each point, or closed.</summary>
    public static bool IsPolyline(int form) => form is 11 or SpatialPolyline or 13 or ClosedPolyline;

    /// <summary>Of a 106: centre lines, section hatching and witness lines.</summary>
    public static bool IsDraftingMark(int form) => form is >= 20 and <= 40;

    /// <summary>Of a 110: a ray, or a line that is unbounded both ways.</summary>
    public static bool IsUnboundedLine(int form) => form is 1 or 2;

    /// <summary>Of a 402: ordered or not, with or without back pointers.</summary>
    public static bool IsGroup(int form) => form is 1 or 7 or 14 or 15;
}
