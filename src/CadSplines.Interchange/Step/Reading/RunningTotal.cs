namespace CadSplines.Interchange.Step;

/// <summary>Counts geometry while all cores make it, since a small file can list one large curve, loop or shell many times.</summary>
internal sealed class RunningTotal(ReadLimits limits)
{
    private long _entities, _points, _triangles;

    /// <exception cref="CadFileException">The total is now past a limit.</exception>
    public void Add(ResourceCount count, Instance place)
    {
        ResourceCount total =
            new(Raise(ref _entities, count.Entities), Raise(ref _points, count.Points), Raise(ref _triangles, count.Triangles));
        if (!limits.Admit(total))
        {
            limits.CheckTotal(total, place);
        }
    }

    /// <inheritdoc cref="Add(ResourceCount, Instance)"/>
    public void Add(ItemPiece piece) => Add(piece.Count, piece.Source);

    /// <summary>A sum that does not grow has been checked already, and need not be fetched from another core.</summary>
    private static long Raise(ref long sum, double by) => by == 0 ? 0 : Interlocked.Add(ref sum, (long)by);
}
