using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A surface's homogeneous net, measured from its first point, and the sums over it.</summary>
internal sealed class SurfaceEvaluator
{
    /// <summary>Room for two quintic bases. A stack allocation of constant size is cheaper than one of variable size.</summary>
    private const int UsualBasisSize = 12;

    private readonly KnotVector _u, _v;
    private readonly ControlNet _net;
    private readonly Lane4[] _points;

    public SurfaceEvaluator(KnotVector knotsU, KnotVector knotsV, ControlNet net)
    {
        (_u, _v, _net) = (knotsU, knotsV, net);
        _points = new Lane4[_net.Points.Length];
        for (int i = 0; i < _points.Length; i++)
        {
            _points[i] = _net.Homogeneous(i, Origin);
        }
    }

    private Point3 Origin => _net.Points[0];

    public Point3 PointAt(double u, double v)
    {
        Span<double> basisU = stackalloc double[_u.Degree + 1], basisV = stackalloc double[_v.Degree + 1];
        int row = Basis(_u, u, basisU), column = Basis(_v, v, basisV);
        if (IsUnit(basisU) && IsUnit(basisV))
        {
            return _net.Points[((row + basisU.IndexOf(1.0)) * _v.PointCount) + column + basisV.IndexOf(1.0)];
        }

        Span<Lane4> columns = stackalloc Lane4[basisV.Length];
        ContractU(row, column, basisU, columns);
        return Sum(columns, basisV).Project(Lane4.Of(Origin));
    }

    /// <summary>Contracts u first, once for each run of v in one span, so that a point costs as little as one on a curve.</summary>
    public void PointsOnGrid(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> results)
    {
        int order = _v.Degree + 1, quads = Math.Min((vs.Length + 3) / 4, GridBlock.MostLanes / order);
        GridBlock block = new(stackalloc Lane4[quads * order], stackalloc int[4 * quads], stackalloc Lane4[order]);
        Span<double> basisU = stackalloc double[_u.Degree + 1], basisV = stackalloc double[order];
        Span<int> interpolated = stackalloc int[4 * quads];
        for (int start = 0; start < vs.Length; start += 4 * quads)
        {
            int count = Math.Min(4 * quads, vs.Length - start), interpolatedCount = 0;
            for (int j = 0; j < count; j++)
            {
                block.Set(j, Basis(_v, _v.Admit(vs[start + j], nameof(vs), start + j), basisV), basisV);
                interpolated[interpolatedCount] = j;
                interpolatedCount += IsUnit(basisV) ? 1 : 0;
            }

            for (int i = 0; i < us.Length; i++)
            {
                double u = _u.Admit(us[i], nameof(us), i);
                int row = Basis(_u, u, basisU);
                Span<Point3> line = results.Slice((i * vs.Length) + start, count);
                for (int j = 0; j < count;)
                {
                    ContractU(row, block.FirstColumn(j), basisU, block.Columns);
                    j = block.Run(j, Origin, line);
                }

                // Where the surface passes through a control point, as at clamped corners, it must do so exactly.
                foreach (int j in IsUnit(basisU) ? interpolated[..interpolatedCount] : [])
                {
                    line[j] = PointAt(u, _v.Admit(vs[start + j]));
                }
            }
        }
    }

    /// <summary>The point and its two first derivatives: what normals, areas and meshes ask for, without the general tables.</summary>
    public (Point3 Point, Vec3 AlongU, Vec3 AlongV) Tangents(int spanU, int spanV, double u, double v)
    {
        int countU = _u.Degree + 1, countV = _v.Degree + 1, rowLength = _v.PointCount;
        Span<(double Value, double Slope)> basis =
            countU + countV <= UsualBasisSize ? stackalloc (double, double)[UsualBasisSize] : stackalloc (double, double)[countU + countV];
        Span<(double Value, double Slope)> inU = basis[..countU], inV = basis.Slice(countU, countV);
        CoxDeBoor.ValuesAndSlopes(_u.AsSpan(), spanU, u, inU);
        CoxDeBoor.ValuesAndSlopes(_v.AsSpan(), spanV, v, inV);
        Lane4 sum = default, alongU = default, alongV = default;
        int first = ((spanU + 1 - countU) * rowLength) + spanV + 1 - countV;
        for (int i = 0; i < inU.Length; i++, first += rowLength)
        {
            ReadOnlySpan<Lane4> row = new(_points, first, inV.Length);
            Lane4 value = default, slope = default;
            for (int j = 0; j < row.Length; j++)
            {
                value += row[j] * inV[j].Value;
                slope += row[j] * inV[j].Slope;
            }

            sum += value * inU[i].Value;
            alongU += value * inU[i].Slope;
            alongV += slope * inU[i].Value;
        }

        return (Origin + sum.Project(), sum.Slope(alongU), sum.Slope(alongV));
    }

