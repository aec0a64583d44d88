namespace CadSplines.Validation.Reporting;

/// <summary>The lines by which an entity is drawn.</summary>
internal static class EntityStrokes
{
    /// <summary>A face is its borders and, in each direction, a number of isocurves cut to its loops.</summary>
    public static Stroke[] Of(CadEntity entity, double tolerance, int isocurves) => entity switch
    {
        PointEntity point => [new([point.Point])],
        CurveEntity curve => [.. Flatten(curve.Curve, tolerance, faint: false)],
        FaceEntity face =>
        [
            .. face.Face.Borders(tolerance).Value.SelectMany(border => Flatten(border, tolerance, faint: false)),
            .. Isocurves(face.Face, isocurves).SelectMany(isocurve => Flatten(isocurve, 4 * tolerance, faint: true)),
        ],
        MeshEntity mesh => Edges(mesh.Mesh),
        _ => [],
    };

    public static int CountVertices(Stroke[] strokes) => strokes.Sum(stroke => stroke.Points.Length);

    /// <summary>Cuts strokes down to a number of vertices: first the faint ones go, then vertices and strokes evenly.</summary>
    public static Stroke[] Thin(Stroke[] strokes, int most)
    {
        if (CountVertices(strokes) <= most)
        {
            return strokes;
        }

        Stroke[] kept = strokes.All(stroke => stroke.IsFaint) ? strokes : [.. strokes.Where(stroke => !stroke.IsFaint)];
        kept = Evenly(kept, Math.Max(1, most / 3));
        double share = (double)(most - 2 * kept.Length) / CountVertices(kept);
        return [.. kept.Select(stroke => stroke with { Points = Evenly(stroke.Points, 2 + (int)(share * stroke.Points.Length)) })];
    }

    /// <summary>So many items at even steps, with the first and the last.</summary>
    public static T[] Evenly<T>(T[] items, int count) => items.Length <= count
        ? items
        : [.. Enumerable.Range(0, count).Select(i => items[(long)i * (items.Length - 1) / Math.Max(1, count - 1)])];

    private static IEnumerable<Stroke> Flatten(NurbsCurve curve, double tolerance, bool faint)
    {
        CurvePolyline polyline = curve.ToPolyline(tolerance);
        int[] cuts = [0, .. polyline.Jumps, polyline.Points.Length];
        return cuts.Skip(1).Select((end, i) => new Stroke(polyline.Points[cuts[i]..end].ToArray(), faint));
    }

    private static IEnumerable<NurbsCurve> Isocurves(TrimmedSurface face, int count)
    {
        // A face may use a small part of its surface, so the lines are spread over the outer loop's extent.
        Box3 extent = face.Outer.Edges.Aggregate(Box3.Empty, (box, edge) => box.Union(edge.Curve.Net.Box));
        foreach (SurfaceDirection direction in new[] { SurfaceDirection.U, SurfaceDirection.V })
        {
            Interval domain = face.Surface.DomainAlong(direction);
            Interval used = new(domain.Clamp(extent.Min.Along(direction)), domain.Clamp(extent.Max.Along(direction)));
            for (int i = 1; i <= count; i++)
            {
                double level = used.At(i / (count + 1.0)), noise = face.Surface.RoundOffAlong(direction.Other);
                NurbsCurve whole = face.Surface.Isocurve(direction, level);
                foreach (Interval inside in face.IntervalsInside(direction, level).Where(inside => inside.Length > noise))
                {
                    yield return whole.Trim(inside);
                }
            }
        }
    }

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
