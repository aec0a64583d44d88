namespace CadSplines.Validation.Rules;

/// <summary>Finds the minima of a curve's speed at which it may turn tightly. At a minimum, C′·C″ rises through zero.</summary>
internal static class SpeedMinima
{
    /// <summary>Without weights C′·C″ has degree 2p − 3, so this gives three samples or more for each of its roots.</summary>
    private const int SamplesPerDegree = 6;

    /// <summary>As a fraction of a span. Repeated control points stop a curve exactly at a knot, where C′·C″ has no sign.</summary>
    private const double SampleInset = 1e-4;

    /// <summary>Tangents within this cosine (73 degrees) of one direction are too far from opposed to make a cusp.</summary>
    private const double ForwardCosine = 0.3;

    /// <summary>How often the hodograph is halved for a tighter hull. Beyond that, sampling the span is cheaper.</summary>
    private const int HullHalvings = 4;

    /// <summary>The parameters of the minima between the joints. Spans that cannot turn within the given radius are skipped.</summary>
    public static IEnumerable<double> Find(NurbsCurve curve, HashSet<double> joints, double radius)
    {
        KnotVector knots = curve.Knots;
        int samples = SamplesPerDegree * curve.Degree;

        // The last sample at which the speed was falling. It carries over a knot only where the curve is smooth.
        double? falling = null;
        for (int span = knots.FirstSpan; span <= knots.LastSpan; span++)
        {
            Interval range = new(knots[span], knots[span + 1]);
            if (range.Length == 0)
            {
                continue;
            }

            if (CannotTurnTightly(curve, span, radius))
            {
                falling = null;
                continue;
            }

            bool hasFullMultiplicity = knots[span - curve.Degree] == range.Start;
            if (hasFullMultiplicity || joints.Contains(range.Start))
            {
                falling = null;
            }

            for (int i = 0; i <= samples; i++)
            {
                double t = range.At(Real.Clamp((double)i / samples, SampleInset, 1 - SampleInset));
                double change = SpeedChange(curve, t);
                if (change < 0)
                {
                    falling = t;
                }
                else if (change > 0 && falling is double start)
                {
                    yield return MinimumBetween(curve, start, t);
                    falling = null;
                }
            }
        }
    }

    /// <summary>The radius of curvature at a minimum of speed, where the acceleration is perpendicular to the velocity.</summary>
    public static double RadiusAt(NurbsCurve curve, double t)
    {
        (Vec3 velocity, Vec3 acceleration) = Derivatives(curve, t);
        return velocity == Vec3.Zero ? 0 : velocity.LengthSquared / acceleration.Length;
    }

    private static double MinimumBetween(NurbsCurve curve, double falling, double rising)
    {
        return Bracket.Root(FiniteSpeedChange, falling, rising);

        // Huge coordinates on tiny spans overflow the product. Its sign still serves for sampling, but not for finding a root.
        double FiniteSpeedChange(double t)
        {
            double change = SpeedChange(curve, t);
            return Real.IsFinite(change)
                ? change
                : throw GeometryRefusal.Invalid("The curve's derivatives are beyond the range of a double.");
        }
    }

    private static bool CannotTurnTightly(NurbsCurve curve, int span, double radius)
    {
        if (RunsForward(curve.ControlPoints.Slice(span - curve.Degree, curve.Degree + 1), shortestLeg: 0))
        {
            return true;
        }

        return curve.IsRational ? BezierRunsForward(curve, span, radius) : StaysAboveRadius(curve, span, radius);
    }

    /// <summary>The Bézier points lie far closer to a span of high degree. A short leg may hide a turn at the knot.</summary>
    private static bool BezierRunsForward(NurbsCurve curve, int span, double radius)
    {
        Span<Lane4> piece = stackalloc Lane4[curve.Degree + 1];
        Span<Point3> polygon = stackalloc Point3[piece.Length];
        CurveSpans.Extract(curve.Knots, curve.Net, span, piece);
        for (int i = 0; i < piece.Length; i++)
        {
            polygon[i] = Point3.Origin + piece[i].Project();
        }

        return RunsForward(polygon, shortestLeg: radius / curve.Degree);
    }

    /// <summary>Whether all legs point roughly along the chord. Then so does every tangent, being a positive sum of them.</summary>
    private static bool RunsForward(ReadOnlySpan<Point3> polygon, double shortestLeg)
    {
        bool isForward = (polygon[^1] - polygon[0]).TryNormalize(out Vec3 direction);
        for (int i = 1; i < polygon.Length && isForward; i++)
        {
            Vec3 leg = polygon[i] - polygon[i - 1];
            isForward = leg.Dot(direction) >= Math.Max(ForwardCosine * leg.Length, shortestLeg);
        }

        return isForward;
    }

    /// <summary>
    /// Whether a span provably has no smaller radius of curvature. No radius is below the least speed squared over the greatest
    /// acceleration, and without weights the control points of the hodograph bound both.
    /// </summary>
    private static bool StaysAboveRadius(NurbsCurve curve, int span, double radius)
    {
        Span<Lane4> velocities = stackalloc Lane4[curve.Degree];
        Hodograph.Piece(curve.Knots, curve.Net, span, velocities);
        double longestLeg = 0;
        for (int i = 1; i < velocities.Length; i++)
        {
            longestLeg = Math.Max(longestLeg, (velocities[i] - velocities[i - 1]).Xyz.Length);
        }

        double spanLength = curve.Knots[span + 1] - curve.Knots[span];
        double leastSpeed = Math.Sqrt(radius * longestLeg * (curve.Degree - 1) / spanLength);
        return StaysAboveSpeed(velocities, leastSpeed, HullHalvings);
    }

    /// <summary>Whether the hull of a hodograph's control points, or those of its halves, keep a distance from zero.</summary>
    private static bool StaysAboveSpeed(Span<Lane4> velocities, double speed, int halvings)
    {
        bool isAbove = (velocities[0] + velocities[^1]).Xyz.TryNormalize(out Vec3 direction);
        for (int i = 0; i < velocities.Length && isAbove; i++)
        {
            isAbove = velocities[i].Xyz.Dot(direction) > speed;
        }

        if (isAbove || halvings == 0)
        {
            return isAbove;
        }

        // The split leaves the second half in place.
        Span<Lane4> firstHalf = stackalloc Lane4[velocities.Length];
        Bernstein.Split(velocities, firstHalf, velocities.Length - 1, stride: 1, 0.5);
        return StaysAboveSpeed(firstHalf, speed, halvings - 1) && StaysAboveSpeed(velocities, speed, halvings - 1);
    }

    /// <summary>C′·C″, half the derivative of the squared speed.</summary>
    private static double SpeedChange(NurbsCurve curve, double t)
    {
        (Vec3 velocity, Vec3 acceleration) = Derivatives(curve, t);
        return velocity.Dot(acceleration);
    }

    private static (Vec3 Velocity, Vec3 Acceleration) Derivatives(NurbsCurve curve, double t)
    {
        Span<Vec3> derivatives = stackalloc Vec3[2];
        curve.DerivativesAt(t, derivatives);
        return (derivatives[0], derivatives[1]);
    }
}
