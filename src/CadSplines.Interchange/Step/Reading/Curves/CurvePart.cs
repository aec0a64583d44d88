namespace CadSplines.Interchange.Step;

/// <summary>The NURBS form of a curve over a range of its STEP parameter.</summary>
/// <param name="Curve">The NURBS form. Its domain is an affine image of the range.</param>
/// <param name="Form">What the file calls it.</param>
/// <param name="Reparameterisation">From that image to the NURBS parameter, as from an arc's angle; null if they are the same.</param>
internal readonly record struct CurvePart(NurbsCurve Curve, CurveForm Form, Func<double, double>? Reparameterisation = null)
{
    private const string GapsClosed = "gaps between the pieces of a curve were closed";

    public bool IsElliptic => Form is CurveForm.Arc or CurveForm.Circle or CurveForm.Ellipse;

    /// <summary>One part from some that run head to tail. Gaps of any width are closed, and recorded.</summary>
    /// <param name="parts">The parts.</param>
    /// <param name="lengths">The length of each one's range.</param>
    /// <param name="notes">Where gaps are recorded.</param>
    public static CurvePart Join(IReadOnlyList<CurvePart> parts, IEnumerable<double> lengths, ItemPiece notes)
    {
        if (parts.Count == 1)
        {
            return parts[0];
        }

        (NurbsCurve joined, double deviation) = CurveChains.Join([.. parts.Select(part => part.Curve)]);
        if (deviation > 0)
        {
            notes.Approximated(deviation, GapsClosed);
        }

        double[] stated = RunningSums(lengths), own = RunningSums(parts.Select(part => part.Curve.Domain.Length));
        bool isPolyline = parts.All(part => part.Form is CurveForm.Line or CurveForm.Arc or CurveForm.Polyline);
        return new CurvePart(joined, isPolyline ? CurveForm.Polyline : CurveForm.Spline, ToJoined);

        double ToJoined(double image)
        {
            double t = stated[^1] * joined.Domain.FractionOf(image);
            int i = Math.Min(Math.Max(Sorted.CountUpTo(stated, t), 1), parts.Count) - 1;
            Interval domain = parts[i].Curve.Domain;
            double inPart = parts[i].Reparameterise(domain.At(new Interval(stated[i], stated[i + 1]).FractionOf(t)));
            return joined.Domain.At((own[i] + inPart - domain.Start) / own[^1]);
        }
    }

    /// <summary>The map from the STEP parameter, for the range that the part was made over.</summary>
    public ParameterMap MapFrom(Interval range)
    {
        double scale = Curve.Domain.Length / range.Length;
        return new ParameterMap(Curve.Domain.Start - (scale * range.Start), scale, Reparameterisation) { IsAngle = IsElliptic };
    }

    public double Reparameterise(double image) => Reparameterisation?.Invoke(image) ?? image;

    public CurvePart Reverse()
    {
        double sum = Curve.Domain.Start + Curve.Domain.End;
        return new CurvePart(Curve.Reverse(), Form, Reparameterisation is { } forwards ? t => sum - forwards(sum - t) : null);
    }

    private static double[] RunningSums(IEnumerable<double> values)
    {
        double sum = 0;
        return [0, .. values.Select(value => sum += value)];
    }
}
