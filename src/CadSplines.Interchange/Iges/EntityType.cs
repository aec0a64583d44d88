namespace CadSplines.Interchange.Iges;

/// <summary>The entity type numbers of IGES 5.3 that the code refers to.</summary>
internal static class EntityType
{
    /// <summary>Not of the standard: stands for a type field that holds no integer.</summary>
    public const int Unreadable = -1;

    /// <summary>The null entity, which an editor leaves in place of one that it deletes.</summary>
    public const int Deleted = 0;

    // Curves and points.
    public const int CircularArc = 100;
    public const int Composite = 102;
    public const int ConicArc = 104;
    public const int PointList = 106;
    public const int Line = 110;
    public const int ParametricSplineCurve = 112;
    public const int Point = 116;
    public const int Direction = 123;
    public const int Flash = 125;
    public const int SplineCurve = 126;
    public const int OffsetCurve = 130;
    public const int ConnectPoint = 132;

    // Surfaces.
    public const int Plane = 108;
    public const int ParametricSplineSurface = 114;
    public const int RuledSurface = 118;
    public const int SurfaceOfRevolution = 120;
    public const int ExtrudedSurface = 122;
    public const int SplineSurface = 128;
    public const int OffsetSurface = 140;
    public const int PlaneSurface = 190;
    public const int CylindricalSurface = 192;
    public const int ConicalSurface = 194;
    public const int SphericalSurface = 196;
    public const int ToroidalSurface = 198;

    // Trimmed surfaces.
    public const int Boundary = 141;
    public const int CurveOnSurface = 142;
    public const int BoundedSurface = 143;
    public const int TrimmedSurface = 144;

    // Boundary representation.
    public const int Solid = 186;
    public const int VertexList = 502;
    public const int EdgeList = 504;
    public const int Loop = 508;
    public const int Face = 510;
    public const int Shell = 514;

    // Constructive solid geometry.
    public const int Block = 150;
    public const int Wedge = 152;
    public const int SolidCylinder = 154;
    public const int SolidCone = 156;
    public const int SolidSphere = 158;
    public const int SolidTorus = 160;
    public const int SolidOfRevolution = 162;
    public const int SolidOfExtrusion = 164;
    public const int Ellipsoid = 168;
    public const int BooleanTree = 180;

    // Finite elements.
    public const int Node = 134;
    public const int FiniteElement = 136;
    public const int NodalResults = 146;
    public const int ElementResults = 148;
    public const int NodalLoad = 418;

    // Annotation. The standard keeps the 200s for it.
    public const int FirstAnnotation = 200;
    public const int AngularDimension = 202;
    public const int CurveDimension = 204;
    public const int DiameterDimension = 206;
    public const int FlagNote = 208;
    public const int Label = 210;
    public const int Note = 212;
    public const int NewNote = 213;
    public const int Leader = 214;
    public const int LinearDimension = 216;
    public const int OrdinateDimension = 218;
    public const int PointDimension = 220;
    public const int RadiusDimension = 222;
    public const int Symbol = 228;
    public const int SectionedArea = 230;
    public const int LastAnnotation = 299;

    // Definitions. The standard keeps the 300s for them.
    public const int FirstDefinition = 300;
    public const int LineFontDefinition = 304;
    public const int SubfigureDefinition = 308;
    public const int ColourDefinition = 314;
    public const int NetworkSubfigureDefinition = 320;
    public const int LastDefinition = 399;

    // Instances.
    public const int SolidAssembly = 184;
    public const int SubfigureInstance = 408;
    public const int RectangularArray = 412;
    public const int CircularArray = 414;
    public const int ExternalReference = 416;
    public const int NetworkSubfigureInstance = 420;
    public const int SolidInstance = 430;

    // What describes or arranges other entities.
    public const int Matrix = 124;
    public const int Associativity = 402;
    public const int Drawing = 404;
    public const int Property = 406;
    public const int View = 410;
    public const int AttributeTableInstance = 422;
}
