namespace CadSplines.Interchange.Iges;

/// <summary>Writes IGES 5.3: curves in their own form, and splines number for number, with ranges that are the knots' domains.</summary>
internal static class IgesWriter
{
    /// <summary>Open CASCADE, and so every program built on it, drops a spline of a higher degree.</summary>
    private const int HighestPortableDegree = 25;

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
                    CheckDegree(curve.Curve.Degree, origin, context.Log);
                    context.Log.Exact(origin, curves.Add(curve));
                    break;
                case FaceEntity face:
                    CheckDegree(face, context.Log);
                    faces.Write(face);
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
            RemarkOnLostTopology(context.Model, context.Log);
        }

        UnwrittenAttributes.Report(context.Model, attributes, context.Log);
        GlobalWriter.Write(file.Global, context, attributes.WeightSteps, new StatedResolution(context, faces.FitDeviation, loose, bodies));
        file.WriteTo(stream, "NURBS geometry written by CadSplines"u8);
    }

    private static List<BrepBody> WriteBodies(WriteContext context, BodyWriter writer)
    {
        double tolerance = context.Options.Tolerance ?? double.PositiveInfinity;
        BrepConversion conversion = new(context.Model, tolerance, AnalyticSurfaceWriter.CanState);
        List<BrepBody> bodies = conversion.Apply(context.Log, context.Meter);
        foreach (BrepBody body in context.Meter.Through(bodies, fraction: 0.8))
        {
            writer.Write(body, context.Meter.Cancellation);
            foreach (BrepFace face in body.Faces.Where(face => face.Analytic is null))
            {
                CheckDegree(face.Entity, context.Log);
            }
        }

        return bodies;
    }

    private static CadEntity[] OutsideBodies(CadModel model)
    {
        HashSet<int> inBodies = [.. model.Bodies.SelectMany(body => body.FaceIndices)];
        return [.. model.Entities.Where((_, index) => !inBodies.Contains(index))];
    }

    private static void RemarkOnLostTopology(CadModel model, TransferLog log)
    {
        foreach (int index in model.Bodies.SelectMany(body => body.FaceIndices))
        {
            log.Exact(model.Entities[index].Origin!, "written as loose faces without topology, which the solid output 'brep' would keep");
        }
    }

    private static void CheckDegree(FaceEntity face, TransferLog log) =>
        CheckDegree(Math.Max(face.Surface.DegreeU, face.Surface.DegreeV), face.Origin!, log);

    private static void CheckDegree(int degree, EntityOrigin origin, TransferLog log)
    {
        if (degree > HighestPortableDegree)
        {
            string message = Invariant($"Its degree is {degree}; many programs read no more than {HighestPortableDegree}.");
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message, origin);
        }
    }
}
