namespace CadSplines;

/// <summary>The cubic spline that interpolates a curve at equal parameters, on knots that spread the error evenly.</summary>
/// <remarks>
/// Only the knots at which the curve is not C2 are kept, and there the cubic takes its derivatives, so corners and tangents stay.
/// Samples steer the search for the other knots. The deviation is proven.
/// </remarks>
internal sealed class CubicConversion
{
    private const int Samples = 8, SpreadingRounds = 8, MaxHalvings = 64, MaxAddedNodes = 1 << 18;

    // Spans aim at this share of the tolerance, since the error is never quite even.
    private const double Aim = 0.75;

    private readonly NurbsCurve _curve;
    private readonly CubicNode[] _joints;
    private readonly double _roundOff, _budget;

    private CubicConversion(NurbsCurve curve, double tolerance)
    {
        (_curve, _roundOff) = (curve, 2 * curve.Net.Resolution);
        _budget = Math.Max(tolerance, Math.Max(8 * _roundOff, 1e-12 * curve.Net.Box.Diagonal)) - _roundOff;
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
                // A cubic in disguise: its own knots give it back.
                return nodes;
            }

            best = errors.Max() <= 0.97 * _budget && !(best?.Count <= nodes.Count) ? nodes : best;
            if (best?.Count == _joints.Length || (best is not null && round >= SpreadingRounds / 2))
            {
                break;
            }

            nodes = Spread(nodes, errors, Aim * Math.Pow(0.9, Math.Max(0, round - 2)) * _budget);
        }

        return best ?? nodes;
    }

    private double[] SampledErrors(List<CubicNode> nodes)
    {
        NurbsCurve cubic = CubicNode.Interpolate(nodes);
        double[] errors = new double[nodes.Count - 1];
        for (int i = 0; i < errors.Length; i++)
        {
            for (int k = 1; k < Samples; k++)
            {
                double t = Real.Lerp(nodes[i].Parameter, nodes[i + 1].Parameter, (double)k / Samples);
                errors[i] = Math.Max(errors[i], cubic.PointAt(t).DistanceTo(_curve.PointAt(t)));
            }
        }

        return errors;
    }

    /// <summary>The error goes with the fourth power of a span's width, so its fourth root says how many spans one is worth.</summary>
    private List<CubicNode> Spread(List<CubicNode> nodes, double[] errors, double aim)
    {
        double most = 1 + ((double)MaxAddedNodes / errors.Length);
        double[] worth = Array.ConvertAll(errors, error => Real.Clamp(Math.Pow(error / aim, 0.25), 0.125, most));
        List<CubicNode> spread = [nodes[0]];
        for (int first = 0, last; first < worth.Length; first = last)
        {
            double total = worth[first];
            for (last = first + 1; last < worth.Length && nodes[last].Multiplicity == 1; last++)
            {
                total += worth[last];
            }

            double count = Math.Ceiling(total), passed = 0;
            for (int k = 1, i = first; k < count; k++)
            {
                double goal = total * k / count;
                for (; i + 1 < last && passed + worth[i] < goal; i++)
                {
                    passed += worth[i];
                }

                double t = Real.Lerp(nodes[i].Parameter, nodes[i + 1].Parameter, (goal - passed) / worth[i]);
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
