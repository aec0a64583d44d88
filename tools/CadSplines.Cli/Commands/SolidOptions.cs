using System.CommandLine;
using CadSplines.Cli.Output;

namespace CadSplines.Cli.Commands;

/// <summary>The options that say whether faces are written together, as solids and shells.</summary>
/// <param name="defaultSolids">What the help gives as the default of --solids.</param>
internal sealed class SolidOptions(string defaultSolids)
{
    private readonly Option<SolidOutput?> _solids = Inputs.Choice<SolidOutput>(
        "--solids", $"In IGES and STEP: loose trimmed faces, or solids and shells with shared edges. By default {defaultSolids}.");

    private readonly Option<bool> _noSew =
        new("--no-sew") { Description = "Neither join nor turn faces. Meshes, STEP and --solids brep otherwise imply --sew." };

    public void AddTo(Command command)
    {
        command.Add(_solids);
        command.Add(_noSew);
    }

    public WriteOptions Apply(WriteOptions options, CadFormat format, bool sew, ParseResult parsed)
    {
        (SolidOutput? solids, bool noSew) = (parsed.GetValue(_solids), parsed.GetValue(_noSew));
        if (sew && noSew)
        {
            throw new CannotRunException("--sew and --no-sew contradict each other.");
        }

        if (solids is not null && format is not (CadFormat.Iges or CadFormat.Step))
        {
            throw new CannotRunException($"--solids is for IGES and STEP, not for {Wording.Name(format)}.");
        }

        if (solids == SolidOutput.Brep && options.Surfaces is { } surfaces)
        {
            throw new CannotRunException($"--solids brep needs the faces that --surfaces {Wording.Key(surfaces)} replaces.");
        }

        return options with { Solids = solids, Sew = sew || noSew ? sew : null };
    }
}
