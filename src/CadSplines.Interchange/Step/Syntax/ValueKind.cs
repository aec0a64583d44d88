namespace CadSplines.Interchange.Step;

/// <summary>What comes next in a list of <see cref="Parameters"/>.</summary>
internal enum ValueKind
{
    /// <summary>Nothing: the list has ended.</summary>
    None,

    /// <summary>$ for an absent value, or * for a derived one.</summary>
    Absent,
    Number,
    Text,
    Enumeration,
    Reference,
    List,

    /// <summary>A value with the name of its type, such as LENGTH_MEASURE(2.).</summary>
    Typed,
}
