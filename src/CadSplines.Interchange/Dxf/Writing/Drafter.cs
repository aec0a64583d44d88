namespace CadSplines.Interchange.Dxf;

/// <summary>Decides what stands for each entity in a release, and books the entity.</summary>
internal sealed class Drafter(DxfVersion version, TransferLog log)
{
    public List<Draft> DraftsFor(CadEntity entity)
    {
        EntityOrigin origin = entity.Origin!;
        List<Draft> drafts = [];
        switch (entity)
        {
            case PointEntity { Point: var point }:
                log.Exact(origin);
                drafts.Add(new("POINT", pairs => pairs.Subclass("AcDbPoint").Point(10, point)));
                break;
            case CurveEntity curve:
                log.Exact(origin, Add(curve, origin, drafts));
                break;
            case MeshEntity { Mesh: { Triangles.Length: > 0 } mesh }:
                drafts.AddRange(MeshWriter.Drafts(mesh, version));
                log.Exact(origin, drafts.Count > 1 ? "written in parts, being too large for one mesh" : null);
                break;
            case MeshEntity:
                log.SkippedGeometry(origin, "it has no triangles");
                break;
            default:
                log.SkippedGeometry(origin, "DXF has no open form for it");
                break;
        }

        if (version == DxfVersion.R12 && !entity.IsVisible && drafts.Count > 0)
        {
            log.Exact(origin, "no longer hidden, since DXF R12 hides only layers");
        }

        return drafts;
    }

    /// <returns>What the report should say of the curve's form, if anything.</returns>
    private string? Add(CurveEntity curve, EntityOrigin origin, List<Draft> drafts)
    {
        AnalyticCurve[] shapes = WrittenForm.Of(curve, out string? remark);
        foreach (AnalyticCurve shape in shapes)
        {
            if (DraftOf(shape, origin) is Draft draft)
            {
                drafts.Add(draft);
            }
            else
            {
                string kind = shape is AnalyticArc ? "ellipses" : "splines";
                log.SkippedGeometry(origin, $"DXF R12 has no {kind}: add --curves arcs or --curves polylines");
                remark = null;
            }
        }

        return remark;
    }

    private Draft? DraftOf(AnalyticCurve shape, EntityOrigin origin) => shape switch
    {
        AnalyticLine line => new("LINE", pairs => pairs.Subclass("AcDbLine").Point(10, line.Start).Point(11, line.End)),
        AnalyticPolyline polyline => PolylineWriter.Draft(polyline, version),
        AnalyticArc { IsCircular: true } arc when !arc.StatedAsEllipse || version == DxfVersion.R12 => ArcWriter.Circular(arc),
        _ when version == DxfVersion.R12 => null,
        AnalyticArc arc => ArcWriter.Elliptic(arc),
        _ => new("SPLINE", pairs => SplineWriter.Write(pairs, ((FreeFormCurve)shape).Curve, origin, log)),
    };
}
