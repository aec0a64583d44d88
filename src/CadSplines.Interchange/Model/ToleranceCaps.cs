namespace CadSplines.Interchange;

/// <summary>
/// What limits every default tolerance. One starts as a fraction of the model's size without its <see cref="Outliers"/>, and the caps
/// keep a part's accuracy from depending on the sheet or the site that it stands on.
/// </summary>
internal static class ToleranceCaps
{
    /// <summary>A common requirement in manufacturing. A unitless model counts as millimetres.</summary>
    private const double InMillimetres = 0.01;

    /// <summary>A small hole in a large drawing keeps its shape.</summary>
    private const double FractionOfEntity = 1e-3;

    /// <summary>Steps along u and v at which a trimmed face is measured. Two would see only a diameter of a closed surface.</summary>
    private const int FaceSteps = 3;

    /// <summary>The cap that follows from the unit.</summary>
    public static double In(LengthUnit unit) => InMillimetres / unit.Millimetres();

    /// <summary>The cap that follows from an entity's size. A point has none.</summary>
    public static double ForSize(double size) => size > 0 ? FractionOfEntity * size : double.PositiveInfinity;

    /// <summary>The diagonal of an entity's box, roughly. It is that of a face, and not of the vast surface that it may lie on.</summary>
    public static double SizeOf(CadEntity entity) => entity switch
    {
        CurveEntity { Curve.IsPoint: true } => 0,
        FaceEntity { Face: { HasOuter: true } face } => SizeWithin(face.Surface, face.StatedLoops[0].UvHull),
        _ => entity.RoughBounds.Diagonal,
    };

    private static double SizeWithin(NurbsSurface surface, UvBox hull)
    {
        Box3 box = Box3.Empty;
        for (int i = 0; i <= FaceSteps; i++)
        {
            for (int j = 0; j <= FaceSteps; j++)
            {
                box = box.Union(surface.PointAt(new Uv(hull.U.At((double)i / FaceSteps), hull.V.At((double)j / FaceSteps))));
            }
        }

        return box.Diagonal;
    }
}
