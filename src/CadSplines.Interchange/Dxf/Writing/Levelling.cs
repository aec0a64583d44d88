namespace CadSplines.Interchange.Dxf;

/// <summary>
/// Serves programs that know only the plane. They ignore an entity's normal, and so draw the mirror image of one that points down.
/// </summary>
internal static class Levelling
{
    public const string Reason = "level but for noise in Z, and laid level";

    // As a fraction of a curve's size: the noise that a program in single precision leaves.
    private const double RelativeNoise = 1e-6;

    /// <summary>Whether a normal is so near to −Z that the entity is better stated about its opposite.</summary>
    public static bool PointsDown(Vec3 normal) => normal.Z < 0 && Ocs.IsPolar(normal);

    /// <summary>Whether a form would be written with a normal of its own, or as a 3D polyline.</summary>
    public static bool IsTilted(AnalyticCurve form) => form switch
    {
        AnalyticArc arc => arc.Normal.X != 0 || arc.Normal.Y != 0,
        AnalyticPolyline polyline => polyline.Normal != Vec3.UnitZ,
        _ => false,
    };

    /// <summary>The curve at z = 0, or else at its middle height; null if it is further from both than noise or the tolerance.</summary>
    public static Approximation<NurbsCurve>? Level(NurbsCurve curve, double tolerance)
    {
        Box3 box = curve.Net.Box;
        double allowed = Math.Min(tolerance, RelativeNoise * box.Diagonal);
        foreach (double height in (ReadOnlySpan<double>)[0, box.Centre.Z])
        {
            double move = Math.Max(box.Max.Z - height, height - box.Min.Z);
            if (move <= allowed)
            {
                return new(curve.Transform(Transform3.Translation(new(0, 0, height)) * Transform3.Scaling(1, 1, 0)), move);
            }
        }

        return null;
    }
}
