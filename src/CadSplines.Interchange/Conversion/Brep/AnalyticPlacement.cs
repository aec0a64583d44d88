namespace CadSplines.Interchange;

/// <summary>Turns the frame of a face's analytic surface so that the face's loops are closed in the natural parameters too.</summary>
/// <remarks>
/// The seam at angle 0 goes opposite the face, or on to the face's own seam if it goes right round. A pole must be one of the NURBS, since
/// only then has the face a vertex there. No loop has to be cut, so the topology stays as it is.
/// </remarks>
internal sealed class AnalyticPlacement
{
    /// <summary>A pole has no angle, so loops are followed this fraction of the domain away from it.</summary>
    private const double PoleClearance = 1e-3;

    /// <summary>Boundary spans are nearly straight, so a wider step in angle passes too near the axis to tell on which side.</summary>
    private const double LargestStep = UnitArc.QuarterTurn;

    /// <summary>The two sides of a seam may overlap by this angle, which is as far as a surface may be from its form.</summary>
    private const double SeamOverlap = 10 * SurfaceRecognition.RelativeTolerance;

    private const int SamplesPerSpan = 2;

    private readonly NurbsSurface _surface;
    private readonly SurfaceSides _sides;
    private readonly Point3[][] _loops;
    private readonly bool _isReversed;

    private AnalyticPlacement(TrimmedSurface face, IEnumerable<IReadOnlyList<Coedge>> loops, bool isReversed)
    {
        (_surface, _sides, _isReversed) = (face.Surface, face.Boundary.Sides, isReversed);
        UvBox clear = new(ClearOfPoles(SurfaceDirection.U), ClearOfPoles(SurfaceDirection.V));
        _loops = [.. loops.Select(loop => loop.SelectMany(SamplesOf).Select(uv => _surface.PointAt(clear.Clamp(uv))).ToArray())];
    }

    /// <summary>Null if no frame will do, as for a band that winds round a cylinder more than once.</summary>
    /// <param name="found">The face's analytic surface.</param>
    /// <param name="face">The face.</param>
    /// <param name="loops">The outer loop and then the holes.</param>
    public static RecognisedSurface? Of(RecognisedSurface found, TrimmedSurface face, IEnumerable<IReadOnlyList<Coedge>> loops)
    {
        if (found.Surface is AnalyticPlane)
        {
            return found;
        }

        if (found == face.StatedAnalytic)
        {
            return found with { Surface = TurnedToPatch(found.Surface, face) };
        }

        AnalyticPlacement placement = new(face, loops, found.IsReversed);
        IEnumerable<AnalyticSurface> choices = found.Surface is AnalyticSphere sphere ? placement.AboutEachAxis(sphere) : [found.Surface];
        AnalyticSurface? placed = choices.Select(placement.Turned).FirstOrDefault(turned => turned is not null);
        return placed is null ? null : found with { Surface = placed };
    }

    /// <summary>A NURBS that was made from the surface has its axis and its poles, and u goes round at most once.</summary>
    private static AnalyticSurface TurnedToPatch(AnalyticSurface surface, TrimmedSurface face)
    {
        (Frame frame, UvBox domain) = (surface.Frame, face.Surface.Domain);
        Vec3 toSeam = face.Boundary.Sides.IsClosed(SurfaceDirection.U)
            ? frame.Towards(face.Surface.PointAt(domain.U.Start, domain.V.Middle))
            : Vec3.Zero - frame.Towards(face.Surface.PointAt(domain.Centre));
        return WithSeam(surface, toSeam);
    }

    private static AnalyticSurface WithSeam(AnalyticSurface surface, Vec3 toSeam)
    {
        Vec3 x = Rounding.OfUnitSize.Tidy(toSeam);
        return surface with { Frame = surface.Frame with { X = x, Y = surface.Frame.Z.Cross(x) } };
    }

