namespace CadSplines.Topology;

/// <summary>A shell as rows that refer to each other by index: the form in which it is built, mapped and stored.</summary>
/// <remarks>
/// Every edge has a use. A coedge ends at the start of the next in its loop; those two vertices are its edge's, or are one if it has none.
/// </remarks>
internal sealed record ShellTables(Point3[] Vertices, EdgeRow[] Edges, FaceRow[] Faces)
{
    /// <inheritdoc cref="Shell.IsClosed"/>
    public bool IsClosed
    {
        get
        {
            int[] uses = new int[Edges.Length];
            foreach (int edge in Faces.SelectMany(face => face.Loops).SelectMany(loop => loop, (_, coedge) => coedge.Edge).OfType<int>())
            {
                uses[edge]++;
            }

            return Array.IndexOf(uses, 1) < 0;
        }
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
