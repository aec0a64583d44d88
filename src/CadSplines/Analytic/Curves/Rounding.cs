namespace CadSplines;

/// <summary>Takes the round-off from numbers derived from control points, so that a radius of 5 is not 4.999999999999999.</summary>
/// <param name="RoundOff">How far round-off may have moved a number, and so how far it may be moved back.</param>
internal readonly record struct Rounding(double RoundOff)
{
    // A decimal counts as the meant one if it is this many digits shorter than the round-off allows.
    private const int DigitsSaved = 2;
    private const int LastExactPowerOfTen = 22;

    public static Rounding OfUnitSize => new(8 * Real.Epsilon);

    /// <summary>The rounding of a coordinate divided by a length, such as an angle.</summary>
    public Rounding Over(double length) => new(RoundOff / length);

    /// <summary>The short decimal within the round-off of a value, or the value itself if there is none.</summary>
    public double Tidy(double value)
    {
        double decimals = Math.Floor(-Math.Log10(RoundOff)) - DigitsSaved;
        if (!(Math.Abs(decimals) <= LastExactPowerOfTen))
        {
            return value;
        }

        double power = Math.Pow(10, Math.Abs(decimals));
        double shorter = decimals < 0 ? Math.Round(value / power) * power : Math.Round(value * power) / power;

        // Adding zero turns -0 into 0.
        return Math.Abs(shorter - value) <= RoundOff ? shorter + 0.0 : value;
    }

    public Vec3 Tidy(Vec3 vector) => new(Tidy(vector.X), Tidy(vector.Y), Tidy(vector.Z));

    public Point3 Tidy(Point3 point) => new(Tidy(point.X), Tidy(point.Y), Tidy(point.Z));
}
