namespace CadSplines.Interchange.Iges;

/// <summary>A curve of any type: its segments as the file lists them, and the parameter that IGES gives them.</summary>
/// <param name="Segments">One, or a composite's members. A composite of points alone has none.</param>
/// <param name="Start">Where the parameter starts. Each segment adds the length of its own domain.</param>
internal sealed record IgesCurve(IReadOnlyList<CurveSegment> Segments, double Start) : ITransformable<IgesCurve>
{
    public IgesCurve(NurbsCurve curve, CurveForm form = CurveForm.Spline, Func<double, double>? reparameterisation = null)
        : this([new CurveSegment(curve, form, reparameterisation)], curve.Domain.Start)
    {
    }

    /// <summary>The flags of a B-spline curve.</summary>
    public StatedFlags? StatedFlags { get; init; }

    public Interval Range => new(Start, Segments.Aggregate(Start, (end, segment) => end + segment.Curve.Domain.Length));

    /// <summary>The box of the control points.</summary>
    public Box3 RoughBounds => Box3.Enclosing(Segments.Select(segment => segment.Curve.Net.Box));

    /// <summary>The map from the IGES parameter to that of <see cref="Join"/>.</summary>
    public ParameterMap ParameterMap => new(0, 1, Reparameterisation)
    {
        IsAngle = Segments is [{ Form: CurveForm.Arc or CurveForm.Circle or CurveForm.Ellipse }],
    };

    /// <summary>The map from fractions of <see cref="Range"/> to the parameter of <see cref="Join"/>.</summary>
    public ParameterMap FractionMap => new(Range.Start, Range.Length, Reparameterisation);

    private StatedClosure? StatedClosure =>
        StatedFlags is { Closed: bool closed } flags ? StatedClosures.From(closed, flags.Periodic == true) : null;

    private Func<double, double>? Reparameterisation => Segments.Any(segment => segment.Reparameterisation is not null) ? ToNurbs : null;

    public IgesCurve Transform(Transform3 map) =>
        this with { Segments = [.. Segments.Select(segment => segment with { Curve = segment.Curve.Transform(map) })] };

    /// <summary>The parameter of <see cref="Join"/> at an IGES parameter.</summary>
    public double ToNurbs(double t)
    {
        double start = Start;
        foreach (CurveSegment segment in Segments)
        {
            Interval own = segment.Curve.Domain;
            if (t < start + own.Length)
            {
                return segment.Reparameterisation is null ? t : segment.ToNurbs(t - start + own.Start) - own.Start + start;
            }

            start += own.Length;
        }

        return t;
    }

    /// <summary>One curve on <see cref="Range"/>, as a surface needs its profile. Gaps of any width are closed.</summary>
    /// <exception cref="BrokenEntityException">There is no segment.</exception>
    public Approximation<NurbsCurve> Join()
    {
        if (Segments.Count == 0)
        {
            throw new BrokenEntityException(DiagnosticCodes.PointCount, "One of its curves is a composite without a curve in it.");
        }

        (CurveEntity whole, double deviation) = Runs(tolerance: double.MaxValue).First();
        return new(whole.Curve.WithDomain(Range), deviation);
    }

    /// <summary>One curve for each run of segments that touch. They should run head to tail, but real files reverse some.</summary>
    public IEnumerable<Approximation<CurveEntity>> Runs(double tolerance)
    {
        NurbsCurve[] curves = [.. Segments.Select(segment => segment.Curve)];
        foreach (List<DirectedPiece> run in CurveChains.Runs(curves, tolerance))
        {
            (NurbsCurve joined, double deviation) = CurveChains.Join(run.ConvertAll(piece => piece.Of(curves)));
            yield return new(new CurveEntity(joined, FormOf(run)) { StatedFlags = StatedFlags, StatedClosure = StatedClosure }, deviation);
        }
    }

    private CurveForm FormOf(List<DirectedPiece> run)
    {
        if (run is [var only])
        {
            return Segments[only.Index].Form;
        }

        bool isPolyline = run.TrueForAll(piece => Segments[piece.Index].Form is CurveForm.Line or CurveForm.Arc or CurveForm.Polyline);
        return isPolyline ? CurveForm.Polyline : CurveForm.Spline;
    }
}
