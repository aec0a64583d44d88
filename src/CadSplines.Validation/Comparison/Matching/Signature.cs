namespace CadSplines.Validation.Comparison;

/// <summary>
/// Nine lengths that describe an entity: the two corners of its box, and three more. None changes by more than the entity moves,
/// so the search for a similar entity is the search for a nearest point in nine dimensions.
/// </summary>
/// <remarks>Boxes that overlap, as those of concentric circles do, are far apart as such points.</remarks>
internal static class Signature
{
    public const int Length = 9;

    /// <summary>The round-off of a signature's numbers, in units of the last place of the entity's coordinates.</summary>
    private const double RoundOffUlps = 32;

    /// <summary>In tolerances: the accuracy of a tight box. A finer one costs more, and a coarser one needs a wider search.</summary>
    private const double BoxAccuracy = 0.25;

    /// <summary>
    /// If a shape moves by d, a reference point moves by at most √3 d, and the distance between them changes by less than 3 d.
    /// Divided by this, it changes by less than d.
    /// </summary>
    private const double DistanceSensitivity = 3;

    /// <summary>As fractions of a box's sides. No symmetry of the box maps one to another, so mirror images differ in them.</summary>
    private static readonly Vec3[] ReferencePoints = [new(0.19, 0.71, 0.43), new(0.83, 0.61, 0.13), new(0.57, 0.23, 0.89)];

    public static double RoundOffOf(CadEntity entity) => RoundOffUlps * Real.Epsilon * entity.RoughBounds.Union(Point3.Origin).Diagonal;

    /// <summary>The box and the mean of the control points, with a face's corners. It is cheap, but other knots change it.</summary>
    public static double[] OfControlPoints(CadEntity entity)
    {
        Point3 mean = entity switch
        {
            CurveEntity { Curve: var curve } => MeanOf(curve.ControlPoints),
            MeshEntity { Mesh: var mesh } => MeanOf(mesh.Vertices),
            FaceEntity { Face: var face } => Point3.Lerp(MeanOf(face.Surface.ControlPoints), MeanOf(CornersOf(face)), 0.5),
            _ => entity.RoughBounds.Min,
        };
        return Of(entity.RoughBounds, mean.X, mean.Y, mean.Z);
    }

    /// <summary>The tight box and the distances from three reference points in it. These depend on the shape alone.</summary>
    public static double[] OfShape(CadEntity entity, double tolerance)
    {
        double accuracy = Math.Max(BoxAccuracy * tolerance, Math.Max(RoundOffOf(entity), double.Epsilon));
        return entity switch
        {
            CurveEntity { Curve: var curve } => OfDistances(curve.Bounds(accuracy), point => curve.ClosestPoint(point).Distance),
            FaceEntity { Face: var face } => OfDistances(face.Bounds(accuracy), point => face.ClosestPoint(point).Distance),
            MeshEntity { Mesh: { Triangles.Length: > 0 } mesh } => OfTriangles(new TriangleSet(mesh)),
            _ => Of(entity.RoughBounds, 0, 0, 0),
        };
    }

    public static Box3 BoxOf(double[] signature) =>
        new(new Point3(signature[0], signature[1], signature[2]), new Point3(signature[3], signature[4], signature[5]));

    private static double[] OfTriangles(TriangleSet triangles) => OfDistances(triangles.Box, triangles.DistanceTo);

    private static double[] OfDistances(Box3 box, Func<Point3, double> distanceTo)
    {
        return Of(box, Distance(0), Distance(1), Distance(2));

        double Distance(int i) => distanceTo(PointIn(box, ReferencePoints[i])) / DistanceSensitivity;
    }

    /// <summary>Clamped to the range of coordinates that the kernel's queries accept.</summary>
    private static Point3 PointIn(Box3 box, Vec3 fractions)
    {
        return new(
            Between(box.Min.X, box.Max.X, fractions.X),
            Between(box.Min.Y, box.Max.Y, fractions.Y),
            Between(box.Min.Z, box.Max.Z, fractions.Z));

        static double Between(double from, double to, double fraction) =>
            Real.Clamp(Real.Lerp(from, to, fraction), -Real.Largest, Real.Largest);
    }

    private static double[] Of(Box3 box, double first, double second, double third) =>
        box.IsEmpty ? new double[Length] : [box.Min.X, box.Min.Y, box.Min.Z, box.Max.X, box.Max.Y, box.Max.Z, first, second, third];

    private static Point3[] CornersOf(TrimmedSurface face) =>
        [.. face.Loops.SelectMany(loop => loop.Edges, (_, edge) => face.Surface.PointAt(edge.Curve.StartUv))];

    /// <summary>Summed as offsets from the first point, so that a distant origin costs no digits.</summary>
    private static Point3 MeanOf(ReadOnlySpan<Point3> points)
    {
        Vec3 sum = Vec3.Zero;
        foreach (Point3 point in points)
        {
            sum += point - points[0];
        }

        return points.IsEmpty ? Point3.Origin : points[0] + (sum / points.Length);
    }
}
