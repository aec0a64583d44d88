namespace CadSplines;

/// <summary>A side of a surface's domain.</summary>
/// <param name="FixedDirection">The parameter that is constant along the side.</param>
/// <param name="Level">Its value.</param>
/// <param name="Centre">The middle of the side's box in space: at a pole, the pole.</param>
/// <param name="Size">The diagonal of that box.</param>
/// <param name="IsSeam">Whether the side coincides in space with the opposite one.</param>
/// <param name="IsPole">Whether the side is one point in space.</param>
internal sealed record DomainSide(SurfaceDirection FixedDirection, double Level, Point3 Centre, double Size, bool IsSeam, bool IsPole)
{
    /// <summary>Whether the surface really ends here.</summary>
    public bool IsOpen => !IsSeam && !IsPole;
}
