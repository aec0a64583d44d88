namespace CadSplines.Interchange.Svg;

/// <summary>A curve's curvature, as teeth in space that point away from its centre.</summary>
/// <param name="Teeth">Each from the curve to its tip.</param>
/// <param name="Envelope">The tips. Both sides of each knot have one, so a jump in curvature shows as a step.</param>
internal sealed record CurvatureComb(Point3[][] Teeth, Point3[] Envelope)
{
    // Fractions of the picture's size.
    private const double ToothSpacing = 1.0 / 150;
    private const double LongestTooth = 0.11;

    // A fraction of the median comb's curve, so that a drawing of many small holes is not buried under their teeth.
    private const double LongestToothOfCurve = 0.3;

    // Curvature times the picture's size, below which a curve is straight and its comb would be magnified round-off.
    private const double Straight = 1e-6;

    // A cusp must not flatten all other teeth: those beyond this multiple of the curvature at the quantile are cut.
    private const double Outlier = 3, Quantile = 0.9;
    private const int MostTeethOfASpan = 400;

    // The envelope is sampled more finely than the teeth, so that it looks smooth.
    private const int StepsToATooth = 3;

    /// <summary>The combs of those curves that bend, to one scale.</summary>
    public static IEnumerable<CurvatureComb> Of(NurbsCurve[] curves, double size)
    {
        Sample[][] combs = [.. AllCores.Map(curves.Length, i => SamplesOf(curves[i], size))
            .Where(comb => Array.Exists(comb, sample => sample.Curvature.Length * size > Straight))];
        double[] all = [.. combs.SelectMany(comb => comb, (_, sample) => sample.Curvature.Length)
            .Where(curvature => curvature * size > Straight)];
        Array.Sort(all);
        if (all.Length == 0)
        {
            return [];
        }

        double median = combs.Select(comb => Box3.Around(Array.ConvertAll(comb, sample => sample.Point)).Diagonal)
            .OrderBy(diagonal => diagonal).ElementAt(combs.Length / 2);
        double longest = Math.Min(LongestTooth * size, LongestToothOfCurve * median);
        double full = Math.Min(all[^1], Outlier * all[(int)(Quantile * all.Length)]);
        return combs.Select(comb => new CurvatureComb(
            [.. comb.Where(sample => sample.IsTooth).Select(sample => new[] { sample.Point, Tip(sample) })], [.. comb.Select(Tip)]));

        Point3 Tip(Sample sample) => sample.Point - (longest / Math.Max(full, sample.Curvature.Length) * sample.Curvature);
    }

    private static Sample[] SamplesOf(NurbsCurve curve, double size)
    {
        List<Sample> samples = [];
        Span<Vec3> derivatives = stackalloc Vec3[2];
        foreach (NurbsCurve span in curve.ToBeziers().Where(span => !span.IsPoint))
        {
            double length = span.Length();
            int count = StepsToATooth * (int)Real.Clamp(Math.Round(length / (ToothSpacing * size)), 1, MostTeethOfASpan);
            for (int i = 0; i <= count; i++)
            {
                double t = i switch
                {
                    0 => span.Domain.Start,
                    _ when i == count => span.Domain.End,
                    _ => span.ParameterAtLength(length * i / count),
                };
                Point3 point = span.DerivativesAt(t, derivatives);

                // κN is the part of the acceleration across the tangent, over the speed squared. Where the curve halts there is none.
                Vec3 tangent = derivatives[0] / derivatives[0].Length;
                Vec3 curvature = (derivatives[1] - (derivatives[1].Dot(tangent) * tangent)) / derivatives[0].LengthSquared;
                if (Real.IsFinite(curvature.Length))
                {
                    samples.Add(new(point, curvature, IsTooth: i % StepsToATooth == 0));
                }
            }
        }

        return [.. samples];
    }

    private readonly record struct Sample(Point3 Point, Vec3 Curvature, bool IsTooth);
}
