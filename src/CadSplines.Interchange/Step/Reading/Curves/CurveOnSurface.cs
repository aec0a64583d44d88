namespace CadSplines.Interchange.Step;

/// <summary>The image in space of a curve in a surface's (u, v), with that curve's parameter. It is fitted where it is needed.</summary>
internal sealed class CurveOnSurface(StepCurve pcurve, StatedSurface surface, GeometryReader reader) : StepCurve
{
    /// <summary>The half length in t of the piece that is fitted to find a point or a tangent of an endless curve.</summary>
    private const double LocalReach = 1e-3;

    public override Interval Range { get; } = pcurve.Range;

    public override bool IsClosed { get; } = pcurve.IsClosed;

    private Image WholeImage => field ??= ImageOver(Range);

    /// <summary>Reads PCURVE.</summary>
    public static StepCurve Read(Instance curve, GeometryReader reader)
    {
        Instance basis = AttributesOf(curve).Reference();
        StatedSurface surface = reader.Surface(basis);
        StepCurve pcurve = ReadInParameters(curve, reader);
        return basis.Is("PLANE") && surface.Analytic is { } plane
            ? new PlacedCurve(pcurve, plane.Frame.Placement * Transform3.Scaling(reader.Units.Length))
            : new CurveOnSurface(pcurve, surface, reader);
    }

    /// <summary>The curve of a PCURVE in (u, v). It stands in a representation of its own, without a unit of length.</summary>
    public static StepCurve ReadInParameters(Instance curve, GeometryReader reader)
    {
        Instance representation = AttributesOf(curve).Skip().Reference();
        return representation.Read("REPRESENTATION").Skip().References() is [Instance first, ..]
            ? reader.ParameterCurve(first)
            : throw representation.Broken(DiagnosticCodes.Reference, "It holds no curve.");
    }

    /// <summary>Whether a curve is a PCURVE on a surface.</summary>
    public static bool LiesOn(Instance curve, Instance basis) =>
        (curve.Is("PCURVE") || curve.Is("BOUNDED_PCURVE")) && AttributesOf(curve).Reference() == basis;

    public override Point3 PointAt(double t)
    {
        (NurbsCurve image, double parameter) = Locate(t);
        return image.PointAt(parameter);
    }

    public override Vec3 TangentAt(double t)
    {
        (NurbsCurve image, double parameter) = Locate(t);
        return image.TangentAt(parameter);
    }

    public override double ParameterOf(Point3 point)
    {
        Image image = IsBounded ? WholeImage : ImageOver(RangeNear([point]));
        return pcurve.ParameterOf(image.Flat.Curve.PointAt(image.Curve.ClosestPoint(point).Parameter));
    }

    public override CurvePart Over(Interval range)
    {
        Image image = range == Range ? WholeImage : ImageOver(range);
        if (image.Deviation > 0)
        {
            reader.Notes.Approximated(image.Deviation, FaceNoteText.Of(new FaceNote(FaceNoteKind.SpaceCurvesFitted)).Text);
        }

        return image.Flat with { Curve = image.Curve, Form = CurveForm.Spline };
    }

    /// <summary>The image may be closed although the pcurve is not, so it is the image that is cut at the vertices.</summary>
    public override NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed)
    {
        NurbsCurve image = Over(IsBounded ? Range : RangeNear([start, end])).Curve;
        return new StepSpline(image, CurveForm.Spline, reader.Units.Uncertainty).Between(start, end, sameSense, isClosed);
    }

    private static Parameters AttributesOf(Instance curve) => curve.Read("REPRESENTATION_ITEM", "PCURVE").Skip();

    private (NurbsCurve Image, double Parameter) Locate(double t)
    {
        Interval range = IsBounded ? Range : new Interval(t, t + LocalReach);
        Image image = IsBounded ? WholeImage : ImageOver(range);
        return (image.Curve, image.Curve.Domain.Clamp(image.Flat.MapFrom(range).Apply(IntoRange(t))));
    }

    private Image ImageOver(Interval range)
    {
        CurvePart flat = pcurve.Over(range);
        StatedLoop loop = new([flat.Curve.Transform(ParameterMaps.AffineStep(surface))], []);
        (IReadOnlyList<NurbsCurve> curves, IReadOnlyList<FaceNote> notes) =
            FaceBuilder.SpaceCurvesOf(ParameterMaps.AfterAffineStep(surface), loop);
        return new Image(flat, curves[0], notes.Count > 0 ? notes.Max(note => note.Distance) : 0);
    }

    /// <summary>The range in which a line crosses the surface near some points, or goes once round it.</summary>
    private Interval RangeNear(Point3[] points)
    {
        GeometryRefusal.Unless(pcurve is StepLine, null, "A pcurve is endless, and is no line.");
        NurbsSurface piece = surface.Unbounded?.ToNurbs(new Extent(points, UvBox.Empty, Margin: reader.Units.Length)) ?? surface.Nurbs;
        Transform3 step = ParameterMaps.AffineStep(surface);
        Uv origin = Uv.Of(step.Apply(pcurve.PointAt(0))), ahead = Uv.Of(step.Apply(pcurve.PointAt(1)));
        (Interval range, double turn) = (Endless, double.PositiveInfinity);
        foreach (SurfaceDirection direction in SurfaceDirections.Both)
        {
            Interval domain = piece.DomainAlong(direction);
            double speed = ahead[direction] - origin[direction];
            if (Math.Abs(speed) <= SurfaceTolerance.Relative * origin.DistanceTo(ahead))
            {
                continue;
            }

            double entry = (domain.Start - origin[direction]) / speed, exit = (domain.End - origin[direction]) / speed;
            if (piece.IsClosed(direction))
            {
                turn = Math.Min(turn, Math.Abs(exit - entry));
            }
            else
            {
                range = new Interval(Math.Max(range.Start, Math.Min(entry, exit)), Math.Min(range.End, Math.Max(entry, exit)));
            }
        }

        GeometryRefusal.Unless(range.Length > 0, null, "A pcurve misses its surface.");
        return range == Endless ? new Interval(0, turn) : range;
    }

    /// <summary>A part of the pcurve, and its image on the same NURBS parameter.</summary>
    private sealed record Image(CurvePart Flat, NurbsCurve Curve, double Deviation);
}
