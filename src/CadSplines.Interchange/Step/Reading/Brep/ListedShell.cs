namespace CadSplines.Interchange.Step;

/// <summary>A shell as a solid or a surface model lists it.</summary>
internal sealed class ListedShell
{
    /// <summary>What is reported if the shell itself is broken.</summary>
    private readonly ItemPiece _whole;

    private ListedShell(ItemPiece whole) => _whole = whole;

    public Instance Source => _whole.Source;

    public string? Name { get; private set; }

    public bool IsStatedClosed { get; private set; }

    /// <summary>None if the shell itself is broken.</summary>
    public IReadOnlyList<ListedFace> Faces { get; private set; } = [];

    public IEnumerable<ItemPiece> Pieces => _whole.IsLost ? [_whole] : Faces.Select(face => face.Piece);

    public bool HasLostFace => Pieces.Any(piece => piece.IsLost);

    /// <summary>The faces that have been built.</summary>
    public StatedFace[] StatedFaces => [.. Faces.Select(face => face.Stated).OfType<StatedFace>()];

    public static bool IsShell(Instance instance) =>
        instance.Is("CLOSED_SHELL") || instance.Is("OPEN_SHELL")
        || instance.Is("ORIENTED_CLOSED_SHELL") || instance.Is("ORIENTED_OPEN_SHELL")
        || instance.Is("CONNECTED_FACE_SET") || instance.Is("CONNECTED_FACE_SUB_SET");

    /// <summary>Reads the topology, and adds the geometry that it needs to the parts of its body.</summary>
    public static ListedShell Read(Instance listed, Instance[] holders, BodyParts parts)
    {
        ListedShell shell = new(new ItemPiece(listed) { Holders = holders });
        shell._whole.Try(() => shell.ReadFaces(parts));
        return shell;
    }

    /// <summary>A shell for each set of faces that edges connect.</summary>
    public ListedShell[] ConnectedParts()
    {
        DisjointSets sets = new(Faces.Count);
        Dictionary<ListedEdge, int> firstFaces = new(2 * Faces.Count);
        for (int face = 0; face < Faces.Count; face++)
        {
            foreach (EdgeUse use in Faces[face].Uses)
            {
                if (firstFaces.TryGetValue(use.Edge, out int first))
                {
                    sets.Union(first, face);
                }
                else
                {
                    firstFaces.Add(use.Edge, face);
                }
            }
        }

        return [.. sets.Sets().Select(set => new ListedShell(_whole) { Faces = set.ConvertAll(face => Faces[face]) })];
    }

    private void ReadFaces(BodyParts parts)
    {
        (Instance shell, bool isFlipped) = Oriented.Shell(Source);
        Parameters parameters = IsShell(shell) ? shell.Read("REPRESENTATION_ITEM", "CONNECTED_FACE_SET") : throw shell.IsNo("shell");
        Name = parameters.Name();
        IsStatedClosed = shell.Is("CLOSED_SHELL");

        // The faces are a set, so one that is named twice is there once.
        Instance[] faces = [.. parameters.References().Distinct()];
        parts.Count(new ResourceCount(faces.Length), shell);
        Instance[] holders = shell == Source ? [shell, .. _whole.Holders] : [shell, Source, .. _whole.Holders];
        Faces = faces.Length > 0
            ? Array.ConvertAll(faces, face => ListedFace.Read(face, holders, isFlipped, parts))
            : throw shell.Broken(DiagnosticCodes.Reference, "It has no face.");
    }
}
