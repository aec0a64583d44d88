using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>A surface's normals on a grid, four at a time.</summary>
/// <remarks>Wherever the tangent plane may have collapsed, the decision is left to <see cref="SurfaceLocalProperties"/>.</remarks>
internal static class NormalGrid
{
    /// <summary>
    /// An area is safe above twice the round-off r (a + b) of tangents with lengths a and b, and (2 (a + b))² is at most 8 (a² + b²).
    /// </summary>
    private const double SafeSquareFactor = 8;

    public static void Fill(NurbsSurface surface, ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Vec3> results)
    {
        int width = GridBlock.Width(surface.KnotsV, order: 1), capacity = GridBlock.Capacity(width, vs.Length);
        GridBlock block = new(
            surface.KnotsV, order: 1, stackalloc Lane4[capacity * width], stackalloc int[capacity + 1], stackalloc int[capacity]);
        Span<double> basisU = stackalloc double[2 * (surface.DegreeU + 1)], basisV = stackalloc double[width];
        Span<Lane4> columns = stackalloc Lane4[width];
        for (int start = 0, quads; start < vs.Length; start = block.Starts[quads])
        {
            quads = block.Fill(vs, start, basisV);
            for (int i = 0; i < us.Length; i++)
            {
                double u = surface.KnotsU.Admit(us[i], nameof(us), i);
                Row(surface, u, vs, block, quads, basisU, columns, results.Slice(i * vs.Length, block.Starts[quads]));
            }
        }

        if (!us.IsEmpty && !vs.IsEmpty)
        {
            RedoBesideKnots(surface, us, vs, results);
        }
    }

    [MethodImpl(Compile.Optimised)]
    private static void Row(
        NurbsSurface surface, double u, ReadOnlySpan<double> vs, in GridBlock block, int quads,
        Span<double> basisU, Span<Lane4> columns, Span<Vec3> line)
    {
        int countU = surface.DegreeU + 1, countV = surface.DegreeV + 1, spanU = surface.KnotsU.Spans.SpanAt(u), spanV = -1;
        surface.KnotsU.BasisDerivatives(spanU, u, 1, basisU);
        ReadOnlySpan<LaneFields> points = MemoryMarshal.Cast<Lane4, LaneFields>(columns[..countV]);
        ReadOnlySpan<LaneFields> slopes = MemoryMarshal.Cast<Lane4, LaneFields>(columns[countV..]);
        Span<Point3> spare = stackalloc Point3[4], targets = MemoryMarshal.Cast<Vec3, Point3>(line);
        double roundOff = SurfaceLocalProperties.RoundOffOf(surface);
        double widthU = surface.KnotsU[spanU + 1] - surface.KnotsU[spanU], widthV = 0;
        Lane4 safeSquare = Lane4.All(SafeSquareFactor * roundOff * roundOff);
        for (int quad = 0; quad < quads; quad++)
        {
            if (block.Spans[quad] != spanV)
            {
                spanV = block.Spans[quad];
                widthV = surface.KnotsV[spanV + 1] - surface.KnotsV[spanV];
                surface.Evaluator.ContractU(spanU, spanV, basisU[..countU], columns[..countV]);
                surface.Evaluator.ContractU(spanU, spanV, basisU[countU..], columns[countV..]);
            }

            ReadOnlySpan<Lane4> basisV = block.Basis.Slice(2 * countV * quad, 2 * countV);
            PointQuad point = PointQuad.Sum(points, basisV);
            point.Slope(PointQuad.Sum(slopes, basisV), out Lane4 ux, out Lane4 uy, out Lane4 uz);
            point.Slope(PointQuad.Sum(points, basisV[countV..]), out Lane4 vx, out Lane4 vy, out Lane4 vz);

            // Times the spans' widths the tangents are lengths, whatever the scale of the knots.
            (ux, uy, uz, vx, vy, vz) = (ux * widthU, uy * widthU, uz * widthU, vx * widthV, vy * widthV, vz * widthV);
            Lane4 x = (uy * vz) - (uz * vy), y = (uz * vx) - (ux * vz), z = (ux * vy) - (uy * vx);
            Lane4 squaredArea = (x * x) + (y * y) + (z * z);
            Lane4 squaredSides = (ux * ux) + (uy * uy) + (uz * uz) + (vx * vx) + (vy * vy) + (vz * vz);
            Lane4 least = (safeSquare * squaredSides) + Lane4.All(Vec3.LeastSafeSquare);
            Lane4 scale = Lane4.All(1) / Lane4.Sqrt(squaredArea);

            // What a quad that is not full writes beyond its own values, the next one overwrites.
            int first = block.Starts[quad];
            bool fits = first + 4 <= targets.Length;
            Lane4.Store(x * scale, y * scale, z * scale, fits ? targets[first..] : spare);
            if (!squaredArea.AllWithin(least, Lane4.All(Vec3.LargestSafeSquare)))
            {
                OneByOne(surface, u, vs, first, block.Starts[quad + 1], line);
            }
            else if (!fits)
            {
                spare[..(targets.Length - first)].CopyTo(targets[first..]);
            }
        }
    }

    /// <summary>Right beside a knot a pole's own normal may be the better one. Such parameters are rare.</summary>
    private static void RedoBesideKnots(NurbsSurface surface, ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Vec3> results)
    {
        for (int i = 0; i < us.Length; i++)
        {
            if (SurfaceLocalProperties.IsBesideKnot(surface.KnotsU, us[i]))
            {
                OneByOne(surface, us[i], vs, 0, vs.Length, results[(i * vs.Length)..]);
            }
        }

        for (int j = 0; j < vs.Length; j++)
        {
            if (SurfaceLocalProperties.IsBesideKnot(surface.KnotsV, vs[j]))
            {
                for (int i = 0; i < us.Length; i++)
                {
                    results[(i * vs.Length) + j] = surface.NormalAt(us[i], vs[j]);
                }
            }
        }
    }

    private static void OneByOne(NurbsSurface surface, double u, ReadOnlySpan<double> vs, int start, int end, Span<Vec3> line)
    {
        for (int j = start; j < end; j++)
        {
            line[j] = surface.NormalAt(u, vs[j]);
        }
    }
}
