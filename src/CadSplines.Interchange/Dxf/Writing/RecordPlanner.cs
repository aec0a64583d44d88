namespace CadSplines.Interchange.Dxf;

/// <summary>Decides which records stand for each entity in a release, and logs the entity's outcome.</summary>
internal sealed class RecordPlanner(DxfVersion version, WriteContext context)
{
    private readonly TransferLog _log = context.Log;

    public List<PendingRecord> RecordsFor(CadEntity entity)
    {
        EntityOrigin origin = entity.Origin!;
        List<PendingRecord> records = [];
        switch (entity)
        {
            case PointEntity { Point: var point }:
                _log.Exact(origin);
                records.Add(new("POINT", pairs => pairs.Subclass("AcDbPoint").Point(10, point)));
                break;
            case CurveEntity curve:
                string? remark = Add(curve, origin, records);
                if (records.Count > 0)
                {
                    _log.Exact(origin, remark);
                }

                break;
            case MeshEntity { Mesh: { Triangles.Length: > 0 } mesh }:
                records.AddRange(MeshWriter.Plan(mesh, version));
                _log.Exact(origin, records.Count > 1 ? "written in parts, being too large for one mesh" : null);
                break;
            case MeshEntity:
                _log.SkippedGeometry(origin, "it has no triangles");
                break;
            default:
                _log.SkippedGeometry(origin, "DXF has no open form for it");
                break;
        }

        if (version == DxfVersion.R12 && !entity.IsVisible && records.Count > 0)
        {
            _log.Exact(origin, "no longer hidden, since DXF R12 hides only layers");
        }

        return records;
    }

    /// <returns>What the report should say of the curve's form, if anything.</returns>
    private string? Add(CurveEntity curve, EntityOrigin origin, List<PendingRecord> records)
    {
        AnalyticCurve[] forms = WrittenForm.Of(curve, out string? remark);
        if (Levelled(curve, forms) is CurveEntity levelled)
        {
            forms = WrittenForm.Of(levelled, out remark);
        }

        foreach (AnalyticCurve form in forms)
        {
            if (RecordOf(form, curve) is PendingRecord record)
            {
                records.Add(record);
            }
            else
            {
                string kind = form is AnalyticArc ? "ellipses" : "splines";
                _log.SkippedGeometry(origin, $"DXF R12 has no {kind}: add --curves arcs or --curves polylines");
                remark = null;
            }
        }

        return remark;
    }

    /// <summary>Null if the curve stays as it is. It moves only where the caller has asked for curves that are approximated.</summary>
    private CurveEntity? Levelled(CurveEntity entity, AnalyticCurve[] forms)
    {
        bool mayMove = CurveConversion.Approximates(context.Options.Curves) && Array.Exists(forms, Levelling.IsTilted);
        if (!mayMove || Levelling.Level(entity.Curve, context.ToleranceFor(entity)) is not { } level)
        {
            return null;
        }

        _log.Approximated(entity.Origin!, level.Deviation, Levelling.Reason);
        return entity with { Curve = level.Value };
    }

    private PendingRecord? RecordOf(AnalyticCurve form, CurveEntity entity) => form switch
    {
        AnalyticLine line => new("LINE", pairs => pairs.Subclass("AcDbLine").Point(10, line.Start).Point(11, line.End)),
        AnalyticPolyline polyline => PolylineWriter.Plan(polyline, version, isDashed: context.Model.UnscaledLineTypeOf(entity).HasGaps),
        AnalyticArc { IsCircular: true } arc when !arc.StatedAsEllipse || version == DxfVersion.R12 => ArcWriter.Circular(arc),
        _ when version == DxfVersion.R12 => null,
        AnalyticArc arc => ArcWriter.Elliptic(arc),
        _ => new("SPLINE", pairs => SplineWriter.Write(pairs, ((FreeFormCurve)form).Curve, entity, _log)),
    };
}
