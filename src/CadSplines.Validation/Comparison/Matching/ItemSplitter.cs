namespace CadSplines.Validation.Comparison;

/// <summary>Splits the unmatched items of two models into parts that match one to one, however either model split or joined them.</summary>
/// <remarks>A curve is split at its breaks and wherever a curve of either model ends on it. A mesh is split into its triangles.</remarks>
internal sealed class ItemSplitter
{
    /// <summary>A span with more ends than this in its box is halved, which is cheaper than projecting them all.</summary>
    private const int MaxEndsPerSpan = 4;

    /// <summary>More halvings than a double has bits change nothing.</summary>
    private const int MaxHalvings = 60;

    /// <summary>Where a part is sampled for its extent: at its end, and inside, to tell a sliver from a loop back to its start.</summary>
    private static readonly double[] ExtentSamples = [1, 0.618, 0.271];

    private readonly BoxTree _ends;
    private readonly double _tolerance;

    private ItemSplitter(IEnumerable<NurbsCurve> curves, double tolerance)
    {
        IEnumerable<Point3> ends = curves.SelectMany(curve => (Point3[])[curve.StartPoint, curve.EndPoint]);
        _ends = new BoxTree(ends.Distinct().Select(end => new Box3(end, end)));
        _tolerance = tolerance;
    }

    /// <summary>The parts of each item; none for a kind that cannot be split, or of which the other model has nothing left.</summary>
    public static (MatchItem[][] First, MatchItem[][] Second) Split(
        MatchItem[] first, MatchItem[] second, double tolerance, CancellationToken cancellation)
    {
        MatchItem[] all = [.. first, .. second];
        bool splitCurves = BothHave<CurveEntity>();
        bool splitMeshes = BothHave<MeshEntity>();
        NurbsCurve[][] continuous = AllCores.Map(all.Length, i => ContinuousParts(all[i].Geometry), null, cancellation);
        ItemSplitter splitter = new(continuous.SelectMany(curves => curves), tolerance);
        MatchItem[][] parts = AllCores.Map(all.Length, PartsOf, null, cancellation);
        return ([.. parts.Take(first.Length)], [.. parts.Skip(first.Length)]);

        bool BothHave<T>() => Array.Exists(first, item => item.Geometry is T) && Array.Exists(second, item => item.Geometry is T);

        NurbsCurve[] ContinuousParts(CadEntity entity) => splitCurves && entity is CurveEntity curve ? curve.Curve.SplitAtBreaks(0) : [];

        MatchItem[] PartsOf(int i) => splitMeshes && all[i].Geometry is MeshEntity { Mesh: var mesh }
            ? [.. TrianglesOf(mesh).Select(triangle => new MatchItem(all[i].Owner, new MeshEntity(triangle)))]
            : [.. continuous[i].SelectMany(splitter.SplitAtEnds).Select(curve => PartOf(all[i], curve))];
    }

    /// <summary>A curve that was not split stays the same item, so that nothing is measured twice.</summary>
    private static MatchItem PartOf(MatchItem whole, NurbsCurve part) =>
        whole.Geometry is CurveEntity entity && entity.Curve == part ? whole : new MatchItem(whole.Owner, new CurveEntity(part));

    private static IEnumerable<TriangleMesh> TrianglesOf(TriangleMesh mesh) => mesh.Triangles.ToArray().Select(triangle =>
        new TriangleMesh([mesh.Vertices[triangle.A], mesh.Vertices[triangle.B], mesh.Vertices[triangle.C]], [new(0, 1, 2)]));

    /// <summary>Whether a part of a curve is so short that one end within the distance of the curve could have caused both cuts.</summary>
    private static bool IsSliver(NurbsCurve curve, double from, double to, double distance)
    {
        Point3 start = curve.PointAt(from);
        Interval part = new(from, to);
        return Array.TrueForAll(ExtentSamples, fraction => curve.PointAt(part.At(fraction)).DistanceTo(start) <= 2 * distance);
    }

    private static NurbsCurve ToCurve(BezierPatch span)
    {
        Point3[] points = Array.ConvertAll(span.Points, point => span.Origin + point.Project());
        double[] weights = Array.ConvertAll(span.Points, point => point.W);
        return new NurbsCurve(KnotVector.Bezier(span.DegreeU), new ControlNet(points, weights));
    }

    private NurbsCurve[] SplitAtEnds(NurbsCurve curve)
    {
        double distance = Math.Max(_tolerance, curve.Net.Resolution);
        List<double> feet = [];
        foreach (BezierPatch span in curve.Patches.All())
        {
            AddFeet(span, distance, feet, halvings: 0);
        }

        feet.Sort();
        List<double> cuts = [curve.Domain.Start];
        foreach (double t in feet)
        {
            if (!IsSliver(curve, cuts[^1], t, distance) && !IsSliver(curve, t, curve.Domain.End, distance))
            {
                cuts.Add(t);
            }
        }

        if (cuts.Count == 1)
        {
            return [curve];
        }

        ControlRows rows = new(curve.Knots, curve.Net);
        return Array.ConvertAll(rows.Cut([.. cuts, curve.Domain.End]), part => new NurbsCurve(part.Knots, part.Net));
    }

    /// <summary>
    /// Adds the parameter of each end that lies within the distance of a span. The span is halved until its box holds few ends,
    /// so that a curve is not tried against everything that it encircles.
    /// </summary>
    private void AddFeet(BezierPatch span, double distance, List<double> feet, int halvings)
    {
        List<Point3> ends = [];
        Box3 box = span.Box;
        bool hasManyEnds = _ends.Any(box.Inflate(distance), index =>
        {
            ends.Add(_ends[index].Min);
            return ends.Count > MaxEndsPerSpan;
        });
        if (hasManyEnds && box.Diagonal > distance && halvings < MaxHalvings)
        {
            (BezierPatch before, BezierPatch after) = span.Halve(SurfaceDirection.U);
            AddFeet(before, distance, feet, halvings + 1);
            AddFeet(after, distance, feet, halvings + 1);
        }
        else if (ends.Count > 0)
        {
            IEnumerable<CurvePoint> onSpan = ends.Select(ToCurve(span).ClosestPoint).Where(foot => foot.Distance <= distance);
            feet.AddRange(onSpan.Select(foot => span.DomainU.At(foot.Parameter)));
        }
    }
}
