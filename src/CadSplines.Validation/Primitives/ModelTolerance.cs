namespace CadSplines.Validation;

/// <summary>Tolerances that scale with a model.</summary>
internal static class ModelTolerance
{
    private const double RoundingSteps = 64;

    /// <summary>A share of the model's size, but never less than the rounding of its coordinates.</summary>
    public static double Of(CadModel model, double share) =>
        Of(model.Entities.Aggregate(Box3.Empty, (all, entity) => all.Union(entity.RoughBounds)), share);

    public static double Of(Box3 box, double share)
    {
        double reach = box.IsEmpty ? 0 : box.Union(Point3.Origin).Diagonal;
        // A model with no extent has no scale but its unit.
        return reach == 0 ? share : Math.Min(Math.Max(share * box.Diagonal, RoundingSteps * Real.Epsilon * reach), double.MaxValue);
    }

    public static double? Checked(double? value)
    {
        if (value is double tolerance)
        {
            Guard.ToleranceOption(tolerance);
        }

        return value;
    }
}
