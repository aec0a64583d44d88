namespace CadSplines.Tests.Fitting;

public class OutlineFitTests
{
    private static readonly Point3[] HalfSlot =
    [
        new(0, 0, 0),
        .. Enumerable.Range(0, 9).Select(i => new Point3(100 + (5 * Math.Sin(i * Math.PI / 8)), 5 - (5 * Math.Cos(i * Math.PI / 8)), 0)),
        new(0, 10, 0),
    ];

    [Theory]
    [InlineData(2, 1e-2, PointSpacing.Chord)]
    [InlineData(3, 1e-2, PointSpacing.Chord)]
    [InlineData(3, 1e-9, PointSpacing.Chord)]
    [InlineData(3, 1e-2, PointSpacing.Centripetal)]
    [InlineData(3, 1e-2, PointSpacing.Uniform)]
    [InlineData(7, 1e-2, PointSpacing.Chord)]
    public void The_straight_sides_of_a_slot_stay_straight(int degree, double tolerance, PointSpacing spacing)
    {
        (NurbsCurve curve, double deviation) = NurbsCurve.Approximate(HalfSlot, tolerance, degree, spacing: spacing);

        // The arc itself stands 0.096 off its chords.
        Assert.InRange(FromPolygon(curve, HalfSlot), 0, 0.3);
        Assert.InRange(deviation, HalfSlot.Max(point => curve.ClosestPoint(point).Distance), tolerance);
        Assert.InRange(curve.Knots.PointCount, 4, 30);
    }

    [Theory]
    [InlineData(30, 0.1)]
    [InlineData(100, 1e-3)]
    [InlineData(1e5, 0.1)]
    public void A_tessellated_slot_is_fitted_about_as_closely_as_it_was_tessellated(double length, double sag)
    {
        NurbsCurve slot = NurbsCurve.Join(
            [
                NurbsCurve.Line(new(0, 0, 0), new(length, 0, 0)),
                NurbsCurve.Arc(new(length, 0, 0), new Point3(length + 5, 5, 0), new Point3(length, 10, 0)),
                NurbsCurve.Line(new(length, 10, 0), new(0, 10, 0)),
                NurbsCurve.Arc(new(0, 10, 0), new Point3(-5, 5, 0), new Point3(0, 0, 0)),
            ],
            1e-9);
        Point3[] points = [.. slot.ToPolyline(sag).Points];

        Assert.InRange(FromPolygon(NurbsCurve.Approximate(points, 0.01).Value, points), 0, 0.02 + (3 * sag));
        Assert.InRange(FromPolygon(NurbsCurve.Approximate(points, 0.01, periodic: true).Value, points), 0, 0.02 + (3 * sag));
    }

    [Fact]
    public void Outlines_whose_corners_lie_on_a_circle_keep_their_sides()
    {
        Point3[] strip = [new(0, 0, 0), new(100, 0, 0), new(100, 10, 0), new(0, 10, 0), new(0, 0, 0)];
        Point3[] chamfered =
        [
            new(1, 0, 0), new(99, 0, 0), new(100, 1, 0), new(100, 99, 0), new(99, 100, 0), new(1, 100, 0), new(0, 99, 0), new(0, 1, 0),
            new(1, 0, 0),
        ];
        Point3[] flatted = [.. Enumerable.Range(0, 101).Append(0).Select(i => OnCircle(i * Math.Tau / 120))];
        Assert.All(
            new[] { strip, chamfered, flatted },
            points => Assert.InRange(FromPolygon(NurbsCurve.Approximate(points, 0.01, periodic: true).Value, points), 0, 0.55));
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(8, 0)]
    [InlineData(12, 0.3)]
    public void Sparse_points_of_a_circle_give_the_spline_through_them(int count, double unevenness)
    {
        Point3[] points = [.. Enumerable.Range(0, count).Select(i => OnCircle((i + (unevenness * (i % 3))) * Math.Tau / count))];
        NurbsCurve fit = NurbsCurve.Approximate(points, 1e-6, periodic: true).Value;
        Assert.InRange(fit.DeviationFrom(NurbsCurve.Interpolate(points, ends: SplineEnds.Periodic)), 0, 1e-12);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(30)]
    [InlineData(60)]
    public void Gaps_between_random_points_of_a_circle_are_not_taken_for_straight_sides(int count)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            Random random = new(seed);
            double[] angles = [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() * Math.Tau).Order()];
            NurbsCurve fit = NurbsCurve.Approximate([.. angles.Select(OnCircle)], 1e-3, periodic: true).Value;

            double widestGap = angles.Zip([.. angles[1..], angles[0] + Math.Tau], (from, to) => to - from).Max();
            double sagOfChord = 10 * (1 - Math.Cos(widestGap / 2));
            Assert.InRange(10 - fit.ClosestPoint(Point3.Origin).Distance, 0, sagOfChord / 2);
        }
    }

    [Fact]
    public void Straight_sides_beside_unevenly_tessellated_arcs_stay_straight()
    {
        double[] angles = [.. new[] { 0, 0.04, 0.15, 0.2, 0.33, 0.4, 0.55, 0.6, 0.72, 0.8, 0.95, 1 }.Select(part => part * Math.PI)];
        Point3[] halfDisc = [.. angles.Select(OnCircle), OnCircle(0)];
        Point3[] slot = [.. angles.Select(OnCircle), .. angles.Select(angle => OnCircle(angle + Math.PI) - (30 * Vec3.UnitY))];

        Assert.InRange(NurbsCurve.Approximate(halfDisc, 0.01, periodic: true).Value.Bounds().Min.Y, -0.5, 0);
        Assert.InRange(NurbsCurve.Approximate(slot, 0.01, periodic: true).Value.Bounds().Max.X, 9.99, 10.3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_wall_on_a_slot_stays_flat(bool slotAlongV)
    {
        var grid = slotAlongV ? new Point3[4, HalfSlot.Length] : new Point3[HalfSlot.Length, 4];
        for (int k = 0; k < grid.Length; k++)
        {
            (int along, int up) = (k / 4, k % 4);
            grid[slotAlongV ? up : along, slotAlongV ? along : up] = HalfSlot[along] + (5 * up * Vec3.UnitZ);
        }

        (NurbsSurface wall, double deviation) = NurbsSurface.Approximate(grid, 0.01);
        Near.Equal(new Point3(0, 0, 0), wall.Bounds().Min, 0.05);
        Near.Equal(new Point3(105, 10, 15), wall.Bounds().Max, 0.05);
        Assert.InRange(deviation, grid.Cast<Point3>().Max(point => wall.ClosestPoint(point).Distance), 0.01);
    }

    private static Point3 OnCircle(double angle) => new(10 * Math.Cos(angle), 10 * Math.Sin(angle), 0);

    private static double FromPolygon(NurbsCurve curve, Point3[] points) => SampledDistance.Between([curve], [NurbsCurve.Polyline(points)]);
}
