using System.Runtime.CompilerServices;

namespace CadSplines;

// The checks on numbers that a file can cause. They throw a GeometryRefusal, unless their comment says otherwise.
internal static partial class Guard
{
    private const string AboveZero = "a finite number above 0", ZeroOrMore = "a finite number of 0 or more";

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Real.IsFinite(value) ? value : throw GeometryRefusal.OutOfRange(name, value, "a finite number");

    public static Point3 Finite(Point3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.IsFinite ? value : throw GeometryRefusal.OutOfRange(name, value, "finite coordinates");

    public static Vec3 Finite(Vec3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.IsFinite ? value : throw GeometryRefusal.OutOfRange(name, value, "finite coordinates");

    /// <summary>A point whose squared distance from any geometry is finite.</summary>
    public static Point3 InReach(Point3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        (value - Point3.Origin).LargestComponent <= Real.Largest
            ? value
            : throw GeometryRefusal.OutOfRange(name, value, "finite coordinates up to 1e100");

    public static Interval InReach(Interval value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Math.Max(-value.Start, value.End) <= Real.Largest
            ? value
            : throw GeometryRefusal.OutOfRange(name, value, "an interval within 1e100");

    /// <summary>A radius or a weight.</summary>
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        IsPositive(value) ? value : throw GeometryRefusal.OutOfRange(name, value, AboveZero);

    /// <summary>A radius that may vanish, as at a cone's apex.</summary>
    public static double Radius(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value == 0 || IsPositive(value) ? value : throw GeometryRefusal.OutOfRange(name, value, ZeroOrMore);

    /// <summary>A negative tolerance is the caller's mistake, and no refusal: see <see cref="BadTolerance"/>.</summary>
    public static double Tolerance(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        IsPositive(value) ? value : throw BadTolerance(name, value, AboveZero);

    /// <summary>As <see cref="Tolerance"/>, where 0 is allowed.</summary>
    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value == 0 || IsPositive(value) ? value : throw BadTolerance(name, value, ZeroOrMore);

    /// <summary>Returns the vector scaled to length 1.</summary>
    public static Vec3 Direction(Vec3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.TryNormalize(out Vec3 unit) ? unit : throw GeometryRefusal.OutOfRange(name, value, "a finite vector that is not zero");

    public static Interval Increasing(Interval value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        IsPositive(value.Length) ? value : throw GeometryRefusal.OutOfRange(name, value, "a finite interval that ends after its start");

    /// <summary>The degree of a spline that is to be made.</summary>
    public static int Degree(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Count(value, least, most, name);

    /// <summary>The number of points or knots of a spline that is to be made.</summary>
    public static int Count(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least && value <= most ? value : throw GeometryRefusal.OutOfRange(name, value, Invariant($"{least} to {most}"));

    /// <summary>Returns a derivative unless it has overflowed, as one of high order does on a short span.</summary>
    public static Vec3 Derivative(Vec3 value, int order, [CallerArgumentExpression(nameof(order))] string? name = null) =>
        value.IsFinite ? value : throw Overflow(order, name);

    public static ArgumentOutOfRangeException Overflow(int order, [CallerArgumentExpression(nameof(order))] string? name = null) =>
        GeometryRefusal.OutOfRange(name, order, "an order at which the derivative does not overflow");

    private static bool IsPositive(double value) => value > 0 && Real.IsFinite(value);

    /// <summary>
    /// A tolerance is often a fraction of an entity's size, which a file can make 0 or overflow. A negative one is the caller's mistake.
    /// </summary>
    private static ArgumentOutOfRangeException BadTolerance(string? name, double value, string expected) =>
        value < 0 ? OutOfRange(name, value, expected) : GeometryRefusal.OutOfRange(name, value, expected);
}
