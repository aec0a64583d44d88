namespace CadSplines.Interchange.Iges;

/// <summary>Reads the ruled surface, type 118, which joins equal fractions of its rails' lengths (form 0) or parameters.</summary>
/// <remarks>It has a NURBS form if the rails' NURBS parameters keep in step, as for two lines or two arcs of one sweep.</remarks>
internal static class RuledSurfaceReader
{
    private const double InStep = 1e-9;

    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        (IgesCurve first, IgesCurve second) = (reader.ReadCurve(parameters.Part()), reader.ReadCurve(parameters.Part()));
        bool byLength = parameters.Entry.Form == 0, backwards = parameters.Flag() == true;
        // Whether it is developable.
        parameters.Skip(1);
        Rail[] rails = [Rail.Of(first, byLength, backwards: false, reader), Rail.Of(second, byLength, backwards, reader)];
        double[] probes = [.. rails.SelectMany(rail => rail.Probes())];

        // A rail that is a point, as the tip of a cone, is in step with any other.
        Rail[] moving = [.. rails.Where(rail => !rail.Curve.IsPoint).DefaultIfEmpty(rails[0])];
        if (moving[0].Agrees(moving[^1].ParameterAt, probes))
        {
            ParameterMap u = new(0, 1, moving[0].Agrees(fraction => fraction, probes) ? null : moving[0].ParameterAt);
            return new IgesSurface(Between(rails.Select(rail => rail.Curve)), u, ParameterMap.Identity);
        }

        double tolerance = FaceEntity.FitShare * first.RoughBounds.Union(second.RoughBounds).Diagonal;
        Approximation<NurbsCurve>[] even =
            [.. rails.Select(rail => rail.Agrees(fraction => fraction, probes) ? new(rail.Curve, 0) : rail.Evened(tolerance))];
        reader.Approximated(even.Max(rail => rail.Deviation), "a ruled surface between rails of unlike speeds has no NURBS form");
        return new IgesSurface(Between(even.Select(rail => rail.Value)));
    }

    private static NurbsSurface Between(IEnumerable<NurbsCurve> rails) => NurbsSurface.Blend(KnotVector.Bezier(1), rails);

    /// <param name="Curve">The rail over 0 to 1.</param>
    /// <param name="ParameterAt">The curve's parameter at the surface's u.</param>
    private sealed record Rail(NurbsCurve Curve, Func<double, double> ParameterAt)
    {
        public static Rail Of(IgesCurve stated, bool byLength, bool backwards, EntityReader reader)
        {
            NurbsCurve curve = reader.Join(stated).WithDomain(Interval.Unit);
            (Interval range, double length) = (stated.Range, byLength ? curve.Length() : 0);
            return backwards ? new Rail(curve.Reverse(), u => 1 - Forwards(1 - u)) : new Rail(curve, Forwards);

            double Forwards(double u) => length > 0
                ? curve.ParameterAtLength(Interval.Unit.Clamp(u) * length)
                : Interval.Unit.Clamp(range.FractionOf(stated.ToNurbs(range.At(u))));
        }

        /// <summary>Values of u, two to a span, away from the ends and middles where arcs agree with their angles anyway.</summary>
        public IEnumerable<double> Probes() => Enumerable.Range(0, Curve.Knots.Spans.Count)
            .Select(Curve.Knots.Spans.DomainOf)
            .SelectMany(span => new[] { span.At(0.21), span.At(0.83) });

        public bool Agrees(Func<double, double> other, double[] probes) => probes.All(u => Math.Abs(ParameterAt(u) - other(u)) <= InStep);

        /// <summary>The rail with u for its parameter.</summary>
        public Approximation<NurbsCurve> Evened(double tolerance) => CubicFit.Of(
            u => Curve.PointAt(ParameterAt(u)),
            [0, .. Curve.Knots.Breaks().Where(knot => knot is > 0 and < 1).Select(knot => Bracket.Rising(u => ParameterAt(u) - knot)), 1],
            tolerance);
    }
}
