using CadSplines.Interchange.Svg;

namespace CadSplines.Interchange;

/// <summary>Draws a model as a figure in SVG, 160 mm wide, with axes and a scale bar. Hidden lines are not removed.</summary>
/// <remarks>For geometry at true size, use <see cref="CadFile"/> with <see cref="CadFormat.Svg"/>.</remarks>
public static class CadPlot
{
    /// <summary>Writes a plot to a file. An existing file is replaced only once the new one is whole.</summary>
    /// <remarks>An empty picture replaces no file. The report then has the diagnostic "nothing-written".</remarks>
    /// <returns>How each entity was drawn, in the model's unit.</returns>
    /// <exception cref="ArgumentException">The options choose a curve that the model does not have.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ConversionReport Write(
        CadModel model, string path, PlotOptions? options = null, CancellationToken cancellation = default)
    {
        TransferLog log = new();
        bool replaces = File.Exists(Guard.NotNull(path));
        bool isDrawn = AtomicFile.WriteIf(path, stream => Draw(model, stream, options, log), drawn => drawn || !replaces, cancellation);
        if (replaces && !isDrawn)
        {
            log.Note(Severity.Warning, DiagnosticCodes.NothingWritten, "Nothing is visible, so the existing picture is kept.");
        }

        return log.ToReport(model.Unit);
    }

    /// <summary>Writes a plot to a stream, and leaves it open.</summary>
    /// <returns>How each entity was drawn, in the model's unit.</returns>
    /// <exception cref="ArgumentException">The options choose a curve that the model does not have.</exception>
    public static ConversionReport Write(CadModel model, Stream stream, PlotOptions? options = null)
    {
        TransferLog log = new();
        Draw(model, Guard.NotNull(stream), options, log);
        return log.ToReport(model.Unit);
    }

    /// <summary>Returns whether the picture shows anything.</summary>
    private static bool Draw(CadModel model, Stream stream, PlotOptions? options, TransferLog log)
    {
        Scene scene = new(WritePipeline.GiveOrigins(Guard.NotNull(model)), options ?? new(), log);
        new Figure(scene, log).Write(stream);
        return !scene.Bounds().IsEmpty;
    }
}
