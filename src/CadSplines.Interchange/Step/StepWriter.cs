namespace CadSplines.Interchange.Step;

/// <summary>Writes AP214 or AP242: a product for each part, with its solids, shells, curves and points.</summary>
internal static class StepWriter
{
    public static bool CanName(LengthUnit unit) => unit != LengthUnit.Unitless;

    public static void Write(WriteContext context, Stream stream)
    {
        (CadModel model, TransferLog log) = (context.Model, context.Log);
        double tolerance = context.Options.Tolerance ?? double.PositiveInfinity;
        IReadOnlyList<Body> bodies = context.Options.Solids == SolidOutput.Faces ? [] : model.Bodies;
        PartSharing sharing = new(model, bodies, tolerance, context.Meter.Cancellation);
        IReadOnlyList<SharedPart> parts = sharing.Parts;
        BrepConversion conversion = new(model, tolerance, SurfaceWriter.CanState) { NeedsProjection = true };
        PartShape[] shapes = PartShape.Of(parts, conversion, model, log, context.Meter);
        StatedResolution resolution = new(
            context, fitDeviation: 0, shapes.SelectMany(shape => shape.Wireframe), shapes.SelectMany(shape => shape.Breps));

        Part21Writer file = new(stream);
        Protocol protocol = Protocol.Of(context.Options.StepSchema);
        HeaderWriter.Write(file, protocol, parts[^1].Name, context.Timestamp);
        file.Line("DATA;"u8);
        StyleWriter styles = new(file, model);
        ContextWriter contexts = new(file, model.Unit, uncertainty: resolution.For(model.LargestCoordinate()));
        int items = shapes.Sum(shape => shape.Bodies.Length + shape.Wireframe.Length);
        ShapeWriter representations = new(file, contexts, styles, log, context.Meter.Stage(1), items);
        ProductWriter products = new(file, protocol);
        foreach (PartShape shape in shapes)
        {
            products.Add(shape.Part, representations.Add(shape));
        }

        styles.AddLayersAndVisibility();
        file.Line("ENDSEC;"u8);
        file.Line("END-ISO-10303-21;"u8);
        file.Flush();

        SkipMeshes(model, log);
        sharing.Report("STEP", log);
        UnwrittenAttributes.Report(model, file.ShortenedStrings, log);
        if (bodies.Count == 0)
        {
            log.RemarkOnLostTopology(model);
        }
    }

    private static void SkipMeshes(CadModel model, TransferLog log)
    {
        foreach (MeshEntity mesh in model.Entities.OfType<MeshEntity>())
        {
            log.SkippedGeometry(mesh.Origin!, "it is a mesh, and meshes are not written to STEP");
        }
    }
}
