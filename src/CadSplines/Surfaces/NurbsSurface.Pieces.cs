namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The same surfaces on one degree and one knot vector in each direction, over the domain of the first.</summary>
    /// <exception cref="ArgumentException">A surface is null.</exception>
    public static NurbsSurface[] MakeCompatible(IEnumerable<NurbsSurface> surfaces) =>
        MakeCompatible(SurfaceDirection.V, MakeCompatible(SurfaceDirection.U, surfaces));

    /// <summary>The same surfaces on one degree and one knot vector in a direction, over the domain of the first.</summary>
    /// <remarks>They come back clamped, unless all are periodic or their knots agree already. Each keeps weights of its own.</remarks>
    /// <exception cref="ArgumentException">A surface is null.</exception>
    public static NurbsSurface[] MakeCompatible(SurfaceDirection direction, IEnumerable<NurbsSurface> surfaces)
    {
        NurbsSurface[] given = Guard.NoNulls(surfaces);
        int axis = (int)Guard.Defined(direction);
        TensorSpline[] tensors = [.. given.Select(surface => surface.ToTensor())];
        Spline[] rows =
            Compatibility.Make([.. tensors.Select(tensor => tensor.Along(axis))], given.All(surface => surface.IsPeriodic(direction)));
        return [.. rows.Select((spline, i) => spline.Knots.SameAs(tensors[i].Axes[axis]) ? given[i] : From(tensors[i].With(axis, spline)))];
    }

    /// <summary>One surface from several, each of which starts in a direction where the one before it ends.</summary>
    /// <remarks>
    /// Two boundaries must run the same way at the same speed: on common knots, their control points must be within the tolerance and
    /// their weights in proportion. They meet halfway, as do the last and the first of a chain that comes back to its start.
    /// </remarks>
    /// <exception cref="ArgumentException">There is no surface, the tolerance is negative, or two boundaries do not match.</exception>
    public static NurbsSurface Join(SurfaceDirection direction, IEnumerable<NurbsSurface> surfaces, double tolerance)
    {
        NurbsSurface[] chain = MakeCompatible(Across(direction), surfaces);
        GeometryRefusal.Unless(chain.Length > 0, nameof(surfaces), "There are no surfaces; expected at least 1.");
        Guard.NotNegative(tolerance);
        int degree = chain.Max(surface => surface.KnotsAlong(direction).Degree);
        ControlRows[] parts =
            [.. chain.Select(surface => surface.ToRows(direction).Elevated(degree)).Select(rows => rows.Trim(rows.Knots.Domain))];
        for (int i = 1; i < parts.Length; i++)
        {
            double gap = Concatenation.Gap(parts[i - 1], parts[i]);
            if (gap > Math.Max(tolerance, parts[i].Net.Resolution))
            {
                string fault = Real.IsFinite(gap)
                    ? Invariant($"starts {gap} from the end of surface {i - 1}; expected at most {tolerance}")
                    : Invariant($"starts with other weights than surface {i - 1} ends with; expected weights in proportion");
                throw GeometryRefusal.Invalid(Invariant($"Surface {i} {fault}."), nameof(surfaces));
            }
        }

        ControlRows joined = Concatenation.Of(parts);
        return chain[0].With(direction, LoopWeld.Of(joined, tolerance) ?? joined);
    }

    /// <summary>One Bézier patch for each pair of spans that are not empty, at [u, v], with its parameters unchanged.</summary>
    public NurbsSurface[,] ToBeziers()
    {
        double[] breaksV = KnotsV.Breaks();
        ControlRows[] parts = ToRows(SurfaceDirection.U).Cut(KnotsU.Breaks());
        NurbsSurface[,] patches = new NurbsSurface[parts.Length, breaksV.Length - 1];
        for (int i = 0; i < parts.Length; i++)
        {
            NurbsSurface band = With(SurfaceDirection.U, parts[i]);
            ControlRows[] cells = band.ToRows(SurfaceDirection.V).Cut(breaksV);
            for (int j = 0; j < cells.Length; j++)
            {
                patches[i, j] = band.With(SurfaceDirection.V, cells[j]);
            }
        }

        return patches;
    }

    /// <summary>As <see cref="SplitAtBreaks(double)"/>, where pieces touch if they are within 1e-9 of the surface's size.</summary>
    public NurbsSurface[] SplitAtBreaks() => SplitAtBreaks(Net.DefaultTolerance);

    /// <summary>The surface without inner knots of multiplicity above the degree; the surface itself if it has none.</summary>
    /// <remarks>
    /// Rows within the tolerance, with weights in proportion, meet halfway and become one. Elsewhere the surface is split.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative.</exception>
    public NurbsSurface[] SplitAtBreaks(double tolerance) =>
        [.. SplitAtBreaks(SurfaceDirection.U, Guard.NotNegative(tolerance))
            .SelectMany(band => band.SplitAtBreaks(SurfaceDirection.V, tolerance))];

    private static SurfaceDirection Across(SurfaceDirection direction) =>
        Guard.Defined(direction) == SurfaceDirection.U ? SurfaceDirection.V : SurfaceDirection.U;

    private NurbsSurface[] SplitAtBreaks(SurfaceDirection direction, double tolerance) => KnotsAlong(direction).HasSurplusKnots()
        ? [.. Concatenation.SplitAtBreaks(ToRows(direction), tolerance).Select(part => With(direction, part))]
        : [this];

    private ControlRows ToRows(SurfaceDirection direction) =>
        new(KnotsAlong(direction), direction == SurfaceDirection.U ? Net : Transpose().Net);

    /// <summary>The inverse of <see cref="ToRows"/>, for rows that were edited in between.</summary>
    private NurbsSurface With(SurfaceDirection direction, ControlRows rows) =>
        direction == SurfaceDirection.U
            ? new(rows.Knots, KnotsV, rows.Net)
            : new NurbsSurface(rows.Knots, KnotsU, rows.Net).Transpose();
}
