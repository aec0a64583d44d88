namespace CadSplines.Tests;

public class BoxTreeTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(9)]
    [InlineData(1025)]
    public void It_finds_what_a_scan_finds(int count)
    {
        Random random = new(count);
        Box3[] boxes = [.. Enumerable.Range(0, count).Select(i => i % 7 == 6 ? Box3.Empty : Box())];
        BoxTree index = new(boxes);

        foreach (Box3 box in Enumerable.Range(0, 100).Select(_ => Box()))
        {
            int[] touching = [.. Enumerable.Range(0, count).Where(i => boxes[i].Intersects(box))];
            Assert.Equal(touching, index.Touching(box));
            Assert.Equal(touching.Where(i => i < count / 2 && i % 2 == 1).Min(i => (int?)i), index.First(box, count / 2, i => i % 2 == 1));
        }

        Box3 Box() => Box3.Empty.Union(new Point3(random.Next(20), random.Next(20), random.Next(20))).Inflate(random.Next(4));
    }

    [Fact]
    public void A_tree_of_points_finds_what_a_scan_finds_and_no_NaN()
    {
        Random random = new(1);
        Point3[] points =
            [.. Enumerable.Range(0, 999).Select(i => new Point3(i % 9 == 0 ? double.NaN : random.Next(9), random.Next(9), 0))];
        BoxTree index = new(points);

        Assert.All(points.Where(point => !double.IsNaN(point.X)), point =>
            Assert.Equal(Enumerable.Range(0, 999).Where(i => points[i] == point), index.Near(point, 0.5)));
    }
}
