namespace CadSplines.Validation.Rules;

/// <summary>Borders of two faces that run side by side but do not meet. One finding for each pair of faces, at the widest place.</summary>
/// <remarks>A stretch of border that meets any other is sound, so the two sides of a thin wall are not taken for neighbours.</remarks>
internal sealed class FaceGapRule() : FaceRule("face-gap", Quantity.Length, "G-SH-LG")
{
    /// <summary>Borders more than so many thresholds apart are simply apart.</summary>
    private const double Reach = 100;

    /// <summary>So are those whose distance is more than this share of the edge's size.</summary>
    private const double ReachShare = 0.05;

    /// <summary>An edge that is near others for less than this share of its length only passes them.</summary>
    private const double LeastShare = 0.3;

    /// <summary>The sine of the angle within which directions are taken for parallel. Chords are some degrees off their borders.</summary>
    private const double Skew = 0.35;

    public override IEnumerable<Finding> Check(RuleContext context)
    {
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        int[] faces = [.. Enumerable.Range(0, entities.Count).Where(index => entities[index] is FaceEntity)];
        if (faces.Length < 2)
        {
            return [];
        }

        double threshold = Fit(context);
        Borders borders = new(faces, ForEach(faces.Length, i => Outline.Of(faces[i], context).Loops, context));
        return ForEach(faces.Length, i => borders.Misses(i, threshold), context)
            .SelectMany(misses => misses)
            .GroupBy(miss => (Math.Min(miss.Face, miss.Other), Math.Max(miss.Face, miss.Other)))
            .Select(pair => pair.OrderByDescending(miss => miss.Gap).First())
            .Select(miss => Found(
                Severity.Warning,
                Invariant($"Its border misses that of {context.NameOf(miss.Other)} by up to {miss.Gap:G4}."),
                (FaceEntity)entities[miss.Face],
                miss.Place,
                miss.Gap,
                threshold) with
            { Other = entities[miss.Other] });
    }

    // A face whose numbers the kernel refuses is left out. The rules on single faces report it as unchecked.
    private static T[][] ForEach<T>(int count, Func<int, T[]> work, RuleContext context)
    {
        return AllCores.Map(count, Try, progress: null, context.Cancellation);

        T[] Try(int number)
        {
            try
            {
                return work(number);
            }
            catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
            {
                return [];
            }
        }
    }

    private sealed record Miss(int Face, int Other, Point3 Place, double Gap);

    /// <summary>The borders of all faces, in one index.</summary>
    private sealed class Borders
    {
        private readonly int[] _faces;
        private readonly Outline.Loop[][] _loops;
        private readonly BorderSpan[] _spans;
        private readonly int[] _owners;
        private readonly BorderIndex _index;

        public Borders(int[] faces, Outline.Loop[][] loops)
        {
            (_faces, _loops) = (faces, loops);
            BorderSpan[][] spans = [.. loops.Select(own => own.SelectMany(loop => loop.Edges).SelectMany(edge => edge.Spans).ToArray())];
            _spans = [.. spans.SelectMany(own => own)];
            _owners = [.. spans.SelectMany((own, i) => Enumerable.Repeat(faces[i], own.Length))];
            _index = new BorderIndex(_spans);
        }

        /// <summary>For each edge of a face, its widest miss of each other face.</summary>
        public Miss[] Misses(int number, double threshold) =>
        [
            .. from loop in _loops[number]
               from edge in loop.Edges
               where edge.Source is not null && ReachShare * edge.Size > threshold
               from miss in Misses(_faces[number], edge, threshold).GroupBy(miss => miss.Other)
               select miss.OrderByDescending(each => each.Gap).First(),
        ];

        private static bool AreParallel(Vec3 first, Vec3 second) => first.Cross(second).Length < Skew * first.Length * second.Length;

        // A gap that is found may open beyond the reach, and is then followed for its true width.
        private IEnumerable<Miss> Misses(int face, Outline.Edge edge, double threshold)
        {
            double widest = ReachShare * edge.Size;
            List<Miss> near = Within(Math.Min(Reach * threshold, widest), face, edge, threshold);
            HashSet<int> others = [.. near.Select(miss => miss.Other)];
            return near.Count == 0 ? near : near.Concat(Within(widest, face, edge, threshold).Where(miss => others.Contains(miss.Other)));
        }

        private List<Miss> Within(double reach, int face, Outline.Edge edge, double threshold)
        {
            List<Miss> misses = [];
            double near = 0, total = 0;
            foreach ((BorderSpan span, double fraction, double length) in edge.Samples())
            {
                Point3 point = span.PointAt(fraction);
                total += length;
                if (_index.Reaches(point, threshold, i => _owners[i] != face))
                {
                    near += length;
                }
                else if (_index.Nearest(point, reach, i => _owners[i] != face) is var (other, foot)
                    && AreParallel(span.Chord, _spans[other].Chord) && IsAcross(foot - point, span.Chord) && !IsSeam(point, span))
                {
                    near += length;
                    misses.Add(new Miss(face, _owners[other], span.ParametersAt(fraction), foot.DistanceTo(point)));
                }
            }

            return near >= LeastShare * total ? misses : [];

            // Beyond the end of a neighbour, the offset to it runs along the border.
            static bool IsAcross(Vec3 offset, Vec3 chord) => Math.Abs(offset.Dot(chord)) < Skew * offset.Length * chord.Length;

            bool IsSeam(Point3 point, BorderSpan span) => _index.Reaches(point, threshold, i =>
                _owners[i] == face && AreParallel(_spans[i].Chord, span.Chord) && _spans[i].Chord.Dot(span.Chord) < 0);
        }
    }
}
