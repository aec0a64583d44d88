namespace CadSplines.Interchange.Iges;

/// <summary>Writes entities that exist only as a part of another.</summary>
internal static class PartWriting
{
    /// <returns>The pointer to the part, which has no attributes of its own.</returns>
    public static int AddPart(this IgesFileWriter file, int type, Action<RecordWriter> write, int form = 0, EntityUse use = default) =>
        file.Add(new DirectoryEntry(type, form) { IsFlaggedDependent = true, Use = use }, write);
}
