namespace CadSplines;

public sealed partial class Spline
{
    /// <summary>The same spline with a knot added, by Boehm's algorithm.</summary>
    /// <exception cref="ArgumentException">The knot is outside the domain, or would stand more than p + 1 times.</exception>
    public Spline InsertKnot(double t, int times = 1) => InsertKnot(t, times, periodic: false);

    /// <summary>The same spline with knots added, in any order and all at once, by the Oslo algorithm.</summary>
    /// <exception cref="ArgumentException">A knot is outside the domain, or would stand more than p + 1 times.</exception>
    public Spline Refine(ReadOnlySpan<double> knots) => Refine(knots, periodic: false);

    /// <summary>The same spline in a higher degree, with the same continuity at every knot.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The step is negative, or leads beyond <see cref="KnotVector.MaxDegree"/>.</exception>
    public Spline ElevateDegree(int by = 1)
    {
        Spline raised = this;
        for (int step = Guard.InRange(by, 0, KnotVector.MaxDegree - Degree); step > 0; step--)
        {
            raised = DegreeElevation.Once(raised);
        }

        return raised;
    }

    /// <summary>A part of the spline, clamped, with its parameters unchanged.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part is empty or reaches outside the domain.</exception>
    public Spline Trim(Interval part) => Oslo.Rewrite(this, Knots.Restricted(Knots.Admit(part)));

    /// <summary>The parts on either side of a parameter.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not strictly inside the domain.</exception>
    public (Spline Before, Spline After) Split(double t) => t > Domain.Start && t < Domain.End
        ? (Trim(Domain with { End = t }), Trim(Domain with { Start = t }))
        : throw GeometryRefusal.OutOfRange(nameof(t), t, $"a parameter strictly inside the domain {Domain}");

    /// <summary>The same spline on clamped knots.</summary>
    public Spline Clamp() => Knots.IsClamped ? this : Trim(Domain);

    /// <summary>The spline run backwards over the same domain.</summary>
    public Spline Reverse()
    {
        double[] reversed = new double[_coefficients.Length];
        for (int i = 0; i < Knots.PointCount; i++)
        {
            this[Knots.PointCount - 1 - i].CopyTo(reversed.AsSpan(i * Dimension));
        }

        return new Spline(Knots.Reversed(), reversed, Dimension);
    }

    /// <summary>The same values over another domain.</summary>
    /// <exception cref="ArgumentException">The domain is empty or not finite.</exception>
    public Spline WithDomain(Interval domain) => domain == Domain ? this : new Spline(Knots.MappedTo(domain), _coefficients, Dimension);

    internal Spline InsertKnot(double t, int times, bool periodic)
    {
        t = Knots.Admit(t);
        long multiplicity = Knots.ExactMultiplicity(t) + (long)Guard.AtLeast(times, 0);
        if (times > 0 && multiplicity > Degree + 1)
        {
            throw Knots.TooManyKnots(t, multiplicity, nameof(times));
        }

        Spline refined = this;
        for (int i = 0; i < times; i++)
        {
            refined = Boehm.Insert(refined, t);
        }

        return periodic && t > Domain.Start && t < Domain.End ? Oslo.Rewrite(refined, refined.Knots.Rewrapped()) : refined;
    }

    internal Spline Refine(ReadOnlySpan<double> knots, bool periodic)
    {
        KnotVector finer = Knots.With(knots, nameof(knots));
        bool seamUntouched = finer.ExactMultiplicity(Domain.Start) == Knots.ExactMultiplicity(Domain.Start)
            && finer.ExactMultiplicity(Domain.End) == Knots.ExactMultiplicity(Domain.End);
        return Oslo.Rewrite(this, periodic && seamUntouched ? finer.Rewrapped() : finer);
    }
}
