namespace CadSplines;

/// <summary>Linear fits in a few unknowns, to data of about unit size.</summary>
internal static class SmallFits
{
    /// <summary>Keeps an unknown on which nothing depends at 0, and is too small to move any other.</summary>
    private const double Damping = 1e-14;

    /// <summary>Each squaring of a matrix squares the ratio of its eigenvalues, so these part a ratio of 0.99 to round-off.</summary>
    private const int Squarings = 12;

    /// <summary>The least-squares solution of equations, which are each its coefficients and its right-hand side.</summary>
    public static double[] Solve(int unknowns, IEnumerable<(double[] Coefficients, double Side)> equations)
    {
        BandedLeastSquares system = new(unknowns, stride: 1, cyclic: false);
        foreach ((double[] coefficients, double side) in equations)
        {
            system.Add(0, coefficients, [side]);
        }

        return system.Solve(Damping, CancellationToken.None);
    }

    /// <summary>The sphere that makes |p − c|² − r² least (Kåsa). For points of the XZ plane it gives their circle.</summary>
    public static (Point3 Centre, double Radius) Sphere(Point3[] points)
    {
        Point3 mean = SurfaceSamples.Mean(points);
        Vec3[] offsets = Array.ConvertAll(points, point => point - mean);
        double meanSquare = offsets.Average(offset => offset.LengthSquared);
        double[] c = Solve(3, offsets.Select(offset => (Components(offset), (offset.LengthSquared - meanSquare) / 2)));
        Point3 centre = mean + new Vec3(c[0], c[1], c[2]);
        return (centre, points.Average(centre.DistanceTo));
    }

    /// <summary>The unit vector that is most nearly perpendicular to some vectors; null if they all lie along one line.</summary>
    /// <remarks>It is the dominant eigenvector of the adjugate of Σ v vᵀ, which repeated squaring brings out.</remarks>
    public static Vec3? MostPerpendicular(IEnumerable<Vec3> vectors)
    {
        Vec3 x = Vec3.Zero, y = Vec3.Zero, z = Vec3.Zero;
        foreach (Vec3 vector in vectors)
        {
            (x, y, z) = (x + (vector.X * vector), y + (vector.Y * vector), z + (vector.Z * vector));
        }

        (x, y, z) = (y.Cross(z), z.Cross(x), x.Cross(y));
        for (int i = 0; i < Squarings; i++)
        {
            double trace = x.X + y.Y + z.Z;
            (x, y, z) = (x / trace, y / trace, z / trace);
            (x, y, z) = (Times(x), Times(y), Times(z));
        }

        Vec3 longest = x.X >= Math.Max(y.Y, z.Z) ? x : y.Y >= z.Z ? y : z;
        return longest.TryNormalize(out Vec3 direction) ? direction : null;

        Vec3 Times(Vec3 vector) => new(x.Dot(vector), y.Dot(vector), z.Dot(vector));
    }

    public static double[] Components(Vec3 vector) => [vector.X, vector.Y, vector.Z];
}
