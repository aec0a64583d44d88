namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>The curve with a control point moved. On a periodic curve its wrapped copy moves too.</summary>
    /// <exception cref="ArgumentException">The index is out of range, or the point is not finite.</exception>
    public NurbsCurve WithControlPoint(int index, Point3 point) => new(Knots, Net.WithPoint(CopiesOf(index), point));

    /// <summary>The curve with a weight changed. On a periodic curve its wrapped copy changes too.</summary>
    /// <exception cref="ArgumentException">The index is out of range, or the weight is not positive.</exception>
    public NurbsCurve WithWeight(int index, double weight) => new(Knots, Net.WithWeight(CopiesOf(index), weight));

    /// <summary>The same curve with the knots at each end spread outside the domain. This undoes <see cref="Clamp"/>.</summary>
    /// <remarks>
    /// A closed curve that is C(p − 1) across its seam becomes periodic. Otherwise the outer knots are as far apart as those of the
    /// end's span, or closer if a weight would not stay positive or the control points would spread over 10,000 times as far.
    /// </remarks>
    public NurbsCurve Unclamp() => IsPeriodic ? this : From(Unclamping.Both(ToRows(), ring => IsClosed && From(ring).IsPeriodic));

    /// <summary>The same closed curve from t round to t. Parameters before t grow by the length of the domain.</summary>
    /// <remarks>A periodic curve stays so, unless t is a corner. On any other the old seam becomes a knot of multiplicity p.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The curve is not closed.</exception>
    public NurbsCurve MoveSeam(double t)
    {
        if (!IsClosed)
        {
            throw new InvalidOperationException(
                Invariant($"The ends are {StartPoint.DistanceTo(EndPoint)} apart; expected a closed curve."));
        }

        t = Knots.Admit(t);
        return t == Domain.Start || t == Domain.End ? this : From(SeamEditing.Move(ToRows(), t, IsPeriodic));
    }

    private IEnumerable<int> CopiesOf(int index) => SeamEditing.Copies(Knots, Guard.InRange(index, 0, Knots.PointCount - 1), IsPeriodic);
}
