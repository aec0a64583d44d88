namespace CadSplines;

/// <summary>The integrals of 1, r and r rᵀ over a signed volume, where r is the position in a <see cref="MomentFrame"/>.</summary>
/// <param name="Volume">That of 1.</param>
/// <param name="First">Those of x, y and z.</param>
/// <param name="Squares">Those of x², y² and z².</param>
/// <param name="Products">Those of y z, z x and x y.</param>
internal readonly record struct Moments(double Volume, Vec3 First, Vec3 Squares, Vec3 Products)
{
    /// <summary>The largest size of any of the ten numbers.</summary>
    public double Largest =>
        Math.Max(Math.Max(Math.Abs(Volume), First.LargestComponent), Math.Max(Squares.LargestComponent, Products.LargestComponent));

    public static Moments operator +(Moments a, Moments b) =>
        new(a.Volume + b.Volume, a.First + b.First, a.Squares + b.Squares, a.Products + b.Products);

    public static Moments operator -(Moments a, Moments b) => a + (-1 * b);

    public static Moments operator *(double factor, Moments a) =>
        new(factor * a.Volume, factor * a.First, factor * a.Squares, factor * a.Products);

    public static Moments OfUnitMassAt(Vec3 r) =>
        new(1, r, new Vec3(r.X * r.X, r.Y * r.Y, r.Z * r.Z), new Vec3(r.Y * r.Z, r.Z * r.X, r.X * r.Y));

    /// <summary>From the fluxes of r times each monomial. One of degree k has div (f r) = (k + 3) f.</summary>
    public static Moments OfFluxes(Moments fluxes) => new(fluxes.Volume / 3, fluxes.First / 4, fluxes.Squares / 5, fluxes.Products / 5);

    /// <summary>Those of the cone from the origin to a small piece of surface, given as its normal times its area.</summary>
    public static Moments OfCone(Vec3 r, Vec3 area) => OfFluxes(r.Dot(area) * OfUnitMassAt(r));
}
