namespace CadSplines.Topology;

/// <summary>A shell as rows that refer to each other by index: the form in which it is built, mapped and stored.</summary>
/// <remarks>
/// Every edge has a use. A coedge ends at the start of the next in its loop; those two vertices are its edge's, or are one if it has none.
/// </remarks>
internal sealed record ShellTables(Point3[] Vertices, EdgeRow[] Edges, FaceRow[] Faces)
{
    /// <inheritdoc cref="Shell.IsClosed"/>
    public bool IsClosed => !Array.Exists(UsesOfEdges(), uses => uses.IsFree);

    public EdgeUses[] UsesOfEdges()
    {
        EdgeUses[] all = new EdgeUses[Edges.Length];
        for (int face = 0; face < Faces.Length; face++)
        {
            foreach (CoedgeRow[] loop in Faces[face].Loops)
            {
                foreach (CoedgeRow coedge in loop)
                {
                    if (coedge.Edge is int edge)
                    {
                        (int count, int reversed, int first, _) = all[edge];
                        all[edge] = new EdgeUses(count + 1, reversed + (coedge.IsReversed ? 1 : 0), count == 0 ? face : first, face);
                    }
                }
            }
        }

        return all;
    }

    /// <summary>The tables under a map, on faces that are already mapped. Pcurves stay, so a mirror turns the shell inside out.</summary>
    public ShellTables Transform(Transform3 map, IReadOnlyList<TrimmedSurface> mappedFaces) => new(
        Array.ConvertAll(Vertices, map.Apply),
        Array.ConvertAll(Edges, edge => edge with { Curve = edge.Curve?.Transform(map) }),
        [.. Faces.Select((face, i) => face with { Geometry = mappedFaces[i] })]);

    /// <summary>The tables with some faces, chosen by index, turned round.</summary>
    public ShellTables Flip(Func<int, bool> isFlipped) =>
        this with { Faces = [.. Faces.Select((face, i) => isFlipped(i) ? face.Flip() : face)] };
}
