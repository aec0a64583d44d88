namespace CadSplines.Validation.Comparison;

/// <summary>How the control points of two splines on the same knots and weights differ.</summary>
/// <param name="Largest">The farthest that a point moved, which bounds the distance between the splines.</param>
/// <param name="IsEdit">
/// Whether some points moved but most stayed. The second spline is then the first one edited, not its shape in other parameters,
/// and the edit counts even where it slides the spline along itself.
/// </param>
internal readonly record struct NetShift(double Largest, bool IsEdit)
{
    /// <summary>Infinite if the knots or the weights differ.</summary>
    public static NetShift Between(PatchGrid first, PatchGrid second, double tolerance)
    {
        if (!ExactEquality.SameBasis(first, second))
        {
            return new(double.PositiveInfinity, IsEdit: false);
        }

        double largest = 0;
        int moved = 0;
        for (int i = 0; i < first.Net.Points.Length; i++)
        {
            double gap = first.Net.Points[i].DistanceTo(second.Net.Points[i]);
            largest = Math.Max(largest, gap);
            if (gap > tolerance)
            {
                moved++;
            }
        }

        return new(largest, IsEdit: moved > 0 && 2 * moved < first.Net.Points.Length);
    }
}
