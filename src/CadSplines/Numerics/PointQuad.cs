using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Four homogeneous points, one to a lane. Each operation gives the bits that it gives for a single <see cref="Lane4"/>.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PointQuad(Lane4 x, Lane4 y, Lane4 z, Lane4 w)
{
    public readonly Lane4 X = x, Y = y, Z = z, W = w;

    /// <summary>Four sums of the same points, each by the weights in its own lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PointQuad Sum(ReadOnlySpan<LaneFields> points, ReadOnlySpan<Lane4> weights)
    {
        Lane4 weight = weights[0];
        Lane4 x = weight * points[0].X, y = weight * points[0].Y, z = weight * points[0].Z, w = weight * points[0].W;
        for (int k = 1; k < points.Length; k++)
        {
            weight = weights[k];
            ref readonly LaneFields point = ref points[k];
            x += weight * point.X;
            y += weight * point.Y;
            z += weight * point.Z;
            w += weight * point.W;
        }

        return new PointQuad(x, y, z, w);
    }

    /// <summary><see cref="Bernstein.Value"/> at four parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PointQuad OnBezier(ReadOnlySpan<LaneFields> points, ReadOnlySpan<double> binomials, Lane4 t)
    {
        Lane4 power = Lane4.All(1), rest = power - t;
        Lane4 x = Lane4.All(points[0].X), y = Lane4.All(points[0].Y), z = Lane4.All(points[0].Z), w = Lane4.All(points[0].W);
        for (int i = 1; i < points.Length; i++)
        {
            power *= t;
            Lane4 factor = power * binomials[i];
            ref readonly LaneFields point = ref points[i];
            x = (x * rest) + (factor * point.X);
            y = (y * rest) + (factor * point.Y);
            z = (z * rest) + (factor * point.Z);
            w = (w * rest) + (factor * point.W);
        }

        return new PointQuad(x, y, z, w);
    }

    /// <summary>Writes the four points that these homogeneous offsets from an origin stand for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Project(in LaneFields origin, Span<Point3> points)
    {
        Lane4 scale = Lane4.All(1) / W;
        Lane4.Store(Lane4.All(origin.X) + (X * scale), Lane4.All(origin.Y) + (Y * scale), Lane4.All(origin.Z) + (Z * scale), points);
    }

    /// <summary>The derivatives of the Cartesian points, given those of these homogeneous ones: the quotient rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Slope(in PointQuad derivative, out Lane4 x, out Lane4 y, out Lane4 z)
    {
        Lane4 scale = Lane4.All(1) / W;
        x = (derivative.X - (X * scale * derivative.W)) * scale;
        y = (derivative.Y - (Y * scale * derivative.W)) * scale;
        z = (derivative.Z - (Z * scale * derivative.W)) * scale;
    }
}
