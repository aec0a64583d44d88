namespace CadSplines.Interchange.Iges;

/// <summary>Writes IGES 5.3: curves in their own form, and splines number for number, with ranges that are the knots' domains.</summary>
internal static class IgesWriter
{
    public static bool CanName(LengthUnit unit) => IgesUnits.Describe(unit) is not null;

    public static void Write(WriteContext context, Stream stream)
    {
        IgesFileWriter file = new();
        AttributeWriter attributes = new(file, context.Model, context.Log);
        FaceWriter faces = new(file, attributes, context.Log);
        CurveWriter curves = new(file, attributes);
        bool keepsTopology = context.Options.Solids == SolidOutput.Brep;
        List<BrepBody> bodies = keepsTopology ? WriteBodies(context, new BodyWriter(file, attributes, curves)) : [];
        IReadOnlyList<CadEntity> loose = keepsTopology ? OutsideBodies(context.Model) : context.Model.Entities;
        HashSet<TrimmedSurface> inBodies = [.. context.Model.Bodies.SelectMany(body => body.FaceIndices).Select(FaceAt)];
        foreach (CadEntity entity in context.Meter.Through(loose))
        {
            EntityOrigin origin = entity.Origin!;
            switch (entity)
            {
                case PointEntity { Point: var point }:
                    // The 0 is for no display symbol.
                    attributes.Add(entity, EntityType.Point, record => record.Point(point).Integer(0));
                    break;
                case CurveEntity curve:
                    context.Log.NoteIfDegreeIsHigh(curve);
                    context.Log.Exact(origin, curves.Add(curve));
                    break;
                case FaceEntity face:
                    context.Log.NoteIfDegreeIsHigh(face);
                    faces.Write(face with { Face = face.Face.Transient() }, sharesEdges: inBodies.Contains(face.Face));
                    break;
                case MeshEntity:
                    context.Log.SkippedGeometry(origin, "it is a mesh, and meshes are not written to IGES");
                    continue;
                default:
                    throw new NotSupportedException($"The IGES writer has no case for a {entity.GetType().Name}.");
            }

            context.Log.Exact(origin);
        }

        if (!keepsTopology)
        {
            context.Log.RemarkOnLostTopology(context.Model);
        }

        UnwrittenAttributes.Report(context.Model, attributes, context.Log);
        GlobalWriter.Write(file.Global, context, attributes.WeightSteps, new StatedResolution(context, faces.FitDeviation, loose, bodies));
        file.WriteTo(stream, "NURBS geometry written by CadSplines"u8);

        TrimmedSurface FaceAt(int index) => ((FaceEntity)context.Model.Entities[index]).Face;
    }

    private static List<BrepBody> WriteBodies(WriteContext context, BodyWriter writer)
    {
        double tolerance = context.Options.Tolerance ?? double.PositiveInfinity;
        BrepConversion conversion = new(context.Model, tolerance, AnalyticSurfaceWriter.CanState);
        List<BrepBody> bodies = conversion.Apply(context.Model.Bodies, context.Log, context.Meter);
        foreach (BrepBody body in context.Meter.Through(bodies, fraction: 0.8))
        {
            writer.Write(body, context.Meter.Cancellation);
            foreach (BrepFace face in body.Faces.Where(face => face.Analytic is null))
            {
                context.Log.NoteIfDegreeIsHigh(face.Entity);
            }
        }

        return bodies;
    }

    private static CadEntity[] OutsideBodies(CadModel model)
    {
        HashSet<int> inBodies = [.. model.Bodies.SelectMany(body => body.FaceIndices)];
        return [.. model.Entities.Where((_, index) => !inBodies.Contains(index))];
    }
}
