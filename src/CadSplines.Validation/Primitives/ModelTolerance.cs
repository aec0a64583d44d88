namespace CadSplines.Validation;

/// <summary>Tolerances that scale with a model.</summary>
internal static class ModelTolerance
{
    /// <summary>The round-off of computed points, in units of the last place of the coordinates. No tolerance is finer.</summary>
    private const double RoundOffUlps = 64;

    /// <summary>A fraction of the model's size, but never less than the round-off of its coordinates.</summary>
    public static double Of(CadModel model, double fraction) =>
        Of(Box3.Enclosing(model.Entities.Select(entity => entity.RoughBounds)), fraction);

    /// <summary>A fraction of the box's diagonal, but never less than the round-off of its coordinates.</summary>
    public static double Of(Box3 box, double fraction)
    {
        double magnitude = box.IsEmpty ? 0 : box.Union(Point3.Origin).Diagonal;
        if (magnitude == 0)
        {
            // An empty model, or a point at the origin, has no scale but its unit.
            return fraction;
        }

        double roundOff = RoundOffUlps * Real.Epsilon * magnitude;
        return Math.Min(Math.Max(fraction * box.Diagonal, roundOff), double.MaxValue);
    }

    /// <summary>Returns an optional tolerance, after checking that it is finite and positive.</summary>
    public static double? Checked(double? value)
    {
        if (value is double tolerance)
        {
            Guard.ToleranceOption(tolerance);
        }

        return value;
    }
}
