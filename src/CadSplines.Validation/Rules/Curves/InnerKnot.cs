namespace CadSplines.Validation.Rules;

/// <summary>A distinct knot inside the domain, with the first and the last index at which the knot vector has it.</summary>
internal readonly record struct InnerKnot(double Value, int First, int Last)
{
    public int Multiplicity => Last - First + 1;

    public static IEnumerable<InnerKnot> Of(KnotVector knots)
    {
        int first = knots.FirstSpan + 1;
        int end = knots.LastSpan;
        while (first <= end)
        {
            int last = first;
            while (knots[last + 1] == knots[first])
            {
                last++;
            }

            yield return new(knots[first], first, last);
            first = last + 1;
        }
    }

    /// <summary>
    /// How far a curve jumps here. It can only at a multiplicity above the degree, where each side ends in a control point.
    /// </summary>
    public double GapIn(NurbsCurve curve) =>
        Multiplicity > curve.Degree ? curve.Net.Points[First - 1].DistanceTo(curve.Net.Points[Last - curve.Degree]) : 0;
}
