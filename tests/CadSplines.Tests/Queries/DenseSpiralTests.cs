namespace CadSplines.Tests;

public class DenseSpiralTests
{
    private const double Tolerance = 1e-3;

    private static readonly Transform3 Tilt = Transform3.Rotation(new Vec3(1, 2, 3), 0.7);

    [Theory]
    [InlineData(8, 3, 0)]
    [InlineData(8, 1, 0)]
    [InlineData(8, 3, 20)]
    [InlineData(37.3, 3, 0)]
    public void Turns_that_bend_far_more_than_they_are_apart_are_not_paired(double pointsPerTurn, int degree, double wave)
    {
        // 300 turns, 0.02 apart. The chords of each span alone would pair it with up to several hundred.
        NurbsCurve spiral = Curve(degree, Spiral(300, pointsPerTurn, pitch: 0.02, wave));

        Assert.Equal([], ContactSearch.Within(spiral, Tolerance, maxPairs: 30, default));
    }

    [Theory]
    [InlineData(0.9, 1)]
    [InlineData(1.1, 0)]
    public void One_close_approach_among_many_turns_is_found(double clearance, int count)
    {
        // The corners of a square spiral lie on the axes. One is moved out towards the next turn's.
        Point3[] corners = Spiral(300, 4, pitch: 0.02, wave: 0);
        double gapOfCorners = Math.Sqrt(2) * clearance * Tolerance;
        corners[600] = corners[604] - new Vec3(gapOfCorners, 0, 0);

        Assert.Equal(count, Math.Min(1, Curve(1, corners).SelfIntersections(Tolerance).Count));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    [InlineData(3, true)]
    [InlineData(13, false)]
    public void The_partition_offers_every_pair_that_touches(int degree, bool isRational)
    {
        // Turns that wander across each other, in a plane.
        Random random = new(degree);
        Point3[] points = [.. Spiral(12, 9, pitch: 0.03, wave: 0).Select(point => point + new Vec3(0.1 * random.NextDouble(), 0, 0))];
        double[] weights = [.. points.Select((_, i) => isRational ? 1 + (i % 9 * 0.1) : 1)];
        NurbsCurve curve = Curve(degree, points, weights);
        List<CurvePiece> pieces = CurvePiece.Of(curve);
        HashSet<(int, int)> offered = [];

        Assert.True(new PiecePartition(pieces, Tolerance, Offer, default).TryOfferPairs());

        NurbsCurve[] parts = [.. pieces.Select(piece => curve.Trim(piece.Patch.DomainU))];
        (int, int)[] touching =
        [
            .. from j in Enumerable.Range(0, parts.Length)
               from i in Enumerable.Range(0, j)
               where ContactSearch.Between(parts[i], parts[j], Tolerance, default).Count > 0
               select (i, j),
        ];
        Assert.True(touching.Length >= parts.Length - 1);
        Assert.Empty(touching.Except(offered));

        bool Offer(int earlier, int later)
        {
            offered.Add((earlier, later));
            return true;
        }
    }

    private static Point3[] Spiral(int turns, double pointsPerTurn, double pitch, double wave) =>
    [
        .. from i in Enumerable.Range(0, (int)(turns * pointsPerTurn))
           let angle = Math.Tau * i / pointsPerTurn
           let radius = 100 + (pitch * i / pointsPerTurn)
           select new Point3(radius * Math.Cos(angle), radius * Math.Sin(angle), wave * Math.Sin(2 * angle)),
    ];

    /// <summary>On uniform knots, since clamped ends would run across the turns.</summary>
    private static NurbsCurve Curve(int degree, Point3[] points, double[] weights = null) =>
        new NurbsCurve(degree, [.. Enumerable.Range(0, points.Length + degree + 1).Select(i => (double)i)], points, weights)
            .Transform(Tilt);
}
