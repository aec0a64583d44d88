namespace CadSplines.Interchange;

/// <summary>An edge to be written.</summary>
/// <param name="Start">The index of its first vertex.</param>
/// <param name="End">That of its last.</param>
/// <param name="Curve">A line, an arc of a circle or an ellipse, or a spline without breaks, from the first to the last.</param>
/// <param name="Deviation">How far that is from the boundaries of the faces that use it, measured by sampling.</param>
internal sealed record BrepEdge(int Start, int End, AnalyticCurve Curve, double Deviation)
{
    /// <summary>The part of a caller's tolerance that goes to fitting a curve, and again to taking it for a line or an arc.</summary>
    private const double ToleranceFraction = 0.25;

    /// <summary>A span of this fraction of its curve's domain is round-off.</summary>
    private const double SliverFraction = 1e-12;

    /// <summary>About the most area that can lie between the curve and the boundary of a face: its length times its deviation.</summary>
    public double StripArea { get; private init; }

    /// <summary>A box that holds the curve.</summary>
    public Box3 Hull { get; private init; }

    /// <param name="edge">The edge.</param>
    /// <param name="tolerance">The caller's tolerance, or infinity. It can only make the curve more accurate.</param>
    public static BrepEdge Of(Edge edge, double tolerance)
    {
        double allowed = Math.Max(ToleranceFraction * tolerance, double.Epsilon);
        NurbsCurve curve = WithoutSliverSpans(edge.StatedCurve ?? Fitted(edge, allowed));
        double ofForm = Math.Min(allowed, (SurfaceTolerance.Relative * curve.Net.Box.Diagonal) + curve.Net.Resolution);
        Approximation<AnalyticCurve> form = EdgeRecognition.Of(curve, isClosed: edge.Start == edge.End, ofForm);
        if (form.Value is not FreeFormCurve && curve.Degree > 2 && edge.StatedCurve is not null && NeedsOwnEnds(edge, curve, ofForm))
        {
            form = new(new FreeFormCurve(curve), 0);
        }

        double deviation = edge.DistanceFrom(curve) + form.Deviation;
        return new BrepEdge(edge.Start.Index, edge.End.Index, form.Value, deviation)
        {
            StripArea = LengthOfPolygon(curve.ControlPoints) * deviation,
            Hull = curve.Net.Box,
        };
    }

    /// <summary>
    /// Whether a vertex lies beyond an end of a spline. A reader ends a line or a circle at the foot of the vertex, so in the spline's
    /// place either would run on and cross its neighbour.
    /// </summary>
    private static bool NeedsOwnEnds(Edge edge, NurbsCurve curve, double tolerance)
    {
        (Vec3 atStart, Vec3 atEnd) = (edge.Start.Point - curve.StartPoint, edge.End.Point - curve.EndPoint);
        return Along(atStart, curve.Domain.Start) > tolerance || Along(atEnd, curve.Domain.End) > tolerance;

        double Along(Vec3 offset, double t) =>
            curve.DerivativeAt(t).TryNormalize(out Vec3 tangent) ? Math.Abs(offset.Dot(tangent)) : offset.Length;
    }

    private static double LengthOfPolygon(ReadOnlySpan<Point3> points)
    {
        double length = 0;
        for (int i = 1; i < points.Length; i++)
        {
            length += points[i].DistanceTo(points[i - 1]);
        }

        return length;
    }

    /// <summary>A cut that missed a knot by round-off leaves an end span of no length, on which a reader finds no tangent.</summary>
    private static NurbsCurve WithoutSliverSpans(NurbsCurve curve)
    {
        (KnotVector knots, Interval domain) = (curve.Knots, curve.Domain);
        double second = knots[knots.FirstSpan + 1], lastButOne = knots[knots.LastSpan], sliver = SliverFraction * domain.Length;
        double start = second - domain.Start <= sliver && IsAt(second, curve.StartPoint) ? second : domain.Start;
        double end = domain.End - lastButOne <= sliver && IsAt(lastButOne, curve.EndPoint) ? lastButOne : domain.End;
        return start == domain.Start && end == domain.End ? curve : curve.Trim(new Interval(start, end));

        bool IsAt(double t, Point3 point) => curve.PointAt(t).DistanceTo(point) <= curve.Net.DefaultTolerance;
    }

    /// <summary>The image of one of the coedges: an exact one if there is any, as along an isocurve or on a plane.</summary>
    private static NurbsCurve Fitted(Edge edge, double tolerance)
    {
        Approximation<NurbsCurve> best = ImageOf(edge.Coedges[0]);
        if (best.Deviation > 0 && edge.Coedges.Count > 1 && ImageOf(edge.Coedges[1]) is { Deviation: 0 } exact)
        {
            return exact.Value;
        }

        return best.Value;

        Approximation<NurbsCurve> ImageOf(Coedge coedge)
        {
            NurbsSurface surface = coedge.Face.Geometry.Surface;
            double reachable = Math.Max(tolerance, surface.Net.DefaultTolerance);
            Approximation<NurbsCurve> image =
                BoundaryCurves.SpaceCurveOf(surface, coedge.Pcurve, Math.Min(reachable, SurfaceTolerance.Of(surface)));
            return coedge.IsReversed ? image with { Value = image.Value.Reverse() } : image;
        }
    }
}
