namespace CadSplines.Interchange.Iges;

/// <summary>
/// Reads the parts of one entity. The reader of each type parses that type's own parameters and asks here for its parts; matrices,
/// attributes, cycles and faults are dealt with here, once for all types. Each part is read with an EntityReader of its own.
/// </summary>
internal sealed class EntityReader(IgesSource source, PartPath path, EntityLog log)
{
    public EntityLog Log => log;

    /// <inheritdoc cref="GlobalSection.Resolution"/>
    public double Resolution => source.Resolution;

    public Matrices Matrices => source.Matrices;

    public EdgeLists Edges => source.Edges;

    public CancellationToken Cancellation => source.Cancellation;

    /// <summary>Whether the entity being read stands for itself, and is no part of another.</summary>
    public bool IsReadingWhole => path.Depth == 1;

    /// <summary>Reads a part's geometry with the part's own matrix applied: that is, in its parent's space.</summary>
    /// <exception cref="BrokenEntityException">It or one of its parts is broken.</exception>
    public T Read<T>(DirectoryEntry entry, Func<Parameters, EntityReader, T> read)
        where T : ITransformable<T> => ReadAttributed(entry, read).Value;

    /// <summary>As <see cref="Read"/>, with the part's attributes.</summary>
    /// <exception cref="BrokenEntityException">It or one of its parts is broken.</exception>
    public Attributed<T> ReadAttributed<T>(DirectoryEntry entry, Func<Parameters, EntityReader, T> read)
        where T : ITransformable<T>
    {
        EntityReader partReader = new(source, path.To(entry), log);
        try
        {
            Parameters parameters = ParametersOf(entry);
            source.Counter.Count(parameters, nesting: path.Depth, log.Origin);
            T value = read(parameters, partReader);
            DirectoryAttributes attributes = source.Attributes.Read(parameters);
            return new(entry.Matrix == 0 ? value : ApplyMatrix(value, entry), attributes);
        }
        catch (BrokenEntityException broken) when (broken.Culprit is null)
        {
            broken.Culprit = entry;
            throw;
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            throw new BrokenEntityException(DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason)) { Culprit = entry };
        }
    }

    /// <summary>Reads a part as model entities, which take its attributes where they have none of their own.</summary>
    /// <exception cref="BrokenEntityException">It or one of its parts is broken.</exception>
    public T[] ReadEntities<T>(DirectoryEntry entry, Func<Parameters, EntityReader, EntityGroup<T>> read)
        where T : CadEntity
    {
        (EntityGroup<T> group, DirectoryAttributes attributes) = ReadAttributed(entry, read);
        return group.Inheriting(attributes);
    }

    /// <summary>The attributes that a part's directory entry gives it, without its properties.</summary>
    public DirectoryAttributes AttributesOf(DirectoryEntry entry) => source.Attributes.Read(entry, properties: []);

    /// <summary>The reader for a face of the solid or the shell that is being read.</summary>
    public EntityReader ForFace(DirectoryEntry face) => new(source, path, log.ForFace(face));

    /// <summary>The parameters of a part that has no matrix, no attributes and no geometry of its own, such as a direction.</summary>
    public Parameters ParametersOf(DirectoryEntry entry) => new(source.File, entry);

    /// <summary>Records that the independent entity is not exact. The deviation is in the space of the part being read.</summary>
    public void Approximated(double? deviation, string reason) => log.Approximated(deviation * path.Stretch, reason);

    /// <summary>The value of an approximation, whose deviation is recorded if it has one.</summary>
    public T Accept<T>(Approximation<T> approximation, string reason)
    {
        if (approximation.Deviation > 0)
        {
            Approximated(approximation.Deviation, reason);
        }

        return approximation.Value;
    }

    private T ApplyMatrix<T>(T value, DirectoryEntry entry)
        where T : ITransformable<T>
    {
        try
        {
            Transform3 matrix = Matrices.Of(entry);
            if (matrix.Determinant == 0)
            {
                log.Warn(DiagnosticCodes.Compatibility, Invariant($"Its matrix D{entry.Matrix} is singular, and flattens it."));
            }

            return matrix.IsIdentity ? value : value.Transform(matrix);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            string message = Invariant($"Its matrix D{entry.Matrix} makes its coordinates overflow.");
            throw new BrokenEntityException(DiagnosticCodes.NotFinite, message);
        }
    }
}
