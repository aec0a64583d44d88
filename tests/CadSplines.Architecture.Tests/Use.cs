namespace CadSplines.Architecture.Tests;

/// <summary>A place where code in one top-level folder uses a symbol declared in another.</summary>
/// <param name="From">The folder of the code.</param>
/// <param name="To">The folder of the symbol.</param>
/// <param name="UsingType">The outermost type round the code.</param>
/// <param name="UsedType">The outermost type that is or holds the symbol.</param>
/// <param name="Description">File, line and symbol.</param>
internal sealed record Use(string From, string To, string UsingType, string UsedType, string Description);
