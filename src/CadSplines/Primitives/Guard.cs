using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Argument checks. Each message gives the value and the expectation.</summary>
/// <remarks>
/// The checks in this file find mistakes in the calling code, whatever the data. Those in Guard.Geometry.cs find numbers that a file can
/// cause, and throw a <see cref="GeometryRefusal"/>.
/// </remarks>
internal static partial class Guard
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
    /// <remarks>For a condition on numbers that may come from a file, use <see cref="GeometryRefusal.Unless"/>.</remarks>
    public static void That([DoesNotReturnIf(false)] bool condition, string? name, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message, name);
        }
    }

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least ? value : throw OutOfRange(name, value, Invariant($"at least {least}"));

    public static int InRange(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        value >= least && value <= most ? value : throw OutOfRange(name, value, Invariant($"{least} to {most}"));

    /// <summary>A tolerance that the caller sets as an option, and that is not derived from any geometry.</summary>
    public static double ToleranceOption(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        IsPositive(value) ? value : throw OutOfRange(name, value, AboveZero);

    public static void Room(int length, long needed, string name)
    {
        if (length < needed)
        {
            throw new ArgumentException(Invariant($"There is room for {length} results; expected at least {needed}."), name);
        }
    }

    public static ArgumentOutOfRangeException OutOfRange(string? name, object value, string expected) =>
        new(name, Expectation(name, value, expected));

    public static string Expectation(string? name, object value, string expected) => Invariant($"{name} is {value}; expected {expected}.");
}
