namespace CadSplines;

/// <summary>Joins curves that touch in a given order into one, reversing those that touch with the wrong end.</summary>
internal static class CurveJoin
{
    /// <summary>Only the gaps between the curves are welded, so the chain keeps its two ends. There must be a curve.</summary>
    public static NurbsCurve Of(IReadOnlyList<NurbsCurve> curves, double tolerance)
    {
        if (curves.Count == 1)
        {
            return curves[0];
        }

        int degree = curves.Max(curve => curve.Degree);
        NurbsCurve[] chain = [.. curves.Select(curve => curve.Clamp().ElevateDegree(degree - curve.Degree))];
        if (!Touches(chain[0].Net.Points[^1], chain[1]) && Touches(chain[0].Net.Points[0], chain[1]))
        {
            chain[0] = chain[0].Reverse();
        }

        for (int i = 1; i < chain.Length; i++)
        {
            Point3 end = chain[i - 1].Net.Points[^1];
            double gap = end.DistanceTo(chain[i].Net.Points[0]);
            if (!Touches(end, chain[i]))
            {
                throw GeometryRefusal.Invalid(
                    Invariant($"Curve {i} starts {gap} from the end of curve {i - 1}, {end}; expected at most {tolerance}."),
                    nameof(curves));
            }

            if (gap > Allowed(chain[i]))
            {
                chain[i] = chain[i].Reverse();
            }
        }

        ControlRows joined = Concatenation.Of([.. chain.Select(curve => new ControlRows(curve.Knots, curve.Net))]);
        return new NurbsCurve(joined.Knots, joined.Net);

        double Allowed(NurbsCurve curve) => Math.Max(tolerance, curve.Net.Resolution);

        bool Touches(Point3 point, NurbsCurve curve) =>
            Math.Min(point.DistanceTo(curve.Net.Points[0]), point.DistanceTo(curve.Net.Points[^1])) <= Allowed(curve);
    }
}
