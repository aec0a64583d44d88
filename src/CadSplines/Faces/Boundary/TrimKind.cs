namespace CadSplines;

/// <summary>What a trim is in space.</summary>
internal enum TrimKind
{
    /// <summary>The face ends here. Only such a trim can have a neighbouring face.</summary>
    Boundary,

    /// <summary>The face goes on beyond it: another of its trims runs the same way back, as where a cylinder closes.</summary>
    Seam,

    /// <summary>It has a length in (u, v) but is one point in space, as at the pole of a sphere.</summary>
    Singular,
}
