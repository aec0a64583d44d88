namespace CadSplines.Interchange.Iges;

/// <summary>The names and roles of the entity types.</summary>
internal static class EntityKinds
{
    private static readonly Dictionary<int, string> _names = new Dictionary<int, string>
    {
        [EntityType.CircularArc] = "circular arc",
        [EntityType.Composite] = "composite curve",
        [EntityType.ConicArc] = "conic arc",
        [EntityType.PointList] = "point list",
        [EntityType.Plane] = "plane",
        [EntityType.Line] = "line",
        [EntityType.ParametricSplineCurve] = "parametric spline curve",
        [EntityType.ParametricSplineSurface] = "parametric spline surface",
        [EntityType.Point] = "point",
        [EntityType.RuledSurface] = "ruled surface",
        [EntityType.SurfaceOfRevolution] = "surface of revolution",
        [EntityType.ExtrudedSurface] = "extruded surface",
        [EntityType.Direction] = "direction",
        [EntityType.Matrix] = "transformation matrix",
        [EntityType.Flash] = "flash",
        [EntityType.SplineCurve] = "B-spline curve",
        [EntityType.SplineSurface] = "B-spline surface",
        [EntityType.OffsetCurve] = "offset curve",
        [EntityType.ConnectPoint] = "connect point",
        [EntityType.Node] = "node",
        [EntityType.FiniteElement] = "finite element",
        [EntityType.OffsetSurface] = "offset surface",
        [EntityType.Boundary] = "boundary",
        [EntityType.CurveOnSurface] = "curve on surface",
        [EntityType.BoundedSurface] = "bounded surface",
        [EntityType.TrimmedSurface] = "trimmed surface",
        [EntityType.Block] = "block",
        [EntityType.Wedge] = "wedge",
        [EntityType.SolidCylinder] = "solid cylinder",
        [EntityType.SolidCone] = "solid cone",
        [EntityType.SolidSphere] = "solid sphere",
        [EntityType.SolidTorus] = "solid torus",
        [EntityType.SolidOfRevolution] = "solid of revolution",
        [EntityType.SolidOfExtrusion] = "solid of extrusion",
        [EntityType.Ellipsoid] = "ellipsoid",
        [EntityType.BooleanTree] = "Boolean tree",
        [EntityType.SolidAssembly] = "solid assembly",
        [EntityType.Solid] = "solid",
        [EntityType.PlaneSurface] = "plane surface",
        [EntityType.CylindricalSurface] = "cylindrical surface",
        [EntityType.ConicalSurface] = "conical surface",
        [EntityType.SphericalSurface] = "spherical surface",
        [EntityType.ToroidalSurface] = "toroidal surface",
        [EntityType.AngularDimension] = "angular dimension",
        [EntityType.CurveDimension] = "curve dimension",
        [EntityType.DiameterDimension] = "diameter dimension",
        [EntityType.FlagNote] = "flag note",
        [EntityType.Label] = "label",
        [EntityType.Note] = "note",
        [EntityType.NewNote] = "note",
        [EntityType.Leader] = "leader",
        [EntityType.LinearDimension] = "linear dimension",
        [EntityType.OrdinateDimension] = "ordinate dimension",
        [EntityType.PointDimension] = "point dimension",
        [EntityType.RadiusDimension] = "radius dimension",
        [EntityType.Symbol] = "symbol",
        [EntityType.SectionedArea] = "sectioned area",
        [EntityType.SubfigureDefinition] = "subfigure definition",
        [EntityType.ColourDefinition] = "colour definition",
        [EntityType.NetworkSubfigureDefinition] = "network subfigure definition",
        [EntityType.Associativity] = "associativity",
        [EntityType.Drawing] = "drawing",
        [EntityType.Property] = "property",
        [EntityType.SubfigureInstance] = "subfigure instance",
        [EntityType.View] = "view",
        [EntityType.RectangularArray] = "rectangular array",
        [EntityType.CircularArray] = "circular array",
        [EntityType.ExternalReference] = "external reference",
        [EntityType.NetworkSubfigureInstance] = "network subfigure instance",
        [EntityType.SolidInstance] = "solid instance",
        [EntityType.VertexList] = "vertex list",
        [EntityType.EdgeList] = "edge list",
        [EntityType.Loop] = "loop",
        [EntityType.Face] = "face",
        [EntityType.Shell] = "shell",
    }.ToDictionary(kind => kind.Key, kind => NumberAndName(kind.Key, kind.Value));

    /// <summary>The type's number and name, such as "126 B-spline curve".</summary>
    public static string NameOf(DirectoryEntry entry) => entry.Type switch
    {
        < 0 => "entity",
        _ when IsDraftingMark(entry) => NumberAndName(entry.Type, "drafting mark"),
        _ when IsGroup(entry) => NumberAndName(entry.Type, "group"),
        _ => _names.TryGetValue(entry.Type, out string? name) ? name : NumberAndName(entry.Type, "entity"),
    };

    public static bool IsGroup(DirectoryEntry entry) => entry.Type == EntityType.Associativity && EntityForm.IsGroup(entry.Form);

    public static EntityRole RoleOf(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.PointList when IsDraftingMark(entry) => EntityRole.Annotation,
        >= EntityType.FirstAnnotation and <= EntityType.LastAnnotation => EntityRole.Annotation,
        EntityType.Associativity when entry.Form == EntityForm.SingleParent => EntityRole.Geometry,
        EntityType.Associativity or EntityType.Drawing or EntityType.View => EntityRole.Organisation,
        EntityType.NodalResults or EntityType.ElementResults or EntityType.NodalLoad => EntityRole.Organisation,
        EntityType.SubfigureDefinition or EntityType.NetworkSubfigureDefinition => EntityRole.Definition,
        >= EntityType.FirstDefinition and <= EntityType.LastDefinition => EntityRole.Attribute,
        EntityType.Deleted or EntityType.Direction or EntityType.Matrix => EntityRole.Attribute,
        EntityType.Property or EntityType.AttributeTableInstance => EntityRole.Attribute,
        _ => EntityRole.Geometry,
    };

    public static string WhyNotGeometry(DirectoryEntry entry) => RoleOf(entry) switch
    {
        EntityRole.Annotation => "annotation is not converted",
        EntityRole.Definition => "nothing places it in the model",
        _ => "it holds no geometry",
    };

    /// <summary>A new origin, since each placed copy of an entity has an outcome of its own.</summary>
    public static EntityOrigin OriginOf(DirectoryEntry entry, EntityOrigin? parent = null, bool isFaceOfParent = false) =>
        new(NameOf(entry)) { DirectoryNumber = entry.Number, Line = entry.Line, Parent = parent, IsFaceOfParent = isFaceOfParent };

    /// <summary>The fault of a pointer that leads to the wrong kind of entity.</summary>
    public static BrokenEntityException IsNo(this DirectoryEntry part, string kind) =>
        new(DiagnosticCodes.Reference, $"Its part {OriginOf(part)} is no {kind}.");

    private static bool IsDraftingMark(DirectoryEntry entry) => entry.Type == EntityType.PointList && EntityForm.IsDraftingMark(entry.Form);

    private static string NumberAndName(int type, string name) => Invariant($"{type} {name}");
}
