namespace CadSplines.Interchange;

/// <summary>
/// A file cannot be read at all, or writing it would pass a limit. The message is one plain sentence that names the cause and the place.
/// </summary>
public sealed class CadFileException : IOException
{
    internal CadFileException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
