namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The area, to about 1e-9 of itself; to less where the surface folds over.</summary>
    public double Area() => SurfaceArea.Of(Patches, absolute: 0, SurfaceArea.RelativeTolerance).Value;

    /// <summary>The area to a tolerance in square units, with the error that was reached.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Estimate MeasureArea(double tolerance) => SurfaceArea.Of(Patches, Guard.Tolerance(tolerance), relative: 0);

    /// <summary>A box that holds the surface and stands out from it by at most 1e-9 of its size.</summary>
    public Box3 Bounds() => SurfaceBounds.Of(Patches, Net.DefaultTolerance);

    /// <summary>A box that holds the surface and stands out from it by at most a tolerance.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Box3 Bounds(double tolerance) => SurfaceBounds.Of(Patches, Guard.Tolerance(tolerance));

    /// <summary>
    /// A proven upper bound, usually within 1%, on the distance between two surfaces at equal fractions of their domains.
    /// </summary>
    /// <remarks>It bounds the geometric distance too, but is far above it for one shape under two parametrisations.</remarks>
    public double DeviationFrom(NurbsSurface other) =>
        ParametricDeviation.Between(Patches, Guard.NotNull(other).WithDomain(DomainU, DomainV).Patches);
}
