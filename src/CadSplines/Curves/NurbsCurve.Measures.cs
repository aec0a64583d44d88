namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The arc length, to about 1e-11 of the curve's size. A jump at a break adds nothing.</summary>
    public double Length() => ArcLength.Of(this, ArcLength.RelativeTolerance * Net.Box.Diagonal).Value;

    /// <summary>The arc length to a tolerance, with the error that was reached.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Estimate MeasureLength(double tolerance) => ArcLength.Of(this, Guard.Tolerance(tolerance));

    /// <summary>A box that holds the curve and stands out from it by at most 1e-9 of its size.</summary>
    public Box3 Bounds() => CurveBounds.Of(this, Net.DefaultTolerance);

    /// <summary>A box that holds the curve and stands out from it by at most a tolerance.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Box3 Bounds(double tolerance) => CurveBounds.Of(this, Guard.Tolerance(tolerance));

    /// <summary>A proven upper bound, usually within 1%, on the distance between two curves at equal fractions of their domains.</summary>
    /// <remarks>It bounds the geometric distance too, but is far above it for curves that trace one shape at different speeds.</remarks>
    public double DeviationFrom(NurbsCurve other) => ParametricDeviation.Between(Patches, Guard.NotNull(other).WithDomain(Domain).Patches);
}
