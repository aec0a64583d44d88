namespace CadSplines;

public sealed partial class TrimmedSurface
{
    internal const int DefaultIsocurves = 3, MostIsocurves = 10_000;

    /// <summary>The parts in the face of the curve on which one parameter is fixed, exactly, without those that are a point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The direction is not defined, or the parameter is outside its domain.</exception>
    public IReadOnlyList<NurbsCurve> Isocurves(SurfaceDirection fixedDirection, double t)
    {
        t = Surface.KnotsAlong(Guard.Defined(fixedDirection)).Admit(t);
        NurbsCurve whole = Surface.Isocurve(fixedDirection, t);
        return
        [
            .. IntervalsInside(fixedDirection, t)
                .Select(part => new Interval(whole.Domain.Clamp(part.Start), whole.Domain.Clamp(part.End)))
                .Where(part => part.Length > Surface.RoundOffAlong(fixedDirection.Other))
                .Select(whole.Trim)
                .Where(curve => curve.Net.Box.Diagonal > Surface.Net.DefaultTolerance),
        ];
    }

    /// <summary>The <see cref="Borders"/>, and then isocurves at even steps across the face in u and in v, cut at the trims.</summary>
    /// <param name="tolerance">For the borders. The isocurves are exact.</param>
    /// <param name="isocurves">How many in each direction, from 0 to 10,000. A hole may cut one into several curves.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or the count is out of range.</exception>
    public Approximation<IReadOnlyList<NurbsCurve>> Wireframe(double tolerance, int isocurves = DefaultIsocurves)
    {
        Guard.InRange(isocurves, 0, MostIsocurves);
        (IReadOnlyList<NurbsCurve> edges, double deviation) = Borders(tolerance);
        return new([.. edges, .. EvenIsocurves(isocurves)], deviation);
    }

    internal IEnumerable<NurbsCurve> EvenIsocurves(int isocurves)
    {
        return Across(SurfaceDirection.U).Concat(Across(SurfaceDirection.V));

        IEnumerable<NurbsCurve> Across(SurfaceDirection direction)
        {
            Interval domain = Surface.DomainAlong(direction);
            Interval range = new(domain.Clamp(Region.Box[direction].Start), domain.Clamp(Region.Box[direction].End));
            return Enumerable.Range(1, range.Length > 0 ? isocurves : 0)
                .SelectMany(i => Isocurves(direction, range.At(i / (isocurves + 1.0))));
        }
    }
}
