namespace CadSplines.Interchange.Iges;

/// <summary>Reads the ruled surface, type 118, which joins equal fractions of its rails' lengths (form 0) or parameters.</summary>
/// <remarks>It has a NURBS form if the rails' NURBS parameters keep in step, as for two lines or two arcs of one sweep.</remarks>
internal static class RuledSurfaceReader
{
    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        IgesCurve first = reader.ReadCurve(parameters.Part());
        IgesCurve second = reader.ReadCurve(parameters.Part());
        bool isSecondReversed = parameters.Flag() == true;

        // Whether it is developable.
        parameters.Skip(1);
        bool byLength = parameters.Entry.Form == EntityForm.RuledByLength;
        Rail[] rails = [Rail.Of(first, reader.Join(first), byLength), Rail.Of(second, reader.Join(second), byLength)];
        if (isSecondReversed)
        {
            rails[1] = rails[1].Reverse();
        }

        // A rail that is a point, as the tip of a cone, is in step with any other.
        Rail[] moving = [.. rails.Where(rail => !rail.Curve.IsPoint).DefaultIfEmpty(rails[0])];
        double[] samples = [.. rails.SelectMany(rail => rail.Samples())];
        if (moving[0].IsInStepWith(moving[^1].ParameterAt, samples))
        {
            ParameterMap mapU = moving[0].IsInStepWithU(samples) ? ParameterMap.Identity : new(0, 1, moving[0].ParameterAt);
            return new IgesSurface(Between(rails.Select(rail => rail.Curve)), mapU, ParameterMap.Identity);
        }

        double tolerance = SurfaceTolerance.Relative * first.RoughBounds.Union(second.RoughBounds).Diagonal;
        Approximation<NurbsCurve>[] fits =
            [.. rails.Select(rail => rail.IsInStepWithU(samples) ? new(rail.Curve, 0) : rail.Reparameterised(tolerance))];
        reader.Approximated(fits.Max(fit => fit.Deviation), "a ruled surface between rails of unlike speeds has no NURBS form");
        return new IgesSurface(Between(fits.Select(fit => fit.Value)));
    }

    private static NurbsSurface Between(IEnumerable<NurbsCurve> rails) => NurbsSurface.Blend(KnotVector.Bezier(1), rails);

    /// <summary>One of the two curves between which the rulings run.</summary>
    /// <param name="Curve">The rail, on the domain 0 to 1.</param>
    /// <param name="ParameterAt">The curve's parameter at the surface's u.</param>
    private sealed record Rail(NurbsCurve Curve, Func<double, double> ParameterAt)
    {
        /// <summary>Parameters this close are equal, to the accuracy with which arc length is inverted.</summary>
        private const double SameParameter = 1e-9;

        /// <summary>Where a span is sampled: away from its ends and middle, where an arc's parameter equals its angle anyway.</summary>
        private static readonly double[] _sampleFractions = [0.21, 0.83];

        public static Rail Of(IgesCurve stated, NurbsCurve joined, bool byLength)
        {
            NurbsCurve curve = joined.WithDomain(Interval.Unit);
            double length = byLength ? curve.Length() : 0;
            if (length > 0)
            {
                return new Rail(curve, u => curve.ParameterAtLength(Interval.Unit.Clamp(u) * length));
            }

            Interval range = stated.Range;
            return new Rail(curve, u => Interval.Unit.Clamp(range.FractionOf(stated.ToNurbs(range.At(u)))));
        }

        public Rail Reverse() => new(Curve.Reverse(), u => 1 - ParameterAt(1 - u));

        /// <summary>The values of u at which to compare this rail with another.</summary>
        public IEnumerable<double> Samples() => Enumerable.Range(0, Curve.Knots.Spans.Count)
            .Select(Curve.Knots.Spans.DomainOf)
            .SelectMany(span => _sampleFractions.Select(span.At));

        public bool IsInStepWith(Func<double, double> other, double[] samples) =>
            samples.All(u => Math.Abs(ParameterAt(u) - other(u)) <= SameParameter);

        public bool IsInStepWithU(double[] samples) => IsInStepWith(u => u, samples);

        /// <summary>A fit to the rail that has u for its parameter.</summary>
        public Approximation<NurbsCurve> Reparameterised(double tolerance)
        {
            IEnumerable<double> innerKnots = Curve.Knots.Breaks().Where(knot => knot is > 0 and < 1);
            double[] breaks = [0, .. innerKnots.Select(knot => Bracket.Rising(u => ParameterAt(u) - knot)), 1];
            return CubicFit.Of(u => Curve.PointAt(ParameterAt(u)), breaks, tolerance);
        }
    }
}
