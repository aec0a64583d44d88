using System.Runtime.InteropServices;

namespace CadSplines.Benchmarks;

/// <summary>Measures a binary STL file, which the library writes but does not read.</summary>
internal static class StlFile
{
    private const int HeaderBytes = 84, TriangleBytes = 50, NormalBytes = 12, CornersBytes = 36;

    public static double[] TrianglesAndArea(string path)
    {
        byte[][] triangles = [.. File.ReadAllBytes(path).Skip(HeaderBytes).Chunk(TriangleBytes)];
        return [triangles.Length, triangles.Sum(AreaOf)];
    }

    private static double AreaOf(byte[] triangle)
    {
        ReadOnlySpan<float> xyz = MemoryMarshal.Cast<byte, float>(triangle.AsSpan(NormalBytes, CornersBytes));
        Point3 a = new(xyz[0], xyz[1], xyz[2]), b = new(xyz[3], xyz[4], xyz[5]), c = new(xyz[6], xyz[7], xyz[8]);
        return (b - a).Cross(c - a).Length / 2;
    }
}
