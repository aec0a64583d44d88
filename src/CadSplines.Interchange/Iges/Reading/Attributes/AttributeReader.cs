namespace CadSplines.Interchange.Iges;

/// <summary>Reads an entity's level, colour, line font and weight, name and visibility, and which it imposes on its parts.</summary>
internal sealed class AttributeReader
{
    /// <summary>The order of the values of a 406 form 10. The second is for the view.</summary>
    private static readonly AttributeKinds[] _hierarchyValues =
    [
        AttributeKinds.Font, AttributeKinds.None, AttributeKinds.Level,
        AttributeKinds.BlankStatus, AttributeKinds.Weight, AttributeKinds.Colour,
    ];

    private readonly AttributeRecords _records;
    private readonly UnreadAttributes _unread;
    private readonly ColourTable _colours;
    private readonly LineStyleTable _styles;
    private readonly LevelTable _levels;

    public AttributeReader(IgesFile file, GlobalSection global, ReadContext context)
    {
        _records = new AttributeRecords(file, context.Log);
        _unread = new UnreadAttributes(file);
        _colours = new ColourTable(_records, _unread);
        _styles = new LineStyleTable(_records, _unread, context.Options.AssumeUnit ?? global.Unit, global.WeightSteps);
        _levels = new LevelTable(_records, _unread, _colours, _styles);
        _levels.Describe(file.Entries.Where(entry => entry is { Type: EntityType.Property, Form: EntityForm.LevelFunction }));
    }

    /// <summary>The attributes of the entity whose own parameters have just been read.</summary>
    public DirectoryAttributes Read(Parameters parameters) => Read(parameters.Entry, [.. parameters.Properties()]);

    /// <summary>The attributes that a directory entry gives, with those of some properties.</summary>
    public DirectoryAttributes Read(DirectoryEntry entry, DirectoryEntry[] properties)
    {
        if (entry.View != 0)
        {
            _unread.Add(AttributeLoss.Views, entry.Number);
        }

        // IGES has no colour "by layer". An entity that shares its layer's colour field is as near as it comes.
        LevelTable.Level level = _levels.Of(entry);
        Colour? colour = entry.Colour == level.ColourField ? null : _colours.Of(entry.Colour);
        int? fontCode = ReadProperty<int?>(properties, EntityForm.FontCode, "line font", values => values.Integer());
        LineFont? font = _styles.FontOf(entry.Font, fontCode);
        string? name = _records.NameOf(entry, properties);
        DirectoryAttributes attributes = new(level.LayerName, colour, font, _styles.WeightOf(entry), name, IsVisible: !entry.IsHidden);

        // A definition's status only limits what its instances impose.
        AttributeKinds available = entry.Type == EntityType.SubfigureDefinition ? AttributeKinds.All : Stated(entry, attributes);
        return attributes with { Imposed = available & PassedDown(entry, properties) };
    }

    /// <summary>The attributes of a subfigure's definition, with the name that stands among its own parameters.</summary>
    public DirectoryAttributes Named(DirectoryAttributes definition, string name)
    {
        _unread.State(name);
        return string.IsNullOrWhiteSpace(name) ? definition : definition with { Name = name };
    }

    /// <summary>A name that the model gets, and that is therefore not reported as lost.</summary>
    public string? Kept(string? name)
    {
        if (name is not null)
        {
            _unread.Keep(name);
        }

        return name;
    }

    /// <summary>An entity that has all its owners' attributes, as the model takes it: by layer where its line is as its layer's.</summary>
    public CadEntity ForModel(CadEntity entity)
    {
        Kept(entity.Name);
        Layer layer = _levels.LayerNamed(entity.Layer);
        return entity with
        {
            LineType = entity.LineType == (layer.LineType ?? LineType.ContinuousName) ? null : entity.LineType,
            LineWeight = entity.LineWeight == layer.LineWeight ? null : entity.LineWeight,
            HasDefaultLineWeight = entity.LineWeight is null && layer.LineWeight is not null,
        };
    }

    /// <summary>Gives the model its layers and line types, and reports what it does not get.</summary>
    public void Finish(ReadContext context)
    {
        context.Layers.AddRange(_levels.Layers);
        context.LineTypes.AddRange(_styles.LineTypes);
        _styles.LineTypes.ForEach(type => _unread.Keep(type.Name));
        _unread.Report(context.Log);
    }

    /// <summary>A field that is left at its default must not wipe out what the parts state. Many senders' default font is solid.</summary>
    private static AttributeKinds Stated(DirectoryEntry entry, DirectoryAttributes attributes) =>
        AttributeKinds.BlankStatus
        | (entry.Level != 0 ? AttributeKinds.Level : 0)
        | (entry.Colour != 0 ? AttributeKinds.Colour : 0)
        | (attributes.Font is { LineType: not LineType.ContinuousName } ? AttributeKinds.Font : 0)
        | (attributes.Weight is not null ? AttributeKinds.Weight : 0);

    /// <summary>A value of 0 passes its attribute down.</summary>
    private static AttributeKinds ReadHierarchy(Parameters values) =>
        _hierarchyValues.Aggregate(AttributeKinds.None, (passed, kind) => values.Integer() == 0 ? passed | kind : passed);

    private AttributeKinds PassedDown(DirectoryEntry entry, DirectoryEntry[] properties) => entry.Hierarchy switch
    {
        HierarchyStatus.TopDown when entry.Type == EntityType.SubfigureDefinition => AttributeKinds.All,

        // A part's own level and colour stand. Inventor and Fusion colour each face of a solid, and leave the solid's status at 0.
        HierarchyStatus.TopDown => AttributeKinds.BlankStatus | AttributeKinds.Font | AttributeKinds.Weight,
        HierarchyStatus.ByProperty => ReadProperty(properties, EntityForm.Hierarchy, "hierarchy", ReadHierarchy),
        _ => AttributeKinds.None,
    };

    private T? ReadProperty<T>(DirectoryEntry[] properties, int form, string meaning, Func<Parameters, T> readValues)
    {
        foreach (DirectoryEntry property in properties)
        {
            if (property.Form == form)
            {
                return _records.ReadProperty(property.Number, meaning, readValues);
            }
        }

        return default;
    }
}
