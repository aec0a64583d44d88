using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>
/// A NURBS curve in space: rational or not, clamped or not, of any degree from 1. Immutable and safe to share between threads.
/// </summary>
public sealed partial class NurbsCurve
{
    /// <summary>Makes a curve from copies of its numbers, which stay as they are given.</summary>
    /// <param name="degree">The degree p, from 1.</param>
    /// <param name="knots">The full knot vector: n + p + 1 knots for n points.</param>
    /// <param name="points">The control points, not multiplied by their weights.</param>
    /// <param name="weights">One positive weight for each point, or none.</param>
    /// <exception cref="ArgumentException">The numbers are not a curve. For data from outside, use <see cref="TryCreate"/>.</exception>
    [OverloadResolutionPriority(1)]
    public NurbsCurve(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default)
    {
        Check(degree, knots, points, weights).ThrowIfFailed();
        (Knots, Net) = (new KnotVector(knots.ToArray(), degree), ControlNet.Copy(points, weights));
    }

    /// <inheritdoc cref="NurbsCurve(int, ReadOnlySpan{double}, ReadOnlySpan{Point3}, ReadOnlySpan{double})"/>
    public NurbsCurve(int degree, double[] knots, Point3[] points, double[]? weights = null)
        : this(degree, Guard.NotNull(knots).AsSpan(), Guard.NotNull(points).AsSpan(), weights.AsSpan())
    {
    }

    /// <summary>Makes a curve on a knot vector.</summary>
    /// <exception cref="ArgumentException">The points or the weights do not suit the knots, or are not finite.</exception>
    public NurbsCurve(KnotVector knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights = default)
        : this(Guard.NotNull(knots).Degree, knots.AsSpan(), points, weights)
    {
    }

    internal NurbsCurve(KnotVector knots, ControlNet net) => (Knots, Net) = (knots, net);

    /// <summary>The degree.</summary>
    public int Degree => Knots.Degree;

    /// <summary>The full knot vector.</summary>
    public KnotVector Knots { get; }

    /// <summary>The parameters at which the curve is defined.</summary>
    public Interval Domain => Knots.Domain;

    /// <summary>The control points, not multiplied by their weights.</summary>
    public ReadOnlySpan<Point3> ControlPoints => Net.Points;

    /// <summary>The weights; empty when all are 1.</summary>
    public ReadOnlySpan<double> Weights => Net.Weights;

    /// <summary>Whether the weights differ from each other.</summary>
    public bool IsRational => Net.IsRational;

    /// <summary>The point at the start of the domain.</summary>
    public Point3 StartPoint => Knots.IsClamped ? PointOfEnd(0) : PointAt(Domain.Start, Side.After);

    /// <summary>The point at the end of the domain.</summary>
    public Point3 EndPoint => Knots.IsClamped ? PointOfEnd(^1) : PointAt(Domain.End, Side.Before);

    /// <summary>Whether the ends meet, to 1e-9 of the curve's size.</summary>
    public bool IsClosed => IsClosedWithin(Net.DefaultTolerance);

    /// <summary>
    /// Whether knot spacing and control points wrap round, so that the curve is smooth across its seam. Never at degree 1.
    /// </summary>
    public bool IsPeriodic
    {
        get
        {
            int shift = Knots.PeriodicShift();
            for (int i = Knots.FirstSpan - Degree; shift > 0 && i + shift <= Knots.LastSpan; i++)
            {
                if (!Net.Coincide(i, i + shift))
                {
                    return false;
                }
            }

            return shift > 0;
        }
    }

    /// <summary>Whether all control points are one, to rounding, as on the boundary at a sphere's pole.</summary>
    public bool IsPoint => Net.Box.Diagonal <= Net.Resolution;

    /// <summary>Whether the curve runs at an even speed from one of its two control points to the other.</summary>
    internal bool IsSegment => Net is { Points.Length: 2, IsRational: false };

    internal ControlNet Net { get; }

    internal PatchGrid Patches => new(Knots, Net);

    internal CurveEvaluator Evaluator => field ??= new CurveEvaluator(Knots, Net, EndPoint);

    private Hodograph Hodograph => field ??= new Hodograph(Knots, Net, Evaluator);

    /// <summary>Makes a curve from numbers that may be wrong, such as a file's.</summary>
    /// <param name="degree">The degree p, from 1.</param>
    /// <param name="knots">The full knot vector: n + p + 1 knots for n points.</param>
    /// <param name="points">The control points, not multiplied by their weights.</param>
    /// <param name="weights">One positive weight for each point, or none.</param>
    /// <param name="curve">The curve, if there is no defect.</param>
    /// <param name="defects">Everything that is wrong, up to 100 items for each array.</param>
    public static bool TryCreate(
        int degree,
        ReadOnlySpan<double> knots,
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<double> weights,
        [NotNullWhen(true)] out NurbsCurve? curve,
        out IReadOnlyList<SplineDefect> defects)
    {
        SplineCheck check = Check(degree, knots, points, weights);
        defects = check.Defects;
        curve = check.Passed ? new NurbsCurve(new KnotVector(knots.ToArray(), degree), ControlNet.Copy(points, weights)) : null;
        return curve is not null;
    }

    /// <summary>One control point's weight, whether the curve has weights or not.</summary>
    public double WeightAt(int index) => Net.WeightAt(Guard.InRange(index, 0, Knots.PointCount - 1));

    /// <summary>Whether the ends are within a distance of each other.</summary>
    public bool IsClosedWithin(double tolerance) => StartPoint.DistanceTo(EndPoint) <= Guard.NotNegative(tolerance);

    /// <summary>
    /// Finds a plane within a distance of every control point, and so of the curve. It may miss one that only just exists.
    /// </summary>
    public bool TryGetPlane(double tolerance, out Plane plane) => Net.TryGetPlane(tolerance, out plane);

    /// <summary>The kind, degree, size and domain.</summary>
    public override string ToString() =>
        Invariant($"{(IsRational ? "Rational curve" : "Curve")} of degree {Degree} with {Knots.PointCount} control points on {Domain}");

    /// <summary>The curve with the given coefficients: (x, y, z), or (wx, wy, wz, w).</summary>
    internal static NurbsCurve From(Spline spline) => new(spline.Knots, ControlNet.FromCoefficients(spline.Coefficients, spline.Dimension));

    /// <summary>The curve as a polynomial spline: of dimension 3 without weights, and homogeneous with them.</summary>
    internal Spline ToSpline() => ToSpline(Net.Dimension);

    internal Spline ToSpline(int dimension) => new(Knots, Net.ToCoefficients(dimension), dimension);

    /// <summary>A clamped end is its control point. Adding 0 turns -0 into 0, as evaluation does.</summary>
    private Point3 PointOfEnd(Index end) => Net.Points[end] + Vec3.Zero;

    private static SplineCheck Check(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
    {
        SplineCheck check = default;
        check.Knots(degree, knots, points.Length);
        check.Points(points, weights);
        return check;
    }
}
