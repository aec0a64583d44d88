namespace CadSplines.Interchange.Iges;

/// <summary>The conic A x² + B x y + C y² + D x + E y + F = 0, as a 104 states it.</summary>
internal readonly record struct ConicEquation(double A, double B, double C, double D, double E, double F)
{
    /// <summary>A coefficient or a discriminant that is this small beside the others is what printing left of a zero.</summary>
    private const double RelativeZero = 1e-12;

    public bool IsEllipse => (4 * A * C) - (B * B) > 4 * RelativeZero * (A + C) * (A + C);

    /// <summary>Whether one of the quadratic coefficients counts as 0.</summary>
    public bool IsZero(double coefficient) => Math.Abs(coefficient) <= RelativeZero * Math.Max(Math.Abs(A), Math.Abs(C));
}
