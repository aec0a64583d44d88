namespace CadSplines.Interchange.Step;

/// <summary>Writes the representations of a part.</summary>
/// <remarks>
/// The schema has one type of representation for solids, one for sheets and one for curves and points, and none of them may hold another's
/// items. A part that has several kinds, or children, gets a plain representation to which the others are related.
/// </remarks>
internal sealed class ShapeWriter(
    Part21Writer file, ContextWriter contexts, StyleWriter styles, TransferLog log, ProgressMeter meter, int itemCount)
{
    /// <summary>The bodies, curves and points that have been written, of the item count.</summary>
    private int _written;

    private enum Kind
    {
        Solids,
        Sheets,
        Wireframe,
    }

    public WrittenShape Add(PartShape shape)
    {
        PlacementWriter inPart = new(file, Transform3.Identity), fromWorld = new(file, shape.Part.Contents.FromWorld);
        int context = contexts.Add(), origin = inPart.AddFrame(Transform3.Identity);
        int[] childFrames = Array.ConvertAll(shape.Part.Children, child => inPart.AddFrame(child.Placement));

        List<(Kind Kind, int Item)> items = [.. shape.Bodies.Select(body => AddBody(body.Brep, body.IsInWorld ? fromWorld : inPart))];
        if (shape.Wireframe.Length > 0)
        {
            items.Add((Kind.Wireframe, AddWireframe(shape.Wireframe, fromWorld)));
        }

        IGrouping<Kind, int>[] kinds = [.. items.GroupBy(item => item.Kind, item => item.Item)];
        bool isOfOneKind = kinds.Length == 1 && childFrames.Length == 0;
        int own = isOfOneKind ? AddOfKind(kinds[0]) : AddRepresentation("SHAPE_REPRESENTATION"u8, childFrames);
        foreach (int related in isOfOneKind ? [] : kinds.Select(AddOfKind))
        {
            file.Begin("SHAPE_REPRESENTATION_RELATIONSHIP"u8).Text("").Text("").Reference(own).Reference(related).End();
        }

        styles.AddPresentation(context);
        return new WrittenShape(own, origin, childFrames);

        int AddOfKind(IGrouping<Kind, int> kind) => AddRepresentation(TypeOf(kind.Key), kind);

        int AddRepresentation(ReadOnlySpan<byte> type, IEnumerable<int> contents) =>
            file.BeginNamed(type, shape.Part.Name).ListOf([origin, .. contents]).Reference(context).End();
    }

    private static ReadOnlySpan<byte> TypeOf(Kind kind) => kind switch
    {
        Kind.Solids => "ADVANCED_BREP_SHAPE_REPRESENTATION"u8,
        Kind.Sheets => "MANIFOLD_SURFACE_SHAPE_REPRESENTATION"u8,
        _ => "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION"u8,
    };

    private (Kind, int) AddBody(BrepBody body, PlacementWriter placements)
    {
        (int item, int[] faces) = new BodyWriter(file, placements, log, meter.Cancellation).Add(body);
        meter.Reach(++_written, itemCount);
        styles.AddBody(item, faces, [.. body.Faces.Select(face => face.Entity)]);
        return (body.Source is SolidBody ? Kind.Solids : Kind.Sheets, item);
    }

    private int AddWireframe(CadEntity[] entities, PlacementWriter placements)
    {
        CurveWriter curves = new(file, placements);
        List<int> elements = new(entities.Length);
        foreach (CadEntity entity in entities)
        {
            meter.Reach(++_written, itemCount);
            string? remark = null;
            if (entity is CurveEntity curve)
            {
                log.NoteIfDegreeIsHigh(curve);
                foreach (AnalyticCurve stretch in WrittenForm.Of(curve, out remark))
                {
                    Include(curves.AddBounded(stretch, entity.Name), entity);
                }
            }
            else
            {
                Include(placements.AddPoint(((PointEntity)entity).Point, entity.Name), entity);
            }

            log.Exact(entity.Origin!, remark);
        }

        return file.BeginNamed("GEOMETRIC_CURVE_SET"u8).ListOf([.. elements]).End();

        void Include(int element, CadEntity entity)
        {
            elements.Add(element);
            styles.Add(element, entity);
        }
    }
}
