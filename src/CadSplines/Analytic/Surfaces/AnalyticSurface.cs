namespace CadSplines;

/// <summary>A plane, cylinder, cone, sphere or torus, as its frame and dimensions.</summary>
/// <remarks>
/// The natural parameters (u, v) are those of STEP (ISO 10303-42), with angles in radians. In a right-handed frame the normal points
/// outwards. A rational arc is not parameterised by its angle, so the NURBS form comes with a map for each parameter.
/// The dimensions are not checked here: a reader does that, in its format's words.
/// </remarks>
internal abstract record AnalyticSurface(Frame Frame)
{
    /// <summary>The map from the natural u to that of the NURBS form.</summary>
    public abstract ParameterMap MapU { get; }

    /// <summary>The map from the natural v to that of the NURBS form.</summary>
    public abstract ParameterMap MapV { get; }

    /// <summary>An angle that goes once round, from 0.</summary>
    protected static UnitArc WholeCircle { get; } = new(0, UnitArc.FullTurn);

    /// <summary>The map of that angle.</summary>
    protected static ParameterMap FullTurn { get; } = ParameterMap.OfAngle(WholeCircle);

    /// <summary>The exact NURBS form: all of a sphere or a torus, and of an unbounded surface the piece that holds an extent.</summary>
    public abstract NurbsSurface ToNurbs(Extent extent);

    /// <summary>How far a point near the surface is from it: positive on the side of the normal.</summary>
    public abstract double SignedDistanceTo(Point3 point);

    /// <summary>The unit normal at the foot of a point, in a right-handed frame.</summary>
    public abstract Vec3 NormalNear(Point3 point);

    /// <summary>The natural parameters at the foot of a point, with angles from −π to π.</summary>
    public abstract Uv ParametersOf(Point3 point);

    /// <summary>The image of the surface, in a frame of the same hand.</summary>
    public abstract AnalyticSurface Transform(Similarity map);
}
