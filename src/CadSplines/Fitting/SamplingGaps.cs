namespace CadSplines;

/// <summary>Tells a gap between uneven samples of a smooth curve from a straight side of a tessellated outline.</summary>
/// <remarks>
/// Both are long chords among short ones. But a tessellation steps evenly along its curves, and its curvature drops at a straight side.
/// Round a gap the steps are uneven anyway, and the curvature carries on across it.
/// </remarks>
internal static class SamplingGaps
{
    /// <summary>So many chords on either side are evidence.</summary>
    public const int Reach = 8;

    /// <summary>Fewer chords prove nothing: the corners of a rectangle lie on a circle too.</summary>
    private const int LeastChords = 7;

    /// <summary>Among random samples, about one step in 20,000 is longer than this multiple of the mean of those near it.</summary>
    private const double LongestInMeans = 14;

    /// <summary>Successive steps within this ratio are even. Of random ones, a ninth are.</summary>
    private const double EvenRatio = 1.25;

    /// <summary>The curvature may change from one sample to the next by this fraction of its upper quartile near them.</summary>
    private const double MostCurvatureChange = 0.8;

    /// <summary>Most turns between the samples of a smooth curve are below this, and those of a chamfered outline are not.</summary>
    private const double GentleTurn = 0.24 * Math.PI;

    /// <summary>Whether one of some successive chords, up to <see cref="Reach"/> on either side of it, spans a gap.</summary>
    public static bool IsGap(Vec3[] steps, int chord)
    {
        double[] lengths = Array.ConvertAll(steps, step => step.Length);
        if (steps.Length < LeastChords || lengths.Min() == 0)
        {
            return false;
        }

        // Sample i lies between steps i and i + 1.
        int[] inner = [.. Enumerable.Range(0, steps.Length - 1)];
        double meanOfOthers = (lengths.Sum() - lengths[chord]) / (steps.Length - 1);
        int even = inner.Count(i => Math.Max(lengths[i], lengths[i + 1]) <= EvenRatio * Math.Min(lengths[i], lengths[i + 1]));
        int gentle = inner.Count(i => steps[i].AngleTo(steps[i + 1]) <= GentleTurn);
        bool looksSampled = 2 * even < inner.Length && 2 * gentle > inner.Length;
        bool endsInCorner = inner.Any(i => (i == chord - 1 || i == chord) && steps[i].Dot(steps[i + 1]) <= 0);
        if (!looksSampled || endsInCorner || lengths[chord] > LongestInMeans * meanOfOthers)
        {
            return false;
        }

        Vec3[] curvatures = Array.ConvertAll(inner, i => Curvature(steps[i], steps[i + 1]));
        double quartile = curvatures.Select(each => each.Length).OrderBy(size => size).ElementAt(3 * inner.Length / 4);
        return CarriesOn(chord - 2) && CarriesOn(chord);

        bool CarriesOn(int i) =>
            i < 0 || i + 1 >= inner.Length || (curvatures[i + 1] - curvatures[i]).Length <= MostCurvatureChange * quartile;
    }

    /// <summary>The curvature of the circle through three points, along its axis. It does not depend on how they are spaced.</summary>
    private static Vec3 Curvature(Vec3 before, Vec3 after)
    {
        double across = (before + after).Length;
        return across > 0 ? 2 / across * (before / before.Length).Cross(after / after.Length) : Vec3.Zero;
    }
}
