using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>Evaluates one Bézier patch and its tangents along a line of constant v. Not for two threads at once.</summary>
/// <remarks>Here u and v are fractions of the patch. The sum over v is done once for a line, and its points go four at a time.</remarks>
internal sealed class PatchIsocurve
{
    private readonly int _degreeU, _degreeV;
    private readonly double[] _binomialsV;
    private readonly Lane4[] _points;

    /// <summary>Along the present line, the Bézier points of the homogeneous surface and of its derivatives in u and in v.</summary>
    private readonly Lane4[] _line, _alongU, _alongV;
    private readonly Lane4[] _basis;

    /// <param name="patch">The patch.</param>
    /// <param name="unit">The length in which results are given, so that their products neither overflow nor underflow.</param>
    public PatchIsocurve(BezierPatch patch, double unit)
    {
        (_degreeU, _degreeV, _binomialsV) = (patch.DegreeU, patch.DegreeV, Bernstein.Binomials(patch.DegreeV - 1));
        Lane4 divisor = new(unit, unit, unit, 1);
        _points = new Lane4[patch.Points.Length];
        for (int k = 0; k < _points.Length; k++)
        {
            _points[k] = patch.Points[k] / divisor;
        }

        int order = _degreeU + 1;
        (_line, _alongU, _alongV, _basis) = (new Lane4[order], new Lane4[order], new Lane4[order], new Lane4[order]);
    }

    /// <summary>Chooses the line, and the rate of v against the caller's variable, by which the tangent in v is scaled.</summary>
    [MethodImpl(Compile.Optimised)]
    public void MoveTo(double v, double rate)
    {
        int width = _degreeV + 1;
        for (int i = 0; i <= _degreeU; i++)
        {
            _line[i] = Bernstein.ValueAndSlope(_points.AsSpan(i * width, width), _binomialsV, v, out Lane4 slope);
            _alongV[i] = slope * rate;
        }

        // The derivative in u is raised to the line's degree, so that one basis serves all three.
        Lane4 previous = default;
        for (int i = 0; i <= _degreeU; i++)
        {
            Lane4 leg = i < _degreeU ? _line[i + 1] - _line[i] : default;
            _alongU[i] = (previous * i) + (leg * (_degreeU - i));
            previous = leg;
        }
    }

    /// <summary>At four values of u: the homogeneous offsets from the patch's origin, and the Cartesian tangents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(Lane4 u, out PointQuad point, out PointQuad inU, out PointQuad inV)
    {
        SetBasis(u);
        Sum(_line, out point);
        Sum(_alongU, out inU);
        Sum(_alongV, out inV);
        ToTangent(point, ref inU);
        ToTangent(point, ref inV);
    }

    // These steps are methods of their own. On 128-bit hardware, so many lane operations in one method no longer stay in registers.
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void ToTangent(in PointQuad point, ref PointQuad derivative)
    {
        point.Slope(derivative, out Lane4 x, out Lane4 y, out Lane4 z);
        derivative = new PointQuad(x, y, z, default);
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void SetBasis(Lane4 u) => BernsteinBasis.Values(u, _basis);

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void Sum(Lane4[] points, out PointQuad sum) => sum = PointQuad.Sum(MemoryMarshal.Cast<Lane4, LaneFields>(points), _basis);
}
