namespace CadSplines;

/// <summary>A knot of a cubic spline, with what the spline takes from a curve on either side of it.</summary>
/// <param name="Parameter">The knot.</param>
/// <param name="Multiplicity">1 where the spline is C2 and finds its own slope, as at a smooth seam; up to 4 at a jump.</param>
/// <param name="Before">The point and the derivative with which the curve arrives.</param>
/// <param name="After">Those with which it leaves.</param>
internal sealed record CubicNode(double Parameter, int Multiplicity, (Point3 Point, Vec3 Slope) Before, (Point3 Point, Vec3 Slope) After)
{
    public static CubicNode Smooth(NurbsCurve curve, double t)
    {
        (Point3, Vec3) point = (curve.PointAt(t), Vec3.Zero);
        return new(t, 1, point, point);
    }

    /// <summary>A curve's ends, and between them the knots at which it is not C2.</summary>
    public static CubicNode[] JointsOf(NurbsCurve curve)
    {
        (double start, double end) = curve.Domain;
        CubicNode seam = Joint(curve, end, start);
        IEnumerable<CubicNode> inner = curve.Knots.Breaks()
            .Where(t => t > start && t < end && curve.Knots.ExactMultiplicity(t) > curve.Degree - 2)
            .Select(t => Joint(curve, t, t));
        return [seam, .. inner.Where(joint => joint.Multiplicity > 1), seam with { Parameter = end }];
    }

    /// <summary>The clamped cubic through nodes, of which the first and the last are the two sides of the seam.</summary>
    public static NurbsCurve Interpolate(List<CubicNode> nodes)
    {
        int last = nodes.Count - 1;
        Vec3[] solved = Slopes(nodes);
        List<double> knots = [];
        List<Point3> points = [];
        for (int i = 0; i <= last; i++)
        {
            CubicNode node = nodes[i];
            int times = i == 0 || i == last ? 4 : node.Multiplicity;
            double before = i > 0 ? Width(nodes, i - 1) : 0, after = i < last ? Width(nodes, i) : 0;
            knots.AddRange(Enumerable.Repeat(node.Parameter, times));
            if (times == 1)
            {
                // The blossom at the knot and its neighbours. The wider span has the better second derivative.
                Vec3 halfBend = after > before
                    ? ((3 * Secant(nodes, i)) - (2 * Leaving(i)) - Arriving(i + 1)) * before
                    : ((2 * Arriving(i)) + Leaving(i - 1) - (3 * Secant(nodes, i - 1))) * after;
                points.Add(node.After.Point + ((((after - before) * Leaving(i)) - halfBend) / 3));
                continue;
            }

            Point3[] around =
            [
                node.Before.Point - (before / 3 * Arriving(i)), node.Before.Point,
                node.After.Point, node.After.Point + (after / 3 * Leaving(i)),
            ];
            if (i == 0)
            {
                points.AddRange([around[2], around[3]]);
            }
            else if (i == last)
            {
                points.AddRange([around[0], around[1]]);
            }
            else
            {
                // A double knot needs only the two handles, a triple knot the point too, and a jump the point on either side.
                points.AddRange(times switch { 2 => [around[0], around[3]], 3 => [around[0], around[2], around[3]], _ => around });
            }
        }

        return new NurbsCurve(new KnotVector([.. knots], 3), ControlNet.Checked([.. points], null));

        Vec3 Arriving(int i) => nodes[i].Multiplicity == 1 ? solved[i % last] : nodes[i].Before.Slope;

        Vec3 Leaving(int i) => nodes[i].Multiplicity == 1 ? solved[i % last] : nodes[i].After.Slope;
    }

    private static CubicNode Joint(NurbsCurve curve, double arrival, double departure)
    {
        (Point3 Point, Vec3 Slope) after = (curve.PointAt(departure, Side.After), curve.DerivativeAt(departure, 1, Side.After));
        (Point3 Point, Vec3 Slope) before = (curve.PointAt(arrival, Side.Before), curve.DerivativeAt(arrival, 1, Side.Before));
        if (before.Point.DistanceTo(after.Point) > curve.Net.Resolution)
        {
            return new(departure, Multiplicity: 4, before, after);
        }

        int continuity = Math.Max(0, Math.Min(2, curve.ContinuityAt(departure).Parametric));
        return new(departure, Multiplicity: 3 - continuity, (after.Point, before.Slope), after);
    }

    private static double Width(List<CubicNode> nodes, int span) => nodes[span + 1].Parameter - nodes[span].Parameter;

    private static Vec3 Secant(List<CubicNode> nodes, int span) =>
        (nodes[span + 1].Before.Point - nodes[span].After.Point) / Width(nodes, span);

    /// <summary>
    /// The tridiagonal system of a C2 cubic spline. At a simple knot a·m₋ + 2m + b·m₊ = 3(a·d₋ + b·d₊), for slopes m and secants d, where
    /// a and b are the widths of the spans after and before as fractions of their sum.
    /// </summary>
    private static Vec3[] Slopes(List<CubicNode> nodes)
    {
        int count = nodes.Count - 1;
        BandedSystem system = new(count, nodes[0].Multiplicity == 1);
        double[] values = new double[3 * count];
        for (int i = 0; i < count; i++)
        {
            system.Add(i, i, 2);
            if (nodes[i].Multiplicity == 1)
            {
                int previous = (i + count - 1) % count, next = (i + 1) % count;
                double a = Width(nodes, i) / (Width(nodes, previous) + Width(nodes, i)), b = 1 - a;
                Vec3 sum = 3 * ((a * Secant(nodes, previous)) + (b * Secant(nodes, i)));
                sum -= Known(i, previous, a, nodes[previous].After.Slope) + Known(i, next, b, nodes[next].Before.Slope);
                (values[3 * i], values[(3 * i) + 1], values[(3 * i) + 2]) = sum;
            }
        }

        return system.TrySolve(values, 3)
            ? [.. Enumerable.Range(0, count).Select(i => new Vec3(values[3 * i], values[(3 * i) + 1], values[(3 * i) + 2]))]
            : throw new InvalidOperationException("The curve's derivatives are beyond the range of a double.");

        // A neighbour's slope goes to the right-hand side if the curve fixes it, and otherwise into the matrix.
        Vec3 Known(int row, int column, double factor, Vec3 slope)
        {
            if (nodes[column].Multiplicity > 1)
            {
                return factor * slope;
            }

            system.Add(row, column, factor);
            return Vec3.Zero;
        }
    }
}
