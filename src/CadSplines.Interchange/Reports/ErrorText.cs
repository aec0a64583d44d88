namespace CadSplines.Interchange;

/// <summary>Sentences that several formats report.</summary>
internal static class ErrorText
{
    /// <summary>Words a <see cref="GeometryRefusal"/> for the file's user.</summary>
    public static string NoGeometry(string reason) => "Its numbers give no geometry: " + reason;
}
