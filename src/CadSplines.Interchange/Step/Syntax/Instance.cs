namespace CadSplines.Interchange.Step;

/// <summary>An entity instance of a file, or a reference to one that the file lacks. Any thread may read it.</summary>
internal readonly record struct Instance
{
    /// <summary>The position among the file's instances; for a missing one, the complement of its number.</summary>
    private readonly long _key;

    public Instance(Part21File file, int index) => (File, _key) = (file, index);

    private Instance(long missingNumber, Part21File file) => (File, _key) = (file, ~missingNumber);

    public Part21File File { get; }

    /// <summary>Whether the file lacks it. Asking for its attributes is then a fault, which costs what refers to it.</summary>
    public bool IsMissing => _key < 0;

    /// <summary>From 0 to <see cref="Part21File.Count"/>, for tables of what has been read; -1 if it is missing.</summary>
    public int Index => IsMissing ? -1 : (int)_key;

    /// <summary>12 for #12.</summary>
    public long Number => IsMissing ? ~_key : Entry.Number;

    /// <summary>The entity type, in capitals; empty if the instance is complex or missing.</summary>
    public string Type => IsMissing ? "" : Entry.Type;

    public bool IsComplex => !IsMissing && Entry.Type.Length == 0;

    /// <summary>The type or, of a complex instance, that of the part which says most about it.</summary>
    public string Kind => IsMissing ? "instance" : IsComplex ? ComplexInstance.KindOf(Types) : Type;

    /// <summary>The types of a complex instance's parts, or the one of a simple instance.</summary>
    public string[] Types => IsMissing ? [] : IsComplex ? ComplexInstance.TypesOf(File.Text, Entry.Start) : [Type];

    /// <summary>About how many bytes it takes: those up to the attributes of the next instance, or to the end of the text.</summary>
    public int Length => IsMissing ? 0 : (Index + 1 < File.Count ? File.EntryAt(Index + 1).Start : File.Text.Length) - Entry.Start;

    private ref readonly InstanceEntry Entry => ref File.EntryAt((int)_key);

    public static Instance Missing(Part21File file, long number) => new(number, file);

    /// <summary>Whether the instance is of just this type, or has a part that is. Supertypes of a simple instance are not known.</summary>
    public bool Is(string type) => IsComplex ? ComplexInstance.StartOfPart(File.Text, Entry.Start, type) >= 0 : Type == type;

    /// <summary>The attributes of a simple instance, inherited ones first.</summary>
    /// <exception cref="BrokenInstanceException">It is missing or complex.</exception>
    public Parameters Read() => Type.Length > 0 ? new(this, File.Text, Entry.Start) : throw IsNo("simple instance");

    /// <summary>The attributes of an instance that may be simple or complex, in the order of a simple one.</summary>
    /// <param name="lineage">The types that have attributes, supertypes first. A complex instance may lack some.</param>
    /// <exception cref="BrokenInstanceException">It is missing.</exception>
    public Parameters Read(params ReadOnlySpan<string> lineage) =>
        IsComplex ? new(this, ComplexInstance.Attributes(File.Text, Entry.Start, lineage), 0) : Read();

    /// <summary>The instance itself, if it is of a type.</summary>
    /// <exception cref="BrokenInstanceException">It is not.</exception>
    public Instance As(string type) => Is(type) ? this : throw IsNo(type);

    /// <summary>The fault of an instance that is missing, or stands where another kind belongs, such as "curve".</summary>
    public BrokenInstanceException IsNo(string expected) =>
        IsMissing ? File.Lacks(this) : new(this, DiagnosticCodes.Reference, $"It stands where this is expected: {expected}.");

    /// <summary>A fault in the instance's own data.</summary>
    public BrokenInstanceException Broken(string code, string message) => new(this, code, message);

    /// <summary>Every instance that this one names, in any attribute.</summary>
    public IEnumerable<Instance> References()
    {
        byte[] text = File.Text;
        for (int at = IsMissing ? -1 : CompactText.NextReference(text, Entry.Start); at >= 0; at = CompactText.NextReference(text, at))
        {
            if (CompactText.TryReadName(text, ref at, out long number))
            {
                yield return File[number];
            }
        }
    }

    /// <summary>A new origin: each placed copy has its own.</summary>
    public EntityOrigin Origin(EntityOrigin? parent = null, bool isFaceOfParent = false) =>
        new(Kind) { InstanceNumber = Number, Line = IsMissing ? null : Entry.Line, Parent = parent, IsFaceOfParent = isFaceOfParent };

    public bool Equals(Instance other) => _key == other._key;

    public override int GetHashCode() => _key.GetHashCode();

    /// <summary>Such as "CIRCLE #12 at line 20".</summary>
    public override string ToString() => Origin().ToString();
}
