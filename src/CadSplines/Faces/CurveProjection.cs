namespace CadSplines;

/// <summary>A curve's closest points on a surface, as curves in (u, v): traced, cut at seams and poles, and fitted.</summary>
internal static class CurveProjection
{
    private const int SamplesPerSpan = 8;
    private const int MaxAttempts = 4;

    /// <param name="chart">The surface.</param>
    /// <param name="curve">The curve in space.</param>
    /// <param name="tolerance">The distance in space to keep to.</param>
    /// <param name="asEdge">
    /// Whether the curve is an edge of a face on the surface. A piece along u or v is then a line, and does not keep the curve's speed.
    /// </param>
    public static List<ProjectedPiece> Of(SurfaceChart chart, NurbsCurve curve, double tolerance, bool asEdge)
    {
        if (OnPlane(chart, curve) is { } exact)
        {
            return [exact];
        }

        tolerance = Math.Max(tolerance, 16 * Math.Max(chart.Surface.Net.Resolution, curve.Net.Resolution));
        SpanIndex spans = curve.Knots.Spans;
        SortedSet<double> parameters =
        [
            .. from piece in Enumerable.Range(0, spans.Count)
               from step in Enumerable.Range(0, SamplesPerSpan + 1)
               select spans.DomainOf(piece).At((double)step / SamplesPerSpan),
        ];
        for (int attempt = 1; ; attempt++)
        {
            // A fit looks closer than the trace did, and may find a short excursion over a seam.
            FootTrace trace = new(chart, curve, parameters, tolerance, asEdge);
            List<double> strays = [];
            List<ProjectedPiece> pieces =
                [.. trace.Runs().Select(run => new RunFit(chart, trace, run, strays).Fit(spans.Breaks, tolerance, asEdge))];
            if (strays.Count == 0 || attempt == MaxAttempts)
            {
                return pieces;
            }

            parameters.UnionWith(strays);
        }
    }

    private static ProjectedPiece? OnPlane(SurfaceChart chart, NurbsCurve curve)
    {
        if (chart.Plane is not { } plane || !plane.Value.TryInvert(out Transform3 inverse))
        {
            return null;
        }

        NurbsCurve local = curve.Transform(inverse), flat = local.Transform(Transform3.Scaling(1, 1, 0));
        double height = Math.Max(local.Net.Box.Max.Z, -local.Net.Box.Min.Z);
        return AffinePlane.Holds(chart.Surface, flat) ? new ProjectedPiece(flat, plane.Deviation, height) : null;
    }

    /// <summary>Fits one run, and adds to the strays the parameters at which the foot turned out to be beyond a seam.</summary>
    private sealed class RunFit(SurfaceChart chart, FootTrace trace, TracedFoot[] run, List<double> strays)
    {
        private readonly NurbsSurface _surface = chart.Surface;
        private readonly double[] _parameters = [.. run.Select(foot => foot.T)];
        private readonly List<TracedFoot> _seen = [];

        /// <summary>The furthest in space that a foot was moved, to keep it in the domain or to settle it at a pole.</summary>
        private double _moved;

        public ProjectedPiece Fit(double[] knots, double tolerance, bool asEdge)
        {
            Interval domain = new(run[0].T, run[^1].T);
            double[] breaks = [domain.Start, .. knots.Where(t => t > domain.Start && t < domain.End), domain.End];
            Approximation<NurbsCurve> fit = (asEdge ? Straight(domain, tolerance) : null) ?? Cubic(breaks, tolerance);
            return new ProjectedPiece(fit.Value, fit.Deviation, _seen.Max(foot => foot.Distance))
            {
                Seam = chart.Seams.Where(axis => run.All(foot => trace.IsOnSeam(foot, axis))).Cast<SurfaceDirection?>().FirstOrDefault(),
                StartsAtPole = IsNearPole(run[0]),
                EndsAtPole = IsNearPole(run[^1]),
                IsCollapsed = run.All(IsNearPole),
            };
        }

        private bool IsNearPole(TracedFoot foot) => chart.PoleNear(foot.Point, trace.Band) is not null;

        private Approximation<NurbsCurve> Cubic(double[] breaks, double tolerance)
        {
            Approximation<NurbsCurve> fit =
                CubicFit.Of(PlaceAt, breaks, 0.4 * tolerance, (a, b) => _surface.Lift(a).DistanceTo(_surface.Lift(b)));
            return fit with { Deviation = fit.Deviation + _moved + _surface.Net.Resolution };
        }

        /// <summary>The line along u or v that the run follows, if there is one. Most edges on cylinders, cones and spheres do.</summary>
        private Approximation<NurbsCurve>? Straight(Interval domain, double tolerance)
        {
            Point3[] places =
            [
                .. run.Skip(1).SelectMany((foot, i) => new[] { run[i].T, Real.Lerp(run[i].T, foot.T, 0.382) })
                    .Append(domain.End)
                    .Select(PlaceAt),
            ];
            foreach (SurfaceDirection axis in SurfaceDirections.Both)
            {
                double level = places[places.Length / 2].Along(axis), from = places[0].Along(axis.Other), to = places[^1].Along(axis.Other);
                double reached = from, gap = 0;
                for (int i = 0; i < places.Length && gap <= tolerance / 4; i++)
                {
                    reached = new Interval(Math.Min(reached, to), Math.Max(reached, to)).Clamp(places[i].Along(axis.Other));
                    gap = Math.Max(gap, _surface.Lift(axis.Point(level, reached)).DistanceTo(_surface.Lift(places[i])));
                }

                if (gap <= tolerance / 4)
                {
                    NurbsCurve line = TrimEdge.Between(axis.Point(level, from), axis.Point(level, to)).Curve;
                    return new(line.WithDomain(domain), (2 * gap) + _moved + _surface.Net.Resolution);
                }
            }

            return null;
        }

        private Point3 PlaceAt(double t)
        {
            int i = Math.Min(Sorted.CountUpTo(_parameters, t), run.Length - 1);
            Point3 guess = Point3.Lerp(run[i - 1].Place, run[i].Place, (t - run[i - 1].T) / (run[i].T - run[i - 1].T));
            double expected = 2 * Math.Max(run[i - 1].Distance, run[i].Distance);
            TracedFoot foot = t == run[i].T ? run[i] : t == run[i - 1].T ? run[i - 1] : trace.Sample(t, guess, expected);
            Point3 place = chart.Unwrap(foot.Place, guess);
            if (trace.PoleAt(foot) is { FixedDirection: var axis })
            {
                place = guess.With(axis, place.Along(axis));
            }

            double moved = _surface.Lift(place).DistanceTo(foot.Point);
            if (moved > trace.Band && _surface.IntoDomain(place) != place && t != run[i].T && t != run[i - 1].T)
            {
                strays.Add(t);
            }

            _moved = Math.Max(_moved, moved);
            _seen.Add(foot);
            return _surface.IntoDomain(place);
        }
    }
}
