namespace CadSplines.Interchange.Step;

/// <summary>A style that holds only in some copies of a part.</summary>
/// <param name="Path">The usages that must all lead to a copy.</param>
/// <param name="Item">What it styles there; null for the whole copy.</param>
/// <param name="Appearance">The style.</param>
internal sealed record OccurrenceStyle(Usage[] Path, Instance? Item, Appearance Appearance);
