using System.CommandLine;

namespace CadSplines.Cli.Commands;

/// <summary>The options that say what curves and faces are turned into, and how closely.</summary>
internal sealed class ConversionOptions
{
    private readonly Option<double?> _tolerance =
        Inputs.Tolerance("How far an approximation may stray, in the output's unit. By default 1e-4 of the model's size, within caps.");

    private readonly Option<CurveOutput?> _curves =
        Inputs.Choice<CurveOutput>("--curves", "Turn curves into splines, cubics without weights, tangent arcs or straight segments.");

    private readonly Option<SurfaceOutput?> _surfaces =
        Inputs.Choice<SurfaceOutput>("--surfaces", "What stands for a face. By default its borders, if the format has no faces.");

    private readonly Option<int?> _isocurves =
        Inputs.Count("--isocurves", "A wireframe's curves across a face, each way. By default 3.", 10_000);

    public void AddTo(Command command)
    {
        command.Add(_curves);
        command.Add(_surfaces);
        command.Add(_isocurves);
        command.Add(_tolerance);
    }

    public WriteOptions Apply(WriteOptions options, ParseResult parsed)
    {
        SurfaceOutput? surfaces = parsed.GetValue(_surfaces);
        int? isocurves = parsed.GetValue(_isocurves);
        if (isocurves is not null && surfaces != SurfaceOutput.Wireframe)
        {
            throw new CannotRunException("--isocurves is for --surfaces wireframe.");
        }

        return options with
        {
            Tolerance = parsed.GetValue(_tolerance),
            Curves = parsed.GetValue(_curves) ?? CurveOutput.Keep,
            Surfaces = surfaces,
            Isocurves = isocurves ?? options.Isocurves,
        };
    }
}
