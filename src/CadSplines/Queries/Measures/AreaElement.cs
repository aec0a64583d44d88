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
            BernsteinBasis.Values(Lane4.All(start) + (rule.NodeQuads[quad] * width), _basis);
            PointQuad point = Sum(_line);
            point.Slope(Sum(_alongU), out Lane4 ux, out Lane4 uy, out Lane4 uz);
            point.Slope(Sum(_alongV), out Lane4 vx, out Lane4 vy, out Lane4 vz);
            Lane4 x = ((uy * vz) - (uz * vy)) * width, y = ((uz * vx) - (ux * vz)) * width, z = ((ux * vy) - (uy * vx)) * width;
            sum += rule.WeightQuads[quad] * Lane4.Sqrt((x * x) + (y * y) + (z * z));
        }

        double area = _areaScale * (sum.X + sum.Y + sum.Z + sum.W);
        return width < 0 ? -area : area;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PointQuad Sum(ReadOnlySpan<Lane4> points) => PointQuad.Sum(MemoryMarshal.Cast<Lane4, LaneFields>(points), _basis);
}
