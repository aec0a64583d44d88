namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The surface with the control point at [i, j] moved. In a periodic direction its wrapped copies move too.</summary>
    /// <exception cref="ArgumentException">An index is out of range, or the point is not finite.</exception>
    public NurbsSurface WithControlPoint(int i, int j, Point3 point) => new(KnotsU, KnotsV, Net.WithPoint(CopiesOf(i, j), point));

    /// <summary>The surface with the weight at [i, j] changed. In a periodic direction its wrapped copies change too.</summary>
    /// <exception cref="ArgumentException">An index is out of range, or the weight is not positive.</exception>
    public NurbsSurface WithWeight(int i, int j, double weight) => new(KnotsU, KnotsV, Net.WithWeight(CopiesOf(i, j), weight));

    /// <summary>The same surface on unclamped knots in one direction, as <see cref="NurbsCurve.Unclamp"/> gives them.</summary>
    public NurbsSurface Unclamp(SurfaceDirection direction) => IsPeriodic(direction)
        ? this
        : With(direction, Unclamping.Both(ToRows(direction), ring => With(direction, ring).IsPeriodic(direction) && IsClosed(direction)));

    /// <summary>The same surface from t round to t in a closed direction, as <see cref="NurbsCurve.MoveSeam"/> gives it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The first and last rows of the clamped surface differ.</exception>
    public NurbsSurface MoveSeam(SurfaceDirection direction, double t)
    {
        ControlRows rows = ToRows(direction), clamped = rows.Trim(rows.Knots.Domain);
        bool periodic = IsPeriodic(direction);
        if (!periodic && Concatenation.Gap(clamped, clamped) > Net.DefaultTolerance)
        {
            throw new InvalidOperationException(
                $"The borders at the ends of {direction} differ in points or weights; expected a closed surface.");
        }

        t = rows.Knots.Admit(t);
        return t == rows.Knots.Domain.Start || t == rows.Knots.Domain.End ? this : With(direction, SeamEditing.Move(rows, t, periodic));
    }

    private IEnumerable<int> CopiesOf(int i, int j)
    {
        int[] columns = [.. SeamEditing.Copies(KnotsV, Guard.InRange(j, 0, CountV - 1), IsPeriodic(SurfaceDirection.V))];
        return SeamEditing.Copies(KnotsU, Guard.InRange(i, 0, CountU - 1), IsPeriodic(SurfaceDirection.U))
            .SelectMany(row => columns.Select(column => IndexOf(row, column)));
    }
}
