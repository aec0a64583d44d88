namespace CadSplines.Interchange.Step;

/// <summary>Makes the model's entities of one point, vertex, curve, edge or surface that stands for itself.</summary>
internal static class FreeGeometry
{
    /// <summary>The gap between two segments, as a fraction of their curve's size, that is put down to printed digits.</summary>
    private const double RelativeGap = 1e-6;

    /// <summary>The reader of an instance's kind; null if it is none of these.</summary>
    public static Func<Instance, GeometryReader, CadEntity[]>? For(Instance item) => item switch
    {
        _ when PointReader.IsPoint(item) => ReadPoint,
        _ when item.Is("EDGE_CURVE") => ReadEdge,
        _ when item.Is("CURVE_BOUNDED_SURFACE") => CurveBoundedSurface.Read,
        _ when CurveReader.For(item) is not null => ReadCurve,
        _ when SurfaceReader.For(item) is not null => ReadSurface,
        _ => null,
    };

    /// <summary>Gives a piece the entities of its source under a map, or says why it has none.</summary>
    /// <exception cref="BrokenInstanceException">The data is at fault.</exception>
    public static void Read(ItemPiece piece, Transform3 map, ItemContext context)
    {
        Instance item = piece.Source;
        if (For(item) is not { } read)
        {
            piece.Skip(item.IsMissing ? throw item.IsNo("point, curve or surface") : "this kind of item is not read");
            return;
        }

        CadEntity[] entities = read(item, new GeometryReader(context, piece));
        string? name = item.Read("REPRESENTATION_ITEM").Name();
        piece.Entities = Array.ConvertAll(entities, entity => (map.IsIdentity ? entity : entity.Transform(map)) with { Name = name });
    }

    private static CadEntity[] ReadPoint(Instance point, GeometryReader reader) => [new PointEntity(PointReader.Read(point, reader))];

    /// <summary>One curve for each run of segments that touch.</summary>
    private static CadEntity[] ReadCurve(Instance item, GeometryReader reader)
    {
        StepCurve curve = reader.Curve(item);
        if (!curve.IsBounded)
        {
            reader.Notes.Skip("the curve is endless, and nothing trims it");
            return [];
        }

        CurvePart[] pieces = [.. curve.Pieces()];
        NurbsCurve[] curves = Array.ConvertAll(pieces, piece => piece.Curve);
        double tolerance = Math.Max(reader.Units.Uncertainty, RelativeGap * NurbsCurve.HullOf(curves).Diagonal);
        return pieces is [var only] ? [ToEntity(only)] : [.. CurveChains.Runs(curves, tolerance).Select(Join)];

        CurveEntity Join(List<DirectedPiece> run)
        {
            List<CurvePart> parts = run.ConvertAll(piece => piece.IsReversed ? pieces[piece.Index].Reverse() : pieces[piece.Index]);
            return ToEntity(CurvePart.Join(parts, parts.Select(part => part.Curve.Domain.Length), reader.Notes));
        }

        static CurveEntity ToEntity(CurvePart part) => new(part.Curve, part.Form);
    }

    private static CadEntity[] ReadEdge(Instance edge, GeometryReader reader)
    {
        Parameters parameters = edge.Read("REPRESENTATION_ITEM", "EDGE", "EDGE_CURVE").Skip();
        Point3 start = PointReader.Read(parameters.Reference(), reader), end = PointReader.Read(parameters.Reference(), reader);
        StepCurve curve = reader.Curve(parameters.Reference());
        NurbsCurve between = curve.Between(start, end, parameters.Flag(), isClosed: start == end);
        if (between.IsPoint)
        {
            throw edge.Broken(DiagnosticCodes.Geometry, "Nothing of its curve lies between its vertices.");
        }

        CurveForm form = curve is StepLine ? CurveForm.Line : curve is StepEllipse or StepSpline ? curve.Whole.Form : CurveForm.Spline;
        return [new CurveEntity(between, form == CurveForm.Circle && !between.IsClosed ? CurveForm.Arc : form)];
    }

    private static CadEntity[] ReadSurface(Instance item, GeometryReader reader)
    {
        StatedSurface surface = reader.Surface(item);
        if (surface.Unbounded is not null)
        {
            reader.Notes.Skip("the surface is endless, and nothing trims it");
            return [];
        }

        BuiltFace built = FaceBuilder.Build(surface.Whole is { } whole ? new StatedSurface(whole) : surface, [], LoopRoles.Holes);
        return [.. built.Parts.Select(face => new FaceEntity(face))];
    }
}
