namespace CadSplines.Validation.Rules;

/// <summary>A rule on the shells of a model's bodies, which the file states or sewing has found. It does not see loose faces.</summary>
internal abstract class ShellRule(string name, Quantity quantity, string? code) : FaceRule(name, quantity, code)
{
    public sealed override IEnumerable<Finding> Check(RuleContext context)
    {
        PlacedShell[] shells = context.Bodies.Shells;
        return AllCores.Map(shells.Length, i => Try(shells[i]), cancellation: context.Cancellation).SelectMany(findings => findings);

        Finding[] Try(PlacedShell shell)
        {
            try
            {
                return [.. Check(shell, context)];
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                return [UncheckedRule.Refused(this, EntityOf(shell.Shell.Faces[0], shell, context), refusal)];
            }
        }
    }

    protected static FaceEntity EntityOf(Face face, PlacedShell shell, RuleContext context) =>
        (FaceEntity)context.Model.Entities[shell.EntityOf(face)];

    /// <summary>A place halfway along a coedge, by its spans.</summary>
    protected static Uv MiddleOf(Coedge coedge)
    {
        BoundarySpan[] spans = coedge.Image.Spans;
        return spans[spans.Length / 2].UvAt(spans.Length % 2 == 0 ? 0 : 0.5);
    }

    protected abstract IEnumerable<Finding> Check(PlacedShell shell, RuleContext context);

    /// <summary>A finding on a whole face. It is placed inside the face, since a place on an edge would point at two.</summary>
    protected Finding FoundOn(Severity severity, string message, FaceEntity entity)
    {
        TrimmedSurface face = entity.Face;
        double v = face.Region.Box.V.Middle;
        Interval[] inside = [.. face.IntervalsInside(SurfaceDirection.V, v).OrderByDescending(interval => interval.Length)];
        return Found(severity, message, entity, inside is [var longest, ..] ? new Uv(longest.Middle, v) : face.Region.Arcs[0].Start);
    }
}
