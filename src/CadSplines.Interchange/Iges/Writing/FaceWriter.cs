namespace CadSplines.Interchange.Iges;

/// <summary>Writes a trimmed face as a 144 on a 128, with both curves in every 142, matching piece for piece.</summary>
internal sealed class FaceWriter(IgesFileWriter file, AttributeWriter attributes, TransferLog log)
{
    private const int PreferParameters = 1;

    /// <summary>The outer loop is always stated: some programs take the first hole for it otherwise.</summary>
    public void Write(FaceEntity entity)
    {
        NurbsSurface surface = entity.Surface;
        if (!entity.Face.IsTrimmed)
        {
            attributes.Add(entity, EntityType.SplineSurface, record => SplineWriter.Write(record, surface));
            return;
        }

        int pointer = AddPart(EntityType.SplineSurface, EntityUse.Geometry, record => SplineWriter.Write(record, surface));
        int[] loops = [.. entity.Face.Loops.Select(loop => AddLoop(loop, entity, pointer))];
        attributes.Add(entity, EntityType.TrimmedSurface, record =>
            Pointers(record.Integer(pointer).Flag(true).Integer(loops.Length - 1), loops));
    }

    private static void Pointers(RecordWriter record, int[] pointers) => Array.ForEach(pointers, pointer => record.Integer(pointer));

    private int AddLoop(TrimLoop loop, FaceEntity entity, int surfacePointer)
    {
        NurbsSurface surface = entity.Surface;
        IReadOnlyList<TrimEdge> edges = WrittenEdges.Of(loop);
        double tolerance = FaceEntity.FitTolerance(surface);
        if (edges.Count > loop.Edges.Count)
        {
            Report(edges.Except(loop.Edges).Max(bridge => BorderCurves.Lift(surface, bridge.Curve, tolerance).Value.Length()), entity);
        }

        int flat = AddChain(edges.Select(edge => edge.Curve), EntityUse.Parametric);
        int inSpace = AddChain(
            edges.Select(edge => edge.SpaceCurve ?? BorderCurves.Lift(surface, edge.Curve, tolerance).Value), EntityUse.Geometry);
        return AddPart(EntityType.CurveOnSurface, EntityUse.Geometry, record =>
            record.Integer(0).Integer(surfacePointer).Integer(flat).Integer(inSpace).Integer(PreferParameters));
    }

    /// <summary>The face is the same, since a gap counts as straight. But the copy no longer shows that an edge was missing.</summary>
    private void Report(double gap, FaceEntity entity)
    {
        // A side that is left out at a pole is no gap in space.
        if (gap > FaceEntity.FitTolerance(entity.Surface))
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

    private int AddPart(int type, EntityUse use, Action<RecordWriter> write) =>
        file.Add(new DirectoryEntry(type) { IsFlaggedDependent = true, Use = use }, write);
}
