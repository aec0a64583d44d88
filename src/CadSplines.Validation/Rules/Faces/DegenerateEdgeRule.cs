namespace CadSplines.Validation.Rules;

/// <summary>
/// A side of a surface that is a point, or nearly, where the face reaches it; such poles are usually meant. Trim edges that are
/// as small and lie at no pole have one finding for the face.
/// </summary>
internal sealed class DegenerateEdgeRule() : FaceRule("degenerate-edge", Quantity.Length, "G-SU-DC")
{
    private const string TinyEdgeCode = "G-ED-TI";

    protected override IEnumerable<Finding> Check(FaceEntity entity, int index, RuleContext context)
    {
        (Outline outline, double threshold) = (Outline.Of(index, context), Threshold(context, context.Detail));
        Finding[] poles = [.. Poles(entity, outline, threshold)];
        Outline.Edge[] tiny =
        [
            .. from loop in outline.Loops
               from edge in loop.Edges
               where entity.Face.IsTrimmed && edge.Source is not null && edge.Size <= threshold
               where !poles.Any(pole => pole.Position!.Value.DistanceTo(edge.Spans[0].Start) <= 2 * threshold)
               orderby edge.Size
               select edge,
        ];
        if (tiny is not [var least, ..])
        {
            return poles;
        }

        string message = tiny.Length == 1
            ? Invariant($"A trim edge is only {least.Size:G4} long.")
            : Invariant($"{tiny.Length} trim edges are all but points, the least {least.Size:G4} long.");
        Finding finding = Found(Severity.Info, message, entity, least.Arcs[0].Start, least.Size, threshold);
        return [.. poles, finding with { PdqCode = TinyEdgeCode }];
    }

    // A surface that is as thin in its middle is narrow, and has no pole.
    private IEnumerable<Finding> Poles(FaceEntity entity, Outline outline, double threshold) =>
        from axis in SurfaceDirections.Both
        let domain = entity.Surface.DomainAlong(axis)
        from level in new[] { domain.Start, domain.End }
        let side = entity.Surface.Isocurve(axis, level).Clamp().Net.Box
        where side.Diagonal <= threshold && entity.Surface.Isocurve(axis, domain.Middle).Net.Box.Diagonal > threshold
        where outline.Index.Reaches(side.Centre, threshold)
        let place = axis.Point(level, entity.Surface.DomainAlong(axis.Other).Middle)
        let message = Invariant($"The side {(axis == SurfaceDirection.U ? 'u' : 'v')} = {level:G6} of the surface collapses to a pole.")
        select Found(Severity.Info, message, entity, place, side.Diagonal, threshold);
}
