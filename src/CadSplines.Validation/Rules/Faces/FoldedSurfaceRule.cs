namespace CadSplines.Validation.Rules;

/// <summary>A surface that doubles back on itself within the face, so that its normal turns over. One finding for each face.</summary>
/// <remarks>Normals are sampled on each patch. A turn between neighbours is a fold if it stays sharp on a closer look.</remarks>
internal sealed class FoldedSurfaceRule() : FaceRule("folded-surface", Quantity.Angle, "G-SU-FO")
{
    private const double FoldDegrees = 175;
    private const int MaxSteps = 60;

    /// <summary>Samples on the two sides of a fold can be close in space at once, so bisection takes at least so many steps.</summary>
    private const int LeastSteps = 10;

    /// <summary>Off the middle, where a symmetrical fold has no normal.</summary>
    private const double SplitFraction = 0.47;

    /// <summary>Values of v are taken so many at a time, which bounds the table of their bases.</summary>
    private const int StripWidth = 2048;

    /// <summary>In a spline of many spans, a higher degree than this adds smoothness and no detail, so it adds no samples.</summary>
    private const int HighestSampledDegree = 11;

    private const int SamplesPerControlPoint = 4;

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        UvBox box = entity.Face.Region.Box;
        double[] us = ChebyshevPoints(entity.Surface.KnotsU, box.U), vs = ChebyshevPoints(entity.Surface.KnotsV, box.V);

        // Neighbouring strips share a value, so that no fold lies between them.
        for (int start = 0; start < vs.Length - 1; start += StripWidth - 1)
        {
            if (FirstFold(entity, us, vs.AsSpan(start, Math.Min(StripWidth, vs.Length - start)), context) is { } finding)
            {
                return [finding];
            }
        }

        return [];
    }

    private Finding? FirstFold(FaceEntity entity, double[] us, ReadOnlySpan<double> vs, RuleContext context)
    {
        NurbsSurface surface = entity.Surface;
        double threshold = Threshold(context, FoldDegrees);
        TangentGrid grid = new(surface.Evaluator, surface.KnotsU, surface.KnotsV, vs);
        var tangents = new (Point3, Vec3, Vec3)[vs.Length];
        Sample[] row = new Sample[vs.Length];
        foreach (double u in us)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            grid.Row(u, tangents);
            for (int j = 0; j < vs.Length; j++)
            {
                Sample sample = Sample.Of(surface, new Uv(u, vs[j]), tangents[j]);
                Sample left = row[j], below = j > 0 ? row[j - 1] : default;
                if ((FoldBetween(left, sample) ?? FoldBetween(below, sample)) is { } finding)
                {
                    return finding;
                }

                if (sample.Normal != Vec3.Zero)
                {
                    row[j] = sample;
                }
            }
        }

        return null;

        Finding? FoldBetween(Sample first, Sample second)
        {
            if (first.Normal.Dot(second.Normal) >= 0)
            {
                return null;
            }

            (Sample before, Sample after) = Bisect(surface, first, second, context.Detail);
            double turn = before.Normal.AngleTo(after.Normal) * 180 / Math.PI;

            // A fold on the boundary harms nothing, and at a pole it is round-off. But where a surface twists through a point, the fold
            // touches the boundary and the face goes on at both sides of it.
            return turn > threshold && (IsWellInside(before) || (IsWellInside(first) && IsWellInside(second)))
                ? Found(Severity.Warning, "The surface folds back on itself: its normal turns over.", entity, before.Uv, turn, threshold)
                : null;
        }

        bool IsWellInside(Sample sample) =>
            entity.Face.Contains(sample.Uv.U, sample.Uv.V) && !entity.Face.Boundary.Index.Reaches(sample.Point, context.Detail);
    }

    /// <summary>The points in each span's part of a range: they crowd towards the ends, where thin flaps are.</summary>
    private static double[] ChebyshevPoints(KnotVector knots, Interval range)
    {
        double[] breaks = [range.Start, .. knots.Spans.Breaks.Where(knot => knot > range.Start && knot < range.End), range.End];
        int forControlPoints = SamplesPerControlPoint * knots.PointCount / knots.Spans.Count;
        int forSpan = Math.Min(knots.Degree + 2, Math.Max(HighestSampledDegree + 2, forControlPoints));
        int count = Math.Max(forSpan, SamplesPerControlPoint * knots.Degree / (breaks.Length - 1));
        return
        [
            .. from span in Enumerable.Range(0, breaks.Length - 1)
               from i in Enumerable.Range(0, count)
               select Real.Lerp(breaks[span], breaks[span + 1], (1 - Math.Cos(Math.PI * (i + 0.5) / count)) / 2),
        ];
    }

    /// <summary>Keeps the part over which the normal turns more, until it is shorter than a length or the turn proves gradual.</summary>
    private static (Sample Before, Sample After) Bisect(NurbsSurface surface, Sample before, Sample after, double length)
    {
        for (int step = 0; step < MaxSteps && before.Normal.Dot(after.Normal) < 0; step++)
        {
            Sample middle = Sample.At(surface, Uv.Lerp(before.Uv, after.Uv, SplitFraction));
            if (middle.Normal == Vec3.Zero || (step > LeastSteps && before.Point.DistanceTo(after.Point) <= length))
            {
                break;
            }

            if (before.Normal.Dot(middle.Normal) < middle.Normal.Dot(after.Normal))
            {
                after = middle;
            }
            else
            {
                before = middle;
            }
        }

        return (before, after);
    }

    /// <summary>A point in (u, v) and in space, with the unit normal, which is zero where round-off would decide it.</summary>
    private readonly record struct Sample(Uv Uv, Point3 Point, Vec3 Normal)
    {
        public static Sample At(NurbsSurface surface, Uv uv)
        {
            int spanU = surface.KnotsU.Spans.SpanAt(uv.U), spanV = surface.KnotsV.Spans.SpanAt(uv.V);
            return Of(surface, uv, surface.Evaluator.Tangents(spanU, spanV, uv.U, uv.V));
        }

        public static Sample Of(NurbsSurface surface, Uv uv, (Point3, Vec3, Vec3) tangents)
        {
            (Point3 point, Vec3 inU, Vec3 inV) = tangents;
            Vec3 alongU = inU * surface.DomainU.Length, alongV = inV * surface.DomainV.Length;
            Vec3 normal = alongU.Cross(alongV);
            bool isSure = normal.Length > surface.Net.DefaultTolerance * (alongU.Length + alongV.Length);
            return new(uv, point, isSure && normal.TryNormalize(out Vec3 unit) ? unit : Vec3.Zero);
        }
    }
}
