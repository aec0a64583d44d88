namespace CadSplines;

/// <summary>The part of a cell between its left side and an arc, counted some number of times; or fractions of it.</summary>
internal sealed record Strip(StripCell Cell, TrimArc Arc, int Count)
{
    public Interval Along { get; init; } = Interval.Unit;

    public Interval Across { get; init; } = Interval.Unit;

    /// <summary>The degrees of the arc and of the patch along it. Unless u is constant, the arc runs through the bends in u too.</summary>
    public int DegreeAlong =>
        Arc.Piece.DegreeU + (Arc.Start.U == Arc.End.U ? Cell.Patch.DegreeV : Math.Max(Cell.Patch.DegreeU, Cell.Patch.DegreeV));

    /// <summary>
    /// The line of constant v at a fraction of the way along, the rate of v against that fraction, and the strip's part of the line.
    /// All are in fractions of the cell's patch.
    /// </summary>
    public (double V, double Rate, double Start, double Width) LineAt(double fraction)
    {
        BezierPatch patch = Cell.Patch;
        (Uv point, Uv slope) = Arc.At(Along.At(fraction));
        double rate = slope.V * Along.Length / patch.DomainV.Length;
        double wholeWidth = (point.U - Cell.Left) / patch.DomainU.Length;
        double start = patch.DomainU.FractionOf(Cell.Left) + (wholeWidth * Across.Start);
        return (patch.DomainV.FractionOf(point.V), rate, start, wholeWidth * Across.Length);
    }

    /// <summary>The halves across, for u, or along, for v.</summary>
    public (Strip Before, Strip After) Halve(SurfaceDirection direction)
    {
        Interval whole = direction == SurfaceDirection.U ? Across : Along;
        return (Over(whole with { End = whole.Middle }), Over(whole with { Start = whole.Middle }));

        Strip Over(Interval half) => direction == SurfaceDirection.U ? this with { Across = half } : this with { Along = half };
    }
}
