namespace CadSplines.Interchange.Dxf;

/// <summary>The groups that all entities share, as they are stored.</summary>
internal readonly record struct Attributes(string? Layer, int ColourIndex, int? TrueColour, bool IsHidden, bool InPaperSpace)
{
    // Group 440 holds an opacity in its lowest byte if this bit is set, and otherwise refers to the layer or the block.
    private const int OwnOpacity = 0x0200_0000;

    public string? LineType { get; private init; }

    public double LineTypeScale { get; private init; }

    /// <summary>One of the <see cref="DxfLineWeights"/>.</summary>
    public int LineWeight { get; private init; }

    /// <summary>Goes by code alone, since subclass markers may be missing and writers put these groups on either side of them.</summary>
    /// <remarks>Marks on the entity those that are dropped.</remarks>
    public static Attributes Of(Record record, SourceEntity entity)
    {
        string? layer = null, lineType = null;
        int? index = null, trueColour = null, hidden = null, space = null, weight = null;
        double? scale = null;
        foreach (ref readonly Pair pair in record.Pairs)
        {
            switch (pair.Code)
            {
                case 6:
                    lineType ??= record.Name(pair);
                    break;
                case 8:
                    layer ??= record.Name(pair);
                    break;
                case 48:
                    scale ??= Read(record, pair, entity, static (record, pair) => record.Real(pair));
                    break;
                case 60:
                    hidden ??= Read(record, pair, entity);
                    break;
                case 62:
                    index ??= Read(record, pair, entity);
                    break;
                case 67:
                    space ??= Read(record, pair, entity);
                    break;
                case 370:
                    weight ??= Read(record, pair, entity);
                    break;
                case 420:
                    trueColour ??= Read(record, pair, entity);
                    break;
                case >= 284:
                    entity.Dropped |= DroppedWith(pair, record, entity);
                    break;
            }
        }

        entity.Dropped |= AttachedTo(record);
        return new Attributes(layer, index ?? Palette.ByLayer, trueColour, hidden == 1, space == 1)
        {
            LineType = lineType,
            LineTypeScale = scale is double stated && Interchange.LineType.IsScale(stated) ? stated : 1,
            LineWeight = weight ?? DxfLineWeights.ByLayer,
        };
    }

    /// <summary>The data that applications have attached to any record. An entity's name is kept, and does not count.</summary>
    public static Dropped AttachedTo(Record record) =>
        (EntityNames.HasOtherData(record) ? Dropped.ExtendedData : 0) | (record.HasExtensionDictionary ? Dropped.ExtensionDictionary : 0);

    /// <summary>Whether a part of an entity, such as a polyface's face, states a colour that is not the entity's.</summary>
    public static bool HasOtherColour(Record part, SourceEntity entity)
    {
        int? index = part.Find(62) is Pair number ? Read(part, number, entity) : null;
        int? trueColour = part.Find(420) is Pair colour ? Read(part, colour, entity) : null;
        return Palette.Resolve(index ?? Palette.ByLayer, trueColour) is Colour own && own != entity.Attributes.ColourWithin(block: null);
    }

    /// <summary>The entity's own colour, given the one that BYBLOCK stands for; null if it takes its layer's.</summary>
    public Colour? ColourWithin(Colour? block) =>
        Palette.Resolve(ColourIndex, TrueColour) ?? (ColourIndex == Palette.ByBlock ? block : null);

    /// <summary>The name of the entity's own line type, given the one that BYBLOCK stands for; null if it takes its layer's.</summary>
    public string? LineTypeWithin(string block)
    {
        if (DxfLineTypes.IsByLayer(LineType))
        {
            return null;
        }

        return DxfLineTypes.IsByBlock(LineType) ? block : LineType;
    }

    /// <summary>The entity's own weight, given the one that BYBLOCK stands for. Without one it takes the default or its layer's.</summary>
    public (double? Millimetres, bool IsDefault) LineWeightWithin(double? block) => LineWeight switch
    {
        DxfLineWeights.ByBlock => (block, block is null),
        DxfLineWeights.Default => (null, true),
        _ => (DxfLineWeights.Millimetres(LineWeight), false),
    };

    private static Dropped DroppedWith(Pair pair, Record record, SourceEntity entity) => pair.Code switch
    {
        284 when Read(record, pair, entity) > 0 => Dropped.Rendering,
        347 when IsPointer(record, pair) => Dropped.Material,
        348 when IsPointer(record, pair) => Dropped.Rendering,
        390 when IsPointer(record, pair) => Dropped.PlotStyle,
        430 when record.Name(pair).Length > 0 => Dropped.ColourName,
        440 when Read(record, pair, entity) is int value && IsTransparent(value) => Dropped.Transparency,
        _ => Dropped.None,
    };

    private static bool IsPointer(Record record, Pair pair) => record.Name(pair) is not ("" or "0");

    private static bool IsTransparent(int value) => (value & OwnOpacity) != 0 && (value & byte.MaxValue) < byte.MaxValue;

    private static int? Read(Record record, Pair pair, SourceEntity entity) =>
        Read(record, pair, entity, static (record, pair) => record.Integer(pair));

    /// <summary>An attribute that cannot be read costs a warning, never the geometry.</summary>
    private static T? Read<T>(Record record, Pair pair, SourceEntity entity, Func<Record, Pair, T> parse)
        where T : struct
    {
        try
        {
            return parse(record, pair);
        }
        catch (BrokenRecordException broken)
        {
            entity.Warn(broken.Code, $"{broken.Message} The group is ignored.");
            return null;
        }
    }
}
