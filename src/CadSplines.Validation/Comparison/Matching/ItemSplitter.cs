namespace CadSplines.Validation.Comparison;

/// <summary>Cuts what two models have left into parts that match one to one, however either split or joined them.</summary>
/// <remarks>A curve is cut at its breaks and wherever a curve of either model ends on it. A mesh falls into its triangles.</remarks>
internal sealed class ItemSplitter
{
    private const int FewEnds = 4, MaxDepth = 60;

    private readonly BoxTree _ends;
    private readonly double _tolerance;

    private ItemSplitter(IEnumerable<NurbsCurve> stretches, double tolerance)
    {
        IEnumerable<Point3> ends = stretches.SelectMany(stretch => (Point3[])[stretch.StartPoint, stretch.EndPoint]);
        (_ends, _tolerance) = (new BoxTree(ends.Distinct().Select(end => new Box3(end, end))), tolerance);
    }

    /// <summary>The parts of each item; none for a kind that cannot be cut, or of which the other model has nothing left.</summary>
    public static (MatchItem[][] First, MatchItem[][] Second) Of(MatchItem[] first, MatchItem[] second, double tolerance, CancellationToken cancellation)
    {
        MatchItem[] all = [.. first, .. second];
        bool cutCurves = BothHave<CurveEntity>(), cutMeshes = BothHave<MeshEntity>();
        NurbsCurve[][] stretches = AllCores.Map(
            all.Length, i => cutCurves && all[i].Geometry is CurveEntity entity ? entity.Curve.SplitAtBreaks(0) : [], null, cancellation);
        ItemSplitter splitter = new(stretches.SelectMany(each => each), tolerance);
        MatchItem[][] parts = AllCores.Map<MatchItem[]>(all.Length, i => [.. PartsOf(i).Select(part => PieceOf(all[i], part))], null, cancellation);
        return ([.. parts.Take(first.Length)], [.. parts.Skip(first.Length)]);

        bool BothHave<T>() => Array.Exists(first, item => item.Geometry is T) && Array.Exists(second, item => item.Geometry is T);

        IEnumerable<CadEntity> PartsOf(int i) => cutMeshes && all[i].Geometry is MeshEntity { Mesh: var mesh }
            ? TrianglesOf(mesh)
            : stretches[i].SelectMany(splitter.Cut).Select(curve => new CurveEntity(curve));
    }

    // A curve that stays whole stays the same item, so that nothing is measured twice.
    private static MatchItem PieceOf(MatchItem whole, CadEntity part) =>
        (whole.Geometry, part) is (CurveEntity own, CurveEntity cut) && own.Curve == cut.Curve ? whole : new MatchItem(whole.Owner, part);

    private static IEnumerable<CadEntity> TrianglesOf(TriangleMesh mesh) => mesh.Triangles.ToArray().Select(corners =>
        new MeshEntity(new TriangleMesh([mesh.Vertices[corners.A], mesh.Vertices[corners.B], mesh.Vertices[corners.C]], [new(0, 1, 2)])));

    private NurbsCurve[] Cut(NurbsCurve curve)
    {
        double near = Math.Max(_tolerance, curve.Net.Resolution);
        List<double> found = [], cuts = [curve.Domain.Start];
        foreach (BezierPatch span in curve.Patches.All())
        {
            FindEnds(span, near, found, 0);
        }

        found.Sort();
        foreach (double t in found.Where(t => !IsShort(cuts[^1], t) && !IsShort(t, curve.Domain.End)))
        {
            cuts.Add(t);
        }

        ControlRows rows = new(curve.Knots, curve.Net);
        return cuts.Count == 1
            ? [curve]
            : Array.ConvertAll(rows.Cut([.. cuts, curve.Domain.End]), part => new NurbsCurve(part.Knots, part.Net));

        // The inner samples tell a sliver from a loop that returns to its start.
        bool IsShort(double from, double to) => Array.TrueForAll<double>(
            [1, 0.618, 0.271], share => curve.PointAt(new Interval(from, to).At(share)).DistanceTo(curve.PointAt(from)) <= 2 * near);
    }

    /// <summary>Halves a span until its box holds few ends, so that a curve is not tried against all that it encircles.</summary>
    private void FindEnds(BezierPatch span, double near, List<double> found, int depth)
    {
        List<Point3> ends = [];
        Box3 box = span.Box;
        bool many = _ends.Any(box.Inflate(near), index =>
        {
            ends.Add(_ends[index].Min);
            return ends.Count > FewEnds;
        });
        if (many && box.Diagonal > near && depth < MaxDepth)
        {
            (BezierPatch before, BezierPatch after) = span.Halve(SurfaceDirection.U);
            FindEnds(before, near, found, depth + 1);
            FindEnds(after, near, found, depth + 1);
        }
        else if (ends.Count > 0)
        {
            Point3[] points = Array.ConvertAll(span.Points, point => span.Origin + point.Project());
            double[] weights = Array.ConvertAll(span.Points, point => point.W);
            NurbsCurve bezier = new(KnotVector.Bezier(span.DegreeU), new ControlNet(points, weights));
            found.AddRange(
                ends.Select(bezier.ClosestPoint).Where(foot => foot.Distance <= near).Select(foot => span.DomainU.At(foot.Parameter)));
        }
    }
}
