namespace CadSplines.Interchange;

/// <summary>Prepares a model's solids and shells for a format with topology.</summary>
/// <param name="model">The model. Every entity has an origin.</param>
/// <param name="tolerance">The caller's tolerance, or infinity. No surface or curve is replaced beyond it.</param>
/// <param name="canState">Whether the format has an entity for an analytic surface.</param>
internal sealed class BrepConversion(CadModel model, double tolerance, Func<AnalyticSurface, bool> canState)
{
    /// <summary>Whether readers of the format find a face's loops by projecting its edges.</summary>
    public bool NeedsProjection { get; init; }

    /// <summary>Those of some bodies that can be written, in their order. Every face of every body gets an outcome.</summary>
    /// <remarks>A body takes only the attributes from its entities, so its shells may be in the space of a part.</remarks>
    public List<BrepBody> Apply(IReadOnlyList<Body> sources, TransferLog log, ProgressMeter meter)
    {
        Body[] cleaned = meter.Map(sources.Count, i => Cleaned(sources[i]), fraction: 0.1);

        // The cores share out edges and faces, since a model may be one large shell or many small ones.
        Shell[] shells = [.. cleaned.SelectMany(body => body.Shells).Distinct()];
        Dictionary<Shell, BrepEdge?[]> edgesOf = EdgesOf(shells, meter);

        BrepReport report = new(model, log, NeedsProjection);
        Body[] writable = [.. cleaned.Where(body => report.Admits(body, shell => edgesOf[shell]))];
        Dictionary<Shell, FaceConversion> conversions = shells.ToDictionary(
            shell => shell, shell => new FaceConversion(edgesOf[shell]!, tolerance, canState));
        HashSet<TrimmedSurface> folded =
            [.. sources.SelectMany(body => body.Shells).SelectMany(FoldedBorders.In).Select(fold => fold.Coedges[0].Face.Geometry)];
        (FaceConversion Conversion, Face Face)[] faces =
            [.. writable.SelectMany(body => body.Shells).SelectMany(shell => shell.Faces, (shell, face) => (conversions[shell], face))];
        int[] entities = [.. writable.SelectMany(body => body.FaceIndices)];
        Queue<BrepFace[]> parts = new(meter.Map(faces.Length, PartsOf, fraction: 0.5));
        List<BrepBody> bodies = [.. writable.Select(body => new BrepBody(body, [.. body.Shells.Select(Assemble)]))];
        bodies.ForEach(report.Record);
        return bodies;

        BrepFace[] PartsOf(int index)
        {
            (FaceConversion conversion, Face face) = faces[index];
            FaceEntity placed = (FaceEntity)model.Entities[entities[index]];
            FaceEntity own = placed.Face == face.Geometry ? placed : placed with { Face = face.Geometry };
            return conversion.PartsOf(face, own, isFolded: folded.Contains(face.Geometry));
        }

        BrepShell Assemble(Shell shell) =>
            BrepShell.Compact(shell.Tables.Vertices, edgesOf[shell]!, [.. shell.Faces.SelectMany(_ => parts.Dequeue())], shell.IsClosed);
    }

    private static Body Cleaned(Body body) => body.With([.. body.Shells.Select(ShellCleaning.Of)], body.FaceIndices);

    /// <summary>What is written for each edge of each shell; null if it has no curve.</summary>
    private Dictionary<Shell, BrepEdge?[]> EdgesOf(Shell[] shells, ProgressMeter meter)
    {
        Edge[] edges = [.. shells.SelectMany(shell => shell.Edges)];
        BrepEdge?[] all = meter.Map(edges.Length, i => EdgeOrNull(edges[i]), fraction: 0.5);
        Dictionary<Shell, BrepEdge?[]> byShell = new(shells.Length);
        int first = 0;
        foreach (Shell shell in shells)
        {
            byShell.Add(shell, all.AsSpan(first, shell.Edges.Count).ToArray());
            first += shell.Edges.Count;
        }

        return byShell;
    }

    private BrepEdge? EdgeOrNull(Edge edge)
    {
        try
        {
            return BrepEdge.Of(edge, tolerance);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // Numbers near the limits of a double cost their body, not the file.
            return null;
        }
    }
}
