namespace CadSplines.Interchange.Iges;

/// <summary>The members of a composite curve that leaves them their own attributes. Nested composites are flattened.</summary>
internal sealed record CompositeMembers(IReadOnlyList<Attributed<IgesCurve>> Members) : ITransformable<CompositeMembers>
{
    public static bool KeepAttributesIn(DirectoryEntry entry) =>
        entry is { Type: EntityType.Composite, Hierarchy: not HierarchyStatus.TopDown };

    /// <summary>The curves of such a composite, cut where the attributes change, so that a dashed member stays dashed.</summary>
    /// <exception cref="BrokenEntityException">It or one of its members is broken.</exception>
    public static List<CurveEntity> ReadEntities(DirectoryEntry composite, EntityReader reader)
    {
        List<CurveEntity> entities = [];
        List<CurveSegment> run = [];
        Attributed<IgesCurve>[] members = Flatten(composite, reader);
        for (int i = 0; i < members.Length; i++)
        {
            run.AddRange(members[i].Value.Segments);
            bool endsRun = i + 1 == members.Length || !members[i + 1].Attributes.LooksLike(members[i].Attributes);
            if (endsRun)
            {
                entities.AddRange(CurveReaders.ToEntities(new IgesCurve(run, Start: 0), reader).Inheriting(members[i].Attributes));
                run = [];
            }
        }

        return entities;
    }

    public CompositeMembers Transform(Transform3 map) =>
        new([.. Members.Select(member => member with { Value = member.Value.Transform(map) })]);

    /// <summary>The members under the composite's name: theirs are mostly serial labels, and no reason to cut it.</summary>
    private static Attributed<IgesCurve>[] Flatten(DirectoryEntry composite, EntityReader reader)
    {
        (CompositeMembers read, DirectoryAttributes owner) = reader.ReadAttributed(composite, Read);
        return [.. read.Members.Select(member => member with { Attributes = Merge(member.Attributes) })];

        DirectoryAttributes Merge(DirectoryAttributes own) => own.Within(owner) with { Name = owner.Name, Imposed = AttributeKinds.None };
    }

    private static CompositeMembers Read(Parameters parameters, EntityReader reader)
    {
        List<Attributed<IgesCurve>> members = [];
        foreach (DirectoryEntry member in parameters.Parts(parameters.Count("members")))
        {
            if (KeepAttributesIn(member))
            {
                members.AddRange(Flatten(member, reader));
            }
            else if (member.Type is not (EntityType.Point or EntityType.ConnectPoint))
            {
                members.Add(reader.ReadAttributed(member, CurveReaders.For(member) ?? throw member.IsNo("curve")));
            }
        }

        return new CompositeMembers(members);
    }
}