    private static IEnumerable<Uv> SamplesOf(Coedge coedge)
    {
        // A pole is one span, however far it goes round.
        const int SamplesAtVertex = 16;
        return coedge.Edge is null
            ? Enumerable.Range(0, SamplesAtVertex).Select(i => coedge.Pcurve.UvAt(coedge.Pcurve.Domain.At((double)i / SamplesAtVertex)))
            : coedge.Image.Spans.SelectMany(span => Enumerable.Range(0, SamplesPerSpan).Select(i => span.UvAt((double)i / SamplesPerSpan)));
    }

    /// <summary>A loop in the natural parameters, without jumps of a turn. Null if it goes round, or through the axis.</summary>
    private static Uv[]? Unwrapped(Point3[] loop, AnalyticSurface surface)
    {
        Uv[] path = new Uv[loop.Length + 1];
        path[0] = surface.ParametersOf(loop[0]);
        for (int i = 1; i < path.Length; i++)
        {
            Uv next = surface.ParametersOf(loop[i % loop.Length]), previous = path[i - 1];
            path[i] = new Uv(Nearest(next.U, previous.U), surface is AnalyticTorus ? Nearest(next.V, previous.V) : next.V);
            if (Math.Abs(path[i].U - previous.U) > LargestStep)
            {
                return null;
            }
        }

        return path[^1].DistanceTo(path[0]) < Math.PI ? path : null;

        static double Nearest(double angle, double to) => to + Math.IEEERemainder(angle - to, UnitArc.FullTurn);
    }

    private Interval ClearOfPoles(SurfaceDirection direction)
    {
        Interval domain = _surface.DomainAlong(direction);
        return new Interval(domain.At(IsPole(domain.Start) ? PoleClearance : 0), domain.At(IsPole(domain.End) ? 1 - PoleClearance : 1));

        bool IsPole(double level) =>
            Array.Exists(_sides.All, side => side.IsPole && side.FixedDirection == direction && side.Level == level);
    }

    /// <summary>A sphere has any axis. One whose poles are far from the face is best, and else the one that the NURBS has.</summary>
    private IEnumerable<AnalyticSurface> AboutEachAxis(AnalyticSphere sphere)
    {
        Point3 centre = sphere.Frame.Origin;
        Point3[] outer = _loops[0];
        List<Vec3?> axes = [];
        Vec3 middle = SurfaceSamples.Mean(outer) - centre;
        if (middle.TryNormalize(out Vec3 facing) && Array.TrueForAll(outer, point => facing.AngleTo(point - centre) < Math.PI / 3))
        {
            axes.Add(facing.AnyPerpendicular());
        }

        axes.AddRange(_sides.All.Where(side => side.IsPole).Select(side => (Vec3?)(side.Centre - centre)));
        axes.AddRange(SurfaceDirections.Both.Select(NormalOfMiddleIsocurve));
        foreach (Vec3 axis in axes.OfType<Vec3>())
        {
            if (Rounding.OfUnitSize.Tidy(axis / axis.Length).TryNormalize(out Vec3 z))
            {
                yield return sphere with { Frame = Frame.About(centre, z) };
            }
        }
    }

    private Vec3? NormalOfMiddleIsocurve(SurfaceDirection direction) =>
        _surface.Isocurve(direction, _surface.DomainAlong(direction).Middle).TryGetPlane(SurfaceTolerance.Of(_surface), out Plane plane)
            ? plane.Normal
            : null;

    private AnalyticSurface? Turned(AnalyticSurface surface)
    {
        if (Unwrapped(_loops[0], surface) is not { } outer || _loops.Skip(1).Any(hole => Unwrapped(hole, surface) is null))
        {
            return null;
        }

        // An outer loop that runs the wrong way has the face outside it, with both poles.
        double twiceArea = outer.Skip(1).Select((next, i) => (outer[i] - outer[0]).Cross(next - outer[0])).Sum();
        UvBox range = UvBox.Around(outer);
        double widest = Math.Max(range.U.Length, surface is AnalyticTorus ? range.V.Length : 0);
        if (twiceArea < 0 != _isReversed || widest > UnitArc.FullTurn + SeamOverlap)
        {
            return null;
        }

        Frame frame = surface.Frame;
        double seam = range.U.Middle + Math.PI;
        return WithSeam(surface, (Math.Cos(seam) * frame.X) + (Math.Sin(seam) * frame.Y));
    }
}
