namespace CadSplines.Interchange.Iges;

/// <summary>Collects the placed solids and shells of a file, and the free faces that share edges, for the model's bodies.</summary>
internal sealed class IgesBodies(ReadContext context)
{
    private readonly StatedBodies _bodies = new(context, EdgeLists.NameOf);
    private readonly Dictionary<DirectoryEntry, BodyDefinition> _definitions = [];
    private readonly List<FreeFace> _freeFaces = [];

    /// <summary>Records a body whose faces have just been added to the model.</summary>
    /// <param name="entry">A 186, a 514 or a 510.</param>
    /// <param name="body">What was read from it.</param>
    /// <param name="copy">The copy of a subfigure that holds it; null if it stands in the model itself.</param>
    /// <param name="name">Its name.</param>
    /// <param name="origin">Its origin.</param>
    public void Add(DirectoryEntry entry, IgesBody body, PlacedCopy? copy, string? name, EntityOrigin origin)
    {
        int count = body.Faces.Sum(face => face.Parts.Length);
        int[] indices = [.. Enumerable.Range(context.EntityCount - count, count)];
        if (entry.Type == EntityType.Face)
        {
            _freeFaces.Add(new FreeFace(body.Faces.Single().Stated, copy, indices, origin));
            return;
        }

        if (!_definitions.TryGetValue(entry, out BodyDefinition? definition))
        {
            definition = Define(entry, body);
            _definitions.Add(entry, definition);
        }

        _bodies.Add(new BodyPlacement(definition, copy?.Placement ?? Transform3.Identity, indices, name, origin));
    }

    public void Finish()
    {
        foreach (FreeFace[] faces in ConnectedFreeFaces().Where(faces => faces.Length > 1))
        {
            BodyDefinition shell = new([Array.ConvertAll(faces, face => face.Stated)]);
            Transform3 placement = faces[0].Copy?.Placement ?? Transform3.Identity;
            _bodies.Add(new BodyPlacement(shell, placement, [.. faces.SelectMany(face => face.Indices)], Name: null, faces[0].Origin));
        }

        _bodies.Finish();
    }

    private static BodyDefinition Define(DirectoryEntry entry, IgesBody body)
    {
        bool isSolid = entry.Type == EntityType.Solid;
        return new BodyDefinition(Array.ConvertAll(body.Shells, shell => Array.ConvertAll(shell, face => face.Stated)))
        {
            IsSolid = isSolid,

            // Open CASCADE gives every shell the closed form, so the form is not believed against the shell's own edges.
            IsStatedClosed = isSolid || (entry.Form == EntityForm.ClosedShell && (body.HasLostFace || SharesAllEdges(body))),
        };
    }

    private static bool SharesAllEdges(IgesBody body) =>
        body.Faces.SelectMany(face => face.Coedges).GroupBy(use => use.Edge).All(uses => uses.Count() > 1);

    /// <summary>Faces that their own matrices take to different places share no edge, although they point to the same one.</summary>
    private IEnumerable<FreeFace[]> ConnectedFreeFaces()
    {
        DisjointSets sets = new(_freeFaces.Count);
        Dictionary<(PlacedCopy?, long, Point3, Point3), int> firstUsers = [];
        for (int face = 0; face < _freeFaces.Count; face++)
        {
            foreach (StatedCoedge use in _freeFaces[face].Stated.Coedges)
            {
                (PlacedCopy?, long, Point3, Point3) edge = (_freeFaces[face].Copy, use.Edge, use.Start, use.End);
                if (firstUsers.TryGetValue(edge, out int first))
                {
                    sets.Union(first, face);
                }
                else
                {
                    firstUsers.Add(edge, face);
                }
            }
        }

        return sets.Sets().Select(set => set.Select(face => _freeFaces[face]).ToArray());
    }

    /// <summary>A 510 that no shell holds, with the indices of its entities.</summary>
    private sealed record FreeFace(StatedFace Stated, PlacedCopy? Copy, int[] Indices, EntityOrigin Origin);
}
