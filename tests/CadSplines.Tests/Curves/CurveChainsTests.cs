namespace CadSplines.Tests;

public class CurveChainsTests
{
    private static readonly Point3 A = new(0, 0, 0), B = new(4, 0, 0), C = new(4, 3, 0), D = new(0, 3, 0);

    [Fact]
    public void A_directed_piece_starts_where_its_reverse_ends()
    {
        NurbsCurve[] curves = [Line(A, B), Line(D, C)];
        CurveEnds ends = new(curves);
        DirectedPiece back = new DirectedPiece(1).Reversed;
        Assert.Equal((C, D), (ends.StartOf(back), ends.EndOf(back)));
        Assert.Equal(C, back.Of(curves).StartPoint);
        Assert.Equal(3, ends.Gap(new DirectedPiece(0), back));
        Assert.Equal(5, ends.Gap(new DirectedPiece(0), back.Reversed));
    }

    [Fact]
    public void A_loop_that_runs_head_to_tail_is_left_alone()
    {
        NurbsCurve[] square = [Line(A, B), Line(B, C), Line(C, D), Line(D, A)];
        Assert.Equal(square, CurveChains.Loop(square), ReferenceEqualityComparer.Instance);
    }

    [Fact]
    public void A_shuffled_loop_is_put_back_in_order()
    {
        Point3[] corners = Polygon(12);
        NurbsCurve[] sides = [.. corners.Select((corner, i) => Line(corner, corners[(i + 1) % 12]))];
        NurbsCurve[] shuffled = [.. Enumerable.Range(0, 12).Select(i => i % 3 == 1 ? sides[5 * i % 12].Reverse() : sides[5 * i % 12])];
        Assert.Equal(corners, CurveChains.Loop(shuffled).Select(side => side.StartPoint));
    }

    [Fact]
    public void A_very_long_loop_still_has_its_pieces_reversed()
    {
        Point3[] corners = Polygon(3000);
        NurbsCurve[] sides = [.. corners.Select((corner, i) => Line(corner, corners[(i + 1) % 3000]))];
        NurbsCurve[] stated = [.. sides.Select((side, i) => i % 2 == 1 ? side.Reverse() : side)];
        Assert.Equal(corners, CurveChains.Loop(stated).Select(side => side.StartPoint));
    }

    [Fact]
    public void The_stated_loop_stands_unless_another_halves_the_gaps()
    {
        // The gaps of two opposite sides sum to 5 + 5 as stated, and to 3 + 3 with one reversed.
        Assert.Equal([A, D], CurveChains.Loop([Line(A, B), Line(D, C)]).Select(side => side.StartPoint));
    }

    [Fact]
    public void A_loop_follows_the_callers_measure_of_gaps()
    {
        // In this measure only these three joints close.
        DirectedPiece[] expected = [new(0), new(2, IsReversed: true), new(1)];
        double Gap(DirectedPiece previous, DirectedPiece next) =>
            Enumerable.Range(0, 3).Any(i => previous == expected[i] && next == expected[(i + 1) % 3]) ? 0 : 1;
        Assert.Equal(expected, CurveChains.Loop(3, Gap, size: 1));
    }

    [Fact]
    public void A_run_reverses_any_piece_that_runs_backwards_even_the_first() => Assert.Equal(
        [new(0, IsReversed: true), new(1), new(2, IsReversed: true)],
        Assert.Single(CurveChains.Runs([Line(B, A), Line(B, C), Line(D, C)], 1e-9)));

    [Fact]
    public void A_run_of_two_that_closes_keeps_its_stated_directions() => Assert.Equal(
        [new(0), new(1)], Assert.Single(CurveChains.Runs([Line(A, B), NurbsCurve.Arc(B, C, A)], 1e-9)));

    [Theory]
    [InlineData(2.9, new[] { 1, 2 })]
    [InlineData(3.1, new[] { 3 })]
    public void Runs_keep_their_order_and_break_at_gaps(double tolerance, int[] lengths)
    {
        List<List<DirectedPiece>> runs = CurveChains.Runs([Line(A, B), Line(C, D), Line(D, A)], tolerance);
        Assert.Equal(lengths, runs.Select(run => run.Count));
        Assert.Equal([new(0), new(1), new(2)], runs.SelectMany(run => run));
    }

    [Fact]
    public void Groups_follow_ends_that_meet_in_any_order_and_through_branches()
    {
        Point3 far = new(50, 0, 0), nearlyB = new(4, 0.001, 0);
        NurbsCurve[] curves = [Line(A, B), Line(far, new(60, 0, 0)), Line(D, C), Line(C, nearlyB), Line(C, new(9, 9, 0))];
        Assert.Equal([[0, 2, 3, 4], [1]], Members(0.01));
        Assert.Equal([[0], [1], [2, 3, 4]], Members(0.0001));

        int[][] Members(double tolerance)
        {
            int[] groups = CurveChains.Groups(new CurveEnds(curves), tolerance);
            return [.. Enumerable.Range(0, curves.Length).GroupBy(index => groups[index]).Select(group => group.ToArray())];
        }
    }

    [Fact]
    public void An_entry_without_ends_is_a_group_of_its_own()
    {
        int[] groups = CurveChains.Groups(new CurveEnds([Line(A, B), null, Line(C, B), null]), 0.01);
        Assert.Equal(groups[0], groups[2]);
        Assert.Equal(3, groups.Distinct().Count());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void Joining_closes_a_gap_halfway_and_says_so(double gap)
    {
        (NurbsCurve joined, double deviation) = CurveChains.Join([Line(A, B), Line(new(4, gap, 0), C)]);
        Near.Equal(gap / 2, deviation);
        Expect.Points([A, new(4, gap / 2, 0), C], joined.ControlPoints);
    }

    private static NurbsCurve Line(Point3 start, Point3 end) => NurbsCurve.Line(start, end);

    private static Point3[] Polygon(int sides) =>
        [.. Enumerable.Range(0, sides).Select(i => new Point3(Math.Cos(2 * Math.PI * i / sides), Math.Sin(2 * Math.PI * i / sides), 0))];
}
