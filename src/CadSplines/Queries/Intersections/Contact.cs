namespace CadSplines;

/// <summary>
/// Where one piece of a curve is within the tolerance of one other piece or of a plane: a point, or a stretch side by side.
/// </summary>
internal sealed class Contact
{
    /// <summary>A stretch is searched for extremes in this many parts. Its pieces are nearly straight, so it has few.</summary>
    private const int Probes = 4;

    private readonly Func<double, ContactSample>? _probe;
    private readonly Interval _fractions;

    /// <summary>A point, with others that link it to the neighbouring pieces.</summary>
    public Contact(ContactSample nearest, IEnumerable<ContactSample> links)
    {
        First = Last = nearest;
        (Here, There) = (Between(nearest.Here, nearest.Here), Between(nearest.There, nearest.There));
        foreach (ContactSample link in links)
        {
            (Here, There) = (Including(Here, link.Here), Including(There, link.There));
        }
    }

    /// <summary>A stretch, with the function that samples it.</summary>
    public Contact(Func<double, ContactSample> probe, Interval fractions, bool reversed)
    {
        (_probe, _fractions, IsReversed) = (probe, fractions, reversed);
        (First, Last) = (probe(fractions.Start), probe(fractions.End));
        (Here, There) = (Between(First.Here, Last.Here), Between(First.There, Last.There));
    }

    public ContactSample First { get; }

    public ContactSample Last { get; }

    /// <summary>The path lengths that it covers on the first curve.</summary>
    public Interval Here { get; }

    /// <summary>The path lengths that it covers on the other.</summary>
    public Interval There { get; }

    public bool IsStretch => _probe is not null;

    public bool IsReversed { get; }

    /// <summary>The ends, the places of least distance, and the places where the two are parallel.</summary>
    /// <remarks>
    /// The distance is flat at a tangency and fixes it to half the digits. The drift has a simple root there, and fixes all.
    /// </remarks>
    public IEnumerable<ContactSample> Candidates()
    {
        yield return First;
        ContactSample before = First;
        for (int i = 1; i <= Probes && _probe is not null; i++)
        {
            double start = _fractions.At((i - 1.0) / Probes), end = _fractions.At((double)i / Probes);
            ContactSample after = _probe(end);
            Vec3 turn = after.Drift - before.Drift;
            Func<ContactSample, double>[] conditions = [sample => sample.Gap.Dot(sample.Drift), sample => sample.Drift.Dot(turn)];
            foreach (Func<ContactSample, double> condition in conditions)
            {
                if (condition(before) < 0 && condition(after) > 0)
                {
                    yield return _probe(Bracket.Root(fraction => condition(_probe(fraction)), start, end));
                }
            }

            yield return after;
            before = after;
        }
    }

    private static Interval Between(CurvePlace a, CurvePlace b) => Including(new Interval(a.PathLength, a.PathLength), b);

    private static Interval Including(Interval range, CurvePlace place) =>
        new(Math.Min(range.Start, place.PathLength), Math.Max(range.End, place.PathLength));
}
