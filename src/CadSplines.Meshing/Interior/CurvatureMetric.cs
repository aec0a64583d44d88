namespace CadSplines.Meshing;

/// <summary>The metric in which good triangles are equilateral: long where the surface is straight, short where it bends.</summary>
internal sealed class CurvatureMetric(SampledSurface surface, IntegerGrid grid)
{
    /// <summary>The least ratio of the principal curvatures that is used. Triangles are stretched by its inverse root at most.</summary>
    private const double LeastCurvatureRatio = 1e-4;

    /// <summary>A surface that turns by less than this over its size, in radians, is as good as flat.</summary>
    private const double LeastTurn = 1e-4;

    /// <summary>The metric is taken this fraction of the patch inwards, which keeps it off poles and creases.</summary>
    private const double Inset = 1e-3;

    /// <summary>The step of the finite differences of the normal, as a fraction of the patch. Well below the inset.</summary>
    private const double DifferenceStep = 1e-4;

    private readonly double _leastCurvature = LeastTurn / surface.Size;

    /// <summary>
    /// The second fundamental form with both principal curvatures made positive, from the first and third:
    /// (III + |K| I) / (|κ₁| + |κ₂|).
    /// </summary>
    public Metric At(Uv uv)
    {
        (Metric first, Metric third) = FundamentalForms(surface.MoveInwards(uv, Inset));

        // The eigenvalues of III relative to I are κ₁² and κ₂².
        double gaussian = Math.Sqrt(Math.Abs(third.Determinant / first.Determinant));
        double sumOfSquares = ((first.YY * third.XX) - (2 * first.XY * third.XY) + (first.XX * third.YY)) / first.Determinant;
        double sum = Math.Sqrt(sumOfSquares + (2 * gaussian)) + _leastCurvature;
        Metric second = (1 / sum * third) + (((gaussian / sum) + (LeastCurvatureRatio * sum) + _leastCurvature) * first);

        // Scaled to determinant 1, so that a singular point does not dominate the mean of neighbouring metrics.
        Metric scaled = 1 / Math.Sqrt(second.Determinant) * second;
        return Real.IsFinite(scaled.XX + scaled.YY) ? scaled : Metric.Euclidean;
    }

    /// <summary>Not finite at a singular point, which the caller finds in its result.</summary>
    private static Vec3 UnitNormal(in Jet jet)
    {
        Vec3 cross = jet.Cross;
        return cross * (1 / cross.Length);
    }

    /// <summary>I and III, for steps of the grid.</summary>
    private (Metric First, Metric Third) FundamentalForms(Uv uv)
    {
        Jet jet = surface.At(uv);
        Vec3 normal = UnitNormal(jet);
        Uv beside = surface.MoveInwards(uv, DifferenceStep);
        Vec3 turnInU = (UnitNormal(surface.At(uv with { U = beside.U })) - normal) * (grid.StepX / (beside.U - uv.U));
        Vec3 turnInV = (UnitNormal(surface.At(uv with { V = beside.V })) - normal) * (grid.StepY / (beside.V - uv.V));
        return (Metric.Of(jet.AlongU * grid.StepX, jet.AlongV * grid.StepY), Metric.Of(turnInU, turnInV));
    }
}
