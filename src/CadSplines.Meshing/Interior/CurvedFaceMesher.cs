namespace CadSplines.Meshing;

/// <summary>Meshes a face by triangulating its boundary polygon in (u, v) and refining the interior until it is within tolerance.</summary>
internal static class CurvedFaceMesher
{
    /// <summary>Adds the triangles, and returns the largest deviation that was sampled.</summary>
    public static double Mesh(SampledSurface surface, BoundaryPolygon boundary, MeshCriteria criteria, MeshBuilder mesh)
    {
        boundary.HalveCuttingChords(vertex => vertex.Uv.ToPoint2());
        IntegerGrid grid = IntegerGrid.Around(boundary.Vertices.Select(vertex => vertex.Uv.ToPoint2()));
        if (!grid.HasArea)
        {
            return boundary.Deviation;
        }

        SurfaceTriangulation triangles = new(surface, boundary, grid, criteria);
        double interiorDeviation = new Refinement(triangles, surface, criteria).Run();
        mesh.Add(triangles.InPlane, triangles.Points(), triangles.ConstrainedVertexCount, triangles.NormalAtStartOf);
        return Math.Max(boundary.Deviation, interiorDeviation);
    }
}
