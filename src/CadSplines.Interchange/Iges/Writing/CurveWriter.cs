namespace CadSplines.Interchange.Iges;

/// <summary>Writes curves in their own form: lines (110), arcs (100), polylines (106, or 102 with arcs) and splines (126).</summary>
internal sealed class CurveWriter(IgesFileWriter file, AttributeWriter attributes)
{
    /// <returns>What the report should say of the curve's form, if anything.</returns>
    public string? Add(CurveEntity entity)
    {
        // Open CASCADE refuses a spline with a break, so each stretch is an entity.
        AnalyticCurve[] stretches = WrittenForm.Of(entity, out string? remark);
        foreach (PendingEntity pending in stretches.Select(stretch => Prepare(stretch, entity)))
        {
            attributes.Add(entity, pending.Type, pending.WriteParameters, pending.Form, pending.Matrix);
        }

        return remark;
    }

    /// <summary>Adds the curve of an edge, which is a line, an arc or a spline, and returns the pointer to it.</summary>
    public int AddEdge(AnalyticCurve curve)
    {
        PendingEntity part = curve switch
        {
            FreeFormCurve freeForm => Spline(freeForm.Curve),
            AnalyticArc { IsCircular: false } ellipse => Spline(ellipse.Curve),
            _ => LineOrArc(curve),
        };
        return file.Add(new DirectoryEntry(part.Type) { Matrix = part.Matrix, IsFlaggedDependent = true }, part.WriteParameters);
    }

    private static PendingEntity Spline(NurbsCurve curve, StatedClosure? closure = null) =>
        new(EntityType.SplineCurve, record => SplineWriter.Write(record, curve, closure));

    private static PendingEntity ArcAboutZ(Point3 centre, Point3 start, Point3 end) =>
        new(EntityType.CircularArc, record => record.Reals([centre.Z, centre.X, centre.Y, start.X, start.Y, end.X, end.Y]));

    private static PendingEntity PointList(Point3[] vertices)
    {
        return new(EntityType.PointList, Write) { Form = EntityForm.SpatialPolyline };

        void Write(RecordWriter record)
        {
            record.Integer((int)PointLayout.Triples).Integer(vertices.Length);
            foreach (Point3 vertex in vertices)
            {
                record.Point(vertex);
            }
        }
    }

    /// <summary>Adds to the file whatever the curve's entity will point to.</summary>
    private PendingEntity Prepare(AnalyticCurve curve, CurveEntity entity) => curve switch
    {
        // Programs disagree over the conic arc (104), and none does over a spline.
        AnalyticArc { IsCircular: false } ellipse => Spline(ellipse.Curve) with { Form = EntityForm.EllipticalArc },
        AnalyticPolyline { HasArcs: true } polyline => Composite(polyline, entity),
        AnalyticPolyline polyline => PointList(polyline.Vertices),
        FreeFormCurve freeForm => Spline(freeForm.Curve, entity.StatedClosure),
        _ => LineOrArc(curve),
    };

    private PendingEntity LineOrArc(AnalyticCurve curve) => curve switch
    {
        AnalyticLine line => new(EntityType.Line, record => record.Point(line.Start).Point(line.End)),
        AnalyticArc { IsCircular: true } arc => CircularArc(arc),
        _ => throw new NotSupportedException($"The IGES writer has no case for a {curve.GetType().Name}."),
    };

    /// <summary>A 100 runs anticlockwise about +Z; any other arc is stated about the origin and placed by a matrix.</summary>
    private PendingEntity CircularArc(AnalyticArc arc)
    {
        if (arc.Normal == Vec3.UnitZ)
        {
            return ArcAboutZ(arc.Centre, arc.Start, arc.IsWhole ? arc.Start : arc.End);
        }

        Vec3 x = arc.Major.Normalized();
        int matrix = AddMatrix(Transform3.FromAxes(arc.Centre, x, arc.Normal.Cross(x), arc.Normal));
        Point2 onUnitCircle = UnitArc.PointAt(arc.Sweep);
        Point3 start = new(arc.Radius, 0, 0);
        Point3 end = new(arc.Radius * onUnitCircle.X, arc.Radius * onUnitCircle.Y, 0);
        return ArcAboutZ(Point3.Origin, start, end) with { Matrix = matrix };
    }

    private PendingEntity Composite(AnalyticPolyline polyline, CurveEntity entity)
    {
        int[] members =
        [
            .. Enumerable.Range(0, polyline.Bulges.Length)
                .Where(i => polyline.Vertices[i] != polyline.Vertices[i + 1])
                .Select(i => AddPart(Prepare(polyline.Segment(i), entity), entity)),
        ];
        return new(EntityType.Composite, record => record.Integer(members.Length).Integers(members));
    }

    /// <summary>A member has its composite's font and weight, for the programs that take composites apart.</summary>
    private int AddPart(PendingEntity part, CurveEntity composite)
    {
        DirectoryEntry entry = new(part.Type, part.Form)
        {
            Font = attributes.FontField(composite),
            Weight = attributes.WeightField(composite),
            Matrix = part.Matrix,
            IsFlaggedDependent = true,
        };
        return file.Add(entry, part.WriteParameters);
    }

    private int AddMatrix(Transform3 map) => file.Add(new DirectoryEntry(EntityType.Matrix), record =>
    {
        for (int row = 0; row < 3; row++)
        {
            for (int column = 0; column < 4; column++)
            {
                // Adding 0 turns -0 into 0.
                record.Real(map[row, column] + 0.0);
            }
        }
    });

    /// <summary>An entity that is ready to be added, either as an independent one or as a part.</summary>
    private sealed record PendingEntity(int Type, Action<RecordWriter> WriteParameters)
    {
        public int Form { get; init; }

        public int Matrix { get; init; }
    }
}
