using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Integrates the area element |Su × Sv| of one Bézier patch along lines of constant v. Not for two threads at once.</summary>
/// <remarks>Here u and v are fractions of the patch.</remarks>
internal sealed class AreaElement
{
    /// <summary>On the patch scaled to about unit size, so that the square of an area neither overflows nor underflows.</summary>
    private readonly PatchIsocurve _line;
    private readonly double _areaScale;

    public AreaElement(BezierPatch patch)
    {
        double size = 0;
        foreach (Lane4 point in patch.Points)
        {
            size = Math.Max(size, point.Project().LargestComponent);
        }

        _areaScale = size * size;
        _line = new PatchIsocurve(patch, size > 0 ? size : 1);
    }

    /// <summary>The least number of nodes, from a given one, that leaves no lane idle.</summary>
    public static int WholeQuads(int nodes) => (nodes + 3) / 4 * 4;

    /// <inheritdoc cref="PatchIsocurve.MoveTo"/>
    public void MoveTo(double v, double rate) => _line.MoveTo(v, rate);

    /// <summary>The integral along the line from a start over a width, which is negative if the width is.</summary>
    [MethodImpl(Compile.Optimised)]
    public double Integrate(double start, double width, GaussRule rule)
    {
        Lane4 sum = default;
        for (int quad = 0; quad < rule.NodeQuads.Length; quad++)
        {
            _line.Evaluate(Lane4.All(start) + (rule.NodeQuads[quad] * width), out _, out PointQuad inU, out PointQuad inV);
            sum += rule.WeightQuads[quad] * LengthOfCross(inU, inV, width);
        }

        double area = _areaScale * (sum.X + sum.Y + sum.Z + sum.W);
        return width < 0 ? -area : area;
    }

    /// <summary>Writes Su × Sv, scaled as an integral is, at the start, in the middle and at the end of a part of the line.</summary>
    public void Normals(double start, double width, Span<Vec3> normals)
    {
        _line.Evaluate(Lane4.All(start) + (new Lane4(0, 0.5, 1, 1) * width), out _, out PointQuad inU, out PointQuad inV);
        Lane4.Transpose(inU.X, inU.Y, inU.Z, default, out Lane4 firstU, out Lane4 middleU, out Lane4 lastU, out _);
        Lane4.Transpose(inV.X, inV.Y, inV.Z, default, out Lane4 firstV, out Lane4 middleV, out Lane4 lastV, out _);
        double scale = _areaScale * width;
        normals[0] = scale * firstU.Xyz.Cross(firstV.Xyz);
        normals[1] = scale * middleU.Xyz.Cross(middleV.Xyz);
        normals[2] = scale * lastU.Xyz.Cross(lastV.Xyz);
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static Lane4 LengthOfCross(in PointQuad a, in PointQuad b, double factor)
    {
        Lane4 scale = Lane4.All(factor);
        Lane4 x = ((a.Y * b.Z) - (a.Z * b.Y)) * scale, y = ((a.Z * b.X) - (a.X * b.Z)) * scale, z = ((a.X * b.Y) - (a.Y * b.X)) * scale;
        return Lane4.Sqrt((x * x) + (y * y) + (z * z));
    }
}
