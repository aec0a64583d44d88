using System.CommandLine;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

internal sealed class PlotCommand : ToolCommand
{
    private readonly Argument<string> _input = Inputs.Path("FILE", "The file to draw; its content tells its format.");
    private readonly Argument<string> _output = Inputs.Path("OUT.svg", "The picture to write.");
    private readonly Option<PlotView?> _view = Inputs.Choice<PlotView>("--view", "By default iso, unless the model is flat.");
    private readonly Option<int?> _curve = Inputs.Count("--curve", "Draw only this curve, counted from 1.", int.MaxValue);
    private readonly Option<bool> _polygon = new("--control-polygon") { Description = "Draw control polygons and control nets." };
    private readonly Option<bool> _knots = new("--knots") { Description = "Mark the points at the knots." };
    private readonly Option<bool> _comb = new("--comb") { Description = "Draw the curves' curvature combs." };
    private readonly Option<bool> _basis = new("--basis") { Description = "Graph the basis functions of --curve, or of the first spline." };
    private readonly Option<bool> _force = new("--force") { Description = "Replace the picture if it exists." };

    public PlotCommand()
        : base("plot", "Draw a file as a figure in SVG. Exits 1 if geometry was skipped or none is visible.")
    {
        Add(_input);
        Add(_output);
        Array.ForEach<Option>([_view, _curve, _polygon, _knots, _comb, _basis, _force], Add);
    }

    protected override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        (string input, string output) = (parsed.GetRequiredValue(_input), parsed.GetRequiredValue(_output));
        Files.CheckInput(input);
        Files.CheckIsNoInput(output, input);
        Files.CheckPlace(output);
        if (CadFile.FormatOf(output) != CadFormat.Svg)
        {
            throw Files.Refusal("write", output, "a plot is an SVG, so its extension must be .svg");
        }

        Files.CheckVacant(output, parsed.GetValue(_force));
        ReadResult read = Read(input, parsed);
        ConversionReport report = read.Report;
        bool hasGeometry = read.Model.Entities.Count > 0;
        if (hasGeometry)
        {
            PlotOptions options = OptionsFor(read.Model, input, parsed);
            report = report.Then(Files.Write(output, () => CadPlot.Write(read.Model, output, options, Interruption.Token)));
        }

        bool isWritten = hasGeometry && Files.WasWritten(report);
        Conversion.Done plot = new(input, read.Format, read.Model.Unit, isWritten ? output : null, CadFormat.Svg, report);
        if (WantsJson(parsed))
        {
            terminal.Json(plot.Write);
        }
        else
        {
            plot.Print(terminal);
        }

        return plot.Exit;
    }

    private PlotOptions OptionsFor(CadModel model, string input, ParseResult parsed)
    {
        int? number = parsed.GetValue(_curve);
        int count = model.Entities.OfType<CurveEntity>().Count();
        if (number > count)
        {
            throw new CannotRunException(Invariant($"There is no curve {number}: '{input}' has {Wording.Count(count, "curve")}."));
        }

        return new()
        {
            View = parsed.GetValue(_view),
            Curve = number - 1,
            ControlPolygon = parsed.GetValue(_polygon),
            Knots = parsed.GetValue(_knots),
            CurvatureComb = parsed.GetValue(_comb),
            BasisFunctions = parsed.GetValue(_basis),
        };
    }
}
