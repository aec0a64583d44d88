namespace CadSplines.Validation.Rules;

/// <summary>
/// A loose end that lies just beside another end, of a neighbour or of its own curve. A contour with one cannot be chained.
/// The threshold is how far the rule searches; ends within the tolerance meet.
/// </summary>
internal sealed class NearMissRule() : Rule("near-miss", Quantity.Length, "G-CU-LG")
{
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
        double radius = Threshold(context, context.SearchRadius);
        foreach (DirectedPiece end in (DirectedPiece[])[new(index), new(index, IsReversed: true)])
        {
            if (ends.MissedBy(end, radius) is not { } other)
            {
                continue;
            }

            // Two ends that miss each other give one finding, on the earlier.
            if (CurveEnds.Precedes(other, end) && ends.MissedBy(other, radius) == end)
            {
                continue;
            }

            double gap = ends.Gap(end, other);
            bool isOwnEnd = other.Index == index;
            string target = isOwnEnd ? $"its own {NounOf(other)}" : $"the {NounOf(other)} of {context.NameOf(other.Index)}";
            string message = Invariant($"The curve's {NounOf(end)} misses {target} by {gap:G4}.");
            yield return Found(Severity.Warning, message, curve, ends.ParameterOf(end)) with
            {
                Other = isOwnEnd ? null : context.Model.Entities[other.Index],
                Value = gap,
                Threshold = radius,
            };
        }
    }

    private static string NounOf(DirectedPiece end) => end.IsReversed ? "end" : "start";

    /// <summary>The ends of the model's curves, each named by the piece that starts there, and the size of each curve's chain.</summary>
    private sealed class EndTable
    {
        private readonly RuleContext _context;
        private readonly CurveEnds _ends;
        private readonly double[] _chainSizes;

        private EndTable(RuleContext context)
        {
            _context = context;
            _ends = new CurveEnds([.. context.Model.Entities.Select(entity => (entity as CurveEntity)?.Curve)]);
            _chainSizes = ChainSizes.Of(_ends, context);
        }

        public static EndTable Of(RuleContext context) => context.Shared(static run => new EndTable(run));

        public double Gap(DirectedPiece end, DirectedPiece other) => PointOf(end).DistanceTo(PointOf(other));

        public double ParameterOf(DirectedPiece end) => EntityOf(end).Curve.Domain.At(end.IsReversed ? 1 : 0);

        /// <summary>The nearest end that a loose end seems intended to meet; null if there is none, or the end is not loose.</summary>
        public DirectedPiece? MissedBy(DirectedPiece end, double radius)
        {
            radius = Math.Min(radius, MaxGapOfChain(end));
            if (radius <= ToleranceOf(end) || !IsLoose(end))
            {
                return null;
            }

            IEnumerable<DirectedPiece> nearestFirst = _ends.StartingNear(end, radius)
                .Where(other => Gap(end, other) <= MaxGapOfChain(other))
                .OrderBy(other => Gap(end, other));
            foreach (DirectedPiece other in nearestFirst)
            {
                bool isSmallGap = Gap(end, other) <= Math.Min(MaxGapOfCurve(end), MaxGapOfCurve(other));
                if ((isSmallGap || IsLoose(other)) && CouldJoin(end, other))
                {
                    return LiesOnThirdCurve(end, other) ? null : other;
                }
            }

            return null;
        }

        private CurveEntity EntityOf(DirectedPiece end) => (CurveEntity)_context.Model.Entities[end.Index];

        private Point3 PointOf(DirectedPiece end) => _ends.StartOf(end);

        private Box3 Around(DirectedPiece end) => Box3.Empty.Union(PointOf(end)).Inflate(ToleranceOf(end));

        private double MaxGapOfCurve(DirectedPiece end) => MaxRelativeGap * EntityOf(end).RoughBounds.Diagonal;

        private double MaxGapOfChain(DirectedPiece end) => MaxRelativeGap * _chainSizes[end.Index];

        /// <summary>A default is capped by the contour's size, not the curve's: a contour may be made of very short lines.</summary>
        private double ToleranceOf(DirectedPiece end) =>
            _context.IsToleranceStated || _chainSizes[end.Index] <= _context.Detail
                ? _context.Tolerance
                : Math.Min(_context.Tolerance, ToleranceCaps.ForSize(_chainSizes[end.Index]));

        private bool IsLoose(DirectedPiece end) => _ends.IsLoose(end, ToleranceOf(end));

        /// <summary>The unit tangent that points away from the curve; zero if the curve has none.</summary>
        private Vec3 OutwardTangent(DirectedPiece end)
        {
            Side inside = end.IsReversed ? Side.Before : Side.After;
            if (CurveLocalProperties.At(EntityOf(end).Curve, ParameterOf(end), inside, 1) is not { } local)
            {
                return Vec3.Zero;
            }

            return end.IsReversed ? local.Tangent : -local.Tangent;
        }

        private bool CouldJoin(DirectedPiece end, DirectedPiece other)
        {
            if (end.Index == other.Index)
            {
                // The gap of a curve that is flagged closed is reported by flag-mismatch.
                return EntityOf(end).StatedFlags is not ({ Closed: true } or { Periodic: true });
            }

            bool isOtherOpen = Gap(other, other.Reversed) > ToleranceOf(other);
            bool isSameLayer = EntityOf(end).Layer == EntityOf(other).Layer;
            return isOtherOpen && isSameLayer && OutwardTangent(end).Dot(OutwardTangent(other)) < SideBySideCosine;
        }

        /// <summary>An end that lies on another curve makes a T-junction, and is where it should be.</summary>
        private bool LiesOnThirdCurve(DirectedPiece end, DirectedPiece missed) => _context.Index.Any(Around(end), third =>
            third != end.Index && third != missed.Index
            && _context.Model.Entities[third] is CurveEntity { Curve: var curve }
            && curve.ClosestPoint(PointOf(end)).Distance <= ToleranceOf(end));
    }
}
