using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>A loop made from its stated pcurves: mapped, put head to tail, given its 3D curves, and examined.</summary>
/// <remarks>Edges are added only along seams and poles, where a file may leave them out. Any other gap stays, for the validator.</remarks>
internal sealed class PcurveLoop
{
    /// <summary>Where the 3D curves are preferred or shared, the pcurves must follow them to this fraction of the loop's size.</summary>
    private const double PreferredMatchFraction = 1e-3;

    /// <summary>Senders also leave out a side that is a pole only to their resolution: up to this fraction of the loop.</summary>
    private const double NearPoleFraction = 1e-3;

    /// <summary>A pcurve that leaves the domain by this fraction of it was not meant for these parameters.</summary>
    private const double OffSurfaceFraction = 0.1;

    private readonly PcurveMap _map;
    private readonly NurbsSurface _surface;

    /// <summary>The loop's size in space.</summary>
    private readonly double _size;

    /// <summary>How far the pcurves go beyond the domain, as fractions of it.</summary>
    private readonly Uv _overshoot;

    /// <param name="stated">The loop, with at least one pcurve.</param>
    /// <param name="map">The map on to its surface.</param>
    public PcurveLoop(StatedLoop stated, PcurveMap map)
    {
        _map = map;
        _surface = map.Surface.Nurbs;
        HasSpaceCurves = stated.SpaceCurves.Count > 0;

        NurbsCurve[] pcurves = new NurbsCurve[stated.Pcurves.Count];
        for (int i = 0; i < pcurves.Length; i++)
        {
            (pcurves[i], double deviation) = map.ToNurbs(stated.Pcurves[i]);
            Deviation = Math.Max(Deviation, deviation);
        }

        _overshoot = Pcurves.Overshoot(pcurves, _surface.Domain, negligible: SurfaceSides.AlongSideFraction);
        RunsOffSurface = RunsOverOpenSide(_overshoot.U, U) || RunsOverOpenSide(_overshoot.V, V);

        CurveEnds endsInUv = new(pcurves), endsInSpace = endsInUv.Map(end => _surface.PointAt(Uv.Of(end)));
        _size = endsInSpace.Box.Union(HasSpaceCurves ? stated.RoughBounds : _surface.Net.Box).Diagonal;
        DirectedPiece[] order = Chain(endsInUv, endsInSpace);

        // Writers agree on what (u, v) mean only on a B-spline surface. There, pcurves are believed unless something speaks against them.
        bool isDoubtful = stated.PrefersSpaceCurves || !map.Surface.KeepsParameters || map.Surface.Unbounded is not null;
        SpaceCurveMatcher matcher = new(stated.SpaceCurves, _surface, _size, IsAlongSeamOrPole);
        (TrimEdge[] edges, Mismatch) = matcher.Match(pcurves, order, RunsOffSurface, checkBetweenEnds: isDoubtful || stated.HasSharedEdges);
        double allowed = (stated.PrefersSpaceCurves ? PreferredMatchFraction : SpaceCurveMatcher.RelativeTolerance) * _size;
        LoopEdge[] closed = LoopClosure.Close(new TrimLoop(edges), _surface);

        // 3D curves that only lack a side do not speak against pcurves that are whole.
        bool formsDiffer = Mismatch.Distance > allowed;
        if (formsDiffer && !RunsOffSurface && !Array.Exists(closed, IsOpening))
        {
            LackingSide = OpenSpaceLoop.GapOf(stated, map, allowed);
        }

        if (LackingSide is not null)
        {
            closed = Array.ConvertAll(closed, edge => edge with { Edge = matcher.WithoutStraySpaceCurve(edge.Edge, allowed) });
        }

        IsContradicted = formsDiffer && (isDoubtful || RunsOffSurface) && LackingSide is null;
        MissesSharedEdges = stated.HasSharedEdges && Mismatch.Distance > PreferredMatchFraction * _size && LackingSide is null;
        Loop = new TrimLoop(closed.Where(edge => edge.IsStated || IsOmittedSeamOrPole(edge)).Select(edge => edge.Edge));
        CrossesSeam = RunsOverSeam(_overshoot.U, U) || RunsOverSeam(_overshoot.V, V) || Array.Exists(closed, JumpsOverSeam);
    }

