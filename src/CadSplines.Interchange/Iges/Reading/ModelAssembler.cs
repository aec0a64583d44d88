namespace CadSplines.Interchange.Iges;

/// <summary>Adds a file's independent entities to the model, expands instances into their copies, and records each one's outcome.</summary>
internal sealed class ModelAssembler
{
    private readonly IgesSource _source;
    private readonly ReadContext _context;
    private readonly Hierarchy _hierarchy;
    private readonly Expansion _expansion;
    private readonly IgesBodies _bodies;
    private readonly AssemblyBuilder _tree;

    public ModelAssembler(IgesSource source, ReadContext context)
    {
        _source = source;
        _context = context;
        _hierarchy = new Hierarchy(source.File);
        _expansion = new Expansion(source.File, _hierarchy, context.Limits);
        _bodies = new IgesBodies(context);
        _tree = new AssemblyBuilder(context);
    }

    private TransferLog Log => _context.Log;

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void AddAll()
    {
        _expansion.Check();
        foreach (DirectoryEntry root in _context.Meter.Through(_hierarchy.Roots))
        {
            AddRoot(root, EntityKinds.OriginOf(root));
        }

        _bodies.Finish();
    }

    /// <summary>Adds an entity to which no other points, unless it is not to be read as geometry of its own.</summary>
    private void AddRoot(DirectoryEntry entry, EntityOrigin origin)
    {
        if (EntityKinds.RoleOf(entry) != EntityRole.Geometry)
        {
            Log.SkippedAnnotation(origin, EntityKinds.WhyNotGeometry(entry));
        }
        else if (_hierarchy.FaultOf(entry) is { } fault)
        {
            Log.Broken(origin, fault.Code, fault.Message);
        }
        else if (!entry.IsFlaggedDependent)
        {
            Add(entry, origin, owner: null);
        }
        else if (_hierarchy.HasUnreadableParents)
        {
            Log.SkippedGeometry(origin, "it is a part of an entity that cannot be read");
        }
        else if (entry.Use == EntityUse.Parametric)
        {
            Log.SkippedAnnotation(origin, "it lies in the parameter space of no surface");
        }
        else
        {
            Log.Note(Severity.Info, DiagnosticCodes.Reference, "It is flagged as a part of another entity, but none points to it.", origin);
            Add(entry, origin, owner: null);
        }
    }

