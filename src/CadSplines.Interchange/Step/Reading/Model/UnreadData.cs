namespace CadSplines.Interchange.Step;

/// <summary>Counts and names what a file holds besides the shapes of its parts, in one line for each kind.</summary>
internal static class UnreadData
{
    private const int MostPropertiesNamed = 6;

    public static void Report(StepSource source, ProductStructure structure)
    {
        InstancesByType instances = source.Instances;
        Skip(source.Log, instances.Where(IsDimension), "it is a dimension (PMI)");
        Skip(source.Log, instances.Where(IsTolerance), "it is a geometric tolerance (PMI)");
        Skip(source.Log, instances.Of("DATUM", "DATUM_TARGET", "PLACED_DATUM_TARGET_FEATURE"), "it is a datum (PMI)");
        Skip(source.Log, Annotations(instances), "it is a drawn note or symbol (PMI)");
        Skip(source.Log, instances.Where(type => type.StartsWith("CAMERA_MODEL_D", StringComparison.Ordinal)), "it is a saved view");
        Skip(source.Log, ConstructionGeometry(source, structure), "it is construction geometry");
        NoteProperties(source);
        if (structure.Parts.All(part => part.Items.Count == 0) && !source.Log.ToReport(source.Context.Unit).LostGeometry)
        {
            source.Log.Note(Severity.Warning, DiagnosticCodes.EmptyModel, WhyEmpty(source));
        }
    }

    private static void Skip(TransferLog log, IEnumerable<Instance> instances, string reason)
    {
        foreach (Instance instance in instances)
        {
            log.SkippedAnnotation(instance.Origin(), reason);
        }
    }

    private static bool IsDimension(string type) =>
        type is "ANGULAR_LOCATION" or "ANGULAR_SIZE" or "DIRECTED_DIMENSIONAL_LOCATION"
        || type.StartsWith("DIMENSIONAL_LOCATION", StringComparison.Ordinal)
        || type.StartsWith("DIMENSIONAL_SIZE", StringComparison.Ordinal);

    /// <summary>A plus-minus tolerance is a part of its dimension.</summary>
    private static bool IsTolerance(string type) => type.EndsWith("_TOLERANCE", StringComparison.Ordinal) && type != "PLUS_MINUS_TOLERANCE";

    /// <summary>The callouts, and the annotation that is part of none.</summary>
    private static IEnumerable<Instance> Annotations(InstancesByType instances)
    {
        List<Instance> callouts = instances.Where(type => type.EndsWith("_CALLOUT", StringComparison.Ordinal));
        List<Instance> drawn = instances.Where(type =>
            type.Contains("ANNOTATION_") && type.EndsWith("_OCCURRENCE", StringComparison.Ordinal));
        return callouts.Concat(drawn.Except(callouts.SelectMany(callout => callout.References())));
    }

    private static IEnumerable<Instance> ConstructionGeometry(StepSource source, ProductStructure structure)
    {
        List<Instance> items = [];
        source.ForEach(source.Instances["CONSTRUCTIVE_GEOMETRY_REPRESENTATION"], each =>
            items.AddRange(source.RepresentationOf(each).Items));
        return items.Distinct().Where(item => !item.IsMissing && !structure.Holds(item));
    }

    private static void NoteProperties(StepSource source)
    {
        // Validation properties are there to check a transfer, and say nothing of the product.
        List<string> names = [.. source.Properties.Where(IsOfProduct).Select(property => property.Name ?? "unnamed")];
        names.AddRange(source.Instances["MATERIAL_DESIGNATION"].Select(_ => "material"));
        string[] distinct = [.. names.Distinct()];
        string named = string.Join(", ", distinct.Take(MostPropertiesNamed)) + (distinct.Length > MostPropertiesNamed ? " and others" : "");
        source.Log.NoteLoss($"Materials and other properties are not read: {named}", names.Count, "value");

        static bool IsOfProduct(Property property) =>
            !property.IsShape
            && !property.Owner.Is("DOCUMENT_FILE")
            && (property.Name ?? "").IndexOf("validation", StringComparison.OrdinalIgnoreCase) < 0;
    }

    private static string WhyEmpty(StepSource source)
    {
        if (source.File.Count == 0)
        {
            return "The file holds no instances.";
        }

        if (source.Instances.Where(type => type.StartsWith("IFC", StringComparison.Ordinal)).Count > 0)
        {
            return "The file is an IFC building model, which is not read; export it as STEP AP203, AP214 or AP242.";
        }

        return source.Instances["PRODUCT"].Count > 0
            ? "The file names products, but holds no geometry for them; export it again with its solids, surfaces or curves."
            : "The file holds no product and no geometry of AP203, AP214 or AP242.";
    }
}
