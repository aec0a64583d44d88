namespace CadSplines.Validation.Rules;

/// <summary>
/// A loose end that lies just beside another end, of a neighbour or of its own curve. A contour with one cannot be chained.
/// The threshold is how far the rule searches; ends within the tolerance meet.
/// </summary>
internal sealed class NearMissRule() : Rule("near-miss", Quantity.Length, "G-CU-LG")
{
    /// <summary>In tolerances. A wider search finds more gaps, and takes more intended ones for faults.</summary>
    private const double DefaultSearchRadius = 100;

    /// <summary>
    /// A gap above this fraction of either curve's size is intended, as between dashes. If both ends are loose, the sizes of their
    /// chains count instead, so that a gap between two short lines of a large contour is found.
    /// </summary>
    private const double MaxRelativeGap = 0.02;

    /// <summary>
    /// Ends whose directions agree to this cosine (26 degrees) lie side by side, as in hatching, and are not meant to meet.
    /// </summary>
    private const double SideBySideCosine = 0.9;

    public override void Prepare(RuleContext context) => EndTable.Of(context);

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (entity is not CurveEntity curve)
        {
            yield break;
        }

        EndTable ends = EndTable.Of(context);
        double radius = Threshold(context, DefaultSearchRadius * context.Tolerance);
        for (End end = End.StartOf(index); end.Entity == index; end = new End(end.Number + 1))
        {
            if (ends.MissedBy(end, radius) is not { } other)
            {
                continue;
            }

            // Two ends that miss each other give one finding, on the earlier.
            if (other.Number < end.Number && ends.MissedBy(other, radius) == end)
            {
                continue;
            }

            double gap = ends.Gap(end, other);
            bool isOwnEnd = other.Entity == index;
            string target = isOwnEnd ? $"its own {other.Noun}" : $"the {other.Noun} of {context.NameOf(other.Entity)}";
            string message = Invariant($"The curve's {end.Noun} misses {target} by {gap:G4}.");
            yield return Found(Severity.Warning, message, curve, ends.ParameterOf(end)) with
            {
                Other = isOwnEnd ? null : context.Model.Entities[other.Entity],
                Value = gap,
                Threshold = radius,
            };
        }
    }

    /// <summary>One end of a curve. Entity i starts at number 2i and ends at number 2i + 1.</summary>
    private readonly record struct End(int Number)
    {
        public int Entity => Number / 2;

        public bool IsStart => Number % 2 == 0;

        public End Opposite => new(Number ^ 1);

        public string Noun => IsStart ? "start" : "end";

        public static End StartOf(int entity) => new(2 * entity);
    }

    /// <summary>The ends of the model's curves, and the size of the chain that each curve belongs to.</summary>
    private sealed class EndTable
    {
        private readonly RuleContext _context;
        private readonly BoxTree _ends;
        private readonly double[] _chainSizes;

        private EndTable(RuleContext context)
        {
            _context = context;
            _ends = new BoxTree(context.Model.Entities.SelectMany(BoxesOfEnds));
            _chainSizes = ChainSizes.Of(new CurveEnds(_ends), context);
        }

        private double Tolerance => _context.Tolerance;

        public static EndTable Of(RuleContext context) => context.Shared(static run => new EndTable(run));

        public double Gap(End end, End other) => PointOf(end).DistanceTo(PointOf(other));

        public double ParameterOf(End end) => EntityOf(end).Curve.Domain.At(end.IsStart ? 0 : 1);

        /// <summary>The nearest end that a loose end seems intended to meet; null if there is none, or the end is not loose.</summary>
        public End? MissedBy(End end, double radius)
        {
            radius = Math.Min(radius, MaxGapOfChain(end));
            if (radius <= Tolerance || !IsLoose(end))
            {
                return null;
            }

            IEnumerable<End> nearestFirst = _ends.Near(PointOf(end), radius)
                .Select(number => new End(number))
                .Where(other => other != end && Gap(end, other) <= Math.Min(radius, MaxGapOfChain(other)))
                .OrderBy(other => Gap(end, other));
            foreach (End other in nearestFirst)
            {
                bool isSmallGap = Gap(end, other) <= Math.Min(MaxGapOfCurve(end), MaxGapOfCurve(other));
                if ((isSmallGap || IsLoose(other)) && CouldJoin(end, other))
                {
                    return LiesOnThirdCurve(end, other) ? null : other;
                }
            }

            return null;
        }

        private static IEnumerable<Box3> BoxesOfEnds(CadEntity entity) => entity is CurveEntity { Curve: var curve }
            ? [Box3.Empty.Union(curve.StartPoint), Box3.Empty.Union(curve.EndPoint)]
            : [Box3.Empty, Box3.Empty];

        private CurveEntity EntityOf(End end) => (CurveEntity)_context.Model.Entities[end.Entity];

        private Point3 PointOf(End end) => _ends[end.Number].Min;

        private Box3 Around(End end) => _ends[end.Number].Inflate(Tolerance);

        private double MaxGapOfCurve(End end) => MaxRelativeGap * EntityOf(end).RoughBounds.Diagonal;

        private double MaxGapOfChain(End end) => MaxRelativeGap * _chainSizes[end.Entity];

        private bool IsLoose(End end) => !_ends.Any(Around(end), other => other != end.Number && Gap(end, new End(other)) <= Tolerance);

        /// <summary>The unit tangent that points away from the curve; zero if the curve has none.</summary>
        private Vec3 OutwardTangent(End end)
        {
            Side inside = end.IsStart ? Side.After : Side.Before;
            if (CurveLocalProperties.At(EntityOf(end).Curve, ParameterOf(end), inside, 1) is not { } local)
            {
                return Vec3.Zero;
            }

            return end.IsStart ? -local.Tangent : local.Tangent;
        }

        private bool CouldJoin(End end, End other)
        {
            if (end.Entity == other.Entity)
            {
                // The gap of a curve that is flagged closed is reported by flag-mismatch.
                return EntityOf(end).StatedFlags is not ({ Closed: true } or { Periodic: true });
            }

            bool isOtherOpen = Gap(other, other.Opposite) > Tolerance;
            bool isSameLayer = EntityOf(end).Layer == EntityOf(other).Layer;
            return isOtherOpen && isSameLayer && OutwardTangent(end).Dot(OutwardTangent(other)) < SideBySideCosine;
        }

        /// <summary>An end that lies on another curve makes a T-junction, and is where it should be.</summary>
        private bool LiesOnThirdCurve(End end, End missed) => _context.Index.Any(Around(end), third =>
            third != end.Entity && third != missed.Entity
            && _context.Model.Entities[third] is CurveEntity { Curve: var curve }
            && curve.ClosestPoint(PointOf(end)).Distance <= Tolerance);
    }
}
