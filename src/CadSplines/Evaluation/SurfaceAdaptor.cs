namespace CadSplines;

/// <summary>
/// Evaluates one surface many times, as meshing and marching do. Each patch is converted to Bézier form on first use and kept.
/// </summary>
/// <remarks>Threads may share it. It checks no arguments.</remarks>
internal sealed class SurfaceAdaptor(KnotVector knotsU, KnotVector knotsV, ControlNet net)
{
    private readonly SpanIndex _spansU = knotsU.Spans, _spansV = knotsV.Spans;
    private readonly BezierPatch?[] _patches = new BezierPatch[knotsU.Spans.Count * knotsV.Spans.Count];
    private readonly double[] _binomialsU = Bernstein.Binomials(knotsU.Degree), _binomialsV = Bernstein.Binomials(knotsV.Degree);
    private readonly double[] _slopeBinomialsU = SlopeBinomials(knotsU.Degree), _slopeBinomialsV = SlopeBinomials(knotsV.Degree);

    /// <summary>The point and its first derivatives at a (u, v) in the domain. On an inner knot, those of the patch after it.</summary>
    public Jet At(Uv uv) => Evaluate(PatchAt(uv), uv);

    /// <summary>The point alone, for less than half the work. It may differ from that of <see cref="At"/> by round-off.</summary>
    public Point3 PointAt(Uv uv)
    {
        BezierPatch patch = PatchAt(uv);
        double s = patch.DomainU.FractionOf(uv.U), t = patch.DomainV.FractionOf(uv.V);
        Span<Lane4> rows = stackalloc Lane4[patch.DegreeU + 1];
        int width = patch.DegreeV + 1;
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = Bernstein.Value(patch.Points.AsSpan(row * width, width), _binomialsV, t);
        }

        return patch.Origin + Bernstein.Value(rows, _binomialsU, s).Project();
    }

    private static double[] SlopeBinomials(int degree) => Bernstein.Binomials(Math.Max(degree - 1, 0));

    private BezierPatch PatchAt(Uv uv)
    {
        int i = _spansU.PieceAt(uv.U), j = _spansV.PieceAt(uv.V);
        return _patches[(i * _spansV.Count) + j] ??= new PatchGrid(knotsU, knotsV, net).Over(_spansU.DomainOf(i), _spansV.DomainOf(j));
    }

    private Jet Evaluate(BezierPatch patch, Uv uv)
    {
        double perU = 1 / patch.DomainU.Length, perV = 1 / patch.DomainV.Length;
        double s = (uv.U - patch.DomainU.Start) * perU, t = (uv.V - patch.DomainV.Start) * perV;

        // Each row is evaluated in v, and the column of results in u.
        Span<Lane4> rows = stackalloc Lane4[patch.DegreeU + 1], rowSlopes = stackalloc Lane4[patch.DegreeU + 1];
        int width = patch.DegreeV + 1;
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = Bernstein.ValueAndSlope(patch.Points.AsSpan(row * width, width), _slopeBinomialsV, t, out rowSlopes[row]);
        }

        Lane4 homogeneous = Bernstein.ValueAndSlope(rows, _slopeBinomialsU, s, out Lane4 slopeU);
        Lane4 slopeV = Bernstein.ValueAndSlope(rowSlopes, _slopeBinomialsU, s, out _);

        // The quotient rule: where S = A / w, S' = (A' - S w') / w.
        double perWeight = 1 / homogeneous.W;
        Lane4 point = homogeneous * perWeight;
        Lane4 alongU = (slopeU - (point * slopeU.W)) * (perWeight * perU);
        Lane4 alongV = (slopeV - (point * slopeV.W)) * (perWeight * perV);
        return new(patch.Origin + point.Xyz, alongU.Xyz, alongV.Xyz);
    }
}
