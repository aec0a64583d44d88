using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Argument checks. Each message gives the value and the expectation.</summary>
internal static class Guard
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    public static T[] NoNulls<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : class
    {
        T[] copy = [.. NotNull(items, name)];
        int index = Array.FindIndex(copy, item => item is null);
        return index < 0 ? copy : throw new ArgumentException(Invariant($"Item {index} is null; expected a {typeof(T).Name}."), name);
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : struct, Enum =>
        Enum.IsDefined(typeof(T), value) ? value : throw OutOfRange(name, value, $"one of the {typeof(T).Name} values");

    /// <summary>The message is built even when the condition holds: in a hot path, test and throw by hand.</summary>
    public static void That([DoesNotReturnIf(false)] bool condition, string? name, string message)
    {
        if (!condition)
        {
            throw GeometryRefusal.Invalid(message, name);
        }
    }

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Real.IsFinite(value) ? value : throw OutOfRange(name, value, "a finite number");

    public static Point3 Finite(Point3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.IsFinite ? value : throw OutOfRange(name, value, "finite coordinates");

    /// <summary>A point whose squared distance from any geometry is finite.</summary>
    public static Point3 InReach(Point3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        (value - Point3.Origin).LargestComponent <= Real.Largest ? value : throw OutOfRange(name, value, "finite coordinates up to 1e100");

    public static Interval InReach(Interval value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Math.Max(-value.Start, value.End) <= Real.Largest ? value : throw OutOfRange(name, value, "an interval within 1e100");

    public static Vec3 Finite(Vec3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.IsFinite ? value : throw OutOfRange(name, value, "finite coordinates");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value > 0 && Real.IsFinite(value) ? value : throw OutOfRange(name, value, "a finite number above 0");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= 0 && Real.IsFinite(value) ? value : throw OutOfRange(name, value, "a finite number of 0 or more");

    public static double Tolerance(double value, [CallerArgumentExpression(nameof(value))] string? name = null) => Positive(value, name);

    /// <summary>Returns the vector scaled to length 1.</summary>
    public static Vec3 Direction(Vec3 value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.TryNormalize(out Vec3 unit) ? unit : throw OutOfRange(name, value, "a finite vector that is not zero");

    public static Interval Increasing(Interval value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value.Length > 0 && Real.IsFinite(value.Length)
            ? value
            : throw OutOfRange(name, value, "a finite interval that ends after its start");

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least ? value : throw OutOfRange(name, value, Invariant($"at least {least}"));

    public static int InRange(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least && value <= most ? value : throw OutOfRange(name, value, Invariant($"{least} to {most}"));

    /// <summary>Returns a derivative unless it has overflowed, as one of high order does on a short span.</summary>
    public static Vec3 Derivative(Vec3 value, int order, [CallerArgumentExpression(nameof(order))] string? name = null) =>
        value.IsFinite ? value : throw Overflow(order, name);

    public static ArgumentOutOfRangeException Overflow(int order, [CallerArgumentExpression(nameof(order))] string? name = null) =>
        OutOfRange(name, order, "an order at which the derivative does not overflow");

    public static void Room(int length, long needed, string name)
    {
        if (length < needed)
        {
            throw new ArgumentException(Invariant($"There is room for {length} results; expected at least {needed}."), name);
        }
    }

    public static ArgumentOutOfRangeException OutOfRange(string? name, object value, string expected) =>
        GeometryRefusal.OutOfRange(Invariant($"{name} is {value}; expected {expected}."), name);
}
