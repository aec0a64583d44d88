namespace CadSplines.Interchange.Step;

/// <summary>Makes it safe to walk down from any part by recursion.</summary>
internal sealed class Nesting
{
    private readonly ReadLimits _limits;
    private readonly HashSet<Part> _path = [], _done = [];

    private Nesting(ReadLimits limits) => _limits = limits;

    /// <summary>Marks each usage that closes a cycle as broken, and gives each part its height.</summary>
    /// <param name="parts">All parts. With the roots first, a cycle is broken where it leads back up.</param>
    /// <param name="limits">The file's limits.</param>
    /// <exception cref="CadFileException">The parts are nested too deeply.</exception>
    public static void BreakCycles(List<Part> parts, ReadLimits limits) => parts.ForEach(new Nesting(limits).Visit);

    private void Visit(Part part)
    {
        if (!_done.Add(part))
        {
            return;
        }

        _path.Add(part);
        foreach (Usage usage in part.Usages)
        {
            if (_path.Contains(usage.Child))
            {
                usage.ClosesCycle = true;
                usage.Fault = usage.Source.Broken(DiagnosticCodes.Reference, "It places a part within itself, in a cycle.");
                continue;
            }

            // The height of a child that has not been visited is still 0.
            if (_path.Count + usage.Child.Height > _limits.MaxNesting)
            {
                throw _limits.TooDeep(usage.Source);
            }

            Visit(usage.Child);
            part.Height = Math.Max(part.Height, usage.Child.Height + 1);
        }

        _path.Remove(part);
    }
}
