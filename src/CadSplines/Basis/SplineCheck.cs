using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>Collects everything that keeps some numbers from being a spline. Sound data costs no allocation.</summary>
internal struct SplineCheck
{
    /// <summary>Keeps the list short where a whole array is damaged.</summary>
    private const int MostOfOneKind = 100;

    private List<SplineDefect>? _defects;

    public readonly bool Passed => _defects is null;

    public readonly IReadOnlyList<SplineDefect> Defects => _defects ?? (IReadOnlyList<SplineDefect>)[];

    /// <summary>Checks one direction. <paramref name="where"/> is empty, or words such as " in u".</summary>
    public void Knots(int degree, ReadOnlySpan<double> knots, int pointCount, int leastDegree = 1, string where = "")
    {
        bool counted = Counts(degree, knots.Length, pointCount, leastDegree, where);
        bool areSound = AreUsable(knots) && AreInOrder(knots);
        if (!areSound)
        {
            ListKnotDefects(knots, where);
        }

        if (counted && areSound && knots[degree] == knots[pointCount])
        {
            double end = knots[pointCount];
            Add(
                SplineDefectKind.KnotOrder,
                $"Knots {degree} and {pointCount}{where} are both {end}; expected a domain between them.",
                end, pointCount);
        }
    }

    /// <summary>Checks control points and their weights, if any. A net's <paramref name="rowLength"/> makes indices pairs.</summary>
    public void Points(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights, int rowLength = 0)
    {
        bool weightsAreSound = weights.IsEmpty || (weights.Length == points.Length && AreUsable(weights, least: 1 / Real.Largest));
        if (!weightsAreSound || !AreUsable(MemoryMarshal.Cast<Point3, double>(points)))
        {
            ListPointDefects(points, weights, rowLength);
        }
    }

    public void Coefficients(ReadOnlySpan<double> coefficients)
    {
        for (int i = 0, found = 0; i < coefficients.Length && found < MostOfOneKind; i++)
        {
            if (!IsUsable(coefficients[i]))
            {
                found++;
                Add(
                    SplineDefectKind.NotFinite,
                    $"Coefficient {i} is {coefficients[i]}; expected a finite number within 1e100.",
                    coefficients[i], i);
            }
        }
    }

    public void Add(SplineDefectKind kind, FormattableString message, double value, int? index = null) =>
        (_defects ??= []).Add(new SplineDefect(kind, message, value, index));

    public readonly void ThrowIfFailed()
    {
        const int Shown = 5;
        if (_defects is not null)
        {
            string rest = _defects.Count > Shown ? " There are more defects." : "";
            throw GeometryRefusal.Invalid(string.Join(" ", _defects.Take(Shown)) + rest);
        }
    }

    private static bool IsUsable(double value) => Math.Abs(value) <= Real.Largest;

    [MethodImpl(Compile.Optimised)]
    private static bool AreUsable(ReadOnlySpan<double> values, double least = -Real.Largest)
    {
        foreach (double value in values)
        {
            if (!(value >= least && value <= Real.Largest))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Compile.Optimised)]
    private static bool AreInOrder(ReadOnlySpan<double> knots)
    {
        for (int i = 1; i < knots.Length; i++)
        {
            if (knots[i] < knots[i - 1])
            {
                return false;
            }
        }

        return true;
    }

    private static string Name(int index, int rowLength) =>
        rowLength == 0 ? Invariant($"{index}") : Invariant($"[{index / rowLength}, {index % rowLength}]");

    private void ListKnotDefects(ReadOnlySpan<double> knots, string where)
    {
        for (int i = 0, found = 0; i < knots.Length && found < MostOfOneKind; i++)
        {
            if (!IsUsable(knots[i]))
            {
                found++;
                Add(SplineDefectKind.NotFinite, $"Knot {i}{where} is {knots[i]}; expected a finite number within 1e100.", knots[i], i);
            }
            else if (i > 0 && knots[i] < knots[i - 1])
            {
                found++;
                Add(
                    SplineDefectKind.KnotOrder,
                    $"Knot {i}{where} is {knots[i]}; expected at least {knots[i - 1]}, the knot before it.",
                    knots[i], i);
            }
        }
    }

    private void ListPointDefects(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights, int rowLength)
    {
        for (int i = 0, found = 0; i < points.Length && found < MostOfOneKind; i++)
        {
            (double x, double y, double z) = points[i];
            if (!IsUsable(x) || !IsUsable(y) || !IsUsable(z))
            {
                found++;
                double value = Array.Find([x, y, z], coordinate => !IsUsable(coordinate));
                Add(
                    SplineDefectKind.NotFinite,
                    $"Control point {Name(i, rowLength)} is {points[i]}; expected finite numbers within 1e100.",
                    value, i);
            }
        }

        if (!weights.IsEmpty && weights.Length != points.Length)
        {
            Add(
                SplineDefectKind.Weight,
                $"There are {weights.Length} weights; expected {points.Length}, one for each control point.",
                weights.Length);
        }

        for (int i = 0, found = 0; i < weights.Length && found < MostOfOneKind; i++)
        {
            if (!IsUsable(weights[i]) || weights[i] < 1 / Real.Largest)
            {
                found++;
                SplineDefectKind kind = IsUsable(weights[i]) ? SplineDefectKind.Weight : SplineDefectKind.NotFinite;
                Add(kind, $"Weight {Name(i, rowLength)} is {weights[i]}; expected a positive number, from 1e-100 to 1e100.", weights[i], i);
            }
        }
    }

    private bool Counts(int degree, int knotCount, int pointCount, int leastDegree, string where)
    {
        if (degree < leastDegree || degree > KnotVector.MaxDegree)
        {
            Add(SplineDefectKind.Degree, $"The degree{where} is {degree}; expected {leastDegree} to {KnotVector.MaxDegree}.", degree);
            return false;
        }

        if (pointCount <= degree)
        {
            Add(
                SplineDefectKind.PointCount,
                $"There are {pointCount} control points{where}; expected at least {degree + 1} for degree {degree}.",
                pointCount);
        }

        int expected = pointCount + degree + 1;
        if (knotCount != expected)
        {
            Add(
                SplineDefectKind.KnotCount,
                $"There are {knotCount} knots{where}; expected {expected} for {pointCount} points of degree {degree}.",
                knotCount);
        }

        return pointCount > degree && knotCount == expected;
    }
}
