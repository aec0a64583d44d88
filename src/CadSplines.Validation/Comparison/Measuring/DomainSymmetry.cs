namespace CadSplines.Validation.Comparison;

/// <summary>One of the eight ways in which two surfaces' domains cover each other: swap u and v, then reverse either.</summary>
internal readonly record struct DomainSymmetry(bool Swaps, bool ReversesU, bool ReversesV)
{
    private static readonly bool[] NoAndYes = [false, true];

    /// <summary>All eight, the identity first.</summary>
    public static IEnumerable<DomainSymmetry> All =>
        from swaps in NoAndYes
        from reversesU in NoAndYes
        from reversesV in NoAndYes
        select new DomainSymmetry(swaps, reversesU, reversesV);

    /// <summary>Whether it flips the normal, and with it the direction of the loops.</summary>
    public bool Mirrors => Swaps ^ ReversesU ^ ReversesV;

    public NurbsSurface Apply(NurbsSurface surface)
    {
        surface = Swaps ? surface.Transpose() : surface;
        surface = ReversesU ? surface.Reverse(SurfaceDirection.U) : surface;
        return ReversesV ? surface.Reverse(SurfaceDirection.V) : surface;
    }

    public Uv Map(Uv uv, UvBox from, UvBox to)
    {
        Uv fractions = new(from.U.FractionOf(uv.U), from.V.FractionOf(uv.V));
        (double u, double v) = Swaps ? new Uv(fractions.V, fractions.U) : fractions;
        return new Uv(to.U.At(ReversesU ? 1 - u : u), to.V.At(ReversesV ? 1 - v : v));
    }
}
