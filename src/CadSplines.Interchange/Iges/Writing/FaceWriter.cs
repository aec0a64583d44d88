namespace CadSplines.Interchange.Iges;

/// <summary>Writes a trimmed face as a 144 on a 128, with the pcurves and the 3D curves in every 142, matching piece for piece.</summary>
internal sealed class FaceWriter(IgesFileWriter file, AttributeWriter attributes, TransferLog log)
{
    private const int MadeInAnUnspecifiedWay = 0;
    private const int PrefersPcurve = 1;
    private const int PrefersSpaceCurve = 2;

    /// <summary>How far the 3D curves that had to be fitted so far lie from their pcurves.</summary>
    public double FitDeviation { get; private set; }

    /// <summary>The outer loop is always stated: some programs take the first hole for it otherwise.</summary>
    public void Write(FaceEntity entity, bool sharesEdges)
    {
        NurbsSurface surface = entity.Surface;
        if (!entity.Face.IsTrimmed)
        {
            attributes.Add(entity, EntityType.SplineSurface, record => SplineWriter.Write(record, surface));
            return;
        }

        int pointer = AddPart(EntityType.SplineSurface, EntityUse.Geometry, record => SplineWriter.Write(record, surface));
        int[] loops = [.. Enumerable.Range(0, entity.Face.Loops.Count).Select(loop => AddLoop(entity, loop, pointer, sharesEdges))];
        attributes.Add(entity, EntityType.TrimmedSurface, record =>
            Pointers(record.Integer(pointer).Flag(true).Integer(loops.Length - 1), loops));
    }

    private static void Pointers(RecordWriter record, int[] pointers) => Array.ForEach(pointers, pointer => record.Integer(pointer));

    private NurbsCurve SpaceCurveOf(NurbsCurve pcurve, NurbsSurface surface)
    {
        (NurbsCurve curve, double deviation) = BoundaryCurves.SpaceCurveOf(surface, pcurve, SurfaceTolerance.Of(surface));
        FitDeviation = Math.Max(FitDeviation, deviation);
        return curve;
    }

    /// <summary>An edge that the loop lacks is written, since other programs need it. One across a small gap would be a sliver.</summary>
    private int AddLoop(FaceEntity entity, int loop, int surfacePointer, bool sharesEdges)
    {
        LoopEdge[] edges = Array.FindAll(entity.Face.StatedBoundary.Edges[loop], edge => edge.Origin != EdgeOrigin.Gap);
        if (Array.Exists(edges, edge => edge.Origin == EdgeOrigin.Missing))
        {
            ReportAddedEdges(entity, entity.Face.StatedBoundary.Loops[loop]);
        }

        int pcurves = AddChain(edges.Select(edge => edge.Pcurve), EntityUse.Parametric);
        int spaceCurves = AddChain(edges.Select(edge => edge.SpaceCurve ?? SpaceCurveOf(edge.Pcurve, entity.Surface)), EntityUse.Geometry);
        int preference = sharesEdges && LoopPreference.IsForSpaceCurves(entity.Face, loop) ? PrefersSpaceCurve : PrefersPcurve;
        return AddPart(EntityType.CurveOnSurface, EntityUse.Geometry, record =>
            record.Integer(MadeInAnUnspecifiedWay).Integer(surfacePointer).Integer(pcurves).Integer(spaceCurves).Integer(preference));
    }

    /// <summary>The face is the same, since a gap counts as straight. But the copy no longer shows that an edge was missing.</summary>
    private void ReportAddedEdges(FaceEntity entity, BoundaryLoop loop)
    {
        // A seam or a pole that was left out is no gap in space.
        double gap = loop.Trims
            .Where(trim => trim is { Origin: EdgeOrigin.Missing, Kind: TrimKind.Boundary })
            .Select(trim => SpaceCurveOf(trim.Pcurve, entity.Surface).Length())
            .DefaultIfEmpty()
            .Max();
        if (gap > SurfaceTolerance.Of(entity.Surface))
        {
            string message = Invariant($"A trim loop has a gap of {gap:G3}, which is closed by an edge that is straight in (u, v).");
            log.Note(Severity.Warning, DiagnosticCodes.Trim, message, entity.Origin);
            log.Exact(entity.Origin!, "edges were added across gaps in its loops");
        }
    }

    private int AddChain(IEnumerable<NurbsCurve> curves, EntityUse use)
    {
        int[] members = [.. curves.Select(curve => AddPart(EntityType.SplineCurve, use, record => SplineWriter.Write(record, curve)))];
        return members is [var only]
            ? only
            : AddPart(EntityType.Composite, use, record => Pointers(record.Integer(members.Length), members));
    }

    private int AddPart(int type, EntityUse use, Action<RecordWriter> write) => file.AddPart(type, write, use: use);
}
