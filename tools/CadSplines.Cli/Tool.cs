using System.CommandLine;
using System.CommandLine.Parsing;
using CadSplines.Cli.Commands;
using CadSplines.Cli.Output;

namespace CadSplines.Cli;

/// <summary>The command line as a function of its arguments and two writers.</summary>
internal static class Tool
{
    public const string Name = "cadsplines";

    /// <summary>Set to anything, it adds the stack trace to the report of a fault in the tool itself.</summary>
    private const string TraceVariable = "CADSPLINES_TRACE";

    public static ExitCode Run(IReadOnlyList<string> arguments, TextWriter output, TextWriter error)
    {
        Terminal terminal = new(output, error);
        try
        {
            RootCommand root = new("Converts and validates DXF, IGES and STEP spline data.") { HelpName = Name };
            foreach (Command command in Commands())
            {
                // Constructing a command takes milliseconds of start-up, so the list stops at the one that was asked for.
                root.Add(command);
                if (arguments.Count > 0 && arguments[0] == command.Name)
                {
                    break;
                }
            }

            // Without response files, since a drawing's name may start with @.
            ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            return parsed.Errors.Count > 0
                ? throw new CannotRunException(UsageSentence(parsed))
                : (ExitCode)parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault)
        {
            terminal.Refuse(Explain(fault));
            if (Environment.GetEnvironmentVariable(TraceVariable) is not null)
            {
                error.WriteLine(fault);
            }

            return ExitCode.CouldNotRun;
        }
    }

    /// <summary>The one sentence that the user sees of a failure.</summary>
    public static string Explain(Exception fault) => fault switch
    {
        CannotRunException => fault.Message,
        OperationCanceledException => "Interrupted.",
        OutOfMemoryException => "There is not enough memory for this file.",
        IOException => $"Cannot write the results: {Wording.Clause(fault.Message)}.",
        _ => $"Stopped by a fault in {Name} itself ({fault.GetType().Name}): {Wording.Clause(fault.Message)}.",
    };

    private static IEnumerable<Command> Commands()
    {
        yield return new ConvertCommand();
        yield return new InfoCommand();
        yield return new ValidateCommand();
        yield return new RoundTripCommand();
        yield return new DiffCommand();
        yield return new RepairCommand();
        yield return new PlotCommand();
    }

    private static string UsageSentence(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.Errors[0].SymbolResult is not OptionResult)
        {
            string cause = parsed.UnmatchedTokens is [string word, ..] ? $"'{word}' is not a command" : "No command was given";
            return $"{cause}; expected one of {string.Join(", ", command.Subcommands.Select(known => known.Name))}.";
        }

        ParseError first = parsed.Errors[0];
        string fault = first.SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing
            ? $"The argument {missing.Argument.Name} is missing"
            : first.Message.TrimEnd('.');
        return $"{fault}; see '{Name}{(command is RootCommand ? "" : " " + command.Name)} --help'.";
    }
}
