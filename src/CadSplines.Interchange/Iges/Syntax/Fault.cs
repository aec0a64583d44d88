namespace CadSplines.Interchange.Iges;

/// <summary>Something that is wrong with an entity.</summary>
/// <param name="Code">One of <see cref="DiagnosticCodes"/>.</param>
/// <param name="Message">A sentence about the entity.</param>
internal sealed record Fault(string Code, string Message);
