using System.Runtime.InteropServices;

namespace CadSplines.Benchmarks;

/// <summary>Measures a binary STL file, which the library writes but does not read.</summary>
internal static class StlFile
{
    private const int HeaderBytes = 84, TriangleBytes = 50, NormalBytes = 12, CornersBytes = 36;

    public static double[] TrianglesAndArea(string path)
    {
        Point3[][] triangles = TrianglesOf(path);
        return [triangles.Length, triangles.Sum(corners => (corners[1] - corners[0]).Cross(corners[2] - corners[0]).Length / 2)];
    }

    /// <summary>The number of triangles' sides that no other runs back along.</summary>
    public static int OpenEdges(string path)
    {
        Dictionary<(Point3 From, Point3 To), int> uses = TrianglesOf(path)
            .SelectMany(corners => corners.Select((corner, i) => (corner, corners[(i + 1) % 3])))
            .CountBy(side => side)
            .ToDictionary();
        return uses.Sum(side => Math.Max(0, side.Value - uses.GetValueOrDefault((side.Key.To, side.Key.From))));
    }

    private static Point3[][] TrianglesOf(string path) =>
        [.. File.ReadAllBytes(path).Skip(HeaderBytes).Chunk(TriangleBytes).Select(CornersOf)];

    private static Point3[] CornersOf(byte[] triangle)
    {
        ReadOnlySpan<float> xyz = MemoryMarshal.Cast<byte, float>(triangle.AsSpan(NormalBytes, CornersBytes));
        return [new(xyz[0], xyz[1], xyz[2]), new(xyz[3], xyz[4], xyz[5]), new(xyz[6], xyz[7], xyz[8])];
    }
}