    /// <summary>Adds an entity to the model, or records why it cannot be. A broken one costs itself alone.</summary>
    private void Add(DirectoryEntry entry, EntityOrigin origin, PlacedCopy? owner)
    {
        EntityLog log = new(Log, origin);
        EntityReader reader = new(_source, new PartPath(_source.Matrices, owner?.Placement ?? Transform3.Identity), log);
        try
        {
            if (InstanceReaders.For(entry) is { } read)
            {
                Expand(reader.ReadAttributed(entry, read), entry, reader, owner);
            }
            else if (SolidReader.For(entry) is { } readBody)
            {
                AddBody(reader.ReadAttributed(entry, readBody), entry, origin, owner);
            }
            else
            {
                AddGeometry(entry, reader, owner);
            }
        }
        catch (BrokenEntityException broken)
        {
            log.Broken(entry, broken);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            Log.Broken(origin, DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason));
        }
    }

    private void AddGeometry(DirectoryEntry entry, EntityReader reader, PlacedCopy? owner)
    {
        EntityOrigin origin = reader.Log.Origin;
        IReadOnlyList<CadEntity> entities = IndependentEntities.Read(entry, reader, out string? whySkipped);
        if (whySkipped is not null)
        {
            Log.SkippedGeometry(origin, whySkipped);
            return;
        }

        AddEntities(owner is null ? entities : [.. entities.Select(entity => entity.Transform(owner.Placement))], origin, owner);
    }

    private void AddBody(Attributed<IgesBody> read, DirectoryEntry entry, EntityOrigin origin, PlacedCopy? owner)
    {
        (IgesBody body, DirectoryAttributes attributes) = read;
        IEnumerable<FaceEntity> faces = body.Faces.SelectMany(face => face.Parts).Select(attributes.PassTo);
        AddEntities([.. owner is null ? faces : faces.Select(face => PlacedEntities.Place(face, owner.Placement))], origin, owner);
        string? name = (owner is null ? attributes : attributes.Within(owner.Attributes)).Name;
        _bodies.Add(entry, body, owner, _source.Attributes.Kept(name), origin);

        // A solid that an instance places by itself is a part, and only reading it tells its name.
        _tree.PartOf(entry, attributes.Name);
    }

    /// <summary>Adds the entities that stand for one of the file's, and are in the model's space.</summary>
    private void AddEntities(IReadOnlyList<CadEntity> entities, EntityOrigin origin, PlacedCopy? owner)
    {
        if (entities.Count == 0)
        {
            Log.SkippedAnnotation(origin, "it holds no geometry");
        }

        foreach (CadEntity entity in entities)
        {
            CadEntity attributed = owner is null ? entity : owner.Attributes.PassTo(entity);
            _context.Add(_source.Attributes.ForModel(attributed) with { Origin = entity.Origin ?? origin });
        }
    }

    /// <summary>Adds each member of each copy that an instance makes, under an origin of its own.</summary>
    private void Expand(Attributed<Instance> instance, DirectoryEntry entry, EntityReader reader, PlacedCopy? owner)
    {
        EntityOrigin origin = reader.Log.Origin;
        CheckNesting(entry, origin);
        Transform3 outer = owner?.Placement ?? Transform3.Identity;
        Transform3 own = Transform3.Translation(instance.Value.Offset) * instance.Value.Placement;
        Transform3 inParent = owner is null ? own : owner.MapToHandOn * own;
        Log.Exact(origin);
        if (entry.Type != EntityType.SolidAssembly)
        {
            AddCopies(inParent, owner?.NameToHandOn ?? instance.Attributes.Name);
            return;
        }

        // Unlike the other instances, a solid assembly is itself a part, within which its copies lie.
        _tree.Open();
        AddCopies(Transform3.Identity, name: null);
        Close(_tree.PartOf(entry, instance.Attributes.Name), owner?.NameToHandOn, inParent);

        void AddCopies(Transform3 toOccurrence, string? name)
        {
            foreach ((DirectoryEntry part, Transform3 map) in instance.Value.Copies)
            {
                _context.Meter.Cancellation.ThrowIfCancellationRequested();
                (Instance definition, DirectoryAttributes ofCopy) = ReadCopy(part, instance.Attributes, reader);
                DirectoryAttributes attributes = owner is null ? ofCopy : ofCopy.Within(owner.Attributes);
                DirectoryEntry[] members = [.. definition.Copies.Select(copy => copy.Part)];
                Transform3 inWorld = outer * (own * map * definition.Placement), local = toOccurrence * map * definition.Placement;
                if (InstanceReaders.For(part) is not null)
                {
                    AddMembers(members, origin, new PlacedCopy(inWorld, attributes) { MapToHandOn = local, NameToHandOn = name });
                    continue;
                }

                _tree.Open();
                AddMembers(members, origin, new PlacedCopy(inWorld, attributes));
                Close(_tree.PartOf(part, name: null), name, local);
            }
        }
    }

    private void Close(PartDefinition part, string? name, Transform3 placement)
    {
        if (_tree.Close(part, name, placement))
        {
            _source.Attributes.Kept(part.Name);
            _source.Attributes.Kept(name);
        }
    }

    /// <summary>What one copy holds, which is a subfigure's members or a single entity, with the attributes that it passes on.</summary>
    private Attributed<Instance> ReadCopy(DirectoryEntry part, DirectoryAttributes ofInstance, EntityReader reader)
    {
        if (part.Type != EntityType.SubfigureDefinition)
        {
            return new(Instance.Of([part]), ofInstance);
        }

        (Instance definition, DirectoryAttributes attributes) = reader.ReadAttributed(part, InstanceReaders.ReadDefinition);
        DirectoryAttributes named = _source.Attributes.Named(attributes, definition.Name);
        _tree.PartOf(part, named.Name);
        return new(definition, ofInstance.Placing(named));
    }

    private void AddMembers(DirectoryEntry[] members, EntityOrigin parent, PlacedCopy placed)
    {
        foreach (DirectoryEntry member in _hierarchy.WithGrouped(members))
        {
            EntityRole role = EntityKinds.RoleOf(member);
            if (role == EntityRole.Geometry)
            {
                Add(member, EntityKinds.OriginOf(member, parent), placed);
            }
            else if (role != EntityRole.Attribute)
            {
                Log.SkippedAnnotation(EntityKinds.OriginOf(member, parent), EntityKinds.WhyNotGeometry(member));
            }
        }
    }

    private void CheckNesting(DirectoryEntry instance, EntityOrigin origin)
    {
        if (_expansion.ClosesCycle(instance))
        {
            string message = Invariant($"D{instance.Number} is an instance of a subfigure that holds it, in a cycle.");
            throw new BrokenEntityException(DiagnosticCodes.Reference, message);
        }

        int depth = 1;
        for (EntityOrigin? above = origin.Parent; above is not null; above = above.Parent)
        {
            depth++;
            if (depth > _context.Limits.MaxNesting)
            {
                throw _context.Limits.TooDeep(EntityKinds.OriginOf(instance));
            }
        }
    }
}
