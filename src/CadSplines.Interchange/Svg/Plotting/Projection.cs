namespace CadSplines.Interchange.Svg;

/// <summary>The parallel projections of space onto the XY plane.</summary>
internal static class Projection
{
    // A model thinner than this fraction of its size shows no depth in a figure.
    private const double RelativeFlatness = 1e-4;

    public static Transform3 Of(PlotView view) => view switch
    {
        PlotView.Top => Onto(Vec3.UnitX, Vec3.UnitY, Vec3.Zero),
        PlotView.Front => Onto(Vec3.UnitX, Vec3.Zero, Vec3.UnitY),
        PlotView.Side => Onto(Vec3.Zero, Vec3.UnitX, Vec3.UnitY),

        // As in an isometric drawing, each axis keeps its length.
        _ => Onto(new(Math.Sqrt(0.75), -0.5, 0), new(Math.Sqrt(0.75), 0.5, 0), Vec3.UnitY),
    };

    /// <summary>The view that faces a flat box, or else the isometric one.</summary>
    public static PlotView Facing(Box3 box)
    {
        double flat = RelativeFlatness * box.Diagonal;
        return (box.Max - box.Min) switch
        {
            var extent when extent.Z <= flat => PlotView.Top,
            var extent when extent.Y <= flat => PlotView.Front,
            var extent when extent.X <= flat => PlotView.Side,
            _ => PlotView.Iso,
        };
    }

    private static Transform3 Onto(Vec3 x, Vec3 y, Vec3 z) => Transform3.FromAxes(Point3.Origin, x, y, z);
}
