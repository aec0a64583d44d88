using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The way of an edge in a revolved surface's natural parameters, from samples that are inverted in closed form.</summary>
/// <remarks>Angles are continuous along the edge, but are not matched with those of any other.</remarks>
internal readonly record struct NaturalImage
{
    /// <summary>Nearer to the axis than this fraction of the edge's radius, a point's angle is mostly the file's inaccuracy.</summary>
    private const double NearAxisFraction = 1e-3;

    /// <summary>More than any line or arc has. Their samples go on the stack.</summary>
    private const int UsualSamples = 40;

    public Uv Start { get; private init; }

    public Uv End { get; private init; }

    /// <summary>The box of the samples.</summary>
    public UvBox Range { get; private init; }

    /// <summary>How far the edge may leave <see cref="Range"/> between the samples.</summary>
    public Uv Margin { get; private init; }

    /// <summary>The parameter that is constant along a ruling, a meridian or a parallel; null for any other edge.</summary>
    public SurfaceDirection? FixedDirection { get; private init; }

    /// <summary>Whether the edge comes so near to the axis that its samples do not show how it turns there.</summary>
    public bool PassesAxis { get; private init; }

    /// <summary>The lengths of unit steps in u and in v, where the edge is furthest from the axis.</summary>
    public Uv Speed { get; private init; }

    /// <summary>The greatest distance that was seen from the edge to the surface, or to the isocurve that it is taken for.</summary>
    public double Distance { get; private init; }

    /// <summary>The integral of u dv along the edge.</summary>
    private double Moment { get; init; }

    /// <param name="surface">The surface.</param>
    /// <param name="curve">The edge.</param>
    /// <param name="tolerance">The distance in space that pcurves are to keep to.</param>
    public static NaturalImage Of(AnalyticRevolution surface, NurbsCurve curve, double tolerance)
    {
        // A span that meets a line or a circle at more than twice its degree of points lies on it.
        SpanIndex spans = curve.Knots.Spans;
        int steps = 2 * curve.Degree, count = (spans.Count * steps) + 1;
        Span<Sample> samples = count <= UsualSamples ? stackalloc Sample[count] : new Sample[count];
        double distance = 0;
        int widest = 0;
        for (int i = 0; i < count; i++)
        {
            Point3 point = i + 1 < count ? curve.PointAt(spans.DomainOf(i / steps).At((double)(i % steps) / steps)) : curve.EndPoint;
            samples[i] = new Sample(surface.ParametersOf(point), surface.Frame.RadiusOf(point));
            distance = Math.Max(distance, Math.Abs(surface.SignedDistanceTo(point)));
            widest = samples[i].Radius > samples[widest].Radius ? i : widest;
        }

        Uv speed = new(samples[widest].Radius, surface.SpeedV);
        double missOfMeridian = 0;
        foreach (Sample sample in samples)
        {
            missOfMeridian = Math.Max(missOfMeridian, sample.Radius * Angles.Between(sample.Uv.U, samples[widest].Uv.U));
        }

        bool nearsAxis = Unwrap(samples, widest, surface.MapV.IsAngle);
        NaturalImage image = Through(samples, out Uv travel) with { Speed = speed, Distance = distance };
        double allowed = PcurveFit.LineFraction * tolerance, missOfParallel = speed.V * image.Range.V.Length / 2;
        if (missOfMeridian <= allowed && RunsOneWay(V))
        {
            return image.AsIsocurve(U, samples[widest].Uv.U, missOfMeridian);
        }

        bool passesAxis = nearsAxis || 2 * image.Margin.U > UnitArc.QuarterTurn;
        return missOfParallel <= allowed && !passesAxis && RunsOneWay(U)
            ? image.AsIsocurve(V, image.Range.V.Middle, missOfParallel)
            : image with { PassesAxis = passesAxis };

        bool RunsOneWay(SurfaceDirection direction)
        {
            double advance = Math.Abs(image.End[direction] - image.Start[direction]);
            return speed[direction] * advance > allowed && speed[direction] * (travel[direction] - advance) <= allowed;
        }
    }

    /// <summary>
    /// The edge's share of the area to the left of its loops, by Green's theorem, with one parameter moved by some turns. The sides along
    /// which the other parameter is fixed add nothing to it, so it needs no edges along their seams and poles.
    /// </summary>
    public double AreaShare(SurfaceDirection direction, double turns) => direction == U
        ? Moment + (turns * (End.V - Start.V))
        : Moment - ((End.U * End.V) - (Start.U * Start.V)) - (turns * (End.U - Start.U));

    /// <summary>Makes the angles continuous, outwards from one sample. Returns whether some had to borrow u from a neighbour.</summary>
    private static bool Unwrap(Span<Sample> samples, int origin, bool isAngleV)
    {
        double nearAxis = NearAxisFraction * samples[origin].Radius;
        bool nearsAxis = nearAxis == 0;
        for (int step = -1; step <= 1; step += 2)
        {
            for (int i = origin + step; i >= 0 && i < samples.Length; i += step)
            {
                Uv own = samples[i].Uv, previous = samples[i - step].Uv;
                bool isNearAxis = samples[i].Radius <= nearAxis;
                double u = isNearAxis ? previous.U : Angles.Unwrap(own.U, previous.U);
                samples[i] = samples[i] with { Uv = new Uv(u, isAngleV ? Angles.Unwrap(own.V, previous.V) : own.V) };
                nearsAxis |= isNearAxis;
            }
        }

        return nearsAxis;
    }

    /// <summary>The image along the polygon of some samples, and how far that goes to and fro in each parameter.</summary>
    private static NaturalImage Through(ReadOnlySpan<Sample> samples, out Uv travel)
    {
        Box3 box = Box3.Empty.Union(samples[0].Uv.ToPoint3());
        Uv longestStep = default;
        double moment = 0;
        travel = default;
        for (int i = 1; i < samples.Length; i++)
        {
            Uv from = samples[i - 1].Uv, to = samples[i].Uv, step = new(Math.Abs(to.U - from.U), Math.Abs(to.V - from.V));
            box = box.Union(to.ToPoint3());
            longestStep = new Uv(Math.Max(longestStep.U, step.U), Math.Max(longestStep.V, step.V));
            moment += (from.U + to.U) / 2 * (to.V - from.V);
            travel += step;
        }

        // A peak between two samples is below a quarter of the steps beside it, if it is a parabola.
        return new() { Start = samples[0].Uv, End = samples[^1].Uv, Range = UvBox.Of(box), Margin = 0.5 * longestStep, Moment = moment };
    }

    private NaturalImage AsIsocurve(SurfaceDirection fixedDirection, double level, double miss)
    {
        Uv start = Start.With(fixedDirection, level), end = End.With(fixedDirection, level);
        return this with
        {
            Start = start,
            End = end,
            Range = UvBox.Of(Box3.Empty.Union(start.ToPoint3()).Union(end.ToPoint3())),
            Margin = default,
            FixedDirection = fixedDirection,
            Distance = Math.Sqrt((Distance * Distance) + (miss * miss)),
            Moment = start.U * (end.V - start.V),
        };
    }

    private readonly record struct Sample(Uv Uv, double Radius);
}
