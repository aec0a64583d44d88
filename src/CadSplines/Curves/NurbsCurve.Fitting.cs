namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The smooth curve through points in order, in time and memory linear in their number.</summary>
    /// <remarks>
    /// Without given parameters the domain is [0, 1], and repeated points count once. So do neighbours that are within 1e-6 of the
    /// data's size, and a hundred times nearer to each other than to the points before and after them.
    /// </remarks>
    /// <param name="points">At least 2 distinct ones, or 3 for a periodic curve, whose last point may repeat the first or not.</param>
    /// <param name="degree">The degree, from 1, however few the points are. High degrees swing widely between uneven points.</param>
    /// <param name="ends">What happens at an end that has no tangent.</param>
    /// <param name="spacing">How the points get their parameters, if none are given.</param>
    /// <param name="startTangent">The direction at the start. With given parameters its length counts too: it is the derivative.</param>
    /// <param name="endTangent">The same at the end.</param>
    /// <param name="parameters">Increasing, one to a point. A periodic curve needs one more, unless its ends are equal.</param>
    /// <exception cref="ArgumentException">
    /// The points are too few, a number is not finite, the parameters do not suit, or a periodic or linear curve has a tangent.
    /// </exception>
    public static NurbsCurve Interpolate(
        ReadOnlySpan<Point3> points,
        int degree = 3,
        SplineEnds ends = SplineEnds.Free,
        PointSpacing spacing = PointSpacing.Chord,
        Vec3? startTangent = null,
        Vec3? endTangent = null,
        ReadOnlySpan<double> parameters = default)
    {
        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        bool periodic = Guard.Defined(ends) == SplineEnds.Periodic, given = !parameters.IsEmpty;
        Samples samples = Parameterisation.Of(points, parameters, spacing, periodic).Pick(points);
        double[] start = Derivative(startTangent, 0, nameof(startTangent));
        double[] end = Derivative(endTangent, samples.Count - 2, nameof(endTangent));
        return From(SplineInterpolation.Through(samples, degree, ends == SplineEnds.Natural, start, end));

        // A direction gets the speed of the chord at its end.
        double[] Derivative(Vec3? tangent, int chord, string name)
        {
            if (tangent is not { } vector)
            {
                return [];
            }

            Guard.That(!periodic, name, "A periodic curve has no ends; expected no tangent.");
            Guard.That(degree > 1, name, "The degree is 1; expected at least 2 for a curve with a tangent.");
            double length = Samples.Gap(Samples.AsPoints(samples[chord]), Samples.AsPoints(samples[chord + 1]));
            double speed = length / (samples.Parameters[chord + 1] - samples.Parameters[chord]);
            return new EndCondition(1, given ? Guard.Finite(vector, name) : speed * Guard.Direction(vector, name)).Numbers;
        }
    }

    /// <summary>A curve with few control points that passes within a tolerance of each of the points, in order.</summary>
    /// <remarks>
    /// The deviation bounds the distance from each point to the curve. Unless parameters are given, the curve also stays near the points'
    /// polygon: it curves between them as their neighbours suggest, and runs straight along the long sides of a tessellated outline.
    /// An open curve keeps the first and the last point exactly. The count is small, but not proven to be the least.
    /// </remarks>
    /// <param name="points">As for <see cref="Interpolate"/>.</param>
    /// <param name="tolerance">The distance to keep. For measured points it should be above their noise.</param>
    /// <param name="degree">The degree, from 1.</param>
    /// <param name="periodic">Whether the curve closes smoothly.</param>
    /// <param name="spacing">How the points get their first parameters, if none are given. The domain is then [0, 1].</param>
    /// <param name="parameters">As for <see cref="Interpolate"/>. Distances are then kept at these very parameters.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The points or parameters do not suit, or the tolerance is below their rounding.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Approximation<NurbsCurve> Approximate(
        ReadOnlySpan<Point3> points,
        double tolerance,
        int degree = 3,
        bool periodic = false,
        PointSpacing spacing = PointSpacing.Chord,
        ReadOnlySpan<double> parameters = default,
        CancellationToken cancellation = default)
    {
        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        Parameterisation parameterisation = Parameterisation.Of(points, parameters, spacing, periodic, Guard.Tolerance(tolerance));
        Samples samples = parameterisation.Pick(points);
        FitBudget budget = new(points, parameterisation.Slack);
        SampleFit fit = parameters.IsEmpty
            ? new PolygonFit(samples, degree, correctParameters: true, cancellation).Within(budget.Allowed(tolerance))
            : new KnotSearch(samples, degree, correctParameters: false, cancellation).Within(budget.Allowed(tolerance));
        NurbsCurve curve = From(fit.Spline);
        return budget.Report(curve, curve.Net, fit.Worst, tolerance);
    }

    /// <summary>The least-squares curve with a given number of control points, on knots that gather where the shape needs them.</summary>
    /// <remarks>The deviation bounds the distance from each point to the curve. An open curve keeps its end points exactly.</remarks>
    /// <param name="points">As for <see cref="Interpolate"/>.</param>
    /// <param name="count">Above the degree, and at most the number of points. A periodic curve stores p of them a second time.</param>
    /// <param name="degree">The degree p, from 1.</param>
    /// <param name="periodic">Whether the curve closes smoothly.</param>
    /// <param name="spacing">How the points get their first parameters, if none are given. The domain is then [0, 1].</param>
    /// <param name="parameters">As for <see cref="Interpolate"/>. Distances are then taken at these very parameters.</param>
    /// <exception cref="ArgumentException">The points or parameters do not suit, or the count is out of range.</exception>
    public static Approximation<NurbsCurve> LeastSquares(
        ReadOnlySpan<Point3> points,
        int count,
        int degree = 3,
        bool periodic = false,
        PointSpacing spacing = PointSpacing.Chord,
        ReadOnlySpan<double> parameters = default)
    {
        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        Parameterisation parameterisation = Parameterisation.Of(points, parameters, spacing, periodic);
        KnotSearch search = new(parameterisation.Pick(points), degree, correctParameters: parameters.IsEmpty);
        SampleFit fit = search.WithCount(count, nameof(count));
        NurbsCurve curve = From(fit.Spline);
        return new FitBudget(points, parameterisation.Slack).Report(curve, curve.Net, fit.Worst);
    }
}
