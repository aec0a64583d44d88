namespace CadSplines.Interchange.Iges;

/// <summary>What B-spline curves and surfaces have in common: knots, weights, parameter ranges and the closed flag.</summary>
internal static class SplineParameters
{
    /// <summary>A range that misses the domain's end by less than this fraction of the domain was only printed with fewer digits.</summary>
    private const double RangeRounding = 1e-12;

    /// <summary>A number that is printed to six digits is within this fraction of itself.</summary>
    private const double PrintRounding = 5e-6;

    /// <summary>The gap in a closed spline, as a fraction of its size, that is put down to the digits of single precision.</summary>
    private const double ClosureRounding = 1e-6;

    /// <summary>Reads knots, and puts in order those that only round-off has put out of it.</summary>
    public static double[] Knots(Parameters parameters, int count, EntityLog log)
    {
        double[] knots = parameters.Reals(count);
        if (KnotRoundOff.Remove(knots))
        {
            log.Warn(DiagnosticCodes.KnotOrder, KnotRoundOff.Assumption);
        }

        return knots;
    }

    /// <summary>Reads the weights. A polynomial spline has no use for them, and some writers leave them all empty.</summary>
    public static double[] Weights(Parameters parameters, int count, bool? polynomial)
    {
        double[] weights = parameters.Reals(count);
        if (polynomial == true && Array.TrueForAll(weights, weight => weight == 0))
        {
            weights.AsSpan().Fill(1);
        }

        return weights;
    }

    /// <summary>Reads a spline's range. An end that misses a knot only by rounding is that knot, and leaves no sliver of a span.</summary>
    public static Interval Range(Parameters parameters, KnotVector knots, string name, EntityLog log)
    {
        Interval range = Range(parameters, knots.Domain, name, log);
        double slack = RangeRounding * knots.Domain.Length;
        double nextKnot = knots[knots.SpanAt(range.Start) + 1];
        double previousKnot = knots[knots.SpanAt(range.End, Side.Before)];
        double start = nextKnot - range.Start <= slack ? nextKnot : range.Start;
        double end = range.End - previousKnot <= slack ? previousKnot : range.End;
        return range != knots.Domain && start < end ? new Interval(start, end) : range;
    }

    /// <summary>Reads a parameter range, and gives the part of the domain that it covers, or the whole if it covers none.</summary>
    public static Interval Range(Parameters parameters, Interval domain, string name, EntityLog log)
    {
        bool isPresent = parameters.Remaining >= 2;
        double statedStart = parameters.Real(domain.Start);
        double statedEnd = parameters.Real(domain.End);
        if (!isPresent)
        {
            log.Warn(DiagnosticCodes.Range, $"Its {name} is missing, so the knots' whole domain is used.");
            return domain;
        }

        double slack = RangeRounding * domain.Length;
        double start = statedStart <= domain.Start + slack ? domain.Start : statedStart;
        double end = statedEnd >= domain.End - slack ? domain.End : statedEnd;
        bool coversAny = end - start > slack;
        if (!coversAny)
        {
            log.Warn(DiagnosticCodes.Range, $"{Stated()} covers nothing of the knots' domain, {Domain()}, so all of that is used.");
            return domain;
        }

        // Writers print a range with fewer digits than its knots. Far from 0 those digits may say too little to excuse anything.
        double magnitude = Math.Max(Math.Abs(domain.Start), Math.Abs(domain.End));
        double rounding = Math.Min(PrintRounding * magnitude, SurfaceSides.AlongSideFraction * domain.Length);
        if (statedStart < domain.Start - rounding || statedEnd > domain.End + rounding)
        {
            log.Warn(DiagnosticCodes.Range, $"{Stated()} is cut back to the knots' domain, {Domain()}.");
        }

        return new Interval(start, end);

        string Stated() => Invariant($"Its {name} {statedStart} to {statedEnd}");

        string Domain() => Invariant($"{domain.Start} to {domain.End}");
    }

    /// <summary>How far apart two points of a curve or a surface may be that the file means to be one, such as closed ends.</summary>
    public static double ClosureTolerance(Box3 box, double resolution) =>
        Math.Max(Math.Max(resolution, ClosureRounding * box.Diagonal), double.Epsilon);
}
