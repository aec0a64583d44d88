namespace CadSplines.Validation.Rules;

/// <summary>A point, a curve or a face that repeats an earlier one, whatever its direction, form or parameters.</summary>
internal sealed class DuplicateRule() : Rule("duplicate", Quantity.Length, "G-CU-EM", "G-SU-EM")
{
    /// <summary>In a run of short lines each is within the threshold of the next, and none is its copy.</summary>
    private const double ShareOfSize = 0.1;

    /// <summary>Keeps the distance positive for an entity of no size.</summary>
    private const double LeastDistance = 1e-100;

    public override void Prepare(RuleContext context) => TableOf(context);

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        double distance = DistanceFor(entity, Threshold(context, context.Detail));
        Coincidence match = default;
        if (TableOf(context).FirstLike(index, Coincides) is int first)
        {
            CadEntity original = context.Model.Entities[first];
            string noun = entity is PointEntity ? "point" : entity is CurveEntity ? "curve" : "face";
            string message = $"The {noun} repeats {context.NameOf(first)}"
                + (match.IsReversed ? ", reversed" : "")
                + (original.Layer == entity.Layer ? "." : $", from layer '{original.Layer}' on layer '{entity.Layer}'.");
            Finding finding = entity switch
            {
                CurveEntity curve => Found(Severity.Warning, message, curve, match.Place.X),
                FaceEntity face => Found(Severity.Warning, message, face, match.Place),
                _ => Found(Severity.Warning, message, entity) with { Position = entity.RoughBounds.Min },
            };
            yield return finding with { Other = original, Value = match.Distance, Threshold = distance };
        }

        bool Coincides(int other)
        {
            Coincidence? found = Coincidence.Of(entity, context.Model.Entities[other], distance, context.Cancellation);
            match = found ?? match;
            return found is not null;
        }
    }

    private static double DistanceFor(CadEntity entity, double threshold) =>
        entity is PointEntity ? threshold : Math.Min(threshold, Math.Max(ShareOfSize * entity.RoughBounds.Diagonal, LeastDistance));

    private ExtentTable TableOf(RuleContext context) => context.Shared(run => new ExtentTable(run, Threshold(run, run.Detail)));

    /// <summary>
    /// Duplicates have the same tight box. Each box is indexed by one point of it, off its centre, so that nested and crossing
    /// entities, whose boxes all overlap, are not candidates for each other.
    /// </summary>
    private sealed class ExtentTable
    {
        private const double OffCentre = 0.618;

        private readonly Box3[] _boxes;
        private readonly BoxTree _keys;
        private readonly double[] _distances;

        public ExtentTable(RuleContext context, double distance)
        {
            IReadOnlyList<CadEntity> entities = context.Model.Entities;
            _distances = [.. entities.Select(entity => DistanceFor(entity, distance))];
            _boxes = AllCores.Map(entities.Count, index => Extent(entities[index], _distances[index]), cancellation: context.Cancellation);
            _keys = new(_boxes.Select(box => box.IsEmpty ? box : Box3.Empty.Union(Point3.Lerp(box.Min, box.Max, OffCentre))));
        }

        public int? FirstLike(int index, Func<int, bool> accept)
        {
            // Each side of each box is found only to within the distance.
            Box3 box = _boxes[index];
            double slack = 3 * _distances[index];
            return box.IsEmpty ? null : _keys.First(_keys[index].Inflate(slack), index, other =>
                (box.Min - _boxes[other].Min).LargestComponent <= slack && (box.Max - _boxes[other].Max).LargestComponent <= slack
                && accept(other));
        }

        private static Box3 Extent(CadEntity entity, double accuracy) => entity switch
        {
            PointEntity => entity.RoughBounds,
            CurveEntity curve => curve.Curve.Bounds(accuracy),
            FaceEntity face => face.Face.Bounds(accuracy),
            _ => Box3.Empty,
        };
    }
}
