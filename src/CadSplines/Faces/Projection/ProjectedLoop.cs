namespace CadSplines;

/// <summary>A loop of 3D curves in (u, v): one closed chain, or open ones between seams and poles.</summary>
internal sealed class ProjectedLoop
{
    private readonly SurfaceChart _chart;

    public ProjectedLoop(SurfaceChart chart, NurbsCurve[] curves, double tolerance)
    {
        _chart = chart;
        ProjectedPiece[][] images = Array.ConvertAll(curves, Project);
        if (Rims.ToReverse(chart, curves, images) is (int first, int count))
        {
            IEnumerable<NurbsCurve> rim = curves.Skip(first).Take(count).Reverse().Select(curve => curve.Reverse());
            curves = [.. curves.Take(first), .. rim, .. curves.Skip(first + count)];
            images = Array.ConvertAll(curves, Project);
        }

        (ProjectedPiece Piece, NurbsCurve Source)[] projected =
            [.. images.SelectMany((image, i) => image.Select(piece => (piece, curves[i])))];
        Size = NurbsCurve.HullOf(curves).Diagonal;
        Pieces = Array.ConvertAll(projected, item => item.Piece);
        Chains = [.. EdgeChain.Of(chart, projected)];
        Hull = NurbsCurve.HullOf(Pcurves);

        ProjectedPiece[] alongSeams = Array.FindAll(Pieces, piece => piece is { Seam: not null, IsSingular: false });
        StatedSeams = Array.FindAll(alongSeams, piece => alongSeams.Any(other => Retraces(other, piece)));

        ProjectedPiece[] Project(NurbsCurve curve) => [.. CurveProjection.Of(chart, curve, tolerance, isEdge: true)];
    }

    /// <summary>The diagonal of a box round the 3D curves.</summary>
    public double Size { get; }

    public ProjectedPiece[] Pieces { get; }

    public EdgeChain[] Chains { get; }

    /// <summary>The pieces along a seam that the loop runs back over. One that it passes once may as well be a side of a hole.</summary>
    public ProjectedPiece[] StatedSeams { get; }

    public bool IsOpen => Chains is [{ IsClosed: false }, ..];

    /// <summary>Whether the loop goes round the surface, as a rim of a cylinder does, or joins two rims along a seam.</summary>
    public bool GoesRound => StatedSeams.Length > 0 || _chart.Seams.Any(direction =>
        Math.Abs(Chains.Sum(chain => chain.End[direction] - chain.Start[direction])) > _chart.Surface.DomainAlong(direction).Length / 2);

    private IEnumerable<NurbsCurve> Pcurves => Chains.SelectMany(chain => chain.Loop.Edges, (_, edge) => edge.Curve);

    /// <summary>Whether the loop runs along a side at which the surface ends.</summary>
    public bool RunsAlongOpenSide =>
        _chart.Sides.All.Any(side => side.IsOpen && Pcurves.Any(pcurve => _chart.Sides.LiesAlong(side, pcurve.UvHull)));

    private TrimArc[] Arcs => field ??= [.. Pcurves.SelectMany(pcurve => MonotoneArcs.Of(pcurve, _chart.Surface))];

    private BoxTree ArcBoxes => field ??= new BoxTree(Arcs.Select(arc => arc.Box.ToBox3()));

    private Box3 Hull { get; }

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
    public IEnumerable<TrimLoop> AsHoles() => Enumerable.Range(0, 2)
        .Select(parity => new DomainWalk(_chart, Chains, parity))
        .OrderBy(walk => walk.Area)
        .First().Loops
        .Select(loop => loop.SignedArea() > 0 ? loop.Reverse() : loop);

    private static bool Retraces(ProjectedPiece other, ProjectedPiece piece) =>
        other != piece
        && other.Seam is { } seam && seam == piece.Seam
        && other.Pcurve.UvHull[seam.Other].Contains(piece.Pcurve.UvHull[seam.Other].Middle);
}
