namespace CadSplines.Interchange.Iges;

/// <summary>
/// Turns entities into geometry. The reader of each type parses that type's own parameters and asks here for its parts;
/// matrices, attributes, cycles and faults are dealt with here, once for all types.
/// </summary>
internal sealed class EntityReader(
    IgesFile file, GlobalSection global, Attributes attributes, Hierarchy hierarchy, Expansion expansion, ReadContext context)
{
    private readonly Matrices _matrices = new(file);
    private readonly HashSet<DirectoryEntry> _open = [];
    private EntityOrigin? _origin;
    private double _stretch = 1;
    private bool _isPlacedMirrored, _isSkipped;
    private long _reads, _fields;

    /// <summary>The distance within which the sender takes points for one; 0 if it does not say.</summary>
    public double Resolution => global.Resolution;

    /// <summary>Whether the entity being read stands for itself, and is no part of another.</summary>
    public bool IsReadingWhole => _open.Count == 1;

    /// <summary>Whether the matrices and the instances above the part being read, its own matrix included, mirror it.</summary>
    public bool IsMirrored => _open.Aggregate(_isPlacedMirrored, (mirrored, entry) => mirrored ^ (_matrices.Of(entry).Determinant < 0));

    public EdgeLists Edges => field ??= new EdgeLists(this);

    /// <summary>Adds an independent entity to the model, or books why it cannot be.</summary>
    /// <param name="entry">The entity.</param>
    /// <param name="origin">What it is booked under.</param>
    /// <param name="owner">The instance that places it, with all placements and attributes above it combined.</param>
    public void Add(DirectoryEntry entry, EntityOrigin origin, Instance? owner = null)
    {
        (_origin, _stretch) = (origin, StretchOf(owner?.Placement ?? Transform3.Identity));
        (_isPlacedMirrored, _isSkipped) = (owner?.Placement.Determinant < 0, false);
        try
        {
            if (Instance.For(entry) is { } instance)
            {
                Expand(Read(entry, instance), entry, origin, owner);
            }
            else if (WholeReaders.Read(entry, this) is not { } entities)
            {
                context.Log.SkippedGeometry(origin, "this type of entity is not read");
            }
            else if (entities.Count == 0 && !_isSkipped)
            {
                context.Log.SkippedAnnotation(origin, "it holds no geometry");
            }
            else
            {
                foreach (CadEntity entity in entities)
                {
                    CadEntity placed = owner is null ? entity : EntityGroup.Inherit(entity.Transform(owner.Placement), owner);
                    context.Add(placed with { Origin = origin });
                }
            }
        }
        catch (BrokenEntityException broken)
        {
            Book(broken, entry, origin);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            context.Log.Broken(origin, DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason));
        }
    }

    /// <summary>Reads an entity or a part of one, with its attributes and its own matrix applied: that is, in its parent's space.</summary>
    /// <exception cref="BrokenEntityException">It or one of its parts is broken.</exception>
    public T Read<T>(DirectoryEntry entry, Func<Parameters, EntityReader, T> read)
        where T : CadEntity
    {
        if (!_open.Add(entry))
        {
            throw new BrokenEntityException(DiagnosticCodes.Reference, Invariant($"D{entry.Number} is a part of itself, in a cycle."));
        }

        try
        {
            Parameters parameters = new(file, entry);
            CheckLimits(parameters);
            return Place(attributes.Apply(read(parameters, this), parameters), entry);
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
        finally
        {
            _open.Remove(entry);
        }
    }

    /// <summary>As <see cref="Read"/>, for a part without which the rest is still of use. A broken one is booked by itself.</summary>
    public T? TryRead<T>(DirectoryEntry entry, Func<Parameters, EntityReader, T> read)
        where T : CadEntity
    {
        try
        {
            return Read(entry, read);
        }
        catch (BrokenEntityException broken)
        {
            Book(broken, entry, EntityKinds.OriginOf(entry, _origin));
            return null;
        }
    }

    /// <summary>The parameters of a part that has no matrix, no attributes and no geometry of its own, such as a direction.</summary>
    public Parameters ParametersOf(DirectoryEntry entry) => new(file, entry);

    /// <inheritdoc cref="Matrices.At"/>
    public Transform3 MatrixAt(int pointer, DirectoryEntry entry) => _matrices.At(pointer, entry);

    /// <summary>Books what the independent entity being read loses besides geometry.</summary>
    public void Remark(string remark) => context.Log.Exact(_origin!, remark);

    /// <summary>Books why the independent entity being read, though sound, gives the model nothing.</summary>
    public void Skip(string reason)
    {
        _isSkipped = true;
        context.Log.SkippedGeometry(_origin!, reason);
    }

    /// <summary>Adds a diagnostic about the independent entity that is being read.</summary>
    public void Note(Severity severity, string code, string message) => context.Log.Note(severity, code, message, _origin);

    /// <summary>Books that the independent entity being read is not exact. The deviation is in the space of the part being read.</summary>
    public void Approximated(double? deviation, string reason) => context.Log.Approximated(
        _origin!, deviation * _open.Aggregate(_stretch, (stretch, entry) => stretch * StretchOf(_matrices.Of(entry))), reason);

    /// <summary>Gershgorin's bound, on MᵀM, on how much a map lengthens distances. Exact for a rotation or a scaling.</summary>
    private static double StretchOf(Transform3 map)
    {
        Vec3[] columns = [map.Apply(Vec3.UnitX), map.Apply(Vec3.UnitY), map.Apply(Vec3.UnitZ)];
        return Math.Sqrt(columns.Max(column => columns.Sum(other => Math.Abs(column.Dot(other)))));
    }

    /// <summary>Counts what is really read, since <see cref="Expansion"/> does not follow a solid's edges.</summary>
    private void CheckLimits(Parameters parameters)
    {
        context.Meter.Cancellation.ThrowIfCancellationRequested();
        _fields += parameters.Remaining;
        context.Limits.CheckTotal(new(++_reads / IgesFile.PartsPerEntity, _fields / Expansion.FieldsPerPoint), _origin!);
        if (_open.Count - 1 > context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep(EntityKinds.OriginOf(parameters.Entry));
        }
    }

    /// <summary>Places each copy of each member under an origin of its own, so that a broken one costs itself alone.</summary>
    private void Expand(Instance instance, DirectoryEntry entry, EntityOrigin origin, Instance? owner)
    {
        if (expansion.ClosesCycle(entry))
        {
            string message = Invariant($"D{entry.Number} is an instance of a subfigure that holds it, in a cycle.");
            throw new BrokenEntityException(DiagnosticCodes.Reference, message);
        }

        int depth = 1;
        for (EntityOrigin? above = origin.Parent; above is not null; above = above.Parent)
        {
            depth += depth < context.Limits.MaxNesting ? 1 : throw context.Limits.TooDeep(EntityKinds.OriginOf(entry));
        }

        Transform3 placement = Transform3.Translation(instance.Offset) * instance.Placement;
        Instance placed = (Instance)(owner is null ? instance : EntityGroup.Inherit(instance, owner));
        context.Log.Exact(origin);
        foreach ((DirectoryEntry part, Transform3 map) in instance.Copies)
        {
            context.Meter.Cancellation.ThrowIfCancellationRequested();
            Instance definition = part.Type == EntityType.SubfigureDefinition
                ? Read(part, Instance.ReadDefinition)
                : new([(part, Transform3.Identity)]);
            Transform3 whole = (owner?.Placement ?? Transform3.Identity) * (placement * map * definition.Placement);
            AddMembers([.. definition.Copies.Select(copy => copy.Part)], origin, placed with { Placement = whole });
        }
    }

    private void AddMembers(DirectoryEntry[] members, EntityOrigin origin, Instance placed)
    {
        foreach (DirectoryEntry member in hierarchy.WithGrouped(members).Where(part => EntityKinds.RoleOf(part) != EntityRole.Attribute))
        {
            EntityOrigin own = EntityKinds.OriginOf(member, origin);
            if (EntityKinds.RoleOf(member) == EntityRole.Geometry)
            {
                Add(member, own, placed);
            }
            else
            {
                context.Log.SkippedAnnotation(own, EntityKinds.WhyNotGeometry(member));
            }
        }
    }

    private void Book(BrokenEntityException broken, DirectoryEntry entry, EntityOrigin origin)
    {
        string place = broken.Culprit is { } part && part != entry ? $"In its {EntityKinds.OriginOf(part)}: " : "";
        foreach ((string code, string message) in broken.Faults)
        {
            context.Log.Broken(origin, code, place + message);
        }
    }

    private T Place<T>(T entity, DirectoryEntry entry)
        where T : CadEntity
    {
        try
        {
            Transform3 matrix = _matrices.Of(entry);
            if (matrix.Determinant == 0)
            {
                string message = Invariant($"Its matrix D{entry.Matrix} is singular, and flattens it.");
                Note(Severity.Warning, DiagnosticCodes.Compatibility, message);
            }

            return matrix.IsIdentity ? entity : (T)entity.Transform(matrix);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            string message = Invariant($"Its matrix D{entry.Matrix} makes its coordinates overflow.");
            throw new BrokenEntityException(DiagnosticCodes.NotFinite, message);
        }
    }
}
