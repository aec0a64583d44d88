namespace CadSplines;

/// <summary>A loop of 3D curves in (u, v): one closed chain, or open ones between seams and poles.</summary>
internal sealed class ProjectedLoop
{
    private readonly SurfaceChart _chart;
    private Box3? _hull;

    public ProjectedLoop(SurfaceChart chart, NurbsCurve[] curves, double tolerance)
    {
        _chart = chart;
        Pieces = Project(chart, curves, tolerance);
        if (Rims.ToReverse(chart, curves, Pieces) is (int first, int count))
        {
            curves = [.. curves];
            Array.Reverse(curves, first, count);
            for (int i = first; i < first + count; i++)
            {
                curves[i] = curves[i].Reverse();
            }

            Pieces = Project(chart, curves, tolerance);
        }

        Size = NurbsCurve.HullOf(curves).Diagonal;
        Chains = EdgeChain.Of(chart, Pieces);
        AlongSeams = chart.Seams.Length == 0 ? [] : Array.FindAll(Pieces, piece => piece is { Seam: not null, IsSingular: false });
        StatedSeams = AlongSeams.Length < 2 ? [] : Array.FindAll(AlongSeams, IsRetraced);
    }

    /// <summary>The diagonal of a box round the 3D curves.</summary>
    public double Size { get; }

    public ProjectedPiece[] Pieces { get; }

    public EdgeChain[] Chains { get; }

    /// <summary>The pieces that run along a seam, which are in no chain.</summary>
    public ProjectedPiece[] AlongSeams { get; }

    /// <summary>The pieces along a seam that the loop runs back over. One that it passes once may as well be a side of a hole.</summary>
    public ProjectedPiece[] StatedSeams { get; }

    public bool IsOpen => Chains is [{ IsClosed: false }, ..];

    public bool MeetsPole => Array.Exists(Pieces, piece => piece.IsSingular || piece.StartsAtPole || piece.EndsAtPole);

    /// <summary>Whether the loop goes round the surface, as a rim of a cylinder does, or joins two rims along a seam.</summary>
    public bool GoesRound => StatedSeams.Length > 0 || _chart.Seams.Any(direction =>
        Math.Abs(Chains.Sum(chain => chain.End[direction] - chain.Start[direction])) > _chart.Surface.DomainAlong(direction).Length / 2);

    private IEnumerable<NurbsCurve> Pcurves => Chains.SelectMany(chain => chain.Loop.Edges, (_, edge) => edge.Curve);

    /// <summary>Whether the loop runs along a side at which the surface ends.</summary>
    public bool RunsAlongOpenSide =>
        _chart.Sides.All.Any(side => side.IsOpen && Pcurves.Any(pcurve => _chart.Sides.LiesAlong(side, pcurve.UvHull)));

    private TrimArc[] Arcs => field ??= [.. Pcurves.SelectMany(pcurve => MonotoneArcs.Of(pcurve, _chart.Surface))];

    private BoxTree ArcBoxes => field ??= new BoxTree(Arcs.Select(arc => arc.Box.ToBox3()));

    private Box3 Hull => _hull ??= NurbsCurve.HullOf(Pcurves);

    /// <summary>Whether two loops touch or cross.</summary>
    public bool Meets(ProjectedLoop other)
    {
        UvBox domain = _chart.Surface.Domain;
        Uv tolerance = SurfaceTolerance.Relative * (domain.Max - domain.Min);
        double reach = Math.Max(tolerance.U, tolerance.V);
        ArcContacts contacts = new(_chart.Surface, UvMetric.InUnitsOf(tolerance));
        return Hull.Inflate(reach).Intersects(other.Hull)
            && Arcs.Any(arc => other.ArcBoxes.Any(arc.Box.ToBox3().Inflate(reach), i => contacts.Between(arc, other.Arcs[i]).Count > 0));
    }

    /// <summary>What an open loop encloses by itself, as clockwise loops that are closed along seams and poles.</summary>
    public IEnumerable<TrimLoop> AsHoles() => DomainWalk.BothWays(_chart, Chains, AlongSeams)
        .OrderBy(walk => walk.Area)
        .First().Loops
        .Select(loop => loop.SignedArea() > 0 ? loop.Reverse() : loop);

    /// <summary>The indices of the pieces that start on the other side of the domain from where the one before them ends.</summary>
    public IEnumerable<int> AfterSeams() => Enumerable.Range(0, Pieces.Length).Where(i =>
        _chart.Unwrap(Pieces[i].Pcurve.StartUv, Pieces[(i + Pieces.Length - 1) % Pieces.Length].Pcurve.EndUv) != Pieces[i].Pcurve.StartUv);

    /// <summary>The loop's edges as they run on across the seams, beyond the domain.</summary>
    /// <param name="first">The index of the piece to start with.</param>
    /// <param name="near">The point near which to start, as far as whole turns allow.</param>
    public TrimEdge[] Unwrapped(int first, Uv near)
    {
        TrimEdge[] edges = new TrimEdge[Pieces.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            ProjectedPiece piece = Pieces[(first + i) % Pieces.Length];
            Uv turns = _chart.Unwrap(piece.Pcurve.StartUv, near) - piece.Pcurve.StartUv;
            edges[i] = new TrimEdge(piece.Pcurve.Transform(Transform3.Translation(new Vec3(turns.U, turns.V, 0))), piece.SpaceCurve);
            near = edges[i].Curve.EndUv;
        }

        PcurveWeld.Apply(edges, isClosed: true, _chart.Surface);
        return edges;
    }

    private static ProjectedPiece[] Project(SurfaceChart chart, NurbsCurve[] curves, double tolerance)
    {
        List<ProjectedPiece> pieces = new(curves.Length);
        foreach (NurbsCurve curve in curves)
        {
            pieces.AddRange(CurveProjection.Of(chart, curve, tolerance, isEdge: true));
        }

        return [.. pieces];
    }

    private bool IsRetraced(ProjectedPiece piece) => Array.Exists(AlongSeams, other => Retraces(other, piece));

    private static bool Retraces(ProjectedPiece other, ProjectedPiece piece) =>
        !ReferenceEquals(other, piece)
        && other.Seam is { } seam && seam == piece.Seam
        && other.Pcurve.UvHull[seam.Other].Contains(piece.Pcurve.UvHull[seam.Other].Middle);
}
