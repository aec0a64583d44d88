using static CadSplines.Validation.Tests.CurveRuleTest;

namespace CadSplines.Validation.Tests.Repair;

/// <summary>Gaps and near copies together can need more than the tolerance, though each alone is within it.</summary>
public class SecondRepairTests : RepairTest
{
    private const int Sides = 8;

    [Fact]
    public void A_place_that_cannot_be_healed_whole_stays_and_the_rest_is_healed()
    {
        // Closing the gap halfway would leave the first line 0.0135 from where its copy ended.
        CadEntity[] conflict = [Line(0, 0, 5, 0), Line(0, 0, 4.991, 0), Line(5.009, 0, 5, 5)];
        RepairResult result = Repair([.. conflict, Line(0, 9, 5, 9), Line(5.009, 9, 5, 12)]);
        Assert.Equal(conflict, result.Model.Entities.Take(3));
        Assert.Equal(["gap", "gap"], result.Changes.Select(change => change.Kind));
        Assert.Contains(result.Remaining.Findings, finding => finding.Rule == "near-miss");
    }

    [Fact]
    public void A_drawing_of_carelessly_traced_contours_is_settled_by_one_repair()
    {
        Random random = new(1);
        RepairResult result = Repair([.. Enumerable.Range(0, 500).SelectMany(i => Contour(new(i % 25 * 12, i / 25 * 12, 0), random))]);
        Assert.Superset(new HashSet<string> { "gap", "duplicate" }, result.Changes.Select(change => change.Kind).ToHashSet());
    }

    /// <summary>Lines, arcs and splines round a centre, with every point a little off, and a third of them drawn again.</summary>
    private static IEnumerable<CadEntity> Contour(Point3 centre, Random random)
    {
        double jitter = Tolerance * (0.2 + (0.6 * random.NextDouble()));
        for (int side = 0; side < Sides; side++)
        {
            int form = random.Next(3);
            do
            {
                (Point3 start, Point3 middle, Point3 end) = (At(side), At(side + 0.5), At(side + 1));
                yield return form switch
                {
                    0 => new CurveEntity(NurbsCurve.Line(start, end), CurveForm.Line),
                    1 => new CurveEntity(NurbsCurve.Arc(start, middle, end), CurveForm.Arc),
                    _ => new CurveEntity(NurbsCurve.Bezier([start, middle, end]).Refine([0.4])),
                };
            }
            while (random.Next(3) == 0);
        }

        Point3 At(double side) =>
            centre + new Vec3((5 * Math.Cos(Math.Tau * side / Sides)) + Off(), (5 * Math.Sin(Math.Tau * side / Sides)) + Off(), 0);

        double Off() => jitter * ((2 * random.NextDouble()) - 1);
    }
}
