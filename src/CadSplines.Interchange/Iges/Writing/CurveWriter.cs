namespace CadSplines.Interchange.Iges;

/// <summary>Writes free curves in their own form: lines (110), arcs (100), polylines (106, or 102 with arcs) and splines (126).</summary>
internal sealed class CurveWriter(IgesFileWriter file, AttributeWriter attributes)
{
    /// <summary>The layout of a 106 that lists x, y and z.</summary>
    private const int Triples = 2;

    /// <returns>What the report should say of the curve's form, if anything.</returns>
    public string? Add(CurveEntity entity)
    {
        // Open CASCADE refuses a spline with a break, so each stretch is an entity.
        AnalyticCurve[] shapes = WrittenForm.Of(entity, out string? remark);
        foreach (Draft draft in shapes.Select(DraftOf))
        {
            attributes.Add(entity, draft.Type, draft.Write, draft.Form, draft.Matrix);
        }

        return remark;
    }

    /// <summary>Adds to the file whatever the entity will point to.</summary>
    private Draft DraftOf(AnalyticCurve shape) => shape switch
    {
        AnalyticLine line => new(EntityType.Line, record => record.Point(line.Start).Point(line.End)),
        AnalyticArc { IsCircular: true } arc => Circular(arc),

        // Programs disagree over the conic arc (104), and none does over a spline.
        AnalyticArc ellipse => new(EntityType.SplineCurve, record => SplineWriter.Write(record, ellipse.Curve)) { Form = EntityForm.EllipticalArc },
        AnalyticPolyline { HasArcs: true } polyline => Chain(polyline),
        AnalyticPolyline polyline => Points(polyline.Vertices),
        _ => new(EntityType.SplineCurve, record => SplineWriter.Write(record, ((FreeFormCurve)shape).Curve)),
    };

    /// <summary>A 100 runs anticlockwise about +Z; any other arc is stated about the origin and placed by a rotation.</summary>
    private Draft Circular(AnalyticArc arc)
    {
        if (arc.Normal == Vec3.UnitZ)
        {
            return Flat(arc.Centre, arc.Start, arc.IsWhole ? arc.Start : arc.End);
        }

        Vec3 x = arc.Major.Normalized();
        Transform3 placement = Transform3.FromAxes(arc.Centre, x, arc.Normal.Cross(x), arc.Normal);
        int matrix = file.Add(
            new DirectoryEntry(EntityType.Matrix),
            record => record.Reals([.. Enumerable.Range(0, 12).Select(i => placement[i / 4, i % 4] + 0.0)]));
        Point2 end = UnitArc.PointAt(arc.Sweep);
        return Flat(Point3.Origin, new(arc.Radius, 0, 0), new(arc.Radius * end.X, arc.Radius * end.Y, 0)) with { Matrix = matrix };

        static Draft Flat(Point3 centre, Point3 start, Point3 end) =>
            new(EntityType.CircularArc, record => record.Reals([centre.Z, centre.X, centre.Y, start.X, start.Y, end.X, end.Y]));
    }

    private Draft Chain(AnalyticPolyline polyline)
    {
        int[] members = [.. Enumerable.Range(0, polyline.Bulges.Length)
            .Where(i => polyline.Vertices[i] != polyline.Vertices[i + 1])
            .Select(i => DraftOf(polyline.Segment(i)))
            .Select(part => file.Add(new DirectoryEntry(part.Type, part.Form) { Matrix = part.Matrix, ClaimsParent = true }, part.Write))];
        return new(EntityType.Composite, record =>
        {
            record.Integer(members.Length);
            Array.ForEach(members, member => record.Integer(member));
        });
    }

    private static Draft Points(Point3[] vertices)
    {
        return new(EntityType.PointList, Write) { Form = EntityForm.SpatialPolyline };

        void Write(RecordWriter record)
        {
            record.Integer(Triples).Integer(vertices.Length);
            Array.ForEach(vertices, vertex => record.Point(vertex));
        }
    }

    private sealed record Draft(int Type, Action<RecordWriter> Write)
    {
        public int Form { get; init; }

        public int Matrix { get; init; }
    }
}