    /// <summary>
    /// Returns the point, and puts the derivative of order k in u and l in v at <c>derivatives[k * (orderV + 1) + l]</c>.
    /// The first entry is of no use to the caller.
    /// </summary>
    public Point3 Derivatives(int spanU, int spanV, double u, double v, int orderU, int orderV, Span<Vec3> derivatives)
    {
        int countU = _u.Degree + 1, countV = _v.Degree + 1, width = orderV + 1, size = (orderU + 1) * width;
        int sizeU = (orderU + 1) * countU, sizeV = width * countV;
        Span<double> basis = sizeU + sizeV <= Scratch.Doubles ? stackalloc double[sizeU + sizeV] : new double[sizeU + sizeV];
        Span<Lane4> lanes = size + countV <= Scratch.Lanes ? stackalloc Lane4[size + countV] : new Lane4[size + countV];
        Span<Lane4> sums = lanes[..size], columns = lanes[size..];
        _u.BasisDerivatives(spanU, u, orderU, basis);
        _v.BasisDerivatives(spanV, v, orderV, basis[sizeU..]);
        for (int k = 0; k <= orderU; k++)
        {
            ContractU(spanU - _u.Degree, spanV - _v.Degree, basis.Slice(k * countU, countU), columns);
            for (int l = 0; l <= orderV; l++)
            {
                sums[(k * width) + l] = Sum(columns, basis.Slice(sizeU + (l * countV), countV));
            }
        }

        for (int index = 0; index < size; index++)
        {
            Vec3 known = _net.IsRational ? LowerTerms(sums, derivatives, index / width, index % width, width) : Vec3.Zero;
            derivatives[index] = (sums[index].Xyz - known) / sums[0].W;
        }

        return Origin + derivatives[0];
    }

    /// <summary>Leibniz's rule on A = w S, without the term of the wanted derivative (Piegl and Tiller, The NURBS Book, A4.4).</summary>
    private static Vec3 LowerTerms(ReadOnlySpan<Lane4> sums, ReadOnlySpan<Vec3> derivatives, int k, int l, int width)
    {
        Vec3 terms = Vec3.Zero;
        double binomialU = 1;
        for (int i = 0; i <= k; i++)
        {
            double binomial = binomialU;
            for (int j = 0; j <= l; j++)
            {
                if (i + j > 0)
                {
                    terms += binomial * sums[(i * width) + j].W * derivatives[((k - i) * width) + l - j];
                }

                binomial = binomial * (l - j) / (j + 1);
            }

            binomialU = binomialU * (k - i) / (i + 1);
        }

        return terms;
    }

    /// <summary>Evaluates the B-splines at a parameter of the domain, and returns the index of the first.</summary>
    private static int Basis(KnotVector knots, double t, Span<double> values)
    {
        int span = knots.Spans.SpanAt(t);
        knots.Basis(span, t, values);
        return span - knots.Degree;
    }

    private static bool IsUnit(ReadOnlySpan<double> basis)
    {
        foreach (double value in basis)
        {
            if (value is not (0 or 1))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 Sum(ReadOnlySpan<Lane4> points, ReadOnlySpan<double> weights)
    {
        Lane4 sum = points[0] * weights[0];
        for (int j = 1; j < points.Length; j++)
        {
            sum += points[j] * weights[j];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ContractU(int row, int column, ReadOnlySpan<double> basisU, Span<Lane4> columns)
    {
        int rowLength = _v.PointCount;
        for (int j = 0; j < columns.Length; j++)
        {
            Lane4 sum = default;
            for (int i = 0, k = (row * rowLength) + column + j; i < basisU.Length; i++, k += rowLength)
            {
                sum += _points[k] * basisU[i];
            }

            columns[j] = sum;
        }
    }
}
