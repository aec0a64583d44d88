namespace CadSplines.Validation.Comparison;

/// <summary>Measures the two-sided distance between two faces, and that between their borders, by sampling.</summary>
/// <remarks>
/// The borders count on their own, since the rim of a hole that was filled or moved away still lies on the other face.
/// Seams and poles are no borders. The cost follows the part of a surface that the face uses, not the whole.
/// </remarks>
internal sealed class FaceDistance
{
    private const int StepsAlongArc = 6, StepsAcrossFace = 8, MostStepsAcrossPatch = 6, Halvings = 12;

    private readonly TrimmedSurface _face;
    private readonly LiftedArc[] _arcs;
    private readonly BoxTree _arcIndex;
    private readonly double _near;

    private FaceDistance(TrimmedSurface face, double tolerance)
    {
        (_face, _arcs, _near) = (face, face.LiftedArcs, Math.Max(tolerance, face.Surface.Net.DefaultTolerance));
        _arcIndex = new BoxTree(_arcs.Select(arc => arc.Curve.Net.Box));
    }

    /// <param name="first">One face.</param>
    /// <param name="second">The other.</param>
    /// <param name="tolerance">Distances far below this are not refined.</param>
    /// <param name="sameSurface">Whether the surfaces are known to agree, so that they need not be sampled patch by patch.</param>
    public static double Between(TrimmedSurface first, TrimmedSurface second, double tolerance, bool sameSurface)
    {
        FaceDistance a = new(first, tolerance), b = new(second, tolerance);
        double accuracy = Deviation.Accuracy(tolerance, 0);
        return Math.Max(
            Math.Max(a.BorderTo(b, accuracy), b.BorderTo(a, accuracy)),
            Math.Max(a.InsideTo(second, accuracy, sameSurface), b.InsideTo(first, accuracy, sameSurface)));
    }

    /// <summary>The highest of some samples of a function, raised by a search round it with ever shorter steps.</summary>
    private static double Highest(IEnumerable<Sample> samples, Func<Sample, double> height, double accuracy)
    {
        double top = 0;
        Sample best = default;
        foreach (Sample sample in samples)
        {
            double value = height(sample);
            (top, best) = value > top ? (value, sample) : (top, best);
        }

        for (int halving = 0; halving < Halvings && top > accuracy; halving++)
        {
            (int arc, double u, double v, double du, double dv) = best;
            best = new(arc, u, v, du / 2, dv / 2);
            foreach ((double x, double y) in new[] { (u - du, v), (u + du, v), (u, v - dv), (u, v + dv) }.Take(dv == 0 ? 2 : 4))
            {
                Sample next = best with { U = x, V = y };
                double value = height(next);
                (top, best) = value > top ? (value, next) : (top, best);
            }
        }

        return top;
    }

    private double BorderTo(FaceDistance other, double accuracy) => Highest(
        from arc in Enumerable.Range(0, _arcs.Length)
        where _arcIndex[arc].Diagonal > _near
        from step in Enumerable.Range(0, StepsAlongArc)
        select new Sample(arc, (step + 0.5) / StepsAlongArc, 0, 0.5 / StepsAlongArc, 0),
        at =>
        {
            Point3 point = _arcs[at.Arc].Curve.PointAt(Interval.Unit.Clamp(at.U));
            double distance = other._arcIndex.LeastDistance(point, index => other._arcs[index].Curve.ClosestPoint(point).Distance);
            return distance > accuracy && IsOnSeam(at.Arc, point) ? 0 : distance;
        },
        accuracy);

    /// <summary>On a seam the border passes a second time, the other way.</summary>
    private bool IsOnSeam(int arc, Point3 point) => _arcIndex.Any(new Box3(point, point).Inflate(_near), index =>
        index != arc && _arcs[index].Curve.ClosestPoint(point).Distance <= _near && Heading(index, point).Dot(Heading(arc, point)) < 0);

    private Vec3 Heading(int arc, Point3 point)
    {
        Span<Vec3> slope = stackalloc Vec3[1];
        _arcs[arc].Curve.DerivativesAt(_arcs[arc].Curve.ClosestPoint(point).Parameter, slope);
        return slope[0];
    }

    private double InsideTo(TrimmedSurface other, double accuracy, bool sameSurface)
    {
        NurbsSurface surface = _face.Surface;
        Box3 used = _arcs.Aggregate(Box3.Empty, (box, arc) => box.Union(arc.Arc.Start));
        IEnumerable<Sample> samples = Grid(new(used.Min.X, used.Max.X), new(used.Min.Y, used.Max.Y), StepsAcrossFace);
        if (!sameSurface)
        {
            int steps = Math.Min(Math.Max(surface.DegreeU, surface.DegreeV) + 1, MostStepsAcrossPatch);
            samples = samples.Concat(_face.Patches.SelectMany(patch => Grid(patch.DomainU, patch.DomainV, steps)));
        }

        return Highest(
            samples, at => _face.Contains(at.U, at.V) ? other.ClosestPoint(surface.Lift(new(at.U, at.V, 0))).Distance : 0, accuracy);

        static IEnumerable<Sample> Grid(Interval u, Interval v, int steps) =>
            from i in Enumerable.Range(0, steps)
            from j in Enumerable.Range(0, steps)
            select new Sample(0, u.At((i + 0.5) / steps), v.At((j + 0.5) / steps), u.Length / steps / 2, v.Length / steps / 2);
    }

    /// <summary>A place on the surface, or at the fraction U of an arc, and half the way to its neighbours.</summary>
    private readonly record struct Sample(int Arc, double U, double V, double StepU, double StepV);
}
