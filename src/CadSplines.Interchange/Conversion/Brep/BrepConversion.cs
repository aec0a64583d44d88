namespace CadSplines.Interchange;

/// <summary>Prepares a model's solids and shells for a format with topology.</summary>
/// <param name="model">The model. Every entity has an origin.</param>
/// <param name="tolerance">The caller's tolerance, or infinity. No surface or curve is replaced beyond it.</param>
/// <param name="canState">Whether the format has an entity for an analytic surface.</param>
internal sealed class BrepConversion(CadModel model, double tolerance, Func<AnalyticSurface, bool> canState)
{
    /// <summary>A small face on a vast surface keeps its NURBS if the analytic surface misses by more than this fraction of it.</summary>
    private const double LargestMissOfFace = 1e-4;

    /// <summary>The part of a caller's tolerance that an analytic surface may take. The rest is for the edges.</summary>
    private const double SurfaceFraction = 0.5;

    /// <summary>Edges that miss a face by this fraction of its width may cross when they are projected on to it.</summary>
    private const double NarrowFraction = 0.25;

    /// <summary>A coedge that covers less of a side of its surface than this is only a gap in a loop.</summary>
    private const double LeastSideFraction = 0.01;

    /// <summary>What is written for each edge; null if it has no curve.</summary>
    private Dictionary<Edge, BrepEdge?> _curves = [];

    /// <summary>Those of some bodies that can be written, in their order. Every face of every body gets an outcome.</summary>
    /// <remarks>A body takes only the attributes from its entities, so its shells may be in the space of a part.</remarks>
    public List<BrepBody> Apply(IReadOnlyList<Body> sources, TransferLog log, ProgressMeter meter)
    {
        Body[] cleaned = meter.Map(sources.Count, i => Cleaned(sources[i]), fraction: 0.1);

        // The cores share out edges and faces, since a model may be one large shell or many small ones.
        Edge[] edges = [.. cleaned.SelectMany(body => body.Shells).Distinct().SelectMany(shell => shell.Edges)];
        BrepEdge?[] curves = meter.Map(edges.Length, i => EdgeOrNull(edges[i]), fraction: 0.5);
        _curves = Enumerable.Range(0, edges.Length).ToDictionary(i => edges[i], i => curves[i]);

        BrepReport report = new(model, log);
        Body[] writable = [.. cleaned.Where(body => report.Admits(body, edge => _curves[edge]))];
        (Face Face, int Entity)[] faces = [.. writable.SelectMany(body => body.Faces.Select((face, i) => (face, body.FaceIndices[i])))];
        Queue<BrepFace[]> parts = new(meter.Map(faces.Length, i => PartsOf(faces[i].Face, faces[i].Entity), fraction: 0.5));
        List<BrepBody> bodies = [.. writable.Select(body => new BrepBody(body, [.. body.Shells.Select(Assemble)]))];
        bodies.ForEach(report.Record);
        return bodies;

        BrepShell Assemble(Shell shell)
        {
            BrepFace[] own = [.. shell.Faces.SelectMany(_ => parts.Dequeue())];
            return new BrepShell(shell.Tables.Vertices, [.. shell.Edges.Select(edge => _curves[edge]!)], own, shell.IsClosed).Compact();
        }
    }

    private static Body Cleaned(Body body) => body.With([.. body.Shells.Select(ShellCleaning.Of)], body.FaceIndices);

    private static BrepCoedge[] StepsOf(IReadOnlyList<Coedge> loop, RecognisedSurface? analytic, bool keepsAll) =>
    [
        .. loop.Where(coedge => keepsAll || coedge.Edge is not null || IsAtPole(coedge, analytic) || ClosesOpenSide(coedge))
            .Select(coedge => new BrepCoedge(coedge.Edge?.Index, coedge.Start.Index, coedge.IsReversed, coedge.Pcurve)),
    ];

    /// <summary>A coedge without an edge is kept at a pole of the surface that is written. Elsewhere its vertex covers it.</summary>
    private static bool IsAtPole(Coedge coedge, RecognisedSurface? analytic)
    {
        TrimmedSurface face = coedge.Face.Geometry;
        if (face.Boundary.Sides.SeamOrPoleAlong(coedge.Pcurve.UvHull) is not { IsPole: true } pole)
        {
            return false;
        }

        double nearAxis = SurfaceRecognition.RelativeTolerance * face.Surface.Net.Box.Diagonal;
        return analytic is null || (analytic.Surface is not AnalyticPlane && analytic.Surface.Frame.RadiusOf(pole.Centre) <= nearAxis);
    }

