using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>The point from which the homogeneous points are measured.</summary>
    public Point3 Origin => _net.Points[0];

    public Point3 PointAt(double u, double v)
    {
        Span<double> basisU = stackalloc double[_u.Degree + 1], basisV = stackalloc double[_v.Degree + 1];
        int spanU = Basis(_u, u, basisU), spanV = Basis(_v, v, basisV);
        if (IsUnit(basisU) && IsUnit(basisV))
        {
            return _net.Points[(Interpolated(spanU, basisU) * _v.PointCount) + Interpolated(spanV, basisV)];
        }

        Span<Lane4> columns = stackalloc Lane4[basisV.Length];
        ContractU(spanU, spanV, basisU, columns);
        return Sum(columns, basisV).Project(Lane4.Of(Origin));
    }

    /// <summary>Contracts u first, once for each run of v in one span, so that a point costs as little as one on a curve.</summary>
    public void PointsOnGrid(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> results)
    {
        int width = GridBlock.Width(_v, order: 0), capacity = GridBlock.Capacity(width, vs.Length);
        GridBlock block = new(_v, order: 0, stackalloc Lane4[capacity * width], stackalloc int[capacity + 1], stackalloc int[capacity]);
        Span<double> basisU = stackalloc double[_u.Degree + 1], basisV = stackalloc double[width];
        Span<Lane4> columns = stackalloc Lane4[width];
        for (int start = 0, quads; start < vs.Length; start = block.Starts[quads])
        {
            quads = block.Fill(vs, start, basisV);
            for (int i = 0; i < us.Length; i++)
            {
                int spanU = Basis(_u, _u.Admit(us[i], nameof(us), i), basisU);
                Span<Point3> line = results.Slice(i * vs.Length, block.Starts[quads]);
                Row(spanU, basisU, block, quads, columns, line);
                if (IsUnit(basisU))
                {
                    CopyInterpolated(Interpolated(spanU, basisU), vs, start, basisV, line);
                }
            }
        }
    }

    /// <summary>The q + 1 homogeneous control points of one span in v, of the curve along v that a basis in u selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ContractU(int spanU, int spanV, ReadOnlySpan<double> basisU, Span<Lane4> columns)
    {
        int rowLength = _v.PointCount, first = ((spanU - _u.Degree) * rowLength) + spanV - _v.Degree;
        for (int j = 0; j < columns.Length; j++)
        {
            Lane4 sum = default;
            for (int i = 0, k = first + j; i < basisU.Length; i++, k += rowLength)
            {
                sum += _points[k] * basisU[i];
            }

            columns[j] = sum;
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
            ContractU(spanU, spanV, basis.Slice(k * countU, countU), columns);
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

    /// <summary>Evaluates the B-splines at a parameter of the domain, and returns its span.</summary>
    private static int Basis(KnotVector knots, double t, Span<double> values)
    {
        int span = knots.Spans.SpanAt(t);
        knots.Basis(span, t, values);
        return span;
    }

    /// <summary>The index of the control point whose B-spline is all there is of a unit basis.</summary>
    private static int Interpolated(int span, ReadOnlySpan<double> basis)
    {
        int index = 0;
        while (basis[index] == 0)
        {
            index++;
        }

        return span + 1 - basis.Length + index;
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

    /// <summary>The points of a block at one u. The line ends with the block.</summary>
    [MethodImpl(Compile.Optimised)]
    private void Row(int spanU, ReadOnlySpan<double> basisU, in GridBlock block, int quads, Span<Lane4> columns, Span<Point3> line)
    {
        ReadOnlySpan<LaneFields> points = MemoryMarshal.Cast<Lane4, LaneFields>(columns);
        LaneFields origin = new(Origin.X, Origin.Y, Origin.Z, 0);
        Span<Point3> spare = stackalloc Point3[4];
        for (int quad = 0, spanV = -1; quad < quads; quad++)
        {
            if (block.Spans[quad] != spanV)
            {
                spanV = block.Spans[quad];
                ContractU(spanU, spanV, basisU, columns);
            }

            // What a quad that is not full writes beyond its own values, the next one overwrites.
            Span<Point3> rest = line[block.Starts[quad]..];
            PointQuad.Sum(points, block.Basis.Slice(quad * points.Length, points.Length)).Project(origin, rest.Length < 4 ? spare : rest);
            for (int j = 0; rest.Length < 4 && j < rest.Length; j++)
            {
                rest[j] = spare[j];
            }
        }
    }

    /// <summary>Where the surface passes through a control point, as at clamped corners, it must do so exactly.</summary>
    private void CopyInterpolated(int row, ReadOnlySpan<double> vs, int start, Span<double> basisV, Span<Point3> line)
    {
        for (int j = start; j < line.Length; j++)
        {
            int spanV = Basis(_v, _v.Admit(vs[j]), basisV);
            if (IsUnit(basisV))
            {
                line[j] = _net.Points[(row * _v.PointCount) + Interpolated(spanV, basisV)];
            }
        }
    }
}