    public TrimLoop Loop { get; }

    /// <summary>How far the mapping moved the loop in space.</summary>
    public double Deviation { get; }

    public bool HasSpaceCurves { get; }

    public Mismatch Mismatch { get; }

    /// <summary>Whether there is reason to doubt the pcurves, and the 3D curves lie elsewhere.</summary>
    public bool IsContradicted { get; }

    /// <summary>Whether the pcurves leave the edges of a B-rep, which need not be a fault: the edges may be off the surface.</summary>
    public bool MissesSharedEdges { get; }

    /// <summary>The gap in the 3D curves, if they follow the pcurves as far as they go but lack a side; otherwise null.</summary>
    public double? LackingSide { get; }

    /// <summary>Whether the loop goes over a seam, so that it encloses nothing in the domain as it stands.</summary>
    public bool CrossesSeam { get; }

    /// <summary>Whether the loop runs far beyond an open side of the surface.</summary>
    public bool RunsOffSurface { get; }

    private double MatchTolerance => SpaceCurveMatcher.RelativeTolerance * _size;

    /// <summary>How far clamping to the domain moves the loop in space; 0 if it only runs along the sides.</summary>
    public double Overhang() => Math.Max(_overshoot.U, _overshoot.V) > SurfaceSides.AlongSideFraction
        ? Loop.Edges.Max(edge => ExtendedSurface.FarthestOut(_surface, edge.Curve).Excess)
        : 0;

    /// <summary>Chains by gaps in space, which seams and poles do not widen. Gaps in (u, v) break ties, as on a closed edge.</summary>
    private DirectedPiece[] Chain(CurveEnds inUv, CurveEnds inSpace)
    {
        return CurveChains.Loop(inUv.Count, (first, next) => inSpace.Gap(first, next) + (MatchTolerance * GapInUv(first, next)), _size);

        double GapInUv(DirectedPiece first, DirectedPiece next)
        {
            Uv step = Uv.Of(inUv.StartOf(next)) - Uv.Of(inUv.EndOf(first));
            return Math.Max(Math.Abs(step.U) / _surface.DomainU.Length, Math.Abs(step.V) / _surface.DomainV.Length);
        }
    }

    private bool IsClosed(SurfaceDirection direction) => _map.Sides.IsClosed(direction);

    private bool RunsOverOpenSide(double overshoot, SurfaceDirection direction) => overshoot > OffSurfaceFraction && !IsClosed(direction);

    private bool IsAlongSeamOrPole(NurbsCurve pcurve) =>
        _map.Sides.All.Any(side => (!side.IsOpen || side.Size <= NearPoleFraction * _size) && _map.Sides.LiesAlong(side, pcurve.UvHull));

    private bool IsOmittedSeamOrPole(LoopEdge edge) => edge.Origin == EdgeOrigin.Missing && IsAlongSeamOrPole(edge.Pcurve);

    private bool IsOpening(LoopEdge edge) => edge.Origin == EdgeOrigin.Missing && !IsOmittedSeamOrPole(edge) && !JumpsOverSeam(edge);

    /// <summary>Whether a pcurve goes on beyond the domain, round a closed surface.</summary>
    private bool RunsOverSeam(double overshoot, SurfaceDirection direction) =>
        overshoot > SurfaceSides.AlongSideFraction && IsClosed(direction);

    /// <summary>Whether one pcurve ends on a seam and the next starts from the same point, on the other side of the domain.</summary>
    private bool JumpsOverSeam(LoopEdge edge)
    {
        NurbsCurve step = edge.Pcurve;
        return edge.Origin == EdgeOrigin.Missing
            && _map.Sides.ClosedDirections.Any(direction => step.UvHull[direction].Length > _surface.DomainAlong(direction).Length / 2)
            && !IsAlongSeamOrPole(step)
            && _surface.PointAt(step.StartUv).DistanceTo(_surface.PointAt(step.EndUv)) <= MatchTolerance;
    }
}
