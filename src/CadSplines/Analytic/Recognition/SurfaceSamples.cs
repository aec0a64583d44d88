namespace CadSplines;

/// <summary>A few points and unit normals of a surface, moved to the origin and scaled to unit size so that fits lose no digits.</summary>
internal sealed class SurfaceSamples
{
    /// <summary>Uneven, so that a symmetry of the surface makes no two samples alike, and clear of the sides, which may be poles.</summary>
    private static readonly double[] _fractions = [0.03, 0.19, 0.41, 0.58, 0.83, 0.97];

    private SurfaceSamples(Point3[] points, Vec3[] normals)
    {
        Centre = Mean(points);
        Size = 2 * points.Max(Centre.DistanceTo);
        Points = Array.ConvertAll(points, point => Point3.Origin + ((point - Centre) / Size));
        Normals = normals;
    }

    /// <summary>The place in space of the samples' origin.</summary>
    public Point3 Centre { get; }

    /// <summary>The length in space of the samples' unit. Unlike the size of a box, it stays when the surface is turned.</summary>
    public double Size { get; }

    public Point3[] Points { get; }

    public Vec3[] Normals { get; }

    /// <summary>Null if the surface has no normal at most of the samples.</summary>
    public static SurfaceSamples? Of(NurbsSurface surface)
    {
        List<Point3> points = [];
        List<Vec3> normals = [];
        foreach (double u in _fractions.Select(surface.DomainU.At))
        {
            foreach (double v in _fractions.Select(surface.DomainV.At))
            {
                if (surface.TryGetNormal(u, v, out Vec3 normal))
                {
                    points.Add(surface.PointAt(u, v));
                    normals.Add(normal);
                }
            }
        }

        bool areEnough = 2 * points.Count > _fractions.Length * _fractions.Length;
        return areEnough && new SurfaceSamples([.. points], [.. normals]) is { Size: > 0 } samples ? samples : null;
    }

    public static Point3 Mean(Point3[] points) =>
        points[0] + (points.Aggregate(Vec3.Zero, (sum, point) => sum + (point - points[0])) / points.Length);

    /// <summary>The largest distance of a sample from a surface in the samples' own coordinates; NaN if the surface is none.</summary>
    public double DistanceFrom(AnalyticSurface surface) =>
        Points.Aggregate(0.0, (most, point) => Math.Max(most, Math.Abs(surface.SignedDistanceTo(point))));

    /// <summary>Whether the normals are opposite to those of a surface.</summary>
    public bool AreReversedOn(AnalyticSurface surface) => surface.NormalNear(Points[0]).Dot(Normals[0]) < 0;

    /// <summary>The largest angle between the normals and those of a surface, as a chord of the unit circle.</summary>
    public double TiltFrom(AnalyticSurface surface)
    {
        double sense = AreReversedOn(surface) ? -1 : 1;
        return Points.Select((point, i) => (surface.NormalNear(point) - (sense * Normals[i])).Length).Aggregate(Math.Max);
    }
}
