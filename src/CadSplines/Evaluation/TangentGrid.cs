namespace CadSplines;

/// <summary>A surface's points and first derivatives at fixed values of v, for one u after another. It serves one thread.</summary>
/// <remarks>The bases in v are kept and u is contracted once for each span, so a point costs the degree and not its square.</remarks>
internal sealed class TangentGrid
{
    private readonly SurfaceEvaluator _evaluator;
    private readonly KnotVector _knotsU;
    private readonly int[] _spansV;

    // For each v, and for the current u: the values of the B-splines, and then their slopes.
    private readonly double[] _basesV, _basisU;

    // The control points of the curve along v in one span, and their derivatives in u.
    private readonly Lane4[] _points, _slopes;

    public TangentGrid(SurfaceEvaluator evaluator, KnotVector knotsU, KnotVector knotsV, ReadOnlySpan<double> vs)
    {
        int countV = knotsV.Degree + 1;
        _evaluator = evaluator;
        _knotsU = knotsU;
        _spansV = new int[vs.Length];
        _basesV = new double[2 * countV * vs.Length];
        _basisU = new double[2 * (knotsU.Degree + 1)];
        _points = new Lane4[countV];
        _slopes = new Lane4[countV];
        for (int j = 0; j < vs.Length; j++)
        {
            _spansV[j] = knotsV.Spans.SpanAt(vs[j]);
            knotsV.BasisDerivatives(_spansV[j], vs[j], 1, _basesV.AsSpan(2 * countV * j, 2 * countV));
        }
    }

    /// <summary>The results at one u, in the order of the values of v.</summary>
    public void Row(double u, Span<(Point3 Point, Vec3 AlongU, Vec3 AlongV)> results)
    {
        int countU = _knotsU.Degree + 1, countV = _points.Length, spanU = _knotsU.Spans.SpanAt(u);
        _knotsU.BasisDerivatives(spanU, u, 1, _basisU);
        for (int j = 0; j < _spansV.Length; j++)
        {
            if (j == 0 || _spansV[j] != _spansV[j - 1])
            {
                _evaluator.ContractU(spanU, _spansV[j], _basisU.AsSpan(0, countU), _points);
                _evaluator.ContractU(spanU, _spansV[j], _basisU.AsSpan(countU), _slopes);
            }

            ReadOnlySpan<double> basisV = _basesV.AsSpan(2 * countV * j, 2 * countV);
            Lane4 sum = default, alongU = default, alongV = default;
            for (int k = 0; k < countV; k++)
            {
                sum += _points[k] * basisV[k];
                alongU += _slopes[k] * basisV[k];
                alongV += _points[k] * basisV[countV + k];
            }

            results[j] = (_evaluator.Origin + sum.Project(), sum.Slope(alongU), sum.Slope(alongV));
        }
    }
}
