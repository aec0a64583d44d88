namespace CadSplines;

/// <summary>One rational polynomial piece of a surface, or of a curve at degree 0 in v. It lies in the hull of its points.</summary>
/// <param name="Points">Homogeneous offsets from the origin, at <c>[i * (DegreeV + 1) + j]</c>. Never changed.</param>
/// <param name="DegreeU">The degree in u.</param>
/// <param name="DegreeV">The degree in v.</param>
/// <param name="Origin">A point near by.</param>
/// <param name="DomainU">Where the piece lies in its spline's u.</param>
/// <param name="DomainV">Where the piece lies in its spline's v.</param>
internal sealed record BezierPatch(Lane4[] Points, int DegreeU, int DegreeV, Point3 Origin, Interval DomainU, Interval DomainV)
{
    public Lane4 this[int i, int j] => Points[(i * (DegreeV + 1)) + j];

    /// <summary>The box of the control points.</summary>
    public Box3 Box
    {
        get
        {
            Box3 box = Box3.Empty;
            foreach (Lane4 point in Points)
            {
                box = box.Union(Origin + point.Project());
            }

            return box;
        }
    }

    /// <summary>The largest weight over the least. Far from 1, the parameter's speed varies too much for a few samples to follow.</summary>
    public double WeightRatio
    {
        get
        {
            double least = double.MaxValue, most = 0;
            foreach (Lane4 point in Points)
            {
                (least, most) = (Math.Min(least, point.W), Math.Max(most, point.W));
            }

            return most / least;
        }
    }

    public Point3 ControlPoint(int i, int j) => Origin + this[i, j].Project();

    /// <summary>One of the four control points that lie on the patch.</summary>
    public Point3 Corner(int index) => ControlPoint((index >> 1) * DegreeU, (index & 1) * DegreeV);

    public (BezierPatch Before, BezierPatch After) Halve(SurfaceDirection direction)
    {
        Lane4[] before = new Lane4[Points.Length], after = [.. Points];
        bool alongU = direction == SurfaceDirection.U;
        PatchLines lines = PatchLines.Along(alongU, DegreeU, DegreeV);
        for (int line = 0; line < lines.Count; line++)
        {
            int first = line * lines.Step;
            Bernstein.Split(after.AsSpan(first), before.AsSpan(first), lines.Degree, lines.Stride, 0.5);
        }

        return alongU
            ? (this with { Points = before, DomainU = DomainU with { End = DomainU.Middle } },
                this with { Points = after, DomainU = DomainU with { Start = DomainU.Middle } })
            : (this with { Points = before, DomainV = DomainV with { End = DomainV.Middle } },
                this with { Points = after, DomainV = DomainV with { Start = DomainV.Middle } });
    }

    /// <summary>The direction with the larger second differences of a quantity: halving it brings hull and patch closest.</summary>
    public SurfaceDirection MostBent(Func<Vec3, double> quantity)
    {
        if (DegreeV == 0)
        {
            return SurfaceDirection.U;
        }

        int width = DegreeV + 1;
        Span<double> values = Points.Length <= Scratch.Doubles ? stackalloc double[Points.Length] : new double[Points.Length];
        double inU = 0, inV = 0;
        for (int k = 0; k < values.Length; k++)
        {
            values[k] = quantity(Points[k].Project());
            if (k >= 2 * width)
            {
                inU = Math.Max(inU, Math.Abs(values[k] - (2 * values[k - width]) + values[k - (2 * width)]));
            }

            if (k % width >= 2)
            {
                inV = Math.Max(inV, Math.Abs(values[k] - (2 * values[k - 1]) + values[k - 2]));
            }
        }

        return inU >= inV ? SurfaceDirection.U : SurfaceDirection.V;
    }

    /// <summary>The direction along which the weights vary more: halving it lowers <see cref="WeightRatio"/> most.</summary>
    public SurfaceDirection SteeperWeights()
    {
        double inU = 0, inV = 0;
        for (int i = 0; i <= DegreeU; i++)
        {
            for (int j = 0; j <= DegreeV; j++)
            {
                inU = Math.Max(inU, Math.Abs(Math.Log(this[i, j].W / this[0, j].W)));
                inV = Math.Max(inV, Math.Abs(Math.Log(this[i, j].W / this[i, 0].W)));
            }
        }

        return inU >= inV ? SurfaceDirection.U : SurfaceDirection.V;
    }
}
