using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>Integrates the area element |Su × Sv| of one Bézier patch along lines of constant v. Not for two threads at once.</summary>
/// <remarks>Here u and v are fractions of the patch. The sum over v is done once for a line, and its nodes go four at a time.</remarks>
internal sealed class AreaElement
{
    private readonly int _degreeU, _degreeV;
    private readonly double[] _binomialsV;

    /// <summary>The patch scaled to about unit size, so that the square of an area neither overflows nor underflows.</summary>
    private readonly Lane4[] _points;
    private readonly double _areaScale;

    /// <summary>Along the present line, the Bézier points of the homogeneous surface and of its derivatives in u and in v.</summary>
    private readonly Lane4[] _line, _alongU, _alongV;
    private readonly Lane4[] _basis;

    public AreaElement(BezierPatch patch)
    {
        (_degreeU, _degreeV, _binomialsV) = (patch.DegreeU, patch.DegreeV, Bernstein.Binomials(patch.DegreeV - 1));
        double size = 0;
        foreach (Lane4 point in patch.Points)
        {
            size = Math.Max(size, point.Project().LargestComponent);
        }

        Lane4 unit = size > 0 ? new Lane4(size, size, size, 1) : Lane4.All(1);
        _areaScale = size * size;
        _points = new Lane4[patch.Points.Length];
        for (int k = 0; k < _points.Length; k++)
        {
            _points[k] = patch.Points[k] / unit;
        }

        int order = _degreeU + 1;
        (_line, _alongU, _alongV, _basis) = (new Lane4[order], new Lane4[order], new Lane4[order], new Lane4[order]);
    }

    /// <summary>The least number of nodes, from a given one, that leaves no lane idle.</summary>
    public static int WholeQuads(int nodes) => (nodes + 3) / 4 * 4;

    /// <summary>Chooses the line, and the rate at which v changes with the caller's variable, by whose size integrals are scaled.</summary>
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

    /// <summary>The integral along the line from a start over a width, which is negative if the width is.</summary>
    [MethodImpl(Compile.Optimised)]
    public double Integrate(double start, double width, GaussRule rule)
    {
        Lane4 sum = default;
        for (int quad = 0; quad < rule.NodeQuads.Length; quad++)
        {
            SetBasis(Lane4.All(start) + (rule.NodeQuads[quad] * width));
            Sum(_line, out PointQuad point);
            Sum(_alongU, out PointQuad inU);
            Sum(_alongV, out PointQuad inV);
            ToTangent(point, ref inU);
            ToTangent(point, ref inV);
            sum += rule.WeightQuads[quad] * LengthOfCross(inU, inV, width);
        }

        double area = _areaScale * (sum.X + sum.Y + sum.Z + sum.W);
        return width < 0 ? -area : area;
    }

    /// <summary>Writes Su × Sv, scaled as an integral is, at the start, in the middle and at the end of a part of the line.</summary>
    public void Normals(double start, double width, Span<Vec3> normals)
    {
        SetBasis(Lane4.All(start) + (new Lane4(0, 0.5, 1, 1) * width));
        Sum(_line, out PointQuad point);
        Sum(_alongU, out PointQuad inU);
        Sum(_alongV, out PointQuad inV);
        ToTangent(point, ref inU);
        ToTangent(point, ref inV);
        Lane4.Transpose(inU.X, inU.Y, inU.Z, default, out Lane4 firstU, out Lane4 middleU, out Lane4 lastU, out _);
        Lane4.Transpose(inV.X, inV.Y, inV.Z, default, out Lane4 firstV, out Lane4 middleV, out Lane4 lastV, out _);
        double scale = _areaScale * width;
        normals[0] = scale * firstU.Xyz.Cross(firstV.Xyz);
        normals[1] = scale * middleU.Xyz.Cross(middleV.Xyz);
        normals[2] = scale * lastU.Xyz.Cross(lastV.Xyz);
    }

    // These steps are methods of their own. On 128-bit hardware, so many lane operations in one method no longer stay in registers.
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void ToTangent(in PointQuad point, ref PointQuad derivative)
    {
        point.Slope(derivative, out Lane4 x, out Lane4 y, out Lane4 z);
        derivative = new PointQuad(x, y, z, default);
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static Lane4 LengthOfCross(in PointQuad a, in PointQuad b, double factor)
    {
        Lane4 scale = Lane4.All(factor);
        Lane4 x = ((a.Y * b.Z) - (a.Z * b.Y)) * scale, y = ((a.Z * b.X) - (a.X * b.Z)) * scale, z = ((a.X * b.Y) - (a.Y * b.X)) * scale;
        return Lane4.Sqrt((x * x) + (y * y) + (z * z));
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void SetBasis(Lane4 u) => BernsteinBasis.Values(u, _basis);

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void Sum(Lane4[] points, out PointQuad sum) => sum = PointQuad.Sum(MemoryMarshal.Cast<Lane4, LaneFields>(points), _basis);
}
