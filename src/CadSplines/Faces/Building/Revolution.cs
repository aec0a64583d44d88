namespace CadSplines;

/// <summary>What a surface of revolution is made from, so that it can be made again over other angles.</summary>
/// <param name="Profile">The curve at the angle 0. Its parameter is u.</param>
/// <param name="Origin">A point of the axis.</param>
/// <param name="Axis">The direction about which v turns anticlockwise.</param>
/// <param name="Placement">The map that is applied to the revolved surface.</param>
internal sealed record Revolution(NurbsCurve Profile, Point3 Origin, Vec3 Axis, Transform3 Placement)
{
    /// <summary>A sweep this near to a full turn, in radians, is 2π printed to six digits.</summary>
    public const double TurnRounding = 2e-5;

    /// <summary>The surface from an angle on, for up to a full turn. Its stated v is the angle in radians.</summary>
    public StatedSurface Over(double start, double sweep, ParameterMap mapU)
    {
        sweep = sweep > UnitArc.FullTurn - TurnRounding ? UnitArc.FullTurn : sweep;
        NurbsSurface surface = NurbsSurface.Revolve(Profile, Origin, Axis, start, sweep);
        ParameterMap mapV = ParameterMap.OfAngle(new UnitArc(start, sweep));
        return new StatedSurface(Placement.IsIdentity ? surface : surface.Transform(Placement), mapU, mapV) { Revolution = this };
    }
}
