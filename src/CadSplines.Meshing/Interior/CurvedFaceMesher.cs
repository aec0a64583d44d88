namespace CadSplines.Meshing;

/// <summary>Meshes a face by triangulating its boundary polygon in (u, v) and refining the interior until it is within tolerance.</summary>
internal sealed class CurvedFaceMesher(SampledSurface surface, MeshCriteria criteria) : InteriorMesher
{
    public override Func<BoundaryVertex, Point2> ToPlane(Polygon polygon) => vertex => vertex.Uv.ToPoint2();

    public override FaceTriangles? Mesh(Polygon polygon, double polygonDeviation)
    {
        IntegerGrid grid = IntegerGrid.Around(polygon.Vertices.Select(ToPlane(polygon)));
        if (!grid.HasArea)
        {
            return null;
        }

        SurfaceTriangulation mesh = new(surface, polygon, grid, criteria);
        double deviation = Math.Max(polygonDeviation, new Refinement(mesh, surface, criteria).Run());
        return new(
            mesh.InPlane, mesh.Points(), mesh.PolygonVertices, mesh.ConstrainedVertexCount, mesh.NormalAtStartOf, mesh.UvOf, deviation);
    }
}
