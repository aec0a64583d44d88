namespace CadSplines.Validation.Rules;

/// <summary>A knot line or a seam of a face's surface, across which it may not be smooth.</summary>
/// <param name="Face">The face.</param>
/// <param name="Across">The direction that the knot belongs to.</param>
/// <param name="Before">The parameter at which the surface arrives.</param>
/// <param name="After">The parameter at which it leaves: the same, except at a seam.</param>
internal readonly record struct KnotLine(TrimmedSurface Face, SurfaceDirection Across, double Before, double After)
{
    /// <summary>
    /// As a fraction of the domain. Trims often run along a seam, so whether the face is there is tested this far inside.
    /// </summary>
    private const double SeamInset = 1e-4;

    public bool IsSeam => Before != After;

    public static char Letter(SurfaceDirection direction) => direction == SurfaceDirection.U ? 'u' : 'v';

    /// <summary>The lines at which the knots do not guarantee parametric continuity of the given order.</summary>
    public static IEnumerable<KnotLine> Of(TrimmedSurface face, int order, double tolerance)
    {
        foreach (SurfaceDirection across in SurfaceDirections.Both)
        {
            KnotVector knots = face.Surface.KnotsAlong(across);
            if (order > 0 && face.Surface.IsClosedWithin(across, tolerance))
            {
                yield return new(face, across, knots.Domain.End, knots.Domain.Start);
            }

            foreach (InnerKnot knot in InnerKnot.Of(knots).Where(knot => knot.Multiplicity > knots.Degree - order))
            {
                yield return new(face, across, knot.Value, knot.Value);
            }
        }
    }

    /// <summary>The intervals of an isoparametric line that lie in a face.</summary>
    public static IReadOnlyList<Interval> Inside(TrimmedSurface face, SurfaceDirection across, double t) =>
        face.IsTrimmed ? face.IntervalsInside(across, t) : [face.Surface.KnotsAlong(across.Other).Domain];

    /// <summary>Parameters in the intervals: degree + 1 in each span, starting at its knot, and the end of each interval.</summary>
    public static IEnumerable<double> SampleParameters(KnotVector knots, IEnumerable<Interval> intervals)
    {
        foreach (Interval interval in intervals)
        {
            double start = knots.Domain.Clamp(interval.Start);
            double end = knots.Domain.Clamp(interval.End);
            for (int span = knots.SpanAt(start); span < knots.PointCount && knots[span] < end; span++)
            {
                Interval part = new(Math.Max(start, knots[span]), Math.Min(end, knots[span + 1]));
                for (int i = 0; i <= knots.Degree && part.Length > 0; i++)
                {
                    yield return part.At(i / (knots.Degree + 1.0));
                }
            }

            yield return end;
        }
    }

    /// <summary>Where a measure of the two sides is largest, among samples that have the face on both sides. Its value may be 0.</summary>
    public Flaw Worst(Func<SurfaceSide, SurfaceSide, double> measure)
    {
        Flaw worst = default;
        foreach (double along in SampleParameters(Face.Surface.KnotsAlong(Across.Other), PartsInFace()))
        {
            SurfaceSide before = new(Face.Surface, Across, Before, along, Side.Before);
            SurfaceSide after = new(Face.Surface, Across, After, along, Side.After);
            double value = measure(before, after);
            if (value > worst.Value)
            {
                worst = Flaw.OnKnotLine(value, Across, After, along);
            }
        }

        return worst;
    }

    /// <summary>The intervals of the line that have the face on both sides.</summary>
    public IEnumerable<Interval> PartsInFace()
    {
        if (!IsSeam)
        {
            return Inside(Face, Across, After);
        }

        Interval domain = Face.Surface.KnotsAlong(Across).Domain;
        IReadOnlyList<Interval> arriving = Inside(Face, Across, domain.At(1 - SeamInset));
        IReadOnlyList<Interval> leaving = Inside(Face, Across, domain.At(SeamInset));
        return leaving
            .SelectMany(a => arriving.Select(b => new Interval(Math.Max(a.Start, b.Start), Math.Min(a.End, b.End))))
            .Where(overlap => overlap.Length > 0);
    }
}
