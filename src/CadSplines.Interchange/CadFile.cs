namespace CadSplines.Interchange;

/// <summary>Reads and writes CAD files.</summary>
public static class CadFile
{
    /// <summary>Reads a file, whose format is recognised by its content. A broken entity costs that entity, not the file.</summary>
    /// <exception cref="CadFileException">The file is empty, of another format, broken beyond use, or past a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be opened.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ReadResult Read(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        using FileStream stream = new(Guard.NotNull(path), FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 1);
        return Read(stream, options, cancellation);
    }

    /// <summary>Reads from a stream's position to its end, and leaves it open.</summary>
    /// <exception cref="CadFileException">The content is empty, of another format, broken beyond use, or past a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ReadResult Read(Stream stream, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        ReadContext context = new(options ?? new(), cancellation);
        ContentWindow content = ContentWindow.Open(Guard.NotNull(stream), context.Limits, context.Meter);
        ReadResult result = Formats.Read(content, context);
        content.Finish();
        context.Meter.Finish();
        return result;
    }

    /// <summary>Writes a file in the format of its extension. An existing file is replaced only once the new one is whole.</summary>
    /// <remarks>If every entity is skipped, no file is made or changed, and the report has the diagnostic "nothing-written".</remarks>
    /// <exception cref="ArgumentException">The extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. No file is left or changed.</exception>
    public static ConversionReport Write(
        CadModel model, string path, WriteOptions? options = null, CancellationToken cancellation = default)
    {
        Guard.NotNull(model);
        CadFormat format = FormatOf(path)
            ?? throw new ArgumentException(
                $"The extension of '{path}' names no format; expected .dxf, .igs, .iges, .step, .stp, .json, .stl, .obj or .svg.",
                nameof(path));
        return AtomicFile.WriteIf(path, stream => Write(model, stream, format, options, cancellation), HasContent, cancellation);

        static bool HasContent(ConversionReport report) => report.Diagnostics.All(note => note.Code != DiagnosticCodes.NothingWritten);
    }

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. The stream may hold part of the file.</exception>
    public static ConversionReport Write(
        CadModel model, Stream stream, CadFormat format, WriteOptions? options = null, CancellationToken cancellation = default)
    {
        ProgressMeter meter = new(options?.Progress, cancellation);
        cancellation.ThrowIfCancellationRequested();
        ConversionReport report = Formats.Write(Guard.NotNull(model), Guard.NotNull(stream), format, options ?? new(), meter);
        meter.Finish();
        return report;
    }

    /// <summary>The format that a path's extension names, in any letter case; null if it names none.</summary>
    public static CadFormat? FormatOf(string path) => Formats.OfExtension(Path.GetExtension(Guard.NotNull(path)));
}
