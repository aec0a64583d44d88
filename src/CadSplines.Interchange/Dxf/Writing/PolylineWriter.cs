namespace CadSplines.Interchange.Dxf;

/// <summary>Plans a flat polyline as an LWPOLYLINE, or in R12 as a 2D POLYLINE, and any other as a 3D POLYLINE.</summary>
internal static class PolylineWriter
{
    private const int SpatialVertexFlag = 32;

    public static PendingRecord Plan(AnalyticPolyline given, DxfVersion version, bool isDashed)
    {
        AnalyticPolyline polyline = Upright(given);

        // A closed polyline does not repeat its first vertex.
        int count = polyline.IsClosed ? polyline.Bulges.Length : polyline.Vertices.Length;

        // A pattern that starts again at each vertex draws a chain of short segments as a continuous line.
        int flags = (int)((polyline.IsClosed ? PolylineFlags.Closed : 0) | (isDashed ? PolylineFlags.ContinuousPattern : 0));
        if (polyline.Normal is not Vec3 normal)
        {
            return new("POLYLINE", pairs => Header(pairs, "AcDb3dPolyline", flags | (int)PolylineFlags.Spatial))
            {
                VertexCount = count,
                WriteVertex = (pairs, i) => pairs.Subclass("AcDbVertex").Subclass("AcDb3dPolylineVertex")
                    .Point(10, polyline.Vertices[i]).Integer(70, SpatialVertexFlag),
            };
        }

        Ocs ocs = new(normal);
        double elevation = ocs.FromWorld(polyline.Vertices[0], polyline.Rounding).Z;
        if (version == DxfVersion.R12)
        {
            return new("POLYLINE", pairs => Header(pairs, "AcDb2dPolyline", flags, elevation).Extrusion(normal))
            {
                VertexCount = count,
                WriteVertex = (pairs, i) => Bulge(Position(pairs, i).Real(30, elevation), i),
            };
        }

        return new("LWPOLYLINE", pairs =>
        {
            // AutoCAD loses the closed flag unless the count comes first.
            pairs.Subclass("AcDbPolyline").Integer(90, count).Integer(70, flags).Real(38, elevation);
            for (int i = 0; i < count; i++)
            {
                Bulge(Position(pairs, i), i);
            }

            pairs.Extrusion(normal);
        });

        PairWriter Position(PairWriter pairs, int i)
        {
            Point3 vertex = ocs.FromWorld(polyline.Vertices[i], polyline.Rounding);
            return pairs.Point(10, vertex.X, vertex.Y);
        }

        PairWriter Bulge(PairWriter pairs, int i) =>
            i < polyline.Bulges.Length && polyline.Bulges[i] != 0 ? pairs.Real(42, polyline.Bulges[i]) : pairs;
    }

    /// <summary>The groups that every kind of POLYLINE starts with. 66 announces its vertices.</summary>
    public static PairWriter Header(PairWriter pairs, string subclass, int flags, double elevation = 0) =>
        pairs.Subclass(subclass).Integer(66, 1).Point(10, new Point3(0, 0, elevation)).Integer(70, flags);

    private static AnalyticPolyline Upright(AnalyticPolyline polyline) => polyline.Normal is Vec3 normal && Levelling.PointsDown(normal)
        ? polyline with { Normal = Vec3.Zero - normal, Bulges = Array.ConvertAll(polyline.Bulges, bulge => -bulge) }
        : polyline;
}
