namespace CadSplines.Validation.Rules;

/// <summary>A void that lies outside its solid's outer shell, wholly or in part. One finding for each void.</summary>
internal sealed class StrayVoidRule() : ShellRule("stray-void", Quantity.None, code: null)
{
    /// <summary>A void is tested at up to this many places on its edges.</summary>
    private const int MostSamples = 64;

    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        if (!shell.IsVoid || shell.Body.IsKnownOutwards)
        {
            return [];
        }

        PlacedShell outer = PlacedShell.AllOf(shell.Body).First();
        OrientedFaces outwards = ShellSides.Of(outer, context).OutOfMaterial;
        (Face Face, BoundarySpan Span)[] places =
            [.. from face in shell.Shell.Faces from coedge in face.Coedges from span in coedge.Image.Spans select (face, span)];
        int stride = 1 + (places.Length / MostSamples);
        (Face Face, BoundarySpan Span)[] samples = [.. places.Where((_, i) => i % stride == 0)];
        (Face Face, BoundarySpan Span)[] outside = Array.FindAll(samples, place => IsOutside(place.Span.Start));
        if (outside is not [var first, ..])
        {
            return [];
        }

        string message = $"Its shell is stated as a void, but lies {(outside.Length < samples.Length ? "partly " : "")}outside its solid.";
        Finding finding = Found(Severity.Error, message, EntityOf(first.Face, shell, context), first.Span.UvAt(0));
        return [finding with { Other = EntityOf(outer.Shell.Faces[0], outer, context) }];

        bool IsOutside(Point3 point)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            return outwards.IsBehind(point, context.Fit) == false;
        }
    }
}
