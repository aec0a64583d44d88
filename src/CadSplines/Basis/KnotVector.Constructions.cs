namespace CadSplines;

public sealed partial class KnotVector
{
    /// <summary>How far knot spacing may differ across a seam, as a fraction of the period: the default for positions too.</summary>
    private const double PeriodTolerance = 1e-9;

    /// <summary>The knots of a Bézier segment on [0, 1].</summary>
    public static KnotVector Bezier(int degree) => Clamped(degree, degree + 1);

    /// <summary>The knots of a straight segment over a domain that is known not to be empty.</summary>
    internal static KnotVector Linear(Interval domain) => new([domain.Start, domain.Start, domain.End, domain.End], 1);

    /// <summary>Knots 1 apart, with the ends of the domain [0, n − p] standing p + 1 times.</summary>
    public static KnotVector Clamped(int degree, int pointCount) =>
        new([.. Uniform(degree, pointCount).Select(knot => Real.Clamp(knot, 0, pointCount - degree))], degree);

    /// <summary>Knots 1 apart throughout, with the domain [0, n − p].</summary>
    public static KnotVector Uniform(int degree, int pointCount)
    {
        if (pointCount <= Guard.Degree(degree, 0, MaxDegree))
        {
            throw GeometryRefusal.OutOfRange(nameof(pointCount), pointCount, Invariant($"at least {degree + 1}"));
        }

        return new([.. Enumerable.Range(-degree, pointCount + degree + 1).Select(knot => (double)knot)], degree);
    }

    /// <summary>The knots of a periodic spline.</summary>
    /// <param name="degree">The degree.</param>
    /// <param name="period">The seam knot as often as it stands, the inner knots, and the seam knot one period on, once.</param>
    internal static KnotVector Wrapped(int degree, ReadOnlySpan<double> period)
    {
        int shift = period.Length - 1, seam = 1;
        while (period[seam] == period[0])
        {
            seam++;
        }

        double start = period[0], end = period[shift];
        double[] knots = new double[shift + (2 * degree) + 2 - seam];
        for (int i = 0; i < knots.Length; i++)
        {
            int position = i - degree + seam - 1;
            int turns = (int)Math.Floor((double)position / shift);
            double knot = period[position - (turns * shift)];
            knots[i] = turns switch
            {
                0 => knot,
                > 0 => end + (knot - start) + ((turns - 1) * (end - start)),
                < 0 => start - (end - knot) + ((turns + 1) * (end - start)),
            };
        }

        return new(knots, degree);
    }

    /// <summary>
    /// After how many indices the knot spacing repeats; 0 unless the knots suit a spline that is smooth across its seam.
    /// The two outermost knots have no effect and are not compared.
    /// </summary>
    internal int PeriodicShift()
    {
        int seam = ExactMultiplicity(Domain.Start), shift = LastSpan - FirstSpan + seam;
        if (seam >= Degree)
        {
            return 0;
        }

        double roundOff = 8 * Real.Epsilon * Math.Max(Math.Abs(Domain.Start), Math.Abs(Domain.End));
        double tolerance = (PeriodTolerance * Domain.Length) + roundOff;
        for (int i = FirstSpan - Degree + 1; i + shift <= LastSpan + Degree; i++)
        {
            if (Math.Abs(_knots[i + shift] - _knots[i] - Domain.Length) > tolerance)
            {
                return 0;
            }
        }

        return shift;
    }

    /// <summary>The same knots inside the domain, with those outside it replaced by their periodic continuation.</summary>
    internal KnotVector Rewrapped() => Wrapped(Degree, AsSpan()[CountBelow(Domain.Start)..(LastSpan + 2)]);

    /// <summary>The knots strictly inside a part of the domain, between clamped ends.</summary>
    internal KnotVector Restricted(Interval part)
    {
        ReadOnlySpan<double> inner = AsSpan()[CountUpTo(part.Start)..CountBelow(part.End)];
        double[] knots = new double[inner.Length + (2 * (Degree + 1))];
        knots.AsSpan(0, Degree + 1).Fill(part.Start);
        inner.CopyTo(knots.AsSpan(Degree + 1));
        knots.AsSpan(Degree + 1 + inner.Length).Fill(part.End);
        return new(knots, Degree);
    }

    /// <summary>These knots and more, given in any order.</summary>
    internal KnotVector With(ReadOnlySpan<double> added, string name)
    {
        double[] sorted = new double[added.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            sorted[i] = Admit(added[i], name, i);
        }

        Array.Sort(sorted);
        double[] knots = new double[Count + sorted.Length];
        for (int i = 0, own = 0, other = 0; i < knots.Length; i++)
        {
            bool isAdded = other < sorted.Length && (own == Count || sorted[other] < _knots[own]);
            double knot = isAdded ? sorted[other++] : _knots[own++];
            knots[i] = knot;
            if (isAdded && i > Degree && knots[i - Degree - 1] == knot)
            {
                throw TooManyKnots(knot, ExactMultiplicity(knot) + sorted.Count(knot.Equals), name);
            }
        }

        return new(knots, Degree);
    }

    internal ArgumentException TooManyKnots(double knot, long times, string name) =>
        new(Invariant($"The knot {knot} would stand {times} times; expected at most {Degree + 1}, the degree plus 1."), name);

    /// <summary>The knots of the next degree with the same continuity: each stands once more.</summary>
    internal KnotVector Elevated()
    {
        List<double> raised = new(2 * Count);
        for (int i = 0, times = 0; i < Count; i++)
        {
            times = i > 0 && _knots[i] == _knots[i - 1] ? times + 1 : 1;
            if (times == 1)
            {
                raised.Add(_knots[i]);
            }

            // Repeats beyond p + 1 have no effect, and are dropped.
            if (times <= Degree + 1)
            {
                raised.Add(_knots[i]);
            }
        }

        int first = raised.LastIndexOf(Domain.Start) - Degree - 1, last = raised.IndexOf(Domain.End) + Degree + 1;
        return new([.. raised.GetRange(first, last - first + 1)], Degree + 1);
    }

    /// <summary>The knots of which these are the mirror image, if they were made as one. Mirroring rounds, and this undoes it.</summary>
    internal KnotVector? Unmirrored { get; private init; }

    /// <summary>The knots mirrored within the same domain.</summary>
    internal KnotVector Reversed()
    {
        if (Unmirrored is not null)
        {
            return Unmirrored;
        }

        (double start, double end) = Domain;
        double[]? knots = null;
        for (int i = 0; i < Count; i++)
        {
            double knot = _knots[Count - 1 - i];
            double mirrored = knot >= end ? start - (knot - end) : Math.Max(start, end - (knot - start));
            if (mirrored != _knots[i])
            {
                (knots ??= [.. _knots])[i] = mirrored;
            }
        }

        // Those of lines and of most arcs are their own mirror image, and are shared with their index of spans.
        return knots is null && Degree <= 2 ? this : new(knots ?? _knots, Degree) { Unmirrored = this };
    }

    /// <summary>The knots mapped linearly onto another domain.</summary>
    internal KnotVector MappedTo(Interval domain)
    {
        Interval own = Domain;
        double scale = Guard.Increasing(domain).Length / own.Length;
        double[] knots = new double[Count];
        for (int i = 0; i < knots.Length; i++)
        {
            double knot = _knots[i];
            knots[i] = knot >= own.End
                ? domain.End + ((knot - own.End) * scale)
                : Math.Min(domain.End, domain.Start + ((knot - own.Start) * scale));
        }

        return new(Degree, knots);
    }
}
