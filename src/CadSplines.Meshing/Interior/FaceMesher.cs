namespace CadSplines.Meshing;

/// <summary>Meshes a face alone.</summary>
internal static class FaceMesher
{
    public static Approximation<TriangleMesh> Mesh(TrimmedSurface face, MeshCriteria criteria)
    {
        MeshBuilder mesh = new(criteria);
        double sampledDeviation = 0;
        foreach (NurbsSurface part in face.Surface.ContinuousParts())
        {
            criteria.ThrowIfCancelled();
            sampledDeviation = Math.Max(sampledDeviation, AddPart(part, face.Boundary, criteria, mesh));
        }

        return new(mesh.ToMesh(), (MeshCriteria.SamplingMargin * sampledDeviation) + mesh.LargestWeld + face.Surface.Net.Resolution);
    }

    /// <summary>Meshes what the boundary encloses of a continuous surface, and returns the largest deviation that was sampled.</summary>
    private static double AddPart(NurbsSurface part, FaceBoundary loops, MeshCriteria criteria, MeshBuilder mesh)
    {
        SampledSurface surface = new(part, loops.Sides, criteria.MaxDeviation);
        BoundaryPolygon boundary = new(loops, surface, criteria);
        InteriorMesher interior = InteriorMesher.For(surface, criteria);
        int countBefore = mesh.TriangleCount;
        double largest = 0;

        // The polygon of a face that is narrower than the tolerance can enclose nothing. Then it is refined, and meshed again.
        do
        {
            boundary.HalveCuttingChords(interior.ToPlane(boundary.Polygon));
            FaceTriangles? triangles = interior.Mesh(boundary.Polygon);
            largest = Math.Max(largest, triangles?.Deviation(boundary.Deviation) ?? boundary.Deviation);
            if (triangles is not null)
            {
                mesh.Add(triangles);
                triangles.Release();
            }
        }
        while (mesh.TriangleCount == countBefore && boundary.TryHalveAllChords());

        return largest;
    }
}
