namespace CadSplines;

/// <summary>A corner of a <see cref="Facet"/>. Faces that meet in a vertex have a normal each.</summary>
/// <param name="Vertex">The index of its point.</param>
/// <param name="Normal">The index of the surface's normal there.</param>
internal readonly record struct FacetCorner(int Vertex, int Normal);

/// <summary>A triangle of a <see cref="FacetMesh"/>, anticlockwise seen from the front, and the index of the face that it covers.</summary>
internal readonly record struct Facet(FacetCorner A, FacetCorner B, FacetCorner C, int Face)
{
    /// <summary>The distance between it and its face, as it was measured, and what edits of the mesh have added since.</summary>
    public double Deviation { get; init; }

    public Triangle Vertices => new(A.Vertex, B.Vertex, C.Vertex);

    /// <summary>Whether two corners are one vertex.</summary>
    public bool IsCollapsed => A.Vertex == B.Vertex || B.Vertex == C.Vertex || C.Vertex == A.Vertex;

    /// <summary>The sum of the normals at its corners.</summary>
    public Vec3 NormalIn(List<Vec3> normals) => normals[A.Normal] + normals[B.Normal] + normals[C.Normal];

    public bool Has(int vertex) => A.Vertex == vertex || B.Vertex == vertex || C.Vertex == vertex;

    /// <summary>The same facet, with the corner at one of its vertices first.</summary>
    public Facet StartingAt(int vertex)
    {
        if (B.Vertex == vertex)
        {
            return this with { A = B, B = C, C = A };
        }

        return C.Vertex == vertex ? this with { A = C, B = A, C = B } : this;
    }
}
