namespace CadSplines;

/// <summary>A cell of the grid that <see cref="FaceStrips"/> lays over a face. Not for two threads at once.</summary>
/// <param name="patch">The patch that holds it.</param>
/// <param name="left">The u of its left side.</param>
internal sealed class StripCell(BezierPatch patch, double left)
{
    private bool? _isFolded;

    public BezierPatch Patch => patch;

    public double Left => left;

    public AreaElement Element => field ??= new AreaElement(patch);

    /// <summary>Whether the normal reverses in the patch. The first call moves <see cref="Element"/>.</summary>
    public bool IsFolded => _isFolded ??= FoldError.Of(Element).Error > 0;

    public static StripCell At(NurbsSurface surface, double left, double bottom)
    {
        SpanIndex inU = surface.KnotsU.Spans, inV = surface.KnotsV.Spans;
        return new StripCell(surface.Patches.Over(inU.DomainOf(inU.PieceAt(left)), inV.DomainOf(inV.PieceAt(bottom))), left);
    }
}
