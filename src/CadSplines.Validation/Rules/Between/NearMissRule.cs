namespace CadSplines.Validation.Rules;

/// <summary>
/// A loose end that lies just beside another end, of a neighbour or of its own curve. A contour with one cannot be chained.
/// The threshold is how far the rule looks; ends within the tolerance meet.
/// </summary>
internal sealed class NearMissRule() : Rule("near-miss", Quantity.Length, "G-CU-LG")
{
    private const double ReachInTolerances = 100;

    /// <summary>A gap of a fair share of either curve is a feature, as between dashes. Two loose ends go by their chains.</summary>
    private const double ShareOfCurve = 0.02;

    /// <summary>Ends that point the same way lie side by side, as in hatching.</summary>
    private const double SideBySideCosine = 0.9;

    public override void Prepare(RuleContext context) => EndTable.Of(context);

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (entity is not CurveEntity own)
        {
            yield break;
        }

        EndTable ends = EndTable.Of(context);
        double reach = Threshold(context, ReachInTolerances * context.Tolerance);
        for (int end = 2 * index; end < (2 * index) + 2; end++)
        {
            if (ends.Missed(end, reach) is int other && (end < other || ends.Missed(other, reach) != end))
            {
                double gap = ends.Gap(end, other);
                string target = other / 2 == index ? "its own " + Word(other) : $"the {Word(other)} of {context.NameOf(other / 2)}";
                string message = Invariant($"The curve's {Word(end)} misses {target} by {gap:G4}.");
                yield return Found(Severity.Warning, message, own, ends.ParameterOf(end)) with
                {
                    Other = other / 2 == index ? null : context.Model.Entities[other / 2],
                    Value = gap,
                    Threshold = reach,
                };
            }
        }
    }

    private static string Word(int end) => end % 2 == 0 ? "start" : "end";

    /// <summary>The ends of the model's curves: entity i starts at 2i and ends at 2i + 1.</summary>
    private sealed class EndTable(RuleContext context)
    {
        private readonly BoxTree _ends = new(context.Model.Entities.SelectMany<CadEntity, Box3>(entity =>
            entity is CurveEntity { Curve: var curve }
                ? [Box3.Empty.Union(curve.StartPoint), Box3.Empty.Union(curve.EndPoint)]
                : [Box3.Empty, Box3.Empty]));

        private double[] _chainSizes = [];

        public static EndTable Of(RuleContext context) => context.Shared(static run =>
        {
            EndTable table = new(run);
            table._chainSizes = ChainSizes.Of(run);
            return table;
        });

        public double Gap(int end, int other) => _ends[end].Min.DistanceTo(_ends[other].Min);

        public double ParameterOf(int end) => EntityOf(end).Curve.Domain.At(end % 2);

        /// <summary>The nearest end that this one seems meant to meet, if it meets nothing.</summary>
        public int? Missed(int end, double reach)
        {
            reach = Math.Min(reach, ChainAllowance(end));
            if (reach <= context.Tolerance || !IsLoose(end))
            {
                return null;
            }

            int? nearest = _ends.Near(_ends[end].Min, reach)
                .Where(other => other != end && Gap(end, other) <= Math.Min(reach, ChainAllowance(other)))
                .OrderBy(other => Gap(end, other))
                .Where(other => (Gap(end, other) <= Math.Min(Allowance(end), Allowance(other)) || IsLoose(other)) && Belong(end, other))
                .Cast<int?>()
                .FirstOrDefault();
            return nearest is int missed && !RestsOnThird(end, missed) ? missed : null;
        }

        private CurveEntity EntityOf(int end) => (CurveEntity)context.Model.Entities[end / 2];

        private double Allowance(int end) => ShareOfCurve * EntityOf(end).RoughBounds.Diagonal;

        private double ChainAllowance(int end) => ShareOfCurve * _chainSizes[end / 2];

        private bool IsLoose(int end) =>
            !_ends.Any(_ends[end].Inflate(context.Tolerance), other => other != end && Gap(end, other) <= context.Tolerance);

        private Vec3 Outwards(int end) =>
            CurveLocalProperties.At(EntityOf(end).Curve, ParameterOf(end), end % 2 == 0 ? Side.After : Side.Before, 1) is { } germ
                ? germ.Tangent * (end % 2 == 0 ? -1 : 1)
                : Vec3.Zero;

        // A closed curve has no end to meet, and a curve that is flagged closed has its finding from flag-mismatch.
        private bool Belong(int end, int other) =>
            end / 2 == other / 2
                ? EntityOf(end).StatedFlags is not ({ Closed: true } or { Periodic: true })
                : Gap(other, other ^ 1) > context.Tolerance && EntityOf(end).Layer == EntityOf(other).Layer
                    && Outwards(end).Dot(Outwards(other)) < SideBySideCosine;

        private bool RestsOnThird(int end, int missed) => context.Index.Any(_ends[end].Inflate(context.Tolerance), third =>
            third != end / 2 && third != missed / 2 && context.Model.Entities[third] is CurveEntity { Curve: var curve }
            && curve.ClosestPoint(_ends[end].Min).Distance <= context.Tolerance);
    }
}
