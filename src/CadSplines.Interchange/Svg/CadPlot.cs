using CadSplines.Interchange.Svg;

namespace CadSplines.Interchange;

/// <summary>Draws a model as a figure in SVG, 160 mm wide, with axes and a scale bar. Hidden lines are not removed.</summary>
/// <remarks>For geometry at true size, use <see cref="CadFile"/> with <see cref="CadFormat.Svg"/>.</remarks>
public static class CadPlot
{
    /// <summary>Writes a plot to a file. An existing file is replaced only once the new one is whole.</summary>
    /// <returns>How each entity was drawn, in the model's unit.</returns>
    /// <exception cref="ArgumentException">The options choose a curve that the model does not have.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ConversionReport Write(
        CadModel model, string path, PlotOptions? options = null, CancellationToken cancellation = default) =>
        AtomicFile.Write(Guard.NotNull(path), stream => Write(model, stream, options), cancellation);

    /// <summary>Writes a plot to a stream, and leaves it open.</summary>
    /// <returns>How each entity was drawn, in the model's unit.</returns>
    /// <exception cref="ArgumentException">The options choose a curve that the model does not have.</exception>
    public static ConversionReport Write(CadModel model, Stream stream, PlotOptions? options = null)
    {
        Guard.NotNull(stream);
        TransferLog log = new();
        Scene scene = new(WritePipeline.GiveOrigins(Guard.NotNull(model)), options ?? new(), log);
        new Figure(scene, log).Write(stream);
        return log.ToReport(model.Unit);
    }
}
