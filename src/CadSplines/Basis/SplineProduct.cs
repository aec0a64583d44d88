namespace CadSplines;

/// <summary>The product of two clamped splines on one domain, as a spline with all the continuity that both have.</summary>
/// <remarks>
/// The blossom of a product of degrees p and q is the mean of f(S) g(T) over all ways to part its p + q arguments into
/// S and T. On the product's knots each of those blossoms is a convex combination, so no digits are lost. This is Mørken's product
/// formula, in terms of blossoms.
/// </remarks>
internal static class SplineProduct
{
    /// <summary>Multiplies a spline of any dimension by one of dimension 1.</summary>
    public static TensorSpline Of(TensorSpline vector, TensorSpline scalar)
    {
        KnotVector[] axes = [.. vector.Axes.Zip(scalar.Axes, Knots)];
        ProductTerm[][][] terms = [.. axes.Select((target, axis) => Terms(vector.Axes[axis], scalar.Axes[axis], target))];
        int dimension = vector.Dimension;
        double[] product = new double[axes.Aggregate(dimension, (size, knots) => checked(size * knots.PointCount))];
        Accumulate(axis: 0, place: 0, new ProductTerm(0, 0, 1));
        return new TensorSpline(axes, product, dimension);

        void Accumulate(int axis, int place, ProductTerm outer)
        {
            if (axis == axes.Length)
            {
                for (int d = 0; d < dimension; d++)
                {
                    product[(place * dimension) + d] +=
                        outer.Factor * scalar.Coefficients[outer.Second] * vector.Coefficients[(outer.First * dimension) + d];
                }

                return;
            }

            for (int j = 0; j < axes[axis].PointCount; j++)
            {
                foreach (ProductTerm term in terms[axis][j])
                {
                    int first = (outer.First * vector.Axes[axis].PointCount) + term.First;
                    int second = (outer.Second * scalar.Axes[axis].PointCount) + term.Second;
                    Accumulate(axis + 1, (place * axes[axis].PointCount) + j, new ProductTerm(first, second, outer.Factor * term.Factor));
                }
            }
        }
    }

    private static KnotVector Knots(KnotVector first, KnotVector second)
    {
        int degree = first.Degree + second.Degree;
        GeometryRefusal.Unless(
            degree <= KnotVector.MaxDegree,
            null,
            Invariant($"The different weights need a common denominator of degree {degree}; expected at most {KnotVector.MaxDegree}."));
        return new KnotVector(
            [.. first.Breaks().Union(second.Breaks()).OrderBy(t => t)
                .SelectMany(t => Enumerable.Repeat(t, Math.Max(Needed(first, t), Needed(second, t))))],
            degree);

        // A factor of degree p with multiplicity m is C(p − m), and the product is no smoother.
        int Needed(KnotVector factor, double t)
        {
            int times = factor.ExactMultiplicity(t);
            return times == 0 ? 0 : degree - factor.Degree + Math.Min(times, factor.Degree + 1);
        }
    }

    /// <summary>For each coefficient of the product, how much each pair of the two splines' coefficients adds to it.</summary>
    private static ProductTerm[][] Terms(KnotVector first, KnotVector second, KnotVector target)
    {
        int p = first.Degree, q = second.Degree;
        double[] inFirst = new double[p + 1], inSecond = new double[q + 1];
        double partitions = Bernstein.Binomials(p + q)[p];
        ProductTerm[][] terms = new ProductTerm[target.PointCount][];
        for (int j = 0, spanP = 0, spanQ = 0; j < terms.Length; j++)
        {
            (spanP, spanQ) = (Oslo.SpanUnder(first, target, j, spanP), Oslo.SpanUnder(second, target, j, spanQ));
            double[] factors = new double[(p + 1) * (q + 1)];
            foreach ((double[] some, double[] others, double ways) in Partitions(target.AsSpan().Slice(j + 1, p + q).ToArray(), p))
            {
                CoxDeBoor.Blossom(first.AsSpan(), spanP, some, inFirst);
                CoxDeBoor.Blossom(second.AsSpan(), spanQ, others, inSecond);
                for (int k = 0; k < factors.Length; k++)
                {
                    factors[k] += ways / partitions * inFirst[k / (q + 1)] * inSecond[k % (q + 1)];
                }
            }

            (int firstP, int firstQ) = (spanP - p, spanQ - q);
            IEnumerable<ProductTerm> all =
                factors.Select((factor, k) => new ProductTerm(firstP + (k / (q + 1)), firstQ + (k % (q + 1)), factor));
            terms[j] = [.. all.Where(term => term.Factor != 0)];
        }

        return terms;
    }

    /// <summary>The distinct ways to take some of the sorted arguments, each with the number of choices that it stands for.</summary>
    private static IEnumerable<(double[] Taken, double[] Left, double Ways)> Partitions(double[] arguments, int count)
    {
        if (arguments.Length == 0)
        {
            yield return ([], [], 1);
            yield break;
        }

        int run = arguments.Count(arguments[0].Equals);
        double[] rest = [.. arguments.Skip(run)], choices = Bernstein.Binomials(run);
        for (int take = Math.Max(0, count - rest.Length); take <= Math.Min(run, count); take++)
        {
            foreach ((double[] taken, double[] left, double ways) in Partitions(rest, count - take))
            {
                yield return ([.. arguments.Take(take), .. taken], [.. arguments.Take(run - take), .. left], choices[take] * ways);
            }
        }
    }

    private readonly record struct ProductTerm(int First, int Second, double Factor);
}
