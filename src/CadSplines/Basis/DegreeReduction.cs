namespace CadSplines;

/// <summary>Fits a spline in a lower degree, and adds simple knots where that is not near enough.</summary>
/// <remarks>Both ways of fitting give back a spline that was elevated, and keep clamped ends and corners in place.</remarks>
internal static class DegreeReduction
{
    // Interpolation is accurate to round-off up to the first of these degrees, and has most of its digits up to the second.
    private const int AlwaysInterpolated = 7, SometimesInterpolated = 20;

    // A span is cut into few parts at a time, since the error follows its power law only once spans are short.
    private const int MaxRounds = 40;
    private const int MostParts = 16;

    // In a very high degree the fit's own round-off can exceed the budget. An error within so many round-offs that has not halved in
    // so many rounds is that floor.
    private const int HighestFloor = 32, StalledRounds = 3;

    // Limits on the result: a multiple of the given control points, and so many coefficients more.
    private const long MostGrowth = 16;
    private const int MostAddedNumbers = 1 << 21;

    // Limits on the work: a multiple of the first round's, and so many arithmetic steps more, which take some seconds.
    private const double MostWorkGrowth = 8, MostAddedSteps = 4e9;

    public static Approximation<Spline> To(
        int degree, Spline spline, CoefficientMetric metric, bool periodic, double tolerance, CancellationToken cancellation)
    {
        double budget = metric.Budget(Guard.Tolerance(tolerance));
        cancellation.ThrowIfCancellationRequested();
        if (degree == spline.Degree)
        {
            return new(spline, 0);
        }

        periodic &= Multiplicity(spline.Knots, spline.Domain.Start, degree) < degree;
        KnotVector knots = FewestKnots(spline.Knots, degree, periodic);
        LocalOrigin origin = new(spline, metric.Dimension, metric.IsHomogeneous);
        Spline local = origin.ToLocal(spline);
        long numbers = Math.Max(4, spline.Dimension);
        long mostPoints = (MostGrowth * spline.Knots.PointCount) + (MostAddedNumbers / numbers);

        bool interpolates = Interpolates(spline.Degree, degree, budget, metric.RoundOff);
        double stepsPerSpan = (double)numbers * spline.Degree * spline.Degree * (interpolates ? 1 : spline.Degree - degree);
        double stepsLeft = MostAddedSteps + (MostWorkGrowth * stepsPerSpan * knots.Spans.Count);
        (Spline Fit, double Error, int Round) best = (local, double.PositiveInfinity, 0);
        for (int round = 0; round < MaxRounds && knots.PointCount <= mostPoints; round++)
        {
            stepsLeft -= stepsPerSpan * knots.Spans.Count;
            if (stepsLeft < 0)
            {
                throw GeometryRefusal.OutOfRange(
                    nameof(tolerance),
                    tolerance,
                    Invariant($"one that degree {degree} can meet within the limit on work, reached at {knots.PointCount} control points"));
            }

            Spline? reduced = interpolates
                ? GrevilleFit.On(knots, local, periodic, cancellation)
                : CoefficientFit.On(knots, local, periodic, origin.RelativeRoundOff, cancellation);
            if (reduced is null)
            {
                throw GeometryRefusal.OutOfRange(nameof(degree), degree, "a degree low enough for a fit to be stable on these knots");
            }

            (double[] added, double error) = KnotsToAdd(local, reduced, metric, budget, cancellation);
            if (added.Length == 0)
            {
                return Measured(reduced);
            }

            if (error < best.Error / 2)
            {
                best = (reduced, error, round);
            }
            else if (!interpolates && round - best.Round >= StalledRounds && best.Error <= HighestFloor * metric.RoundOff)
            {
                return Measured(best.Fit);
            }

            if (added.Any(knot => knots.ExactMultiplicity(knot) > 0))
            {
                break;
            }

            knots = knots.With(added, nameof(tolerance));
            knots = periodic ? knots.Rewrapped() : knots;
        }

        throw GeometryRefusal.OutOfRange(
            nameof(tolerance),
            tolerance,
            Invariant($"one that degree {degree} can meet with {mostPoints} control points on distinct knots"));

        Approximation<Spline> Measured(Spline fit) =>
            new(origin.ToWorld(fit), metric.Deviation(local, fit) + metric.FurtherRoundOff(fit.Coefficients));
    }

    /// <summary>Least squares is slow across many degrees. Interpolation then serves, if the budget has room for its round-off.</summary>
    private static bool Interpolates(int from, int to, double budget, double roundOff)
    {
        bool hasRoom = budget > 2 * roundOff * Math.Pow(2, to - AlwaysInterpolated);
        return to <= AlwaysInterpolated || (to <= SometimesInterpolated && from > 2 * to && hasRoom);
    }

    /// <summary>The continuity C(p − m) needs the multiplicity m − (p − q) in degree q. A knot that stays stands at least once.</summary>
    private static int Multiplicity(KnotVector given, double knot, int degree) =>
        Math.Max(1, Math.Min(given.ExactMultiplicity(knot), given.Degree + 1) - given.Degree + degree);

    private static KnotVector FewestKnots(KnotVector given, int degree, bool periodic)
    {
        IEnumerable<double> Repeated(double knot) => Enumerable.Repeat(knot, Multiplicity(given, knot, degree));

        (double start, double end) = given.Domain;
        double[] inner = [.. given.Breaks().Where(t => t > start && t < end).SelectMany(Repeated)];
        return periodic
            ? KnotVector.Wrapped(degree, [.. Repeated(start), .. inner, end])
            : new KnotVector([.. Enumerable.Repeat(start, degree + 1), .. inner, .. Enumerable.Repeat(end, degree + 1)], degree);
    }

    /// <summary>The error falls as the span's width to the power q + 1, which says into how many parts to cut it.</summary>
    private static (double[] Knots, double WorstError) KnotsToAdd(
        Spline spline, Spline reduced, CoefficientMetric metric, double budget, CancellationToken cancellation)
    {
        List<double> added = [];
        double worst = 0;
        KnotVector knots = reduced.Knots;
        int degree = knots.Degree;
        double furthest = metric.FurthestCoordinate(spline);
        for (int span = knots.FirstSpan; span <= knots.LastSpan; span++)
        {
            cancellation.ThrowIfCancellationRequested();
            Interval cell = new(knots[span], knots[span + 1]);
            if (cell.Length == 0)
            {
                continue;
            }

            // A span with a weight that is not positive has no bound on its error. It is halved, as is one that swings wide.
            ReadOnlySpan<double> rows = reduced.Coefficients.Slice((span - degree) * reduced.Dimension, (degree + 1) * reduced.Dimension);
            double error = 2 * budget;
            bool isBounded = metric.HasValidWeights(rows) && metric.LargestCoordinate(rows) <= furthest;
            if (isBounded)
            {
                double roundOff = metric.FurtherRoundOff(rows);
                error = roundOff + metric.Over(cell, spline, reduced, budget - roundOff);
            }

            worst = Math.Max(worst, isBounded ? error : double.PositiveInfinity);
            if (error > budget)
            {
                int parts = (int)Real.Clamp(Math.Ceiling(Math.Pow(error / budget, 1.0 / (degree + 1))), 2, MostParts);
                added.AddRange(Enumerable.Range(1, parts - 1).Select(i => cell.At((double)i / parts)));
            }
        }

        return ([.. added], worst);
    }
}
