namespace CadSplines.Meshing;

/// <summary>A continuous surface as meshing sees it: where to sample it, its creases and its normals. Threads may share it.</summary>
internal sealed partial class SampledSurface
{
    private readonly double _leastFeature;
    private readonly SurfaceAdaptor _adaptor;

    /// <param name="surface">The surface.</param>
    /// <param name="sides">Its seams and poles.</param>
    /// <param name="leastFeature">The least distance that the mesh has to show.</param>
    public SampledSurface(NurbsSurface surface, SurfaceSides sides, double leastFeature)
    {
        _adaptor = new(surface.KnotsU, surface.KnotsV, surface.Net);
        _leastFeature = leastFeature;
        Nurbs = surface;
        Sides = sides;
        Domain = surface.Domain;
        SamplesU = SampleParameters.Of(surface.KnotsU);
        SamplesV = SampleParameters.Of(surface.KnotsV);
        CreasesU = [.. surface.KnotsU.PossibleKinks().Where(u => IsCrease(SurfaceDirection.U, u, SamplesV))];
        CreasesV = [.. surface.KnotsV.PossibleKinks().Where(v => IsCrease(SurfaceDirection.V, v, SamplesU))];
    }

    public NurbsSurface Nurbs { get; }

    public SurfaceSides Sides { get; }

    /// <summary>The analytic surface of which it is exactly a piece, if a file says so.</summary>
    public AnalyticSurface? Analytic { get; init; }

    public UvBox Domain { get; }

    /// <summary>The diagonal of the control points' box.</summary>
    public double Size => Nurbs.Net.Box.Diagonal;

    /// <summary>Rising values of u, so close that no feature of the surface fits between two.</summary>
    public double[] SamplesU { get; }

    public double[] SamplesV { get; }

    /// <summary>The rising values of u at which the normal jumps.</summary>
    public double[] CreasesU { get; }

    public double[] CreasesV { get; }

    public bool HasCreases => CreasesU.Length + CreasesV.Length > 0;

    /// <inheritdoc cref="SurfaceAdaptor.At"/>
    public Jet At(Uv uv) => _adaptor.At(uv);

    /// <inheritdoc cref="SurfaceAdaptor.PointAt"/>
    public Point3 PointAt(Uv uv) => _adaptor.PointAt(uv);

    public bool IsOnCrease(Uv uv) => Contains(CreasesU, uv.U) || Contains(CreasesV, uv.V);

    public bool IsAlongCrease(Uv from, Uv to) =>
        (from.U == to.U && Contains(CreasesU, from.U)) || (from.V == to.V && Contains(CreasesV, from.V));

    /// <summary>
    /// The rectangle between creases that holds a point. It ends just short of the next creases, so that a point clamped to it is
    /// evaluated on this side of them.
    /// </summary>
    public UvBox SmoothCellOf(Uv uv) => new(SmoothRange(CreasesU, Domain.U, uv.U), SmoothRange(CreasesV, Domain.V, uv.V));

    /// <summary>A point moved towards the middle of its patch, by a fraction of the patch.</summary>
    public Uv MoveInwards(Uv uv, double fraction) =>
        new(MoveInwards(Nurbs.KnotsU.Spans, uv.U, fraction), MoveInwards(Nurbs.KnotsV.Spans, uv.V, fraction));

    private static double MoveInwards(SpanIndex spans, double t, double fraction)
    {
        Interval span = spans.DomainOf(spans.PieceAt(t));
        return t + (span.Length * (t < span.Middle ? fraction : -fraction));
    }

    private static bool Contains(double[] rising, double value) => Array.BinarySearch(rising, value) >= 0;

    private static Interval SmoothRange(double[] creases, Interval domain, double value)
    {
        int next = Sorted.CountUpTo(creases, value);
        double start = next == 0 ? domain.Start : creases[next - 1];
        double end = next == creases.Length ? domain.End : JustBelow(creases[next], domain);
        return new(start, end);
    }

    private static double JustBelow(double knot, Interval domain) =>
        domain.Clamp(knot - (2 * Real.Epsilon * Math.Max(Math.Abs(knot), domain.Length)));

    private bool IsCrease(SurfaceDirection direction, double knot, double[] across)
    {
        double before = JustBelow(knot, Domain[direction]);
        return across.Any(other => JumpAt(other) > Discontinuities.CreaseAngle);

        double JumpAt(double other) => (NormalAt(Uv.At(direction, before, other)) - NormalAt(Uv.At(direction, knot, other))).Length;
    }
}
