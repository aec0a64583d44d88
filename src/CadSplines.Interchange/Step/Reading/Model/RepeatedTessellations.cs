namespace CadSplines.Interchange.Step;

/// <summary>AP242 lets a part have its B-rep and a tessellation of that, and also meshes that are bodies of their own.</summary>
internal static class RepeatedTessellations
{
    /// <summary>The box of a coarse tessellation falls short of its body's by up to this fraction of the diagonal.</summary>
    private const double RelativeSag = 0.05;

    /// <summary>Marks the tessellations that name their B-rep or, since that link is optional, fill the same box as one.</summary>
    public static void Mark(Part part, CancellationToken cancellation)
    {
        List<PartItem> meshes = part.Items.FindAll(item => EntitiesOf(item).FirstOrDefault() is MeshEntity);
        List<PartItem> breps = meshes.Count == 0 ? [] : part.Items.FindAll(item => EntitiesOf(item).OfType<FaceEntity>().Any());
        if (breps.Count == 0)
        {
            return;
        }

        HashSet<Instance> topology = [.. breps.SelectMany(PiecesOf).SelectMany(piece => piece.Holders.Append(piece.Source))];
        List<Box3> brepBoxes = breps.ConvertAll(BoxOf), meshBoxes = meshes.ConvertAll(BoxOf);
        List<Box3> solidBoxes = [.. meshBoxes.Where((_, i) => meshes[i].Source.Is("TESSELLATED_SOLID"))];

        // Meshes may stand for the B-reps only together, as with one for each face. Not so if each has its tessellated solid already.
        bool areAllRepeated = AreAlike(Around(brepBoxes), Around(meshBoxes)) && !brepBoxes.TrueForAll(HasTessellatedSolid);
        for (int i = 0; i < meshes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Box3 box = meshBoxes[i];
            bool isLinked = meshes[i].Source.References().Any(topology.Contains);
            meshes[i].RepeatsBrep = areAllRepeated || isLinked || brepBoxes.Exists(brep => AreAlike(brep, box));
        }

        bool HasTessellatedSolid(Box3 brep)
        {
            cancellation.ThrowIfCancellationRequested();
            return solidBoxes.Exists(solid => AreAlike(brep, solid));
        }
    }

    private static IEnumerable<ItemPiece> PiecesOf(PartItem item) => item.Shapes.SelectMany(shape => shape.Pieces);

    private static IEnumerable<CadEntity> EntitiesOf(PartItem item) => PiecesOf(item).SelectMany(piece => piece.Entities);

    private static Box3 BoxOf(PartItem item) => Around(EntitiesOf(item).Select(entity => entity.Bounds()));

    private static Box3 Around(IEnumerable<Box3> boxes) => boxes.Aggregate((all, box) => all.Union(box));

    private static bool AreAlike(Box3 brep, Box3 mesh) =>
        Math.Max(brep.Min.DistanceTo(mesh.Min), brep.Max.DistanceTo(mesh.Max)) <= RelativeSag * brep.Diagonal;
}
