namespace CadSplines.Interchange;

/// <summary>Where an entity stands in its source file. Each placed copy of a block's entity has an origin of its own.</summary>
public sealed class EntityOrigin
{
    internal EntityOrigin(string kind) => Kind = kind;

    /// <summary>The entity's type in the source format's words, such as "SPLINE" or "126 B-spline curve".</summary>
    public string Kind { get; }

    /// <summary>The line on which the entity starts, counted from 1; null in a binary file.</summary>
    public int? Line { get; internal init; }

    /// <summary>The byte at which the entity starts in a binary file.</summary>
    public long? Offset { get; internal init; }

    /// <summary>The DXF handle.</summary>
    public string? Handle { get; internal init; }

    /// <summary>The IGES directory entry's sequence number.</summary>
    public int? DirectoryNumber { get; internal init; }

    /// <summary>The number of the STEP instance: 12 for #12.</summary>
    public long? InstanceNumber { get; internal init; }

    /// <summary>The entity that placed or holds this one, such as a block reference, or the solid of a face.</summary>
    public EntityOrigin? Parent { get; internal init; }

    /// <summary>Whether this is a face of <see cref="Parent"/>, which is a solid or a free shell.</summary>
    internal bool IsFaceOfParent { get; init; }

    /// <summary>The placed solid or free shell of a face: one instance for all its faces. Null for any other entity.</summary>
    internal EntityOrigin? Solid => IsFaceOfParent ? Parent : null;

    /// <summary>The origin under which a report counts this entity. A solid counts once, for all its faces.</summary>
    internal EntityOrigin Counted => Solid ?? this;

    /// <summary>The entity and its place, such as "SPLINE 2F at line 120".</summary>
    public override string ToString() =>
        Kind
        + (Handle is null ? "" : " " + Handle)
        + (DirectoryNumber is null ? "" : Invariant($" D{DirectoryNumber}"))
        + (InstanceNumber is null ? "" : Invariant($" #{InstanceNumber}"))
        + (Line is null ? "" : Invariant($" at line {Line}"))
        + (Offset is null ? "" : Invariant($" at byte {Offset}"))
        + (Parent is null ? "" : " in " + Parent);

    /// <summary>The origin of one placed copy of this entity.</summary>
    internal EntityOrigin PlacedBy(EntityOrigin parent) => new(Kind)
    {
        Line = Line,
        Offset = Offset,
        Handle = Handle,
        DirectoryNumber = DirectoryNumber,
        InstanceNumber = InstanceNumber,
        Parent = parent,
    };
}
