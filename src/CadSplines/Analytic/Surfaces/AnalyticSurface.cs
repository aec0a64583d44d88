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

    /// <summary>The map of an angle that goes once round, from 0.</summary>
    protected static ParameterMap FullTurn { get; } = ParameterMap.OfAngle(new UnitArc(0, UnitArc.FullTurn));

    /// <summary>The exact NURBS form: all of a sphere or a torus, and of an unbounded surface the piece that holds an extent.</summary>
    public abstract NurbsSurface ToNurbs(Extent extent);

    /// <summary>How far a point near the surface is from it: positive on the side of the normal.</summary>
    public abstract double SignedDistanceTo(Point3 point);

    /// <summary>The unit normal at the foot of a point, in a right-handed frame.</summary>
    public abstract Vec3 NormalNear(Point3 point);

    /// <summary>The natural parameters of a point on the surface, with angles from −π to π.</summary>
    public abstract Uv ParametersOf(Point3 point);

    /// <summary>The image of the surface, in a frame of the same hand.</summary>
    public abstract AnalyticSurface Transform(Similarity map);

    /// <summary>Revolves a profile in the frame's XZ plane about Z, and places the result. u is the turn and v the profile.</summary>
    protected NurbsSurface Revolve(NurbsCurve profile) =>
        NurbsSurface.Revolve(profile, Point3.Origin, Vec3.UnitZ).Transform(Frame.Placement).Transpose();
}
