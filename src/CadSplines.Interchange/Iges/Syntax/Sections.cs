namespace CadSplines.Interchange.Iges;

/// <summary>The lines of a file, sorted into its Global, Directory and Parameter sections.</summary>
internal sealed class Sections
{
    /// <summary>Start, Global, Directory, Parameter, Terminate.</summary>
    private const string Order = "SGDPT";

    /// <summary>How often progress, cancellation and the size limit are seen to. It keeps their cost out of the scan.</summary>
    private const int LinesBetweenChecks = 4096;

    /// <summary>The fraction of the whole read that sorting the lines counts for.</summary>
    private const double ProgressFraction = 0.2;

    /// <exception cref="CadFileException">The file is in a variant that is not read, or is past the limit on size.</exception>
    public Sections(ReadOnlySpan<byte> text, ReadContext context)
    {
        Parameters = new List<Card>(text.Length / Card.Width);
        ProgressMeter meter = context.Meter.Stage(ProgressFraction);
        CardScanner scanner = new(text);
        int section = 0;
        for (int count = 1; scanner.TryRead(out Card card); count++)
        {
            if (count == 1)
            {
                CheckVariant(card);
            }

            if (count % LinesBetweenChecks == 0)
            {
                CheckSize(count, context.Limits);
                meter.Reach(card.Start, text.Length);
            }

            // Out of its column, a letter and a number may be the tail of a line that was cut off, such as 1.5D1.
            int stated = Order.IndexOf(card.Section);
            bool opensLaterSection = stated > section && card.Sequence == 1;
            bool isTrusted = stated >= 0 && (card.IsRegular || stated == section || opensLaterSection);
            if (isTrusted)
            {
                section = stated;
            }

            LastLine = card.Line;
            switch (Order[section])
            {
                case 'G':
                    Global.Add(card);
                    break;
                case 'D' when isTrusted:
                    Directory.Add(card);
                    break;
                case 'P':
                    Parameters.Add(isTrusted ? card : card with { Section = Card.NoSection });
                    break;
                case 'T':
                    IsTerminated = true;
                    ReportMoreSections(ref scanner, context.Log);
                    return;
            }
        }
    }

    public List<Card> Global { get; } = [];

    public List<Card> Directory { get; } = [];

    /// <summary>A damaged line stays among them, without a section, so that the record which holds it can be refused.</summary>
    public List<Card> Parameters { get; }

    /// <summary>Whether there is a Terminate line. Nothing after it is read.</summary>
    public bool IsTerminated { get; }

    /// <summary>The place in the file of the last line that was read.</summary>
    public int LastLine { get; }

    private static void CheckVariant(Card first)
    {
        if (first is { IsRegular: true, Section: 'C' or 'B' })
        {
            string variant = first.Section == 'C' ? "compressed" : "binary";
            throw new CadFileException($"The file is {variant} IGES, which is not read; export it as ordinary ASCII IGES.");
        }
    }

    /// <summary>A short line takes the memory of a full one, and so counts as its data columns.</summary>
    private static void CheckSize(int lines, ReadLimits limits)
    {
        if ((long)lines * Card.ParameterWidth > limits.MaxFileSize)
        {
            throw limits.TooLarge();
        }
    }

    private void ReportMoreSections(ref CardScanner scanner, TransferLog log)
    {
        if (scanner.TryRead(out Card next) && next is { IsRegular: true, Section: 'S' or 'G' or 'D' or 'P' })
        {
            string message = Invariant($"More sections follow the Terminate line {LastLine}, and are not read.");
            log.Note(Severity.Error, DiagnosticCodes.Syntax, message);
        }
    }
}
