namespace CadSplines.Validation.Rules;

/// <summary>A knot line or a seam of a face's surface, at which it may be less than smooth.</summary>
/// <param name="Face">The face.</param>
/// <param name="Across">The direction whose knot it is.</param>
/// <param name="Before">The parameter at which the surface arrives.</param>
/// <param name="After">The parameter at which it leaves: the same, except at a seam.</param>
internal readonly record struct KnotLine(TrimmedSurface Face, SurfaceDirection Across, double Before, double After)
{
    /// <summary>The share of the domain inside a seam at which the face is looked for.</summary>
    private const double BesideSeam = 1e-4;

    public static SurfaceDirection[] Directions { get; } = [SurfaceDirection.U, SurfaceDirection.V];

    public static char Letter(SurfaceDirection direction) => direction == SurfaceDirection.U ? 'u' : 'v';

    /// <summary>The lines at which the knots do not promise Cᵏ for the given k.</summary>
    public static IEnumerable<KnotLine> Of(TrimmedSurface face, int order, double tolerance)
    {
        foreach (SurfaceDirection across in Directions)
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

    /// <summary>The stretches of a parameter line that lie in a face.</summary>
    public static IReadOnlyList<Interval> Inside(TrimmedSurface face, SurfaceDirection across, double t) =>
        face.IsTrimmed ? face.IntervalsInside(across, t) : [face.Surface.KnotsAlong(across.Other).Domain];

    /// <summary>Parameters along the stretches: their ends, the knots, and as many in each span as its polynomial has terms.</summary>
    public static IEnumerable<double> SampleParameters(KnotVector knots, IEnumerable<Interval> stretches)
    {
        foreach (Interval stretch in stretches)
        {
            double start = knots.Domain.Clamp(stretch.Start), end = knots.Domain.Clamp(stretch.End);
            for (int span = knots.SpanAt(start); span < knots.PointCount && knots[span] < end; span++)
            {
                Interval cell = new(Math.Max(start, knots[span]), Math.Min(end, knots[span + 1]));
                for (int i = 0; i <= knots.Degree && cell.Length > 0; i++)
                {
                    yield return cell.At(i / (knots.Degree + 1.0));
                }
            }

            yield return end;
        }
    }

    /// <summary>Where the measure of the two sides is largest, among samples with the face on both sides.</summary>
    public Flaw Worst(Func<SurfaceSide, SurfaceSide, double> measure)
    {
        Flaw worst = default;
        foreach (double along in SampleParameters(Face.Surface.KnotsAlong(Across.Other), Stretches()))
        {
            SurfaceSide before = new(Face.Surface, Across, Before, along, Side.Before);
            double value = measure(before, new(Face.Surface, Across, After, along, Side.After));
            worst = value > worst.Value ? Flaw.OnLine(value, Across, After, along) : worst;
        }

        return worst;
    }

    /// <summary>The parts of the line that lie in the face.</summary>
    public IEnumerable<Interval> Stretches()
    {
        Interval domain = Face.Surface.KnotsAlong(Across).Domain;
        if (Before == After)
        {
            return Inside(Face, Across, After);
        }

        IReadOnlyList<Interval> arriving = Inside(Face, Across, domain.At(1 - BesideSeam));
        return Inside(Face, Across, domain.At(BesideSeam))
            .SelectMany(a => arriving.Select(b => new Interval(Math.Max(a.Start, b.Start), Math.Min(a.End, b.End))))
            .Where(common => common.Length > 0);
    }
}
