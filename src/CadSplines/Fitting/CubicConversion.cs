namespace CadSplines;

/// <summary>The cubic spline that interpolates a curve at equal parameters, on knots that spread the error evenly.</summary>
/// <remarks>
/// Only the knots at which the curve is not C2 are kept, and there the cubic takes its derivatives, so corners and tangents stay.
/// Samples steer the search for the other knots. The deviation is proven.
/// </remarks>
internal sealed class CubicConversion
{
    // Limits on the work: samples in a span, rounds that move the knots, rounds that halve the spans still too far off, and knots.
    private const int SamplesPerSpan = 8, SpreadingRounds = 8, MaxHalvings = 64, MaxAddedNodes = 1 << 18;

    // Spans aim at this fraction of the tolerance, since the error is never quite even. After some rounds the aim falls with each.
    private const double Aim = 0.75, AimDecay = 0.9;
    private const int RoundsAtFirstAim = 2;

    /// <summary>A sampled error must be within this fraction of the budget, since the proven bound is a little higher.</summary>
    private const double SamplingMargin = 0.97;

    /// <summary>At most eight spans merge in one round: the power law does not hold over a wider range.</summary>
    private const double LeastDemand = 0.125;

    /// <summary>The finest tolerance, as a fraction of the curve's size. A finer one would take too many knots.</summary>
    private const double FinestRelativeTolerance = 1e-12;

    private readonly NurbsCurve _curve;
    private readonly CubicNode[] _joints;
    private readonly double _roundOff, _budget;

    private CubicConversion(NurbsCurve curve, double tolerance)
    {
        (_curve, _roundOff) = (curve, 2 * curve.Net.Resolution);
        _budget = Math.Max(tolerance, Math.Max(8 * _roundOff, FinestRelativeTolerance * curve.Net.Box.Diagonal)) - _roundOff;
        _joints = CubicNode.JointsOf(curve);
    }

    public static Approximation<NurbsCurve> Of(NurbsCurve curve, double tolerance)
    {
        // Weights only change the speed along a straight segment. They would move an end that is not clamped.
        NurbsCurve plain = curve.IsRational && curve.Degree == 1 ? curve.Clamp() : curve;
        if (plain.Degree == 1 || (plain.Degree <= 3 && !plain.IsRational))
        {
            plain = plain.Weights.IsEmpty ? plain : new NurbsCurve(plain.Knots, plain.ControlPoints);
            return new(plain.ElevateDegree(3 - plain.Degree), 0);
        }

        return new CubicConversion(curve, tolerance).Run();
    }

    private Approximation<NurbsCurve> Run()
    {
        List<CubicNode> nodes = Search();
        Spline source = _curve.ToSpline();
        for (int round = 0; ; round++)
        {
            NurbsCurve cubic = CubicNode.Interpolate(nodes);
            Spline fit = cubic.ToSpline();
            List<CubicNode> finer = [nodes[0]];
            double worst = 0;
            for (int i = 1; i < nodes.Count; i++)
            {
                Interval span = new(nodes[i - 1].Parameter, nodes[i].Parameter);
                double error = NurbsCurve.From(source.Trim(span)).DeviationFrom(NurbsCurve.From(fit.Trim(span)));
                worst = Math.Max(worst, error);
                if (error > _budget)
                {
                    AddBetween(finer, span.Middle, span.End);
                }

                finer.Add(nodes[i]);
            }

            if (finer.Count == nodes.Count || round == MaxHalvings || finer.Count > _joints.Length + MaxAddedNodes)
            {
                return new(cubic, worst + _roundOff);
            }

            nodes = finer;
        }
    }

    /// <summary>The fewest nodes that were seen to fit, or else the last that were tried.</summary>
    private List<CubicNode> Search()
    {
        Dictionary<double, CubicNode> joints = _joints.ToDictionary(joint => joint.Parameter);
        List<CubicNode> nodes =
            [.. _curve.Knots.Breaks().Select(t => joints.TryGetValue(t, out CubicNode? joint) ? joint : CubicNode.Smooth(_curve, t))];
        List<CubicNode>? best = null;
        for (int round = 0; round < SpreadingRounds; round++)
        {
            double[] errors = SampledErrors(nodes);
            if (round == 0 && errors.Max() <= 4 * _roundOff)
            {
                // The curve is a cubic written in another form, and its own knots reproduce it.
                return nodes;
            }

            bool fits = errors.Max() <= SamplingMargin * _budget;
            if (fits && (best is null || nodes.Count < best.Count))
            {
                best = nodes;
            }

            if (best?.Count == _joints.Length || (best is not null && round >= SpreadingRounds / 2))
            {
                break;
            }

            double aim = Aim * Math.Pow(AimDecay, Math.Max(0, round - RoundsAtFirstAim));
            nodes = Spread(nodes, errors, aim * _budget);
        }

        return best ?? nodes;
    }

    private double[] SampledErrors(List<CubicNode> nodes)
    {
        NurbsCurve cubic = CubicNode.Interpolate(nodes);
        double[] errors = new double[nodes.Count - 1];
        for (int i = 0; i < errors.Length; i++)
        {
            for (int k = 1; k < SamplesPerSpan; k++)
            {
                double t = Real.Lerp(nodes[i].Parameter, nodes[i + 1].Parameter, (double)k / SamplesPerSpan);
                errors[i] = Math.Max(errors[i], cubic.PointAt(t).DistanceTo(_curve.PointAt(t)));
            }
        }

        return errors;
    }

    /// <summary>
    /// Equidistributes the error between joints. It goes with the fourth power of a span's width, so its fourth root is the span's
    /// demand: the number of spans that should take its place.
    /// </summary>
    private List<CubicNode> Spread(List<CubicNode> nodes, double[] errors, double aim)
    {
        double most = 1 + ((double)MaxAddedNodes / errors.Length);
        double[] demand = Array.ConvertAll(errors, error => Real.Clamp(Math.Pow(error / aim, 0.25), LeastDemand, most));
        List<CubicNode> spread = [nodes[0]];
        for (int first = 0, last; first < demand.Length; first = last)
        {
            double total = demand[first];
            for (last = first + 1; last < demand.Length && nodes[last].Multiplicity == 1; last++)
            {
                total += demand[last];
            }

            double count = Math.Ceiling(total), passed = 0;
            for (int k = 1, i = first; k < count; k++)
            {
                double goal = total * k / count;
                for (; i + 1 < last && passed + demand[i] < goal; i++)
                {
                    passed += demand[i];
                }

                double t = Real.Lerp(nodes[i].Parameter, nodes[i + 1].Parameter, (goal - passed) / demand[i]);
                AddBetween(spread, t, nodes[last].Parameter);
            }

            spread.Add(nodes[last]);
        }

        return spread;
    }

    private void AddBetween(List<CubicNode> nodes, double t, double end)
    {
        if (t > nodes[^1].Parameter && t < end)
        {
            nodes.Add(CubicNode.Smooth(_curve, t));
        }
    }
}
