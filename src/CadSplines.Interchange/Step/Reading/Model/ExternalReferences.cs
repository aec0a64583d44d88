namespace CadSplines.Interchange.Step;

/// <summary>Names the other files that a file points to. None is opened, so the parts that they hold count as lost.</summary>
internal static class ExternalReferences
{
    private const string WithDocuments = "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS";

    public static void Report(StepSource source, ProductStructure structure)
    {
        Dictionary<Instance, List<Instance>> products = ProductsOfDocuments(source);
        HashSet<Instance> definingShapes =
            [.. source.Properties.Where(property => property.Name == "external definition").Select(property => property.Owner)];
        bool hasEmptyPart = structure.Parts.Any(part => part.IsEmpty && part.Representations.Count > 0);

        // AP203 has no files, and gives a product without geometry a plain document.
        IEnumerable<Instance> ofEmptyProducts = source.Instances[WithDocuments].Where(IsEmpty).SelectMany(product => product.References());
        source.ForEach(source.Instances["DOCUMENT_FILE"].Union(ofEmptyProducts.Where(each => each.Type == "DOCUMENT")), document =>
        {
            Parameters attributes = document.Read("DOCUMENT");
            string name = attributes.Name() ?? attributes.Name() ?? "which is not named";
            bool holdsPart = products.ValuesAt(document) is [_, ..] owners
                ? owners.Any(IsEmpty)
                : hasEmptyPart || definingShapes.Contains(document) || IsNameOfStepFile(name);
            if (holdsPart)
            {
                ReportLost(source.Log, document.Origin(), name);
            }
            else
            {
                source.Log.SkippedAnnotation(document.Origin(), $"it names a document, {name}, which is not opened");
            }
        });

        foreach (string address in source.File.ExternalAddresses.Distinct())
        {
            ReportLost(source.Log, new EntityOrigin("REFERENCE"), address);
        }

        bool IsEmpty(Instance product) => structure.FindProduct(product) is null or { IsEmpty: true };
    }

    private static void ReportLost(TransferLog log, EntityOrigin origin, string name)
    {
        log.Note(Severity.Warning, DiagnosticCodes.Reference, $"A part is kept in another file, {name}. Read that file by itself.", origin);
        log.SkippedGeometry(origin, "it is a part in another file, which is not opened");
    }

    private static bool IsNameOfStepFile(string name) =>
        name.EndsWith(".stp", StringComparison.OrdinalIgnoreCase) || name.EndsWith(".step", StringComparison.OrdinalIgnoreCase);

    /// <summary>The product definitions that each document describes.</summary>
    private static Dictionary<Instance, List<Instance>> ProductsOfDocuments(StepSource source)
    {
        Dictionary<Instance, List<Instance>> products = [];
        source.ForEach(source.Instances.Of("APPLIED_DOCUMENT_REFERENCE", "CC_DESIGN_SPECIFICATION_REFERENCE"), reference =>
        {
            Parameters attributes = reference.Read("DOCUMENT_REFERENCE", "APPLIED_DOCUMENT_REFERENCE");
            products.ListAt(attributes.Reference()).AddRange(attributes.Skip().References().Where(PartTable.IsProductDefinition));
        });
        foreach (Instance product in source.Instances[WithDocuments])
        {
            foreach (Instance document in product.References())
            {
                products.ListAt(document).Add(product);
            }
        }

        return products;
    }
}
