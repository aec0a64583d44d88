namespace CadSplines.Interchange.Iges;

/// <summary>Reads the properties and definitions that attributes point to. A broken one costs a warning, never the geometry.</summary>
internal sealed class AttributeRecords(IgesFile file, TransferLog log)
{
    private readonly HashSet<int> _reportedPointers = [];

    /// <summary>As <see cref="Read"/>, for the values of a 406.</summary>
    public T? ReadProperty<T>(int pointer, string meaning, Func<Parameters, T> readValues) =>
        Read(pointer, EntityType.Property, meaning, parameters =>
        {
            // The number of values.
            parameters.Skip(1);
            return readValues(parameters);
        });

    /// <summary>Reads the entity at a pointer. One that is missing or broken gives the default, and one warning.</summary>
    public T? Read<T>(int pointer, int type, string meaning, Func<Parameters, T> read)
    {
        if (file.Find(pointer) is not { } entry || entry.Type != type)
        {
            Warn(pointer, meaning, new Fault(DiagnosticCodes.Reference, Invariant($"There is no entity of type {type} there.")));
            return default;
        }

        try
        {
            return read(new Parameters(file, entry));
        }
        catch (BrokenEntityException broken)
        {
            Warn(pointer, meaning, broken.Faults[0]);
            return default;
        }
    }

    /// <summary>The name among an entity's properties, or failing that its label, which has only eight letters.</summary>
    public string? NameOf(DirectoryEntry entry, IEnumerable<DirectoryEntry> properties)
    {
        DirectoryEntry? property = properties.FirstOrDefault(property => property.Form == EntityForm.Name);
        string? name = property is null ? null : ReadProperty(property.Number, "name", values => values.Text());
        return string.IsNullOrEmpty(name) ? entry.Label : name;
    }

    private void Warn(int pointer, string meaning, Fault fault)
    {
        if (_reportedPointers.Add(pointer))
        {
            log.Note(Severity.Warning, fault.Code, Invariant($"The {meaning} at D{pointer} is ignored. {fault.Message}"));
        }
    }
}
