namespace CadSplines.Validation.Rules;

/// <summary>The boundaries of many faces, to be searched from a point.</summary>
/// <remarks>
/// The boxes of long edges that lie close together, aslant or curved, all overlap. A branch of such edges has a
/// <see cref="SpanBundle"/> as well, so that a search in a stack of sheets meets only the sheets near by.
/// </remarks>
internal sealed class BoundaryTree
{
    /// <summary>The spans of a bundle lie within a chord of each other, and within the angle of this sine (20 degrees).</summary>
    private const double ParallelSine = 0.35;

    /// <summary>Fewer spans are visited sooner than they are sampled.</summary>
    private const int LeastSpans = 16;

    private readonly BoundarySpan[] _spans;
    private readonly int[] _faceOfSpan;
    private readonly BoxTree _boxes;
    private readonly SpanBundle?[] _bundles;

    /// <param name="faces">The trims of each face.</param>
    public BoundaryTree(Trim[][] faces)
        : this(Array.ConvertAll(faces, trims => trims.SelectMany(trim => trim.Spans).ToArray()))
    {
    }

    /// <param name="spans">The spans of each face, or of whatever else a search is to tell apart.</param>
    public BoundaryTree(BoundarySpan[][] spans)
    {
        _spans = [.. spans.SelectMany(own => own)];
        _faceOfSpan = [.. spans.SelectMany((own, face) => Enumerable.Repeat(face, own.Length))];
        _boxes = new BoxTree(_spans.Select(span => span.Box));
        _bundles = Bundles();
    }

    /// <summary>
    /// The nearest place on the boundary of an accepted face, or the first found that is near enough; null if none is within reach.
    /// </summary>
    public Foot? Nearest(Point3 point, double reach, double nearEnough, Func<int, bool> acceptFace)
    {
        // Most boundaries meet another, which a narrow search finds without measuring those farther off.
        NearestSearch search = new(this, point, nearEnough, acceptFace) { Reach = nearEnough };
        _boxes.Search(point, search);
        if (search.Span < 0 && reach > nearEnough)
        {
            search.Reach = reach;
            _boxes.Search(point, search);
        }

        return search.Span < 0 ? null : new Foot(_faceOfSpan[search.Span], _spans[search.Span], search.Point);
    }

    /// <summary>Only the branches of a large bundle get one, so that a model without any pays for no samples.</summary>
    private SpanBundle?[] Bundles()
    {
        Point3[]?[] samples = new Point3[_spans.Length][];
        return _boxes.MapNodes(branch =>
        {
            bool isInBundle = branch.Count > 0 && branch.All(i => samples[i] is not null);
            if (!(branch.Count >= LeastSpans ? AreSideBySide(branch) : isInBundle))
            {
                return null;
            }

            Point3[][] own = [.. branch.Select(i => samples[i] ??= SpanBundle.SamplesOf(_spans[i]))];
            return SpanBundle.Around(own, _spans[branch.First()].Surface.Net.Resolution);
        });
    }

    private bool AreSideBySide(ArraySegment<int> branch)
    {
        BoundarySpan first = _spans[branch.First()];
        double length = first.Chord.Length;
        return branch.Select(i => _spans[i]).All(span =>
            span.Chord.Cross(first.Chord).Length < ParallelSine * length * span.Chord.Length
            && Point3.Lerp(span.Start, span.End, 0.5).DistanceTo(Point3.Lerp(first.Start, first.End, 0.5)) <= length);
    }

    /// <summary>A point on a span of a face's boundary.</summary>
    public readonly record struct Foot(int Face, BoundarySpan Span, Point3 Point);

    private sealed class NearestSearch(BoundaryTree tree, Point3 from, double nearEnough, Func<int, bool> acceptFace)
        : BoxTree.INearestSearch
    {
        public double Reach { get; set; }

        public int Span { get; private set; } = -1;

        public Point3 Point { get; private set; }

        public double LeastDistanceTo(int node) => tree._bundles[node]?.LeastDistanceTo(from) ?? 0;

        public void Visit(int index)
        {
            BoundarySpan span = tree._spans[index];
            if (!acceptFace(tree._faceOfSpan[index]) || span.LeastDistanceTo(from) > Reach)
            {
                return;
            }

            // Of equally near spans the last is taken, whatever the order of the visits.
            Point3 foot = span.Foot(from, nearEnough);
            double distance = foot.DistanceTo(from);
            if (distance < Reach || (distance == Reach && index > Span))
            {
                Span = index;
                Point = foot;
                Reach = distance <= nearEnough ? -1 : distance;
            }
        }
    }
}
