namespace CadSplines.Benchmarks;

/// <summary>Prints Markdown that can be pasted into docs/performance.md as it is.</summary>
internal sealed class Report(TextWriter output)
{
    private int _columns;

    public bool HasFailedRows { get; private set; }

    /// <summary>Says what the figures below were measured on, and beside.</summary>
    public void Conditions(params string[] peers)
    {
        output.WriteLine($"Measured on {Machine.Description}.");
        if (peers.Length > 0)
        {
            output.WriteLine($"Peers: {string.Join("; ", peers)}.");
        }
    }

    public void Table(params string[] headings)
    {
        _columns = headings.Length;
        output.WriteLine();
        Row(headings);
        output.WriteLine($"|{string.Concat(Enumerable.Repeat("---|", _columns))}");
    }

    public void Row(params string[] cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Does a row's work. If that fails, the row gives the reason in place of figures, and the table goes on.</summary>
    public void Attempt(string title, Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure) when (failure is BenchmarkException or CadFileException or IOException)
        {
            HasFailedRows = true;
            Row([title, .. Enumerable.Repeat("", _columns - 2), failure.Message.ReplaceLineEndings(" ")]);
        }
    }
}
