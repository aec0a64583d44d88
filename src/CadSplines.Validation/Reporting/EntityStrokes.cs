namespace CadSplines.Validation.Reporting;

/// <summary>The lines by which an entity is drawn.</summary>
internal static class EntityStrokes
{
    /// <summary>In tolerances. Isocurves are drawn faintly and only suggest the shape, so they can do with fewer vertices.</summary>
    private const double IsocurveTolerance = 4;

    /// <summary>Thinning keeps a stroke for every so many vertices allowed: two for its ends, and one on average for its inside.</summary>
    private const int VerticesPerThinnedStroke = 3;

    /// <summary>A face is drawn as its boundary and, in each direction, a number of isocurves trimmed to its loops.</summary>
    public static Stroke[] Of(CadEntity entity, double tolerance, int isocurves) => entity switch
    {
        PointEntity point => [new([point.Point])],
        CurveEntity curve => [.. Flatten(curve.Curve, tolerance, faint: false)],
        FaceEntity face =>
        [
            .. face.Face.Borders(tolerance).Value.SelectMany(boundary => Flatten(boundary, tolerance, faint: false)),
            .. face.Face.EvenIsocurves(isocurves).SelectMany(curve => Flatten(curve, IsocurveTolerance * tolerance, faint: true)),
        ],
        MeshEntity mesh => Edges(mesh.Mesh),
        _ => [],
    };

    public static int CountVertices(Stroke[] strokes) => strokes.Sum(stroke => stroke.Points.Length);

    /// <summary>
    /// Reduces strokes to a number of vertices. The faint strokes go first, then whole strokes and vertices at even steps.
    /// </summary>
    public static Stroke[] Thin(Stroke[] strokes, int maxVertices)
    {
        if (CountVertices(strokes) <= maxVertices)
        {
            return strokes;
        }

        Stroke[] kept = strokes.All(stroke => stroke.IsFaint) ? strokes : [.. strokes.Where(stroke => !stroke.IsFaint)];
        kept = Evenly(kept, Math.Max(1, maxVertices / VerticesPerThinnedStroke));

        // Each stroke keeps its two ends. The vertices that are left are shared out in proportion.
        double fraction = (double)(maxVertices - (2 * kept.Length)) / CountVertices(kept);
        return [.. kept.Select(stroke => stroke with { Points = Evenly(stroke.Points, 2 + (int)(fraction * stroke.Points.Length)) })];
    }

    /// <summary>At most so many items, at even steps, including the first and the last.</summary>
    public static T[] Evenly<T>(T[] items, int count) => items.Length <= count
        ? items
        : [.. Enumerable.Range(0, count).Select(i => items[(long)i * (items.Length - 1) / Math.Max(1, count - 1)])];

    /// <summary>One stroke for each continuous part of a curve.</summary>
    private static IEnumerable<Stroke> Flatten(NurbsCurve curve, double tolerance, bool faint)
    {
        CurvePolyline polyline = curve.ToPolyline(tolerance);
        int[] cuts = [0, .. polyline.Jumps, polyline.Points.Length];
        return cuts.Skip(1).Select((end, i) => new Stroke(polyline.Points[cuts[i]..end].ToArray(), faint));
    }

    /// <summary>An edge between exactly two triangles is inside the mesh, and is drawn faintly.</summary>
    private static Stroke[] Edges(TriangleMesh mesh)
    {
        Dictionary<(int From, int To), int> uses = [];
        foreach (Triangle triangle in mesh.Triangles)
        {
            Use(triangle.A, triangle.B);
            Use(triangle.B, triangle.C);
            Use(triangle.C, triangle.A);
        }

        return [.. uses.Select(edge => new Stroke([mesh.Vertices[edge.Key.From], mesh.Vertices[edge.Key.To]], IsFaint: edge.Value == 2))];

        void Use(int from, int to)
        {
            (int, int) edge = (Math.Min(from, to), Math.Max(from, to));
            uses[edge] = uses.TryGetValue(edge, out int count) ? count + 1 : 1;
        }
    }
}
