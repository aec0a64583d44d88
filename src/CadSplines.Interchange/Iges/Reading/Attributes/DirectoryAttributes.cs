namespace CadSplines.Interchange.Iges;

/// <summary>The attributes that an entity's directory entry and properties give it. Null means that it states none.</summary>
internal readonly record struct DirectoryAttributes(
    string Layer, Colour? Colour, LineFont? Font, double? Weight, string? Name, bool IsVisible)
{
    /// <summary>Those that replace its parts' own, by its hierarchy status.</summary>
    public AttributeKinds Imposed { get; init; }

    /// <summary>Those of a part: its owner's where they are imposed or it has none, and hidden if its owner is.</summary>
    public DirectoryAttributes Within(DirectoryAttributes owner) => new(
        owner.Imposes(AttributeKinds.Level) || Layer == Interchange.Layer.DefaultName ? owner.Layer : Layer,
        owner.Imposes(AttributeKinds.Colour) ? owner.Colour : Colour ?? owner.Colour,
        owner.Imposes(AttributeKinds.Font) ? owner.Font : Font ?? owner.Font,
        owner.Imposes(AttributeKinds.Weight) ? owner.Weight : Weight ?? owner.Weight,
        NameOr(owner.Name),
        owner.IsVisible && (IsVisible || owner.Imposes(AttributeKinds.BlankStatus)))
    {
        Imposed = Imposed | owner.Imposed,
    };

    /// <summary>
    /// Those of an instance as the owner of a subfigure's members. The definition supplies what the instance lacks, and must agree to
    /// what it imposes. Its blank status means nothing, since a definition is never shown.
    /// </summary>
    public DirectoryAttributes Placing(DirectoryAttributes definition)
    {
        DirectoryAttributes defaults = definition with { IsVisible = true, Imposed = AttributeKinds.None };
        return Within(defaults) with { Imposed = Imposed & definition.Imposed };
    }

    /// <summary>Whether both are drawn alike. A font that is not stated is drawn solid.</summary>
    public bool LooksLike(DirectoryAttributes other) =>
        (Layer, Colour, Weight, IsVisible) == (other.Layer, other.Colour, other.Weight, other.IsVisible)
        && (Font ?? LineFont.Solid) == (other.Font ?? LineFont.Solid);

    /// <summary>A model entity as a part of the entity that has these attributes.</summary>
    public T PassTo<T>(T part)
        where T : CadEntity
    {
        LineFont? font = part.LineType is { } lineType ? new(lineType, part.LineTypeScale) : null;
        DirectoryAttributes own = new(part.Layer, part.Colour, font, part.LineWeight, part.Name, part.IsVisible);
        DirectoryAttributes merged = own.Within(this);
        return (T)((CadEntity)part with
        {
            Layer = merged.Layer,
            Colour = merged.Colour,
            LineType = merged.Font?.LineType,
            LineTypeScale = merged.Font?.Scale ?? 1,
            LineWeight = merged.Weight,
            Name = merged.Name,
            IsVisible = merged.IsVisible,
        });
    }

    private bool Imposes(AttributeKinds kind) => (Imposed & kind) != 0;

    /// <summary>A label has room for eight letters, so one that begins the owner's name is that name cut short.</summary>
    private string? NameOr(string? ofOwner)
    {
        bool isCutShort = Name is { Length: Card.FieldWidth } && ofOwner is not null && ofOwner.StartsWith(Name, StringComparison.Ordinal);
        return Name is null || isCutShort ? ofOwner : Name;
    }
}
