namespace CadSplines.Interchange.Iges;

/// <summary>Reads the entities that place others, and the definitions of subfigures.</summary>
internal static class InstanceReaders
{
    /// <summary>The reader to hand to <see cref="EntityReader.Read"/>; null if the entity places nothing.</summary>
    public static Func<Parameters, EntityReader, Instance>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.SolidAssembly => ReadAssembly,
        EntityType.SubfigureInstance => ReadSubfigure,
        EntityType.RectangularArray => ArrayReader.ReadRectangular,
        EntityType.CircularArray => ArrayReader.ReadCircular,
        EntityType.SolidInstance => (parameters, _) => Instance.Of([parameters.Part()]),
        _ => null,
    };

    public static Instance ReadDefinition(Parameters parameters, EntityReader reader)
    {
        // The nesting depth.
        parameters.Skip(1);
        string name = parameters.Text();
        return Instance.Of(parameters.Parts(parameters.Count("members"))) with { Name = name };
    }

    /// <summary>A scale factor. An empty one, or 0, means 1.</summary>
    public static Transform3 ReadScale(Parameters parameters)
    {
        double scale = parameters.Real(byDefault: 1);
        return Transform3.Scaling(scale == 0 ? 1 : scale);
    }

    private static Instance ReadSubfigure(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry definition = parameters.Part(EntityType.SubfigureDefinition, "subfigure definition");
        Vec3 offset = parameters.FiniteVector();
        return new([(definition, ReadScale(parameters))]) { Offset = offset };
    }

    /// <summary>A list of solids, and then one of their matrices.</summary>
    private static Instance ReadAssembly(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry[] items = parameters.Parts(parameters.Count("items"));
        return new([.. items.Select(item => (item, reader.Matrices.At(parameters.Integer(), parameters.Entry)))]);
    }
}
