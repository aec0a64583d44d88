namespace CadSplines.Interchange.Iges;

/// <summary>A loop made from its stated curves in (u, v): mapped, put head to tail, and given its curves in space.</summary>
/// <remarks>Edges are added only along poles and seams, where a file may omit them. Any other gap stays, for the validator.</remarks>
internal sealed class MappedLoop
{
    /// <summary>The two forms of an edge are taken for one within this share of the loop's size.</summary>
    public const double MatchShare = 1e-2;

    /// <summary>A step in a parameter of this share of its domain is more than a writer's rounding.</summary>
    private const double StepShare = 1e-3;

    /// <summary>A loop that leaves the domain by this share of it was not meant for these parameters.</summary>
    private const double StrayShare = 0.1;

    private readonly NurbsSurface _surface;
    private readonly ParameterCurves _curves;

    /// <param name="stated">The loop, with at least one curve in (u, v).</param>
    /// <param name="surface">Its surface.</param>
    /// <param name="curves">The map onto that surface.</param>
    /// <param name="checkInsides">Whether edges are compared with their curves in space between the ends too.</param>
    public MappedLoop(StatedLoop stated, NurbsSurface surface, ParameterCurves curves, bool checkInsides)
    {
        (_surface, _curves) = (surface, curves);
        Approximation<NurbsCurve>[] mapped = [.. stated.Pcurves.Select(curves.Map)];
        NurbsCurve[] pieces = Array.ConvertAll(mapped, piece => piece.Value);
        CurveEnds ends = new(pieces), lifted = ends.Map(end => surface.Lift(end));
        Deviation = mapped.Max(piece => piece.Deviation);
        SurfaceDirection[] left = [.. SurfaceDirections.Both.Where(axis => pieces.Any(piece => Leaves(piece, axis, StepShare)))];
        CrossesSeam = left.Any(curves.IsClosed);
        Strays = left.Any(axis => !curves.IsClosed(axis) && pieces.Any(piece => Leaves(piece, axis, StrayShare)));
        Size = lifted.Box.Union(stated.SpaceCurves.Count > 0 ? stated.RoughBounds : surface.Net.Box).Diagonal;

        // Distance in space sees across poles and seams. That in (u, v) tells the two ends of a closed edge apart.
        DirectedPiece[] entries = CurveChains.Loop(
            pieces.Length, (a, b) => lifted.Gap(a, b) + (MatchShare * Size * Step(ends.EndOf(a), ends.StartOf(b))), Size);
        TrimEdge[] edges = WithSpaceCurves(pieces, entries, stated.SpaceCurves, checkInsides);
        List<TrimEdge> loop = new(edges.Length);
        for (int i = 0; i < edges.Length; i++)
        {
            loop.Add(edges[i]);
            Bridge(ends.EndOf(entries[i]), ends.StartOf(entries[(i + 1) % entries.Length]), loop);
        }

        Loop = new TrimLoop(loop);
    }

    public TrimLoop Loop { get; }

    /// <summary>How far the mapping moved the loop in space.</summary>
    public double Deviation { get; }

    public double Size { get; }

    /// <summary>How far the edges were seen to be from the stated curves in space; the size if they cannot be paired.</summary>
    public double Miss { get; private set; }

    /// <summary>Whether the loop goes over a seam, so that it encloses nothing in the domain as it stands.</summary>
    public bool CrossesSeam { get; private set; }

    /// <summary>Whether the loop runs far beyond a real border of the surface.</summary>
    public bool Strays { get; }

    private TrimEdge[] WithSpaceCurves(NurbsCurve[] pieces, DirectedPiece[] entries, IReadOnlyList<NurbsCurve> inSpace, bool checkInsides)
    {
        NurbsCurve[] edges = Array.ConvertAll(entries, entry => entry.Of(pieces));
        if (inSpace.Count == 0)
        {
            return Array.ConvertAll(edges, edge => new TrimEdge(edge));
        }

        double near = MatchShare * Size;
        SpaceCurves space = new(inSpace, _surface, near);
        Approximation<NurbsCurve>[] inStep =
            inSpace.Count == edges.Length ? [.. edges.Select((edge, i) => space.Align(inSpace[entries[i].Index], edge))] : [];
        NurbsCurve?[] matches = [.. inStep.Select(match => match.Value)];
        Miss = inStep.Select(match => match.Deviation).DefaultIfEmpty(double.MaxValue).Max();
        if (Miss > near)
        {
            // Seams and poles need not be stated in space.
            NurbsCurve?[] found = Array.ConvertAll(edges, space.Find);
            NurbsCurve[] lone = [.. edges.Where((edge, i) => found[i] is null && !IsSeamOrPole(edge))];

            // A loop that strays is clamped onto the border, where it may follow some of the curves and leave out the others.
            if (lone.Length == 0 && found.Any(curve => curve is not null) && (!Strays || space.AreCoveredBy(found)))
            {
                (matches, Miss) = (found, 0);
            }
            else if (inStep.Length == 0)
            {
                // Edges may lie on the curves and still not follow them.
                double off = lone.Select(space.Miss).DefaultIfEmpty().Max();
                (matches, Miss) = (found, off > near ? off : Size);
            }
        }

        if (checkInsides)
        {
            Miss = edges.Select((edge, i) => matches[i] is { } curve ? space.Miss(curve, edge) : 0).Append(Miss).Max();
        }

        return [.. edges.Select((edge, i) => new TrimEdge(edge, matches[i]))];
    }

    private void Bridge(Point3 from, Point3 to, List<TrimEdge> loop)
    {
        if (Step(from, to) <= StepShare)
        {
            return;
        }

        TrimEdge bridge = TrimEdge.Between(from, to);
        if (IsSeamOrPole(bridge.Curve))
        {
            loop.Add(bridge);
        }
        else
        {
            CrossesSeam |= SurfaceDirections.Both.Any(axis => Step(from, to, axis) > 0.5 && _curves.IsClosed(axis)
                && _surface.Lift(from).DistanceTo(_surface.Lift(to)) <= MatchShare * Size);
        }
    }

    private bool IsSeamOrPole(NurbsCurve edge) => SurfaceDirections.Both.Any(axis =>
        new[] { _surface.DomainAlong(axis).Start, _surface.DomainAlong(axis).End }.Any(level =>
            Math.Max(Step(edge.Net.Box.Min, axis.Point(level, 0), axis), Step(edge.Net.Box.Max, axis.Point(level, 0), axis)) <= StepShare
            && (_curves.IsClosed(axis) || _surface.Isocurve(axis, level).Net.Box.Diagonal <= StepShare * Size)));

    private bool Leaves(NurbsCurve piece, SurfaceDirection axis, double share)
    {
        return IsBeyond(piece.Net.Box) && IsBeyond(piece.Bounds());

        bool IsBeyond(Box3 box) => _surface.DomainAlong(axis) is var domain
            && (domain.FractionOf(box.Min.Along(axis)) < -share || domain.FractionOf(box.Max.Along(axis)) > 1 + share);
    }

    private double Step(Point3 from, Point3 to) => Math.Max(Step(from, to, SurfaceDirection.U), Step(from, to, SurfaceDirection.V));

    private double Step(Point3 from, Point3 to, SurfaceDirection axis) =>
        Math.Abs(to.Along(axis) - from.Along(axis)) / _surface.DomainAlong(axis).Length;
}
