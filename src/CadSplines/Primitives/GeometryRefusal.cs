using System.Diagnostics.CodeAnalysis;

namespace CadSplines;

/// <summary>Marks the argument exceptions by which the kernel refuses numbers that give no geometry, such as a zero axis.</summary>
/// <remarks>
/// A reader may blame a marked exception on its file. Any other argument exception is a bug in the calling code, and must not be caught.
/// The mark is an entry in <see cref="Exception.Data"/>, not a subclass, so that callers see the exact types that are documented.
/// </remarks>
internal static class GeometryRefusal
{
    private const string ReasonKey = "CadSplines.Reason";

    public static ArgumentException Invalid(string reason, string? name = null) => Marked(new ArgumentException(reason, name), reason);

    public static ArgumentOutOfRangeException OutOfRange(string? name, object value, string expected)
    {
        string reason = Guard.Expectation(name, value, expected);
        return Marked(new ArgumentOutOfRangeException(name, reason), reason);
    }

    /// <summary>The reason is built even when the condition holds: in a hot path, test and throw by hand.</summary>
    public static void Unless([DoesNotReturnIf(false)] bool condition, string? name, string reason)
    {
        if (!condition)
        {
            throw Invalid(reason, name);
        }
    }

    /// <summary>Whether an exception is such a refusal.</summary>
    public static bool Is(ArgumentException exception) => Is(exception, out _);

    /// <summary>Whether an exception is such a refusal, and its reason without the argument's name that .NET appends.</summary>
    public static bool Is(ArgumentException exception, [NotNullWhen(true)] out string? reason)
    {
        reason = exception.Data[ReasonKey] as string;
        return reason is not null;
    }

    /// <summary>Marks an exception that is worded in another way.</summary>
    public static T Marked<T>(T exception, string reason)
        where T : ArgumentException
    {
        exception.Data[ReasonKey] = reason;
        return exception;
    }
}
