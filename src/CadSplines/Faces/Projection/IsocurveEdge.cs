namespace CadSplines;

/// <summary>An edge that is a ruling, a meridian or a parallel of a revolved surface. Its pcurve is a line, and needs no fit.</summary>
internal readonly struct IsocurveEdge
{
    private readonly SurfaceChart _chart;
    private readonly RevolvedPatch _patch;
    private readonly NurbsCurve _curve;
    private readonly NaturalImage _image;
    private readonly SurfaceDirection _fixed, _running;

    /// <summary>The distance in space within which the edge reaches an open side.</summary>
    private readonly double _slack;

    /// <summary>The distance within which it reaches a seam or a pole.</summary>
    private readonly double _band;

    /// <summary>The whole turns that bring the edge's middle into the domain.</summary>
    private readonly Uv _turns;

    private IsocurveEdge(SurfaceChart chart, RevolvedPatch patch, NurbsCurve curve, in NaturalImage image, double tolerance)
    {
        (_chart, _patch, _curve, _image) = (chart, patch, curve, image);
        _fixed = image.FixedDirection!.Value;
        _running = _fixed.Other;
        _slack = tolerance / 2;
        _band = Math.Max(_slack, FootTrace.UncertaintyOf(image.Distance, chart.Surface));
        _turns = patch.TurnsInto(image.Range.Centre);
    }

    /// <summary>The edge's pcurve, in two pieces if it crosses the seam. Null unless it is such an edge.</summary>
    public static List<ProjectedPiece>? Project(SurfaceChart chart, NurbsCurve curve, double tolerance)
    {
        if (chart.Patch is not { } patch)
        {
            return null;
        }

        NaturalImage image = NaturalImage.Of(patch.Surface, curve, tolerance);
        return image.FixedDirection is null ? null : new IsocurveEdge(chart, patch, curve, image, tolerance).Pieces();
    }

    private List<ProjectedPiece>? Pieces()
    {
        bool startsAtPole = _chart.PoleNear(_curve.StartPoint, _band) is not null;
        bool endsAtPole = _chart.PoleNear(_curve.EndPoint, _band) is not null;
        double from = Settled(_image.Start, _running, startsAtPole), to = Settled(_image.End, _running, endsAtPole);
        Interval domain = _chart.Surface.DomainAlong(_running), parameters = _curve.Domain;
        if (from == to || (startsAtPole && endsAtPole && _fixed == SurfaceDirection.V))
        {
            return null;
        }

        if (!_chart.Sides.IsClosed(_running) || (domain.Contains(from) && domain.Contains(to)))
        {
            return [Piece(parameters, from, to, startsAtPole, endsAtPole)];
        }

        // The middle is in the domain, so one end is beyond the seam, unless the edge goes round more than once.
        double seam = domain.Clamp(domain.Contains(from) ? to : from);
        if (!(domain.Contains(from) || domain.Contains(to)) || ParameterAt(seam) is not double cut)
        {
            return null;
        }

        (double leaving, double entering) = from < to ? (domain.End, domain.Start) : (domain.Start, domain.End);
        double first = domain.Contains(from) ? from : Angles.Unwrap(from, domain.Middle);
        double last = domain.Contains(to) ? to : Angles.Unwrap(to, domain.Middle);
        return
        [
            Piece(parameters with { End = cut }, first, leaving, startsAtPole, endsAtPole: false),
            Piece(parameters with { Start = cut }, entering, last, startsAtPole: false, endsAtPole),
        ];
    }

    private ProjectedPiece Piece(Interval parameters, double from, double to, bool startsAtPole, bool endsAtPole)
    {
        Interval across = _chart.Surface.DomainAlong(_fixed);
        double level = Settled(_image.Start, _fixed, isAtPole: false);
        bool isOnSeam = _chart.Sides.IsClosed(_fixed) && (level == across.Start || level == across.End);
        level = isOnSeam ? across.Start : level;
        NurbsCurve line = Pcurves.Line(_patch.ToNurbs(Uv.At(_fixed, level, from)), _patch.ToNurbs(Uv.At(_fixed, level, to)), parameters);
        return new ProjectedPiece(_curve, line, Deviation: 0, _image.Distance)
        {
            Seam = isOnSeam ? _fixed : null,
            StartsAtPole = startsAtPole,
            EndsAtPole = endsAtPole,
        };
    }

    /// <summary>One natural parameter of a point, put on the side of the domain that it reaches, so that edges meet there.</summary>
    private double Settled(Uv natural, SurfaceDirection direction, bool isAtPole)
    {
        Interval domain = _chart.Surface.DomainAlong(direction);
        double value = natural[direction] + _turns[direction];
        double side = value < domain.Middle ? domain.Start : domain.End;
        double reach = _chart.Sides.IsClosed(direction) ? _band : _slack;
        bool isOnPole = isAtPole && direction == SurfaceDirection.V && _chart.Sides.At(direction, side).IsPole;
        return isOnPole || _image.Speed[direction] * Math.Abs(value - side) <= reach ? side : value;
    }

    /// <summary>Where the edge passes an angle of the domain; null if its speed is too uneven to tell.</summary>
    private double? ParameterAt(double angle)
    {
        (AnalyticRevolution surface, NurbsCurve curve, SurfaceDirection running) = (_patch.Surface, _curve, _running);
        double from = _image.Start[running] + _turns[running], to = _image.End[running] + _turns[running];
        double t = Bracket.Root(Beyond, curve.Domain.Start, curve.Domain.End);
        bool isInside = t > curve.Domain.Start && t < curve.Domain.End;
        return isInside && _image.Speed[running] * Math.Abs(Beyond(t)) <= _slack ? t : null;

        double Beyond(double at)
        {
            double atEvenSpeed = Real.Lerp(from, to, curve.Domain.FractionOf(at));
            return Angles.Unwrap(surface.ParametersOf(curve.PointAt(at))[running], atEvenSpeed) - angle;
        }
    }
}
