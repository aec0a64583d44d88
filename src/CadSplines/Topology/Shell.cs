namespace CadSplines.Topology;

/// <summary>Faces that are joined along edges. Immutable and safe to share between threads.</summary>
/// <remarks>
/// A shell that a file states is kept as it is, so it may have non-manifold edges, or faces that are turned against their neighbours.
/// </remarks>
public sealed class Shell
{
    internal Shell(ShellTables tables)
    {
        Tables = tables;
        Vertex[] vertices = [.. tables.Vertices.Select((point, i) => new Vertex(this, i, point))];
        Edge[] edges = [.. tables.Edges.Select((row, i) => new Edge(i, vertices[row.Start], vertices[row.End], row.Curve))];
        Face[] faces = [.. tables.Faces.Select((row, i) => new Face(i, row.Geometry, face => LoopsOf(face, row)))];
        Vertices = Array.AsReadOnly(vertices);
        Edges = Array.AsReadOnly(edges);
        Faces = Array.AsReadOnly(faces);
        IsClosed = !Array.Exists(edges, edge => edge.IsFree);
        IsOriented = Array.TrueForAll(edges, edge => edge.IsFree || edge.IsBalanced);

        IReadOnlyList<IReadOnlyList<Coedge>> LoopsOf(Face face, FaceRow row) => Array.AsReadOnly(Array.ConvertAll(
            row.Loops, IReadOnlyList<Coedge> (loop) => Array.AsReadOnly([.. loop.Select((_, i) => CoedgeAt(face, loop, i))])));

        Coedge CoedgeAt(Face face, CoedgeRow[] loop, int position)
        {
            CoedgeRow row = loop[position], next = loop[(position + 1) % loop.Length];
            Edge? edge = row.Edge is int index ? edges[index] : null;
            Coedge coedge = new(face, row.Pcurve, edge, row.IsReversed, vertices[row.Start], vertices[next.Start]);
            edge?.Add(coedge);
            return coedge;
        }
    }

    /// <summary>The faces.</summary>
    public IReadOnlyList<Face> Faces { get; }

    /// <summary>The edges, each once.</summary>
    public IReadOnlyList<Edge> Edges { get; }

    /// <summary>The vertices, each once.</summary>
    public IReadOnlyList<Vertex> Vertices { get; }

    /// <summary>Whether no edge is free.</summary>
    public bool IsClosed { get; }

    /// <summary>Whether all faces agree with their neighbours on which side is the outside.</summary>
    public bool IsOriented { get; }

    internal ShellTables Tables { get; }

    /// <summary>What a file placed to make this shell; null if it was not placed, or has been changed since.</summary>
    internal ShellPlacement? Original { get; init; }

    /// <inheritdoc cref="Vertex.Tolerance"/>
    internal double[] VertexTolerances => field ??= MeasureVertices();

    /// <summary>The shell under an affine map. A mirror flips the faces, so that their normals stay on the same side.</summary>
    /// <exception cref="ArgumentException">The map is projective or singular, or the result is not finite.</exception>
    public Shell Transform(Transform3 transform)
    {
        Guard.That(transform.IsAffine, nameof(transform), "The map is projective; expected an affine one.");
        GeometryRefusal.Unless(transform.Determinant != 0, nameof(transform), "The map is singular; expected one that keeps a volume.");
        if (transform.IsIdentity)
        {
            return this;
        }

        ShellTables moved = Tables.Transform(transform, [.. Faces.Select(face => face.Geometry.Transform(transform))]);
        return new Shell(transform.Determinant < 0 ? moved.Flip(_ => true) : moved);
    }

    /// <summary>The numbers of faces and edges.</summary>
    public override string ToString() =>
        Invariant($"{(IsClosed ? "Closed" : "Open")} shell; faces: {Faces.Count}, edges: {Edges.Count}, vertices: {Vertices.Count}");

    /// <summary>The same shell with every normal turned round.</summary>
    internal Shell Flip() => new(Tables.Flip(_ => true));

    private double[] MeasureVertices()
    {
        double[] tolerances = new double[Vertices.Count];
        foreach (Coedge coedge in Faces.SelectMany(face => face.Coedges))
        {
            Cover(coedge.Start, coedge.Image.Start);
            if (coedge.Edge is null)
            {
                Array.ForEach(coedge.Image.Spans, span => Cover(coedge.Start, span.End));
            }
        }

        // A curve that is made from a coedge ends where that does.
        foreach (Edge edge in Edges)
        {
            if (edge.StatedCurve is { } curve)
            {
                Cover(edge.Start, curve.StartPoint);
                Cover(edge.End, curve.EndPoint);
            }
        }

        return tolerances;

        void Cover(Vertex vertex, Point3 point) =>
            tolerances[vertex.Index] = Math.Max(tolerances[vertex.Index], vertex.Point.DistanceTo(point));
    }
}
