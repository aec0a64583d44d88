namespace CadSplines.Topology;

/// <summary>Freezes faces whose coedges have been joined, by sewing or as a file states it, into shells.</summary>
internal static class ShellBuilder
{
    /// <summary>The sets of faces that are connected by edges, in the order of their first faces. Each face is at its index.</summary>
    public static List<PendingFace[]> Connected(IReadOnlyList<PendingFace> faces)
    {
        DisjointSets sets = new(faces.Count);
        foreach (PendingCoedge coedge in faces.SelectMany(face => face.Coedges))
        {
            sets.Union(coedge.Face.Index, coedge.Edge?.Uses[0].Face.Index ?? coedge.Face.Index);
        }

        return sets.Sets().ConvertAll(set => set.Select(index => faces[index]).ToArray());
    }

    /// <summary>The tables of one shell, with its faces in the order given. Each coedge that is still free gets a free edge.</summary>
    /// <param name="faces">The faces, with all that share an edge with them.</param>
    public static ShellTables Tabulate(IReadOnlyList<PendingFace> faces)
    {
        Corners corners = new(faces);
        List<EdgeRow> edges = new(corners.CoedgeCount / 2);
        Dictionary<PendingEdge, int> edgeNumbers = new(corners.CoedgeCount / 2);
        FaceRow[] rows = new FaceRow[faces.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            CoedgeRow[][] loops = new CoedgeRow[faces[i].LoopStarts.Count][];
            for (int loop = 0; loop < loops.Length; loop++)
            {
                loops[loop] = RowsFrom(faces[i].LoopStarts[loop]);
            }

            rows[i] = new FaceRow(faces[i].Geometry, loops);
        }

        return new ShellTables(corners.Positions(), [.. edges], rows);

        CoedgeRow[] RowsFrom(PendingCoedge use)
        {
            CoedgeRow[] loop = new CoedgeRow[use.LoopLength()];
            for (int i = 0; i < loop.Length; i++, use = use.Next)
            {
                loop[i] = new CoedgeRow(use.Image.Pcurve, corners.StartOf(use), use.IsCollapsed ? null : EdgeOf(use), use.IsReversed);
            }

            return loop;
        }

        int EdgeOf(PendingCoedge use)
        {
            if (use.Edge is not null && edgeNumbers.TryGetValue(use.Edge, out int known))
            {
                return known;
            }

            (int start, int end) = corners.OfEdge(use);
            edges.Add(new EdgeRow(start, end, use.Edge is null ? use.SpaceCurve : use.Edge.Curve));
            if (use.Edge is not null)
            {
                edgeNumbers.Add(use.Edge, edges.Count - 1);
            }

            return edges.Count - 1;
        }
    }
}
