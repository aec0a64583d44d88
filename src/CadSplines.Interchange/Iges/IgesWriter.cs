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
        foreach (CadEntity entity in context.Meter.Through(context.Model.Entities))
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
                case FaceEntity { Surface: var surface } face:
                    CheckDegree(Math.Max(surface.DegreeU, surface.DegreeV), origin, context.Log);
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

        UnwrittenAttributes.Report(context.Model, attributes, context.Log);
        GlobalWriter.Write(file.Global, context, attributes.WeightSteps, faces.FitDeviation);
        file.WriteTo(stream, "NURBS geometry written by CadSplines"u8);
    }

    private static void CheckDegree(int degree, EntityOrigin origin, TransferLog log)
    {
        if (degree > HighestPortableDegree)
        {
            string message = Invariant($"Its degree is {degree}; many programs read no more than {HighestPortableDegree}.");
            log.Note(Severity.Warning, DiagnosticCodes.Compatibility, message, origin);
        }
    }
}
