using System.Numerics;
using CsCheck;

namespace CadSplines.Meshing.Tests;

public class TriangulationTests
{
    /// <summary>The grid steps in one unit of the small figures, which have coordinates from 0 to 16.</summary>
    private const int Unit = GridPoint.Size / 16;

    private static readonly Gen<GridPoint[]> Scattered = Points(Gen.Int[0, GridPoint.Size]);

    /// <summary>Few distinct coordinates, so that repeated, collinear and cocircular points are the rule.</summary>
    private static readonly Gen<GridPoint[]> Degenerate = Points(Gen.Int[0, 4].Select(i => i * 4 * Unit));

    private static readonly Gen<GridPoint[]> AnyPoints = Gen.OneOf(Scattered, Degenerate);

    [Fact]
    public void The_triangles_tile_the_super_triangle_in_Eulers_count() => AnyPoints.ForAll(points =>
    {
        Triangulation triangulation = new(expectedVertices: 0);
        int[] vertices = triangulation.InsertChain(points, _ => Metric.Euclidean);

        Assert.Equal(points, vertices.Select(triangulation.PointOf));
        Assert.Equal(points.Distinct().Count(), triangulation.VertexCount - Triangulation.FirstVertex);
        AssertValid(triangulation);
    });

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(1, 0, 25)]
    [InlineData(3, -2, 2)]
    public void No_vertex_lies_in_a_circumcircle_of_the_metric(int xx, int xy, int yy) => AnyPoints.ForAll(
        points =>
        {
            Triangulation triangulation = new(points.Length);
            triangulation.InsertChain(points, _ => new Metric(xx, xy, yy));

            foreach (int triangle in Enumerable.Range(0, triangulation.TriangleCount))
            {
                GridPoint[] corners = Corners(triangulation, triangle);
                Assert.DoesNotContain(points, point => IsInCircle(corners, point, xx, xy, yy));
            }
        },
        iterations: 40);

    [Fact]
    public void Metrics_that_differ_at_every_vertex_leave_a_valid_triangulation() => AnyPoints.ForAll((points, random) =>
    {
        Triangulation triangulation = new(points.Length);
        int[] vertices = triangulation.InsertChain(points, _ => RandomMetric(random));
        triangulation.Constrain(SidesOf(vertices), _ => { });

        AssertValid(triangulation);
    });

    [Fact]
    public void A_simple_polygon_gets_its_sides_as_edges_and_is_constrained_Delaunay() => Gen.Int[5, 60].ForAll((count, random) =>
    {
        GridPoint[] polygon = StarShaped(count, random);
        Triangulation triangulation = Fill(polygon);

        AssertValid(triangulation);
        Assert.Equal(count - 2, Inside(triangulation).Count());
        Assert.Equal(DoubledArea(polygon), DoubledAreaInside(triangulation));
        Assert.Equal(polygon.Select((point, i) => (point, polygon[(i + 1) % count])).ToHashSet(), BoundaryOf(triangulation));
        foreach (int edge in InsideEdges(triangulation).Where(edge => triangulation.IsInside(triangulation.Neighbour(edge))))
        {
            GridPoint opposite = triangulation.PointOf(triangulation.Apex(triangulation.Twin(edge)));
            Assert.False(IsInCircle(Corners(triangulation, edge / 3), opposite, 1, 0, 1));
        }
    });

    [Fact]
    public void Holes_are_left_out_and_an_island_in_one_is_filled()
    {
        Triangulation triangulation = Fill(Square(0, 0, 16), Hole(1, 1, 2), Hole(5, 5, 10), Square(7, 7, 3));

        // A polygon of n vertices with h holes has n + 2h - 2 triangles.
        Assert.Equal(12 + 4 - 2 + 2, Inside(triangulation).Count());
        Assert.Equal(256 - 4 - 100 + 9, AreaInside(triangulation));
    }

    [Fact]
    public void Overlapping_loops_get_vertices_at_their_crossings_and_fill_their_union()
    {
        Triangulation triangulation = Fill(Square(0, 0, 8), Square(5, 6, 8));

        Assert.Equal(Figure((8, 6), (5, 8)).ToHashSet(), VerticesAfter(8, triangulation).ToHashSet());
        Assert.Equal(64 + 64 - 6, AreaInside(triangulation));
    }

    [Fact]
    public void Only_the_anticlockwise_lobe_of_a_figure_of_eight_is_filled()
    {
        Triangulation triangulation = Fill(Figure((0, 0), (12, 0), (4, 8), (8, 8)));

        Assert.Equal(Figure((0, 0), (12, 0), (6, 6)).ToHashSet(), Corners(triangulation, Assert.Single(Inside(triangulation))).ToHashSet());
    }

    [Fact]
    public void Loops_that_cross_anywhere_are_filled_where_their_winding_number_is_positive() => AnyPoints.ForAll(
        loop =>
        {
            Triangulation triangulation = Fill(loop);

            AssertValid(triangulation);

            // Snapping a crossing moves a side by less than a grid step, which could only pass the centroid of a sliver.
            foreach (int triangle in Enumerable.Range(0, triangulation.TriangleCount))
            {
                GridPoint[] corners = Corners(triangulation, triangle);
                if (DoubledArea(corners) > 1000L * GridPoint.Size)
                {
                    GridPoint centroid = GridPoint.Nearest(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
                    Assert.Equal(WindingNumber(loop, centroid) > 0, triangulation.IsInside(triangle));
                }
            }
        },
        iterations: 60);

    [Fact]
    public void A_side_passes_through_the_vertices_that_lie_on_it()
    {
        // The hole touches the square's lower side with one corner.
        Triangulation triangulation = Fill(Square(0, 0, 16), Figure((8, 0), (6, 4), (10, 4)));

        Assert.Superset(SegmentsOf((0, 0), (8, 0), (16, 0)), BoundaryOf(triangulation));
        Assert.Equal(256 - 8, AreaInside(triangulation));
    }

    [Fact]
    public void Repeated_points_collinear_points_and_spikes_add_no_area()
    {
        Triangulation triangulation = Fill(Figure((0, 0), (0, 0), (2, 0), (4, 0), (12, 0), (8, 0), (8, 8), (8, 8), (0, 8), (0, 0)));

        AssertValid(triangulation);
        Assert.Equal(64, AreaInside(triangulation));
        Assert.Empty(Inside(Fill(Figure((0, 0), (9, 9), (3, 3), (16, 16)))));
    }

    [Fact]
    public void A_crease_becomes_edges_and_changes_nothing_inside()
    {
        GridPoint[] points = [.. Square(4, 4, 8), .. Figure((6, 0), (6, 16))];
        Triangulation triangulation = new(points.Length);
        int[] vertices = triangulation.InsertChain(points, _ => Metric.Euclidean);
        triangulation.Constrain([.. SidesOf(vertices[..4]), new(vertices[4], vertices[5], WindingStep: 0)], _ => { });

        Assert.Equal(64, AreaInside(triangulation));
        int crease = Assert.Single(InsideEdges(triangulation), edge => SegmentsOf((6, 4), (6, 12)).Contains(Ends(triangulation, edge)));
        Assert.False(triangulation.CanFlip(crease));
    }

    [Fact]
    public void Refinement_keeps_the_boundary_and_the_area() => Gen.Int[5, 20].ForAll(
        (count, random) =>
        {
            GridPoint[] polygon = StarShaped(count, random);
            Triangulation triangulation = Fill(polygon);
            HashSet<(GridPoint, GridPoint)> boundary = BoundaryOf(triangulation);
            for (int i = 0; i < 30; i++)
            {
                int edge = random.GetItems([.. InsideEdges(triangulation)], 1)[0];
                bool isInterior = triangulation.IsInside(triangulation.Neighbour(edge));
                (GridPoint from, GridPoint to) = Ends(triangulation, edge);
                GridPoint[] corners = isInterior ? [from, to] : Corners(triangulation, edge / 3);
                GridPoint middle = GridPoint.Nearest(corners.Average(corner => corner.X), corners.Average(corner => corner.Y));
                if (isInterior && triangulation.CanSplitEdge(edge, middle))
                {
                    triangulation.SplitEdge(edge, middle, RandomMetric(random));
                }
                else if (triangulation.CanSplitTriangle(edge / 3, middle))
                {
                    triangulation.SplitTriangle(edge / 3, middle, RandomMetric(random));
                }
            }

            AssertValid(triangulation);
            Assert.NotEmpty(VerticesAfter(count, triangulation));
            Assert.Equal(boundary, BoundaryOf(triangulation));
            Assert.Equal(DoubledArea(polygon), DoubledAreaInside(triangulation));
        },
        iterations: 60);

    private static Gen<GridPoint[]> Points(Gen<int> coordinate) =>
        coordinate.Select(coordinate, (x, y) => new GridPoint(x, y)).Array[1, 40];

    private static GridPoint[] Figure(params (int X, int Y)[] points) => [.. points.Select(at => new GridPoint(at.X * Unit, at.Y * Unit))];

    private static GridPoint[] Square(int x, int y, int size) => Figure((x, y), (x + size, y), (x + size, y + size), (x, y + size));

    private static GridPoint[] Hole(int x, int y, int size) => [.. Enumerable.Reverse(Square(x, y, size))];

    private static HashSet<(GridPoint, GridPoint)> SegmentsOf(params (int X, int Y)[] chain) => [.. Figure(chain).Zip(Figure(chain)[1..])];

    /// <summary>A simple, anticlockwise polygon with deep notches: one vertex in each of some equal sectors.</summary>
    private static GridPoint[] StarShaped(int count, Random random) =>
    [
        .. Enumerable.Range(0, count).Select(i =>
        {
            double angle = 2 * Math.PI * (i + (0.9 * random.NextDouble())) / count, radius = (0.5 + (7 * random.NextDouble())) * Unit;
            return GridPoint.Nearest((8 * Unit) + (radius * Math.Cos(angle)), (8 * Unit) + (radius * Math.Sin(angle)));
        }),
    ];

    private static Metric RandomMetric(Random random) =>
        Metric.Of(new(Math.Pow(100, random.NextDouble()), 0, 0), new(random.NextDouble() - 0.5, Math.Pow(100, random.NextDouble()), 0));

    private static IEnumerable<Constraint> SidesOf(int[] loop) =>
        loop.Select((from, i) => new Constraint(from, loop[(i + 1) % loop.Length], 1));

    private static Triangulation Fill(params GridPoint[][] loops)
    {
        Triangulation triangulation = new(loops.Sum(loop => loop.Length));
        int[][] vertices = [.. loops.Select(loop => triangulation.InsertChain(loop, _ => Metric.Euclidean))];
        triangulation.Constrain(vertices.SelectMany(SidesOf), _ => { });
        return triangulation;
    }

    /// <summary>Twins match, and the triangles are anticlockwise, as many as Euler's formula says, and as large as the outer one.</summary>
    private static void AssertValid(Triangulation triangulation)
    {
        Assert.Equal((2 * triangulation.VertexCount) - 5, triangulation.TriangleCount);
        int[] paired = [.. Enumerable.Range(0, 3 * triangulation.TriangleCount).Where(edge => triangulation.Twin(edge) >= 0)];
        Assert.Equal((3 * triangulation.TriangleCount) - 3, paired.Length);
        Assert.Equal(paired, paired.Select(triangulation.Twin).Select(triangulation.Twin));
        Assert.Equal(paired.Select(triangulation.To), paired.Select(triangulation.Twin).Select(triangulation.From));

        long[] areas = [.. Enumerable.Range(0, triangulation.TriangleCount).Select(each => DoubledArea(Corners(triangulation, each)))];
        Assert.True(areas.Min() > 0);
        Assert.Equal(DoubledArea([.. Enumerable.Range(0, 3).Select(triangulation.PointOf)]), areas.Sum());
    }

    private static GridPoint[] Corners(Triangulation triangulation, int triangle) =>
        [.. Enumerable.Range(3 * triangle, 3).Select(triangulation.From).Select(triangulation.PointOf)];

    private static (GridPoint From, GridPoint To) Ends(Triangulation triangulation, int edge) =>
        (triangulation.PointOf(triangulation.From(edge)), triangulation.PointOf(triangulation.To(edge)));

    private static IEnumerable<GridPoint> VerticesAfter(int given, Triangulation triangulation) =>
        Enumerable.Range(0, triangulation.VertexCount).Skip(Triangulation.FirstVertex + given).Select(triangulation.PointOf);

    private static IEnumerable<int> Inside(Triangulation triangulation) =>
        Enumerable.Range(0, triangulation.TriangleCount).Where(triangulation.IsInside);

    private static IEnumerable<int> InsideEdges(Triangulation triangulation) =>
        Inside(triangulation).SelectMany(triangle => Enumerable.Range(3 * triangle, 3));

    private static HashSet<(GridPoint, GridPoint)> BoundaryOf(Triangulation triangulation) =>
    [
        .. InsideEdges(triangulation)
            .Where(edge => !triangulation.IsInside(triangulation.Neighbour(edge)))
            .Select(edge => Ends(triangulation, edge)),
    ];

    private static long DoubledAreaInside(Triangulation triangulation) =>
        Inside(triangulation).Sum(triangle => DoubledArea(Corners(triangulation, triangle)));

    private static double AreaInside(Triangulation triangulation) => DoubledAreaInside(triangulation) / (2.0 * Unit * Unit);

    /// <summary>The shoelace formula.</summary>
    private static long DoubledArea(GridPoint[] polygon) =>
        polygon.Zip([.. polygon[1..], polygon[0]], (a, b) => ((long)a.X * b.Y) - ((long)a.Y * b.X)).Sum();

    /// <summary>By the sum of the angles under which the sides are seen.</summary>
    private static int WindingNumber(GridPoint[] loop, GridPoint point)
    {
        Complex[] rays = [.. loop.Select(corner => new Complex(corner.X - point.X, corner.Y - point.Y))];
        return (int)Math.Round(rays.Zip([.. rays[1..], rays[0]], (from, to) => (to / from).Phase).Sum() / (2 * Math.PI));
    }

    /// <summary>The in-circle determinant, in exact arithmetic.</summary>
    private static bool IsInCircle(GridPoint[] triangle, GridPoint point, int xx, int xy, int yy)
    {
        BigInteger determinant = 0;
        for (int i = 0; i < 3; i++)
        {
            BigInteger x = triangle[i].X - point.X, y = triangle[i].Y - point.Y;
            BigInteger lifted = (xx * x * x) + (2 * xy * x * y) + (yy * y * y);
            determinant += lifted * DoubledArea([point, triangle[(i + 1) % 3], triangle[(i + 2) % 3]]);
        }

        return determinant > 0;
    }
}