    /// <summary>The face is cut off at its domain, but a reader would follow a pcurve that goes far beyond.</summary>
    private static bool KeepNearDomain(Face face)
    {
        Uv overshoot = Pcurves.Overshoot(face.Coedges.Select(coedge => coedge.Pcurve), face.Geometry.Surface.Domain, negligible: 1);
        return Math.Max(overshoot.U, overshoot.V) <= 1;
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

    private BrepFace[] PartsOf(Face face, int entity) => [.. FaceRegions.Of(face).Select(loops => PartOf(face, entity, loops))];

    private BrepFace PartOf(Face face, int entity, List<IReadOnlyList<Coedge>> loops)
    {
        double size = BoundarySpan.SizeOf(loops[0].SelectMany(coedge => coedge.Image.Spans));
        double deviation = loops.SelectMany(loop => loop).Max(DeviationOf);
        bool isDamaged = deviation > NarrowFraction * size || !FaceProjection.IsPossibleOn(face.Geometry.Surface);
        bool needsPcurves = (isDamaged || IsNarrow(face) || face.Coedges.Any(ClosesOpenSide)) && KeepNearDomain(face);
        RecognisedSurface? analytic = needsPcurves ? null : AnalyticOf(face.Geometry, loops, size);
        bool isPlane = analytic?.Surface is AnalyticPlane;
        IEnumerable<IReadOnlyList<Coedge>> written = isPlane ? loops.SelectMany(PlanarLoops.WithoutSeams) : loops;

        // The edges of a damaged face say too little for a reader to close the gaps between its pcurves.
        bool keepsAll = isDamaged && needsPcurves;
        FaceEntity placed = (FaceEntity)model.Entities[entity];
        FaceEntity own = placed.Face == face.Geometry ? placed : placed with { Face = face.Geometry };
        return new BrepFace(own, analytic, [.. written.Select(loop => StepsOf(loop, analytic, keepsAll))])
        {
            BoundaryDeviation = deviation,
            NeedsPcurves = needsPcurves,
            Size = size,
        };
    }

    /// <summary>Whether a coedge makes a seam or a pole of a side that just fails to be one. No projection would find it there.</summary>
    private static bool ClosesOpenSide(Coedge coedge)
    {
        SurfaceSides sides = coedge.Face.Geometry.Boundary.Sides;
        UvBox hull = coedge.Pcurve.UvHull;
        bool closes = coedge.Edge is null || coedge.Mate?.Face == coedge.Face;
        return closes && Array.Exists(sides.All, side => side.IsOpen && sides.LiesAlong(side, hull) && IsLongAlong(side));

        bool IsLongAlong(DomainSide side)
        {
            SurfaceDirection along = side.FixedDirection.Other;
            return hull[along].Length > LeastSideFraction * coedge.Face.Geometry.Surface.DomainAlong(along).Length;
        }
    }

    /// <summary>Whether the strips between a face's boundary and its edges amount to much of its area.</summary>
    private bool IsNarrow(Face face)
    {
        double strips = face.Coedges.Sum(coedge => coedge.Edge is { } edge ? _curves[edge]!.StripArea : 0);
        double roundOff = face.Geometry.Surface.Net.DefaultTolerance;
        bool hasGaps = face.Coedges.Any(coedge => DeviationOf(coedge) > roundOff);
        return hasGaps && strips > 0 && strips > NarrowFraction * face.Geometry.MeasureArea(strips).Value;
    }

    private double DeviationOf(Coedge coedge) => Math.Max(coedge.Start.Tolerance, coedge.Edge is { } edge ? _curves[edge]!.Deviation : 0);

    private RecognisedSurface? AnalyticOf(TrimmedSurface face, List<IReadOnlyList<Coedge>> loops, double size)
    {
        double allowed = Math.Min(SurfaceFraction * tolerance, LargestMissOfFace * size);
        return face.Analytic is { } found && found.Deviation <= Math.Max(allowed, face.Surface.Net.Resolution) && canState(found.Surface)
            ? AnalyticPlacement.Of(found, face, loops)
            : null;
    }
}
