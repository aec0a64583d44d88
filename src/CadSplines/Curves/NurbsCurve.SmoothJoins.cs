namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>A new curve from the end of one to the start of another, which meets both with continuity C(p − 1).</summary>
    /// <param name="from">The curve whose end the bridge leaves.</param>
    /// <param name="to">The curve whose start it reaches.</param>
    /// <param name="freePoints">
    /// The p − 2 control points in its middle, where p is the higher degree; or none, to spread them evenly.
    /// </param>
    /// <exception cref="ArgumentException">The free points are not finite, or there are some but not p − 2.</exception>
    public static NurbsCurve Bridge(NurbsCurve from, NurbsCurve to, ReadOnlySpan<Point3> freePoints = default)
    {
        int degree = Math.Max(Guard.NotNull(from).Degree, Guard.NotNull(to).Degree), count = freePoints.Length;
        Guard.That(
            count == 0 || count == degree - 2,
            nameof(freePoints),
            Invariant($"There are {count} free points; expected {Math.Max(0, degree - 2)} for degree {degree}, or none."));
        return From(SmoothJoin.Bridge(from.ToRows().Elevated(degree), to.ToRows().Elevated(degree), freePoints.ToArray()));
    }

    /// <summary>This curve, carried on to the start of another, which it meets with continuity C(p − 1) in the higher degree.</summary>
    /// <remarks>
    /// If both facing ends are unclamped, the control points stay and the other curve's knot spacing takes over; where that differs,
    /// up to p − 2 spans of this curve shift. Otherwise this curve keeps its shape.
    /// </remarks>
    public NurbsCurve ExtendEndTo(NurbsCurve other) => Extend(Guard.NotNull(other).ToRows(), SmoothJoin.ExtendEnd);

    /// <summary>This curve, carried back to the end of another, which it meets with continuity C(p − 1) in the higher degree.</summary>
    /// <inheritdoc cref="ExtendEndTo" path="/remarks"/>
    public NurbsCurve ExtendStartTo(NurbsCurve other) => Extend(Guard.NotNull(other).ToRows(), SmoothJoin.ExtendStart);

    /// <summary>This curve, carried back so that it branches off another at a parameter, with continuity C(p − 1).</summary>
    /// <inheritdoc cref="ExtendEndTo" path="/remarks"/>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the trunk's domain, or at its start.</exception>
    public NurbsCurve BranchFrom(NurbsCurve trunk, double t) =>
        Extend(SmoothJoin.UpTo(Guard.NotNull(trunk).ToRows(), t), SmoothJoin.ExtendStart);

    /// <summary>The curve carried on to its own start, which makes it periodic from degree 2. A closed curve comes back as it is.</summary>
    /// <remarks>A clamped curve keeps its shape. An unclamped one keeps its control points, and wraps p of them.</remarks>
    public NurbsCurve Close() => IsClosed ? this : From(SmoothJoin.Close(ToRows()));

    /// <summary>Two curves: on the control points before an index, and on those from it on. Each keeps its own knots.</summary>
    /// <remarks>
    /// Both are parts of this curve. The p spans that depend on points of both are left out; <see cref="Split"/> loses none.
    /// </remarks>
    /// <exception cref="ArgumentException">One side would be left without a span.</exception>
    public (NurbsCurve Before, NurbsCurve After) Separate(int index)
    {
        (ControlRows before, ControlRows after) = SmoothJoin.Separate(ToRows(), index);
        return (From(before), From(after));
    }

    private NurbsCurve Extend(ControlRows given, Func<ControlRows, ControlRows, ControlRows> join)
    {
        int degree = Math.Max(Degree, given.Knots.Degree);
        return From(join(ToRows().Elevated(degree), given.Elevated(degree)));
    }
}
