namespace CadSplines.Interchange.Iges;

/// <summary>The reader of each type that is a curve.</summary>
internal static class CurveReaders
{
    private const string GapsClosed = "gaps between the pieces of a curve were closed";

    /// <summary>The reader to hand to <see cref="EntityReader.Read"/>; null if the entity is no curve that is read.</summary>
    public static Func<Parameters, EntityReader, IgesCurve>? For(DirectoryEntry entry) => entry switch
    {
        { Type: EntityType.CircularArc } => ArcReader.Read,
        { Type: EntityType.Composite } => CompositeReader.Read,
        { Type: EntityType.ConicArc } => ConicReader.Read,
        { Type: EntityType.PointList } when EntityForm.IsPolyline(entry.Form) => PointListReader.ReadPolyline,
        { Type: EntityType.Line } => LineReader.Read,
        { Type: EntityType.ParametricSplineCurve } => ParametricSplineCurveReader.Read,
        { Type: EntityType.SplineCurve } => SplineCurveReader.Read,
        { Type: EntityType.OffsetCurve } => OffsetCurveReader.Read,
        _ => null,
    };

    /// <summary>Reads a part that must be a curve, in its parent's space.</summary>
    /// <exception cref="BrokenEntityException">It is no curve, or broken.</exception>
    public static IgesCurve ReadCurve(this EntityReader reader, DirectoryEntry entry) =>
        reader.Read(entry, For(entry) ?? throw entry.IsNo("curve"));

    /// <summary>A curve's segments as one NURBS curve on its range. Gaps that have to be closed are recorded.</summary>
    /// <exception cref="BrokenEntityException">It has no segment.</exception>
    public static NurbsCurve Join(this EntityReader reader, IgesCurve curve) => reader.Accept(curve.Join(), GapsClosed);

    /// <summary>The model's curves for a curve that stands for itself: one for each run of segments that touch.</summary>
    public static EntityGroup<CurveEntity> ToEntities(IgesCurve curve, EntityReader reader)
    {
        double tolerance = SplineParameters.ClosureTolerance(curve.RoughBounds, reader.Resolution);
        return new([.. curve.Runs(tolerance).Select(run => reader.Accept(run, GapsClosed))]);
    }
}
