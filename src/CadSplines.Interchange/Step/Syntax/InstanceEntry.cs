namespace CadSplines.Interchange.Step;

/// <summary>Where an instance stands in a file's compact text.</summary>
/// <param name="Number">Its name: 12 for #12.</param>
/// <param name="Type">Its entity type, in capitals; empty if it is complex.</param>
/// <param name="Start">The offset of its opening bracket.</param>
/// <param name="Line">The line of the file on which it starts.</param>
internal readonly record struct InstanceEntry(long Number, string Type, int Start, int Line);
