namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>
    /// A new surface from the end of one to the start of another in a direction, which meets both with continuity C(p − 1).
    /// </summary>
    /// <remarks>Across that direction the two are matched at equal fractions of their domains.</remarks>
    public static NurbsSurface Bridge(SurfaceDirection direction, NurbsSurface from, NurbsSurface to) =>
        Guard.NotNull(from).JoinSmoothly(direction, Guard.NotNull(to), (leaving, arriving) => SmoothJoin.Bridge(leaving, arriving, []));

    /// <summary>This surface, carried on to the start of another in a direction, as <see cref="NurbsCurve.ExtendEndTo"/> does.</summary>
    public NurbsSurface ExtendEndTo(SurfaceDirection direction, NurbsSurface other) => JoinSmoothly(direction, other, SmoothJoin.ExtendEnd);

    /// <summary>This surface, carried back to the end of another in a direction, as <see cref="NurbsCurve.ExtendStartTo"/> does.</summary>
    public NurbsSurface ExtendStartTo(SurfaceDirection direction, NurbsSurface other) =>
        JoinSmoothly(direction, other, SmoothJoin.ExtendStart);

    /// <summary>
    /// This surface, carried back so that it branches off another at a parameter, as <see cref="NurbsCurve.BranchFrom"/> does.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the trunk's domain, or at its start.</exception>
    public NurbsSurface BranchFrom(SurfaceDirection direction, NurbsSurface trunk, double t) =>
        ExtendStartTo(direction, Guard.NotNull(trunk).With(direction, SmoothJoin.UpTo(trunk.ToRows(direction), t)));

    /// <summary>The surface carried on to its own start in a direction, as <see cref="NurbsCurve.Close"/> does.</summary>
    public NurbsSurface Close(SurfaceDirection direction) =>
        IsClosed(direction) ? this : With(direction, SmoothJoin.Close(ToRows(direction)));

    /// <summary>
    /// Two surfaces: on the rows before an index and on those from it on, as <see cref="NurbsCurve.Separate"/> gives them.
    /// </summary>
    /// <exception cref="ArgumentException">One side would be left without a span.</exception>
    public (NurbsSurface Before, NurbsSurface After) Separate(SurfaceDirection direction, int index)
    {
        (ControlRows before, ControlRows after) = SmoothJoin.Separate(ToRows(direction), index);
        return (With(direction, before), With(direction, after));
    }

    private NurbsSurface JoinSmoothly(SurfaceDirection direction, NurbsSurface other, Func<ControlRows, ControlRows, ControlRows> join)
    {
        NurbsSurface[] pair = MakeCompatible(Across(direction), [this, Guard.NotNull(other)]);
        int degree = pair.Max(surface => surface.KnotsAlong(direction).Degree);
        return pair[0].With(direction, join(pair[0].ToRows(direction).Elevated(degree), pair[1].ToRows(direction).Elevated(degree)));
    }
}
