namespace CadSplines.Meshing;

/// <summary>Fills a face's polygon with triangles.</summary>
internal abstract class InteriorMesher
{
    public static InteriorMesher For(SampledSurface surface, MeshCriteria criteria) =>
        (InteriorMesher?)PlanarFaceMesher.IfFlat(surface, criteria) ?? new CurvedFaceMesher(surface, criteria);

    /// <summary>The map that takes a vertex to the plane in which a polygon is triangulated.</summary>
    public abstract Func<BoundaryVertex, Point2> ToPlane(Polygon polygon);

    /// <summary>The triangles; null if the polygon plainly encloses nothing.</summary>
    public abstract FaceTriangles? Mesh(Polygon polygon);
}
