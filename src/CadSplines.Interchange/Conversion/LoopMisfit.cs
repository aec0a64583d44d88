namespace CadSplines.Interchange;

/// <summary>Measures how well a trim loop fits: the gaps between its edges, and how far its pcurves are from their 3D curves.</summary>
internal sealed class LoopMisfit
{
    /// <summary>Uneven, since a fitted curve is most accurate at its knots, which tend to be evenly spaced.</summary>
    private static readonly double[] _probes = [0.19, 0.47, 0.83];

    /// <summary>An edge is searched for its worst place only if a probe finds this fraction of the misfit so far.</summary>
    private const double SuspectFraction = 0.25;

    private const int NewtonSteps = 5;

    private readonly NurbsSurface _surface;
    private readonly LoopEdge[] _edges;
    private readonly NurbsCurve[] _spaceCurves;
    private double _widest;

    private LoopMisfit(NurbsSurface surface, LoopEdge[] edges, double known)
    {
        _surface = surface;
        _edges = edges;
        _spaceCurves = [.. edges.Select(edge => edge.SpaceCurve).OfType<NurbsCurve>()];
        _widest = known;
    }

    private BoxTree SpaceCurveBoxes => field ??= new BoxTree(_spaceCurves.Select(curve => curve.Net.Box));

    /// <summary>The widest misfit that samples show, or a known one if that is wider. The wider it is, the less is measured.</summary>
    public static double Of(NurbsSurface surface, LoopEdge[] edges, double known) => new LoopMisfit(surface, edges, known).Measure();

    /// <summary>Whether a few Gauss-Newton steps bring a curve within a distance of a point. Unlike a search, they need no tree.</summary>
    private static bool ComesWithin(double distance, NurbsCurve curve, Point3 point, double start)
    {
        Span<Vec3> tangent = stackalloc Vec3[1];
        double t = start;
        for (int step = 0; step < NewtonSteps && Real.IsFinite(t); step++)
        {
            t = curve.Domain.Clamp(t);
            Vec3 offset = point - curve.DerivativesAt(t, tangent);
            if (offset.Length <= distance)
            {
                return true;
            }

            t += offset.Dot(tangent[0]) / tangent[0].LengthSquared;
        }

        return false;
    }

    private double Measure()
    {
        // The edges across narrow gaps are not written.
        LoopEdge[] written = Array.FindAll(_edges, edge => edge.Origin != EdgeOrigin.Gap);
        for (int i = 0; i < written.Length; i++)
        {
            MeasureJoint(written[i], written[(i + 1) % written.Length]);
        }

        foreach (LoopEdge edge in written.Where(edge => edge.SpaceCurve is not null))
        {
            MeasureEdge(edge.Pcurve, edge.SpaceCurve!);
        }

        return _widest;
    }

    private void MeasureJoint(LoopEdge before, LoopEdge after)
    {
        double onSurface = _surface.PointAt(before.Pcurve.EndUv).DistanceTo(_surface.PointAt(after.Pcurve.StartUv));
        bool hasBoth = before.SpaceCurve is not null && after.SpaceCurve is not null;
        double inSpace = hasBoth ? before.SpaceCurve!.EndPoint.DistanceTo(after.SpaceCurve!.StartPoint) : 0;
        _widest = Math.Max(_widest, Math.Max(onSurface, inSpace));
    }

    private void MeasureEdge(NurbsCurve pcurve, NurbsCurve spaceCurve)
    {
        double suspect = SuspectFraction * _widest;
        bool startsApart = _surface.PointAt(pcurve.StartUv).DistanceTo(spaceCurve.StartPoint) > _widest;
        bool endsApart = _surface.PointAt(pcurve.EndUv).DistanceTo(spaceCurve.EndPoint) > _widest;
        if (startsApart || endsApart || !Array.TrueForAll(_probes, fraction => IsWithin(suspect, pcurve.Domain.At(fraction))))
        {
            _widest = Math.Max(_widest, SampledMaximum.Along(pcurve, t => IsWithin(_widest, t) ? 0 : DistanceFromLoop(t)).Value);
        }

        bool IsWithin(double distance, double t) =>
            ComesWithin(distance, spaceCurve, _surface.PointAt(pcurve.UvAt(t)), start: spaceCurve.Domain.At(pcurve.Domain.FractionOf(t)));

        // The other 3D curves count too, since senders need not cut both forms at the same places.
        double DistanceFromLoop(double t)
        {
            Point3 point = _surface.PointAt(pcurve.UvAt(t));
            return SpaceCurveBoxes.LeastDistance(point, i => _spaceCurves[i].ClosestPoint(point).Distance);
        }
    }
}
