namespace CadSplines;

/// <summary>Stretches that follow each other on both curves: an overlap, or the surroundings of a single point.</summary>
/// <remarks>
/// A run's "tail" is gap / drift at an end where the gap reaches the tolerance: the length in which it would close at that rate. Round a
/// point of contact the gap grows as xᵏ, so the run is k times as long as its two tails. The length of an overlap does not depend on the
/// tolerance, and is many times that of its tails.
/// </remarks>
internal sealed class ContactRun(Contact start, PreparedCurve first, PreparedCurve second, double tolerance, double roundOff)
{
    /// <summary>Just above the k of a circle of curvature at a vertex, the flattest contact that is commonly met.</summary>
    private const double FlattestContact = 4.5;

    /// <summary>The gap at a point of contact turns round only a few times. One that does so more often belongs to an overlap.</summary>
    private const int MostTurnsOfPoint = 3;

    /// <summary>Agreement to round-off along this fraction of the tails is more than any point of contact gives.</summary>
    private const double ExactFractionOfTails = 0.25;

    // As fractions of the tolerance: at a knot with a smaller gap the curves still coincide, and at an end with a larger gap it is the
    // tolerance that has ended the run.
    private const double CoincidentFraction = 1.0 / 64, FadingFraction = 1.0 / 8;

    private readonly List<Contact> _stretches = [start];

    public double EndPathLength => _stretches[^1].Here.End;

    private double Length => EndPathLength - _stretches[0].Here.Start;

    private double Tails => Tail(_stretches[0].First) + Tail(_stretches[^1].Last);

    /// <summary>The length along which the two agree to rounding.</summary>
    private double ExactLength => _stretches
        .Where(stretch => Math.Max(stretch.First.Distance, stretch.Last.Distance) <= roundOff)
        .Sum(stretch => stretch.Here.Length);

    /// <summary>How often the gap turns round, as that between a curve and its approximation does.</summary>
    private int Turns => _stretches.Count(stretch =>
        stretch.Here.Length > Shortest
        && stretch.First.Drift.Dot(stretch.Last.Drift) * stretch.Here.Length * stretch.Here.Length < -roundOff * roundOff);

    private double Shortest => 2 * tolerance;

    private double HalfTheShorterCurve => Math.Min(first.Length, second.Length) / 2;

    /// <summary>Whether runs of one zone, which a seam may have parted, amount to an overlap.</summary>
    public static bool AreOverlap(List<ContactRun> runs)
    {
        double length = runs.Sum(run => run.Length), tails = runs.Sum(run => run.Tails);
        if (!runs.Exists(run => run.Length > run.Shortest))
        {
            return false;
        }

        return length > FlattestContact * tails
            || runs.Sum(run => run.ExactLength) > ExactFractionOfTails * tails
            || runs.Exists(run => run.Turns > MostTurnsOfPoint || run.Length > run.HalfTheShorterCurve);
    }

    public bool TryExtend(Contact next, double slack)
    {
        Contact last = _stretches[^1];
        bool follows = next.IsReversed == last.IsReversed
            && Math.Abs(next.First.Here.PathLength - last.Last.Here.PathLength) <= slack
            && Math.Abs(next.First.There.PathLength - last.Last.There.PathLength) <= slack;
        if (follows && next.Here.End >= last.Here.End)
        {
            _stretches.Add(next);
        }

        return follows;
    }

    public CurveIntersection ToOverlap()
    {
        ContactSample head = Parting(_stretches.Select(stretch => stretch.First));
        ContactSample tail = Parting(Enumerable.Reverse(_stretches).Select(stretch => stretch.Last));
        if (tail.Here.PathLength - head.Here.PathLength <= Shortest)
        {
            (head, tail) = (_stretches[0].First, _stretches[^1].Last);
        }

        (double from, double to) = (head.There.Parameter, tail.There.Parameter);
        Interval part = new(head.Here.Parameter, tail.Here.Parameter), otherPart = new(Math.Min(from, to), Math.Max(from, to));
        return new CurveIntersection(IntersectionKind.Overlap, head.Point, part, otherPart, _stretches[0].IsReversed);
    }

    /// <summary>
    /// Where an overlap really ends. Splines that coincide can part only at a knot, but stay within the tolerance some way beyond it,
    /// so this is the outermost knot at which they still agree.
    /// </summary>
    private ContactSample Parting(IEnumerable<ContactSample> inwards)
    {
        ContactSample edge = inwards.First();
        double reach = FlattestContact * Tail(edge);
        List<ContactSample> knots =
            [.. inwards.TakeWhile(sample => Math.Abs(sample.Here.PathLength - edge.Here.PathLength) <= reach).Where(IsAtKnot)];
        int exact = knots.FindIndex(sample => sample.Distance <= roundOff);
        if (exact >= 0)
        {
            return knots[exact];
        }

        int close = knots.FindIndex(sample => sample.Distance <= CoincidentFraction * tolerance);
        return close >= 0 ? knots[close] : edge;
    }

    private bool IsAtKnot(ContactSample sample) => first.IsKnot(sample.Here) || second.IsKnot(sample.There);

    /// <summary>Whether the tolerance ends the run here, and not the end or a corner of a curve.</summary>
    private bool FadesAt(ContactSample end) => end.Distance > FadingFraction * tolerance && !IsAtKnot(end);

    private double Tail(ContactSample end) => FadesAt(end) ? end.Distance / end.Drift.Length : 0;
}
