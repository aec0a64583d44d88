namespace CadSplines;

/// <summary>Finds the circle or the ellipse that a chain runs along. A candidate comes from a few points and is checked on all.</summary>
internal static class ArcFit
{
    // Five points fix a conic: these and the span's start.
    private static readonly double[] Samples = [0.25, 0.5, 0.75, 1];

    // A closed chain sweeps nearly nothing or nearly a whole turn, so any angle between them tells the two apart. In radians.
    private const double WholeTurnSlack = 1;

    /// <summary>The circle through three points far apart. Weights would not do: those of a shallow arc round to 1.</summary>
    public static AnalyticArc? Circular(SpanChain chain)
    {
        Point3 start = chain.Start;
        Vec3 a = Farthest(chain, offset => offset.Length), along = a / a.Length;
        Vec3 toCentre = Circumcentre(a, Farthest(chain, offset => offset.Cross(along).Length));
        Point3 centre = chain.Rounding.Tidy(start + toCentre);
        return Checked(chain, centre, chain.Rounding.Tidy(start - centre), ratio: 1);
    }

    /// <summary>The centre of the circle through 0, a and b. They are scaled to unit size, so that no product overflows.</summary>
    public static Vec3 Circumcentre(Vec3 a, Vec3 b)
    {
        double scale = a.Length;
        (a, b) = (a / scale, b / scale);
        Vec3 across = a.Cross(b);
        return ((a.LengthSquared * b) - (b.LengthSquared * a)).Cross(across) * (scale / 2 / across.LengthSquared);
    }

    /// <summary>The ellipse of the widest span, whose weight is the cosine of half the angle that it sweeps.</summary>
    public static AnalyticArc? Elliptic(SpanChain chain)
    {
        ConicSpan span = chain.Spans.Aggregate((widest, next) => next.Weight < widest.Weight ? next : widest);
        if (span.Weight >= 1)
        {
            return null;
        }

        // Conjugate half-diameters, to the shoulder and along the chord, turned until they are at right angles.
        double sineSquared = (1 - span.Weight) * (1 + span.Weight);
        Vec3 a = (span.Control - span.ChordMiddle) * (span.Weight / sineSquared);
        Vec3 b = span.Chord / (2 * Math.Sqrt(sineSquared));
        double turn = Math.Atan2(2 * a.Dot(b), a.LengthSquared - b.LengthSquared) / 2;
        Vec3 major = (Math.Cos(turn) * a) + (Math.Sin(turn) * b);
        Vec3 minor = (Math.Cos(turn) * b) - (Math.Sin(turn) * a);

        Point3 centre = chain.Rounding.Tidy(span.ChordMiddle - (span.Weight * a));
        double ratio = Math.Min(1, chain.Rounding.Over(major.Length).Tidy(minor.Length / major.Length));
        Vec3 majorTowardsStart = major.Dot(chain.Start - centre) < 0 ? -major : major;
        return Checked(chain, centre, chain.Rounding.Tidy(majorTowardsStart), ratio);
    }

    private static Vec3 Farthest(SpanChain chain, Func<Vec3, double> measure) =>
        chain.Points.Select(point => point - chain.Start).Aggregate((best, next) => measure(next) > measure(best) ? next : best);

    // Every comparison is put so that NaN, from a straight or a collapsed chain, fails it.
    private static AnalyticArc? Checked(SpanChain chain, Point3 centre, Vec3 major, double ratio)
    {
        Vec3 normal = chain.Normal();
        double radius = chain.Rounding.Tidy(major.Length), tolerance = chain.Tolerance;
        bool isCentreNearEnough = 4 * Real.Epsilon * radius <= tolerance;
        bool isAxisInPlane = Math.Abs(major.Dot(normal)) <= tolerance;
        if (!(ratio > 0 && radius > 0 && isCentreNearEnough && isAxisInPlane))
        {
            return null;
        }

        AnalyticArc arc = new(centre, normal, major, radius, ratio)
        {
            Curve = chain.Curve,
            Start = chain.Start,
            End = chain.End,
            Rounding = chain.Rounding,
        };
        double sweep = 0, travel = 0, previous = arc.AngleOf(chain.Start);
        foreach (ConicSpan span in chain.Spans)
        {
            foreach (double t in Samples)
            {
                Point3 point = span.PointAt(t);
                if (!(arc.DistanceTo(point) <= tolerance))
                {
                    return null;
                }

                double angle = arc.AngleOf(point);
                double step = Math.IEEERemainder(angle - previous, UnitArc.FullTurn);
                sweep += step;
                travel += Math.Abs(step);
                previous = angle;
            }
        }

        // The chain must neither turn back nor lap itself, and a tiny arc whose ends meet must not become a whole circle.
        double size = Math.Abs(sweep);
        bool runsOneWay = travel - size <= tolerance / radius;
        bool isWhole = chain.IsClosed && Math.Abs(size - UnitArc.FullTurn) < WholeTurnSlack;
        bool isPart = !chain.IsClosed && size < UnitArc.FullTurn && IsAtItsAngle(arc.Start) && IsAtItsAngle(arc.End);
        if (!runsOneWay || !(isWhole || isPart))
        {
            return null;
        }

        return arc with { Normal = sweep < 0 ? Vec3.Zero - normal : normal, Sweep = isWhole ? UnitArc.FullTurn : size };

        // Formats state an end by its angle, which must lead back to it.
        bool IsAtItsAngle(Point3 end) => arc.PointAt(arc.AngleOf(end)).DistanceTo(end) <= tolerance;
    }
}
