namespace CadSplines.Interchange.Iges;

/// <summary>Holds what is really read to the limits. <see cref="Expansion"/> cannot, since it does not follow a solid's edges.</summary>
internal sealed class PartCounter(ReadLimits limits, CancellationToken cancellation)
{
    private long _parts;
    private long _fields;

    /// <summary>Counts an entity or a part of one that is about to be read.</summary>
    /// <param name="part">Its parameters, none of which has been read.</param>
    /// <param name="nesting">The number of entities of which it is a part, directly or not.</param>
    /// <param name="origin">The independent entity that is being read.</param>
    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void Count(Parameters part, int nesting, EntityOrigin origin)
    {
        cancellation.ThrowIfCancellationRequested();
        _parts++;
        _fields += part.Remaining;
        limits.CheckTotal(new ResourceCount(_parts / IgesFile.PartsPerEntity, _fields / Expansion.FieldsPerPoint), origin);
        if (nesting > limits.MaxNesting)
        {
            throw limits.TooDeep(EntityKinds.OriginOf(part.Entry));
        }
    }
}
