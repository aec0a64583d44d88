using System.Runtime.InteropServices;

namespace CadSplines.Benchmarks;

/// <summary>Doubles as they lie in memory, so that every side gets the very same numbers.</summary>
internal static class NumberFile
{
    public static double[] Read(string path) => MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(path)).ToArray();

    public static void Write(string path, IEnumerable<double> numbers) =>
        File.WriteAllBytes(path, MemoryMarshal.AsBytes<double>([.. numbers]));

    public static IEnumerable<double> Coordinates(Point3[] points) => points.SelectMany(p => new[] { p.X, p.Y, p.Z });

    public static IEnumerable<double> Coordinates(Vec3[] vectors) => vectors.SelectMany(v => new[] { v.X, v.Y, v.Z });
}
