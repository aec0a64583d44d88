namespace CadSplines;

/// <summary>The torus O + (R + r cos v) (cos u X + sin u Y) + r sin v Z: u goes round the axis and v round the tube.</summary>
internal sealed record AnalyticTorus(Frame Frame, double MajorRadius, double MinorRadius) : AnalyticSurface(Frame)
{
    public override ParameterMap MapU => FullTurn;

    public override ParameterMap MapV => FullTurn;

    public override NurbsSurface ToNurbs(Extent extent) =>
        Revolve(NurbsCurve.Ellipse(new Point3(MajorRadius, 0, 0), MinorRadius * Vec3.UnitX, MinorRadius * Vec3.UnitZ));
}
