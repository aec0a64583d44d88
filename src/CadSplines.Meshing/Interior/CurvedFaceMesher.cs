namespace CadSplines.Meshing;

/// <summary>Meshes a face by triangulating its boundary polygon in (u, v) and refining the interior until it is within tolerance.</summary>
internal sealed class CurvedFaceMesher(SampledSurface surface, MeshCriteria criteria) : InteriorMesher
{
    public override Func<BoundaryVertex, Point2> ToPlane(Polygon polygon) => vertex => vertex.Uv.ToPoint2();

    public override FaceTriangles? Mesh(Polygon polygon)
    {
        IntegerGrid grid = IntegerGrid.Around(polygon.Vertices.Select(ToPlane(polygon)));
        if (!grid.HasArea)
        {
            return null;
        }

        SurfaceTriangulation mesh = new(surface, polygon, grid, criteria);
        Refinement refinement = new(mesh, surface, criteria);
        double inside = refinement.Run();
        return new()
        {
            InPlane = mesh.InPlane,
            Points = mesh.Points(),
            PolygonVertices = mesh.PolygonVertices,
            ConstrainedCount = mesh.ConstrainedVertexCount,
            NormalAt = mesh.NormalAtStartOf,
            UvOf = mesh.UvOf,
            Deviation = onBoundary => Math.Max(onBoundary, inside),
            DeviationOf = (triangle, atCorners) => Math.Max(atCorners, refinement.DeviationOf(triangle)),
            Release = mesh.Release,
        };
    }
}
