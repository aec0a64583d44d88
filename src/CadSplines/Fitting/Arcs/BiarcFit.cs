namespace CadSplines;

/// <summary>Tangent arcs for a plane curve without breaks: from corner to corner, each biarc about the longest that fits.</summary>
internal sealed class BiarcFit
{
    /// <summary>Bounds the work where the tolerance is out of reach. The rest of a run then becomes one line.</summary>
    private const int MostArcs = 1 << 20;

    /// <summary>In tolerances: a shorter straight part gives no reliable direction, and is fitted with the curve round it.</summary>
    private const double ShortestLine = 4;

    private readonly NurbsCurve _curve;
    private readonly Vec3 _normal;
    private readonly double _tolerance, _negligible;
    private readonly ArcDistance _distance;
    private readonly List<Step> _steps = [];

    private BiarcFit(NurbsCurve curve, Vec3 normal, double tolerance)
    {
        (_curve, _normal, _negligible) = (curve, normal, curve.Net.DefaultTolerance);
        _tolerance = Math.Max(tolerance, 4 * _negligible);
        _distance = new ArcDistance(curve, _tolerance);
    }

    /// <summary>At least one arc, each starting where the one before it ends.</summary>
    public static Approximation<PlaneArc[]> Of(NurbsCurve curve, Vec3 normal, double tolerance) =>
        new BiarcFit(curve, normal, tolerance).Run();

    private Approximation<PlaneArc[]> Run()
    {
        List<SmoothRun> runs = SmoothRun.Of(_curve, ShortestLine * _tolerance);
        foreach (SmoothRun run in runs)
        {
            if (!TryAddLine(run))
            {
                AddBiarcs(run);
            }
        }

        PlaneArc[] arcs = [.. _steps.SelectMany(step => step.Arcs)];
        if (arcs.Length > 0)
        {
            return new(arcs, _steps.Max(step => step.Deviation));
        }

        // The curve has no size to speak of.
        PlaneArc chord = new(_curve.StartPoint, _curve.EndPoint, _normal, 0);
        return new([chord], _distance.Reach(_curve.StartPoint, _curve.Domain) + _negligible);
    }

    /// <summary>A line can replace a curved run only between two corners, where it has no tangents to keep.</summary>
    private bool TryAddLine(SmoothRun run)
    {
        if (!run.IsStraight && !(run.StartsAtCorner && run.EndsAtCorner))
        {
            return false;
        }

        Step line = Line(Here(run.Part.Start, run.Leaving), run.Part.End);
        bool fits = line.Deviation <= _tolerance;
        if (fits)
        {
            _steps.Add(line);
        }

        return fits;
    }

    /// <summary>Where the arcs so far have ended.</summary>
    private Place Here(double t, Vec3 direction) => new(t, _steps.Count > 0 ? _steps[^1].End.Point : _curve.StartPoint, direction);

    private void AddBiarcs(SmoothRun run)
    {
        Place start = Here(run.Part.Start, run.Leaving), here = start;
        int first = _steps.Count;
        double stop = run.Part.End, guess = run.Part.Length;
        LongestStep search = new(_tolerance, Order: 3, (_, end) => Biarc(here, end, run).Deviation);
        while (here.Parameter < stop)
        {
            if (_steps.Count < MostArcs)
            {
                (double end, double deviation) = search.From(here.Parameter, stop, guess);
                _steps.Add(Real.IsFinite(deviation) ? Biarc(here, end, run) : Line(here, end));
                guess = end - here.Parameter;
            }
            else
            {
                _steps.Add(Line(here, stop));
            }

            here = _steps[^1].End;
        }

        int added = _steps.Count - first;
        if (added >= 2)
        {
            BalanceLastTwoSteps(added > 2 ? _steps[^3].End : start, run);
        }
    }

    /// <summary>What the longest steps leave over may be a sliver, at which a machine would slow down.</summary>
    private void BalanceLastTwoSteps(Place from, SmoothRun run)
    {
        Step before = Biarc(from, Real.Lerp(from.Parameter, run.Part.End, 0.5), run);
        Step after = Biarc(before.End, run.Part.End, run);
        bool addsNoArcs = before.Arcs.Length + after.Arcs.Length <= _steps[^2].Arcs.Length + _steps[^1].Arcs.Length;
        if (addsNoArcs && Math.Max(before.Deviation, after.Deviation) <= _tolerance)
        {
            _steps[^2] = before;
            _steps[^1] = after;
        }
    }

    private Step Line(Place here, double end)
    {
        Place to = here with { Parameter = end, Point = _curve.PointAt(end, Side.Before) };
        Interval part = new(here.Parameter, end);
        if (here.Point.DistanceTo(to.Point) <= _negligible)
        {
            // The curve rests, or has come back: the next step starts from the same point.
            return new([], here with { Parameter = end }, _distance.Reach(here.Point, part) + _curve.Net.Resolution);
        }

        PlaneArc line = new(here.Point, to.Point, _normal, 0);
        double deviation = _distance.Between(line, part);
        bool isBound = deviation <= ArcDistance.GiveUpFactor * _tolerance;
        return new([line], to, isBound ? deviation : _distance.Reach(here.Point, part) + _negligible);
    }

    private Step Biarc(Place here, double end, SmoothRun run)
    {
        Span<Vec3> velocity = stackalloc Vec3[1];
        Point3 point = _curve.DerivativesAt(end, velocity, Side.Before);
        if (here.Point.DistanceTo(point) <= _negligible)
        {
            return Line(here, end);
        }

        Vec3 direction = velocity[0] == Vec3.Zero ? point - here.Point : velocity[0];
        Place to = new(end, point, end == run.Part.End ? run.Arriving : direction);
        Interval part = new(here.Parameter, end);
        switch (PlaneArc.Between(here.Point, here.Direction, point, to.Direction, _normal))
        {
            case [var only] arcs:
                return new(arcs, to, _distance.Between(only, part));
            case [var lead, var trail] arcs:
                Vec3 tangent = lead.EndTangent;
                double joint = part.At(Bracket.Rising(fraction => (_curve.PointAt(part.At(fraction)) - lead.End).Dot(tangent)));
                double deviation =
                    Math.Max(_distance.Between(lead, part with { End = joint }), _distance.Between(trail, part with { Start = joint }));
                return new(arcs, to, deviation);
            default:
                return new([], to, double.PositiveInfinity);
        }
    }

    private readonly record struct Place(double Parameter, Point3 Point, Vec3 Direction);

    private readonly record struct Step(PlaneArc[] Arcs, Place End, double Deviation);
}
