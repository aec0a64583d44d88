namespace CadSplines.Validation.Rules;

/// <summary>
/// A side of a surface that is a point, or nearly, where the face reaches it; such poles are usually meant. Trim edges that are
/// as small and lie at no pole have one finding for the face.
/// </summary>
internal sealed class DegenerateEdgeRule() : FaceRule("degenerate-edge", Quantity.Length, "G-SU-DC")
{
    private const string TinyEdgeCode = "G-ED-TI";

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        double threshold = Threshold(context, context.Detail);
        DomainSide[] poles = [.. PolesReached(entity.Face, threshold)];
        foreach (DomainSide pole in poles)
        {
            SurfaceDirection fixedDirection = pole.FixedDirection;

            // Adding zero turns -0 into 0.
            double level = pole.Level + 0.0;
            string message = Invariant($"The side {KnotLine.Letter(fixedDirection)} = {level:G6} of the surface collapses to a pole.");
            Uv middle = entity.Surface.Domain.Centre.With(fixedDirection, pole.Level);
            yield return Found(Severity.Info, message, entity, middle, pole.Size, threshold);
        }

        Trim[] tiny =
        [
            .. from trim in entity.Face.IsTrimmed ? entity.Face.StatedBoundary.Trims : []
               where trim.IsStated && !trim.IsPart && trim.Size <= threshold
               where !poles.Any(pole => pole.Centre.DistanceTo(trim.Spans[0].Start) <= 2 * threshold)
               orderby trim.Size
               select trim,
        ];
        if (tiny is [Trim least, ..])
        {
            string message = tiny.Length == 1
                ? Invariant($"A trim edge is only {least.Size:G4} long.")
                : Invariant($"{tiny.Length} trim edges are all but points, the least {least.Size:G4} long.");
            yield return Found(Severity.Info, message, entity, least.Arcs[0].Start, least.Size, threshold) with { PdqCode = TinyEdgeCode };
        }
    }

    /// <summary>The sides that are within a threshold of being poles, and that the face reaches.</summary>
    private static IEnumerable<DomainSide> PolesReached(TrimmedSurface face, double threshold)
    {
        NurbsSurface surface = face.Surface;
        return from side in face.Boundary.Sides.All
               where side.Size <= threshold && !IsNarrow(side.FixedDirection) && face.Boundary.Index.Reaches(side.Centre, threshold)
               orderby side.FixedDirection, side.Level
               select side;

        // A surface that is as thin in its middle has no pole.
        bool IsNarrow(SurfaceDirection direction) =>
            surface.Isocurve(direction, surface.DomainAlong(direction).Middle).Net.Box.Diagonal <= threshold;
    }
}
