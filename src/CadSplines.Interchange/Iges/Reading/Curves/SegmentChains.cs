namespace CadSplines.Interchange.Iges;

/// <summary>Puts a composite's members together. They should run head to tail, but real files reverse some and leave gaps.</summary>
internal static class SegmentChains
{
    /// <summary>The free curves that a curve stands for: one for each run of segments that touch.</summary>
    public static IEnumerable<CurveEntity> ToEntities(IgesCurve curve, EntityReader reader) =>
        Of(curve.Segments, SplineParameters.ClosureTolerance(curve.RoughBounds, reader)).Select(chain =>
            new CurveEntity(Join(chain, reader), FormOf(chain))
            {
                Layer = curve.Layer,
                Colour = curve.Colour,
                Name = curve.Name,
                IsVisible = curve.IsVisible,
                StatedFlags = curve.StatedFlags,
            });

    /// <summary>The runs of segments that touch within a tolerance, with each segment turned to follow the one before it.</summary>
    public static List<List<CurveSegment>> Of(IReadOnlyList<CurveSegment> segments, double tolerance)
    {
        List<List<CurveSegment>> chains = [];
        foreach (CurveSegment segment in segments)
        {
            if (chains.Count == 0 || !TryAppend(chains[^1], segment, tolerance))
            {
                chains.Add([segment]);
            }
        }

        return chains;
    }

    public static NurbsCurve Join(List<CurveSegment> chain, EntityReader reader)
    {
        if (chain.Count == 1)
        {
            return chain[0].Curve;
        }

        double widest = chain.Skip(1).Select((next, i) => chain[i].Curve.EndPoint.DistanceTo(next.Curve.StartPoint)).Max();
        double tolerance = (2 * widest) + chain.Max(link => link.Curve.Net.Resolution);
        NurbsCurve joined = NurbsCurve.Join(chain.Select(segment => segment.Curve), tolerance);
        if (widest > joined.Net.DefaultTolerance)
        {
            reader.Approximated(widest / 2, "gaps between the pieces of a curve were closed");
        }

        return joined;
    }

    private static bool TryAppend(List<CurveSegment> chain, CurveSegment next, double tolerance)
    {
        double gap = Gap(chain[^1].Curve.EndPoint, next.Curve);

        // Which way the first segment runs shows only now. On a tie, as in a loop of two, the file is believed.
        double otherGap = chain.Count == 1 ? Gap(chain[0].Curve.StartPoint, next.Curve) : double.MaxValue;
        bool turnFirst = gap > Math.Min(tolerance, 1e-6 * next.Curve.Net.Box.Diagonal) && otherGap < gap / 2;
        if ((turnFirst ? otherGap : gap) > tolerance)
        {
            return false;
        }

        chain[0] = turnFirst ? Reversed(chain[0]) : chain[0];
        Point3 end = chain[^1].Curve.EndPoint;
        double toStart = end.DistanceTo(next.Curve.StartPoint), toEnd = end.DistanceTo(next.Curve.EndPoint);
        chain.Add(toEnd < toStart && (toStart > tolerance || toEnd < toStart / 2) && !next.Curve.IsClosed ? Reversed(next) : next);
        return true;
    }

    private static double Gap(Point3 point, NurbsCurve curve) =>
        Math.Min(point.DistanceTo(curve.StartPoint), point.DistanceTo(curve.EndPoint));

    private static CurveSegment Reversed(CurveSegment segment) => new(segment.Curve.Reverse(), segment.Form);

    private static CurveForm FormOf(List<CurveSegment> chain) =>
        chain.Count == 1 ? chain[0].Form
        : chain.TrueForAll(segment => segment.Form is CurveForm.Line or CurveForm.Arc or CurveForm.Polyline) ? CurveForm.Polyline
        : CurveForm.Spline;
}
