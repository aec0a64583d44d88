using System.Runtime.CompilerServices;

namespace CadSplines.Topology;

/// <summary>Faces that are joined along edges. Immutable and safe to share between threads.</summary>
/// <remarks>
/// A shell that a file states is kept as it is, so it may have non-manifold edges, or faces that are turned against their neighbours.
/// </remarks>
public sealed class Shell
{
    /// <summary>Makes the tables of a placed copy. Most copies are only counted and written by reference, and never need them.</summary>
    private readonly Func<ShellTables>? _makeTables;

    internal Shell(ShellTables tables)
    {
        (Tables, Geometries) = (tables, Array.ConvertAll(tables.Faces, face => face.Geometry));
        EdgeUses[] edges = tables.UsesOfEdges();
        FreeEdgeCount = edges.Count(uses => uses.IsFree);
        IsOriented = Array.TrueForAll(edges, uses => uses.IsFree || uses.IsBalanced);
    }

    /// <summary>A placed copy.</summary>
    /// <param name="original">What is placed, and how.</param>
    /// <param name="tables">Its tables, flipped if the map mirrors.</param>
    /// <param name="faces">The images of their faces. The array is kept, and must not change.</param>
    internal Shell(ShellPlacement original, ShellTables tables, TrimmedSurface[] faces)
    {
        (Original, Geometries) = (original, faces);
        (FreeEdgeCount, IsOriented) = (original.Unplaced.FreeEdgeCount, original.Unplaced.IsOriented);
        _makeTables = () => tables.Transform(original.Map, faces);
        if (!original.Map.KeepsInRange(original.Unplaced.Hull.Value))
        {
            Tables = _makeTables();
        }
    }

    /// <summary>The faces.</summary>
    public IReadOnlyList<Face> Faces => Elements.Faces;

    /// <summary>The edges, each once.</summary>
    public IReadOnlyList<Edge> Edges => Elements.Edges;

    /// <summary>The vertices, each once.</summary>
    public IReadOnlyList<Vertex> Vertices => Elements.Vertices;

    /// <summary>Whether no edge is free.</summary>
    public bool IsClosed => FreeEdgeCount == 0;

    /// <summary>Whether all faces agree with their neighbours on which side is the outside.</summary>
    public bool IsOriented { get; }

    internal int FreeEdgeCount { get; }

    /// <summary>That of each face.</summary>
    internal TrimmedSurface[] Geometries { get; }

    internal ShellTables Tables { get => field ?? Interlocked.CompareExchange(ref field, _makeTables!(), null) ?? field; }

    /// <summary>What a file placed to make this shell; null if it was not placed, or has been changed since.</summary>
    internal ShellPlacement? Original { get; init; }

    /// <inheritdoc cref="Vertex.Tolerance"/>
    internal double[] VertexTolerances => field ??= MeasureVertices();

    private ShellElements Elements => field ?? Interlocked.CompareExchange(ref field, new ShellElements(this, Tables), null) ?? field;

    /// <summary>The box round the control points of the edges.</summary>
    private StrongBox<Box3> Hull => field ??= new(NurbsCurve.HullOf(Tables.Edges.Select(edge => edge.Curve).OfType<NurbsCurve>()));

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

        ShellTables moved = Tables.Transform(transform, Array.ConvertAll(Geometries, face => face.Transform(transform)));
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
