using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Integrates the moments of the cones from an origin to strips of one Bézier patch. Not for two threads at once.</summary>
internal sealed class MomentElement(BezierPatch patch, MomentFrame frame)
{
    private readonly PatchIsocurve _line = new(patch, frame.Unit);
    private readonly Vec3 _offset = frame.PositionOf(patch.Origin);
    private Sums _sums;

    /// <summary>The moments by one rule along a strip and one across, and the area of the strip in the frame's unit.</summary>
    [MethodImpl(Compile.Optimised)]
    public (Moments Moments, double Area) Integrate(Strip strip, GaussRule along, GaussRule across)
    {
        _sums = default;
        for (int node = 0; node < along.Nodes.Length; node++)
        {
            (double v, double rate, double start, double width) = strip.LineAt(along.Nodes[node]);
            _line.MoveTo(v, rate);
            double weight = strip.Count * along.Weights[node] * width;
            for (int quad = 0; quad < across.NodeQuads.Length; quad++)
            {
                Lane4 u = Lane4.All(start) + (across.NodeQuads[quad] * width);
                _line.Evaluate(u, out PointQuad point, out PointQuad inU, out PointQuad inV);
                SetNormal(inU, inV, across.WeightQuads[quad] * weight, out PointQuad normal);
                Add(point, normal);
            }
        }

        Moments fluxes = new(
            Total(_sums.Flux), Total(_sums.X, _sums.Y, _sums.Z), Total(_sums.Xx, _sums.Yy, _sums.Zz), Total(_sums.Yz, _sums.Zx, _sums.Xy));
        return (Moments.OfFluxes(fluxes), Total(_sums.Area));
    }

    private static double Total(Lane4 lanes) => lanes.X + lanes.Y + lanes.Z + lanes.W;

    private static Vec3 Total(Lane4 x, Lane4 y, Lane4 z) => new(Total(x), Total(y), Total(z));

    /// <summary>The weighted cross product, with its length as the fourth coordinate.</summary>
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void SetNormal(in PointQuad a, in PointQuad b, Lane4 weight, out PointQuad normal)
    {
        Lane4 x = ((a.Y * b.Z) - (a.Z * b.Y)) * weight, y = ((a.Z * b.X) - (a.X * b.Z)) * weight, z = ((a.X * b.Y) - (a.Y * b.X)) * weight;
        normal = new PointQuad(x, y, z, Lane4.Sqrt((x * x) + (y * y) + (z * z)));
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void Add(in PointQuad point, in PointQuad normal)
    {
        Lane4 scale = Lane4.All(1) / point.W;
        Lane4 x = Lane4.All(_offset.X) + (point.X * scale);
        Lane4 y = Lane4.All(_offset.Y) + (point.Y * scale);
        Lane4 z = Lane4.All(_offset.Z) + (point.Z * scale);
        Lane4 flux = (x * normal.X) + (y * normal.Y) + (z * normal.Z);
        _sums.Area += normal.W;
        _sums.Flux += flux;
        AddAxis(flux * x, x, y, ref _sums.X, ref _sums.Xx, ref _sums.Xy);
        AddAxis(flux * y, y, z, ref _sums.Y, ref _sums.Yy, ref _sums.Yz);
        AddAxis(flux * z, z, x, ref _sums.Z, ref _sums.Zz, ref _sums.Zx);
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void AddAxis(Lane4 term, Lane4 own, Lane4 next, ref Lane4 first, ref Lane4 square, ref Lane4 product)
    {
        first += term;
        square += term * own;
        product += term * next;
    }

    /// <summary>The area, and the flux of r times each monomial, for four nodes apart.</summary>
    private struct Sums
    {
        public Lane4 Area, Flux, X, Y, Z, Xx, Yy, Zz, Yz, Zx, Xy;
    }
}
