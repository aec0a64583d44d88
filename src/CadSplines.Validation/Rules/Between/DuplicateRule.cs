namespace CadSplines.Validation.Rules;

/// <summary>A point, a curve or a face that repeats an earlier one, whatever its direction, form or parameters.</summary>
internal sealed class DuplicateRule() : Rule("duplicate", Quantity.Length, "G-CU-EM", "G-SU-EM")
{
    /// <summary>
    /// Caps the distance at this fraction of the entity's size. In a run of short lines each is within the threshold of the next,
    /// and yet none is a copy.
    /// </summary>
    private const double MaxRelativeDistance = 0.1;

    /// <summary>Keeps the distance positive for an entity of no size.</summary>
    private const double LeastDistance = 1e-100;

    public override void Prepare(RuleContext context) => CandidatesIn(context);

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        double distance = DistanceFor(entity, Threshold(context, context.Detail));

        // The search offers only entities before the best so far, so the last coincidence belongs to the index that it returns.
        Coincidence coincidence = default;
        if (CandidatesIn(context).FirstMatch(index, Coincides) is not int original)
        {
            return [];
        }

        return [Report(entity, original, coincidence, context) with { Threshold = distance }];

        bool Coincides(int other)
        {
            if (Coincidence.Of(entity, context.Model.Entities[other], distance, context.Cancellation) is not { } found)
            {
                return false;
            }

            coincidence = found;
            return true;
        }
    }

    private static double DistanceFor(CadEntity entity, double threshold)
    {
        if (entity is PointEntity)
        {
            return threshold;
        }

        double cap = Math.Max(MaxRelativeDistance * entity.RoughBounds.Diagonal, LeastDistance);
        return Math.Min(threshold, cap);
    }

    private Finding Report(CadEntity entity, int originalIndex, Coincidence coincidence, RuleContext context)
    {
        CadEntity original = context.Model.Entities[originalIndex];
        string noun = entity switch
        {
            PointEntity => "point",
            CurveEntity => "curve",
            _ => "face",
        };
        string direction = coincidence.IsReversed ? ", reversed" : "";
        string layers = original.Layer == entity.Layer ? "" : $", from layer '{original.Layer}' on layer '{entity.Layer}'";
        string message = $"The {noun} repeats {context.NameOf(originalIndex)}{direction}{layers}.";
        Finding finding = entity switch
        {
            CurveEntity curve => Found(Severity.Warning, message, curve, coincidence.Parameter),
            FaceEntity face => Found(Severity.Warning, message, face, coincidence.Uv),
            _ => Found(Severity.Warning, message, entity) with { Position = entity.RoughBounds.Min },
        };
        return finding with { Other = original, Value = coincidence.Distance };
    }

    private Candidates CandidatesIn(RuleContext context) => context.Shared(run => new Candidates(run, Threshold(run, run.Detail)));

    /// <summary>
    /// Finds the entities that have the same tight box, as duplicates do. The tree holds one point of each box and not the box itself,
    /// so that nested and crossing entities, whose boxes all overlap, are not offered to each other.
    /// </summary>
    private sealed class Candidates
    {
        /// <summary>Where on a box's diagonal its point lies. Off the centre, it tells concentric entities apart.</summary>
        private const double KeyFraction = 0.618;

        /// <summary>In distances. Duplicates lie up to one distance apart, and each of their boxes is accurate to one more.</summary>
        private const double BoxSlack = 3;

        private readonly double[] _distances;
        private readonly Box3[] _boxes;
        private readonly BoxTree _keys;

        public Candidates(RuleContext context, double threshold)
        {
            IReadOnlyList<CadEntity> entities = context.Model.Entities;
            _distances = [.. entities.Select(entity => DistanceFor(entity, threshold))];
            BoxTree hulls = context.Index;
            _boxes = AllCores.Map(entities.Count, BoxOf, cancellation: context.Cancellation);
            _keys = new BoxTree(_boxes.Select(KeyOf));

            // An entity that stands alone neither is a copy nor has one, and is not measured.
            Box3 BoxOf(int index) => HasNeighbour(index) ? TightBox(entities[index], _distances[index]) : Box3.Empty;

            bool HasNeighbour(int index) => hulls.Any(hulls[index].Inflate(BoxSlack * threshold), other => other != index);
        }

        /// <summary>The first entity before the given one that has the same box and is accepted; null if there is none.</summary>
        public int? FirstMatch(int index, Func<int, bool> accept)
        {
            Box3 box = _boxes[index];
            if (box.IsEmpty)
            {
                return null;
            }

            double slack = BoxSlack * _distances[index];
            return _keys.First(_keys[index].Inflate(slack), below: index, other => AreEqual(box, _boxes[other], slack) && accept(other));
        }

        private static bool AreEqual(Box3 first, Box3 second, double slack) =>
            (first.Min - second.Min).LargestComponent <= slack && (first.Max - second.Max).LargestComponent <= slack;

        private static Box3 KeyOf(Box3 box) => box.IsEmpty ? box : Box3.Empty.Union(Point3.Lerp(box.Min, box.Max, KeyFraction));

        /// <summary>Empty for a mesh, which this rule does not compare.</summary>
        private static Box3 TightBox(CadEntity entity, double accuracy) => entity switch
        {
            PointEntity => entity.RoughBounds,
            CurveEntity curve => curve.Curve.Bounds(accuracy),
            FaceEntity face => face.Face.Bounds(accuracy),
            _ => Box3.Empty,
        };
    }
}
