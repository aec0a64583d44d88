using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Tests;

public class BoundaryTreeTests
{
    private const double Spacing = 0.05;

    private static readonly Transform3 Tilt = Transform3.Rotation(new Vec3(1, 2, 3), 0.7);

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public void In_a_tilted_stack_a_search_finds_what_a_scan_finds(double bulge)
    {
        Trim[][] sheets = Stack(500, bulge);
        BoundaryTree tree = new(sheets);
        BoundarySpan[] others = [.. sheets.Where((_, i) => i != 250).SelectMany(trims => trims).SelectMany(trim => trim.Spans)];

        foreach (BoundarySpan span in sheets[250].SelectMany(trim => trim.Spans))
        {
            Point3 point = span.PointAt(0.37);

            BoundaryTree.Foot foot = tree.Nearest(point, reach: 50, nearEnough: 0, face => face != 250).Value;

            Assert.Equal(1, Math.Abs(foot.Face - 250));
            Assert.Equal(others.Min(other => other.Foot(point, 0).DistanceTo(point)), foot.Point.DistanceTo(point));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    public void In_a_stack_ten_times_as_high_a_search_meets_hardly_more_sheets(double bulge)
    {
        Assert.InRange(MeanVisits(3000) / MeanVisits(300), 0, 1.5);

        double MeanVisits(int count)
        {
            Trim[][] sheets = Stack(count, bulge);
            BoundaryTree tree = new(sheets);
            int visits = 0;
            for (int sheet = 0; sheet < count; sheet++)
            {
                foreach (BoundarySpan span in sheets[sheet].SelectMany(trim => trim.Spans))
                {
                    tree.Nearest(span.PointAt(0.37), reach: 50, nearEnough: 0, face => ++visits > 0 && face != sheet);
                }
            }

            return (double)visits / count;
        }
    }

    [Fact]
    public void Each_gap_of_a_tilted_stack_has_the_width_of_the_spacing()
    {
        Finding[] gaps = SampleFaces.Findings("face-gap", [.. Enumerable.Range(0, 100).Select(i => Sheet(i * Spacing, bulge: 0))]);

        Assert.InRange(gaps.Length, 50, 99);
        Assert.All(gaps, gap => Assert.Equal(Spacing, gap.Value.Value, 1e-9));
    }

    private static Trim[][] Stack(int count, double bulge) =>
        [.. Enumerable.Range(0, count).Select(i => Sheet(i * Spacing, bulge).Boundary.Trims.ToArray())];

    private static TrimmedSurface Sheet(double height, double bulge)
    {
        NurbsCurve edge = NurbsCurve.Bezier([new(0, 0, height), new(500, 0, height + bulge), new(1000, 0, height)]);
        return new TrimmedSurface(NurbsSurface.Extrude(edge, new Vec3(0, 1000, 0)).Transform(Tilt));
    }
}
