namespace CadSplines;

/// <summary>Recognises planes, cylinders, cones, spheres and tori in NURBS surfaces of any degree and parameterisation.</summary>
/// <remarks>A candidate is fitted to a few samples, where a free-form surface fails. One that passes is checked on each patch.</remarks>
internal sealed class SurfaceRecognition
{
    /// <summary>How far a surface may be from its form, as a fraction of its size. That allows for six printed digits.</summary>
    public const double RelativeTolerance = 1e-5;

    /// <summary>How far its normals may be from the form's, in radians. A thin fillet is near to a cone, but turns away from it.</summary>
    private const double LargestTilt = 2e-3;

    /// <summary>Normals that agree this well leave nothing for a less simple kind to explain, as a cone explains a slight draft.</summary>
    private const double NegligibleTilt = 1e-4;

    /// <summary>Otherwise the less simple kind is taken if it is this many times nearer.</summary>
    private const double ClearlyNearer = 100;

    private readonly NurbsSurface _surface;
    private readonly SurfaceSamples _samples;
    private readonly double _tolerance;

    private SurfaceRecognition(NurbsSurface surface, SurfaceSamples samples)
    {
        _surface = surface;
        _samples = samples;
        _tolerance = (RelativeTolerance * samples.Size) + surface.Net.Resolution;
    }

    /// <summary>The simplest kind that holds the whole surface; null if none does.</summary>
    public static RecognisedSurface? Of(NurbsSurface surface) =>
        SurfaceSamples.Of(surface) is { } samples ? new SurfaceRecognition(surface, samples).Simplest() : null;

    /// <summary>The ends of each span, and enough places between them to show the peak of a polynomial of twice its degree.</summary>
    private static double[] DenseParameters(KnotVector knots)
    {
        int steps = (2 * knots.Degree) + 2;
        IEnumerable<Interval> spans = Enumerable.Range(0, knots.Spans.Count).Select(knots.Spans.DomainOf);
        return [.. spans.SelectMany(span => Enumerable.Range(0, steps).Select(i => span.At((double)i / steps))), knots.Domain.End];
    }

    // Every comparison is put so that NaN, from a fit that has no solution, fails it.
    private RecognisedSurface? Simplest()
    {
        RecognisedSurface? best = null;
        foreach (AnalyticSurface fitted in new SurfaceFit(_samples).Candidates())
        {
            double miss = _samples.Size * _samples.DistanceFrom(fitted);
            double allowed = best is null ? _tolerance : best.Deviation / ClearlyNearer;
            double tilt = miss <= allowed ? _samples.TiltFrom(fitted) : double.NaN;
            if (tilt <= LargestTilt && Checked(fitted, miss, allowed) is { } found)
            {
                best = found;
                if (tilt <= NegligibleTilt)
                {
                    break;
                }
            }
        }

        return best;
    }

    private RecognisedSurface? Checked(AnalyticSurface fitted, double miss, double allowed)
    {
        double roundOff = _surface.Net.Resolution;
        double limit = Math.Min(allowed, _samples.Size * ArcEvidence.LargestDeviation(fitted, _samples.Points));
        if (!(Math.Max(miss, roundOff) <= limit))
        {
            return null;
        }

        // Short decimals are what was meant, unless they fit worse than the noise in the control points explains.
        AnalyticSurface placed = InSpace(fitted, new Rounding(0)), tidy = InSpace(fitted, new Rounding(miss + roundOff));
        bool isTidyAsNear = _samples.Points.All(point => Math.Abs(tidy.SignedDistanceTo(InSpace(point))) <= (2 * miss) + roundOff);
        return (isTidyAsNear ? Within(tidy) : null) ?? Within(placed);

        RecognisedSurface? Within(AnalyticSurface surface) =>
            DeviationFrom(surface, limit) is double deviation ? new(surface, _samples.AreReversedOn(fitted), deviation) : null;
    }

    private Point3 InSpace(Point3 sample) => _samples.Centre + (_samples.Size * (sample - Point3.Origin));

    private AnalyticSurface InSpace(AnalyticSurface fitted, Rounding lengths)
    {
        Vec3 axis = lengths.Over(_samples.Size).Tidy(fitted.Frame.Z).TryNormalize(out Vec3 unit) ? unit : fitted.Frame.Z;
        Frame frame = Frame.About(lengths.Tidy(InSpace(fitted.Frame.Origin)), axis);
        return fitted switch
        {
            AnalyticCylinder cylinder => new AnalyticCylinder(frame, Length(cylinder.Radius)),
            AnalyticCone cone => new AnalyticCone(frame, Length(cone.Radius), cone.HalfAngle),
            AnalyticSphere sphere => new AnalyticSphere(frame, Length(sphere.Radius)),
            AnalyticTorus torus => new AnalyticTorus(frame, Length(torus.MajorRadius), Length(torus.MinorRadius)),
            _ => new AnalyticPlane(frame),
        };

        double Length(double relative) => lengths.Tidy(_samples.Size * relative);
    }

    /// <summary>Null as soon as it is seen to be beyond a limit.</summary>
    private double? DeviationFrom(AnalyticSurface surface, double limit)
    {
        double deviation = 0;
        foreach (Point3 point in surface is AnalyticPlane ? _surface.Net.Points : DensePoints())
        {
            deviation = Math.Max(deviation, Math.Abs(surface.SignedDistanceTo(point)));
            if (!(deviation <= limit))
            {
                return null;
            }
        }

        return deviation;
    }

    private IEnumerable<Point3> DensePoints()
    {
        double[] vs = DenseParameters(_surface.KnotsV);
        Point3[] row = new Point3[vs.Length];
        foreach (double u in DenseParameters(_surface.KnotsU))
        {
            _surface.PointsOnGrid([u], vs, row);
            foreach (Point3 point in row)
            {
                yield return point;
            }
        }
    }
}
