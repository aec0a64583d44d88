namespace CadSplines;

/// <summary>The control net of a curve, or of a surface seen along one direction: a row of Cartesian points for each B-spline.</summary>
/// <param name="Knots">The knots of that direction.</param>
/// <param name="Net">The rows one after another. A curve's rows have one point each.</param>
internal sealed record ControlRows(KnotVector Knots, ControlNet Net)
{
    /// <summary>How many points make a row.</summary>
    public int Width => Net.Points.Length / Knots.PointCount;

    public static ControlRows From(Spline spline, int dimension) =>
        new(spline.Knots, ControlNet.FromCoefficients(spline.Coefficients, dimension));

    public Spline ToSpline(int dimension) => new(Knots, Net.ToCoefficients(dimension), dimension * Width);

    /// <summary>Some of the rows, on the knots that define them.</summary>
    public ControlRows Slice(int first, int count)
    {
        KnotVector knots = new(Knots.AsSpan().Slice(first, count + Knots.Degree + 1).ToArray(), Knots.Degree);
        int width = Width;
        return new ControlRows(knots, Net.Select(count * width, i => (first * width) + i));
    }

    /// <summary>A clamped part, at a cost that depends on the part alone.</summary>
    public ControlRows Trim(Interval part)
    {
        int first = Knots.SpanAt(part.Start) - Knots.Degree;
        ControlRows rows = Slice(first, Knots.SpanAt(part.End, Side.Before) + 1 - first);
        bool isThePart = rows.Knots.IsClamped && rows.Knots.Domain == part;
        return isThePart ? rows : From(rows.ToSpline(Net.Dimension).Trim(part), Net.Dimension);
    }

    /// <summary>The clamped parts between successive parameters.</summary>
    public ControlRows[] Cut(double[] cuts) => [.. cuts.Skip(1).Select((end, i) => Trim(new Interval(cuts[i], end)))];

    /// <summary>The same geometry in a degree that is not lower.</summary>
    public ControlRows Elevated(int degree) =>
        degree == Knots.Degree ? this : From(ToSpline(Net.Dimension).ElevateDegree(degree - Knots.Degree), Net.Dimension);
}
