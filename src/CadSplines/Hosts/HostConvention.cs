namespace CadSplines.Hosts;

/// <summary>How another program lays out a NURBS in arrays. Going either way keeps the shape, the parameters and the unit.</summary>
/// <remarks>A new convention is the kernel's own. Only <see cref="Rhino"/> is tested against its host's library on every build.</remarks>
public sealed record HostConvention
{
    /// <summary>Rhino and openNURBS: no outermost knots, and weighted points as in <c>Point4d</c>.</summary>
    public static HostConvention Rhino { get; } = new() { Knots = KnotLayout.Inner, WeightedPoints = true };

    /// <summary>Revit, by its documentation: clamped. Pass a curve through <see cref="RevitCurves.SplitForRevit"/> first.</summary>
    public static HostConvention Revit { get; } = new() { Ends = EndLayout.Clamped };

    /// <summary>AutoCAD: a periodic spline has n points and n + 1 knots. Its order of a surface's points is not confirmed.</summary>
    public static HostConvention AutoCad { get; } = new() { Ends = EndLayout.OnePeriod };

    /// <summary>Open CASCADE: distinct knots with multiplicities, and no repeated points. It takes degrees up to 25.</summary>
    public static HostConvention OpenCascade { get; } = new() { Knots = KnotLayout.Distinct, Ends = EndLayout.OnePeriod };

    /// <summary>How the knots are listed.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public KnotLayout Knots { get; init => field = Guard.Defined(value); }

    /// <summary>What an export does with unclamped geometry. An import follows <see cref="HostKnots.IsOnePeriod"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public EndLayout Ends { get; init => field = Guard.Defined(value); }

    /// <summary>Whether the control points are multiplied by their weights.</summary>
    public bool WeightedPoints { get; init; }

    /// <summary>The direction along which neighbours in a surface's array lie. By default v: <c>[i * CountV + j]</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public SurfaceDirection FastestIndex { get; init => field = Guard.Defined(value); } = SurfaceDirection.V;

    /// <summary>A curve's arrays for the host. Control points that have no effect on the domain are left out.</summary>
    /// <exception cref="ArgumentException">An inner knot stands more often than the degree. <c>SplitAtBreaks</c> cures that.</exception>
    public HostCurve Export(NurbsCurve curve)
    {
        bool periodic = Guard.NotNull(curve).IsPeriodic;
        curve = NeedsClamping(curve.Knots, periodic) ? curve.Clamp() : curve;
        (HostKnots knots, int first, int count) = KnotExport.Of(curve.Knots, Knots, IsOnePeriod(curve.Knots, periodic), nameof(curve));
        (Point3[] points, double[]? weights) = Export(curve.Net.Select(count, i => first + i));
        return new(knots, points, weights);
    }

    /// <summary>A surface's arrays for the host. Control points that have no effect on the domain are left out.</summary>
    /// <exception cref="ArgumentException">An inner knot stands more often than the degree. <c>SplitAtBreaks</c> cures that.</exception>
    public HostSurface Export(NurbsSurface surface)
    {
        bool periodicU = Guard.NotNull(surface).IsPeriodic(SurfaceDirection.U), periodicV = surface.IsPeriodic(SurfaceDirection.V);
        surface = NeedsClamping(surface.KnotsU, periodicU) ? surface.Trim(SurfaceDirection.U, surface.DomainU) : surface;
        surface = NeedsClamping(surface.KnotsV, periodicV) ? surface.Trim(SurfaceDirection.V, surface.DomainV) : surface;
        var u = KnotExport.Of(surface.KnotsU, Knots, IsOnePeriod(surface.KnotsU, periodicU), nameof(surface), " in u");
        var v = KnotExport.Of(surface.KnotsV, Knots, IsOnePeriod(surface.KnotsV, periodicV), nameof(surface), " in v");
        (Point3[] points, double[]? weights) = Export(surface.Net.Select(u.Count * v.Count, k =>
        {
            (int i, int j) = FastestIndex == SurfaceDirection.V ? (k / v.Count, k % v.Count) : (k % u.Count, k / u.Count);
            return ((u.First + i) * surface.CountV) + v.First + j;
        }));
        return new(u.Knots, v.Knots, u.Count, v.Count, points, weights);
    }

    /// <summary>The curve that a host's arrays describe. Weights that are all −1, AutoCAD's mark for none, count as none.</summary>
    /// <exception cref="ArgumentException">The arrays are not a curve in this convention.</exception>
    public NurbsCurve Import(HostCurve curve)
    {
        ControlNet net = Import(Guard.NotNull(curve).Points, curve.Weights);
        var along = KnotImport.Of(curve.Knots, Knots, net.Points.Length, nameof(curve));
        return new(along.Knots, net.Select(along.Knots.PointCount, along.SourceOf));
    }

    /// <summary>The surface that a host's arrays describe. Weights that are all −1, AutoCAD's mark for none, count as none.</summary>
    /// <exception cref="ArgumentException">The arrays are not a surface in this convention.</exception>
    public NurbsSurface Import(HostSurface surface)
    {
        GeometryRefusal.Unless(
            Guard.NotNull(surface).Points.Length == (long)surface.CountU * surface.CountV,
            nameof(surface),
            Invariant($"There are {surface.Points.Length} control points; expected {surface.CountU} by {surface.CountV}."));
        ControlNet net = Import(surface.Points, surface.Weights);
        var u = KnotImport.Of(surface.KnotsU, Knots, surface.CountU, nameof(surface), " in u");
        var v = KnotImport.Of(surface.KnotsV, Knots, surface.CountV, nameof(surface), " in v");
        (int strideU, int strideV) = FastestIndex == SurfaceDirection.V ? (surface.CountV, 1) : (1, surface.CountU);
        int row = v.Knots.PointCount;
        return new(
            u.Knots,
            v.Knots,
            net.Select(u.Knots.PointCount * row, k => (u.SourceOf(k / row) * strideU) + (v.SourceOf(k % row) * strideV)));
    }

    // Hosts differ on where a plain list of one period has the repeats of its seam knot, so such a direction goes clamped.
    private bool IsOnePeriod(KnotVector knots, bool periodic) =>
        periodic && Ends == EndLayout.OnePeriod && (Knots == KnotLayout.Distinct || knots.ExactMultiplicity(knots.Domain.Start) == 1);

    private bool NeedsClamping(KnotVector knots, bool periodic) =>
        Ends == EndLayout.Clamped || (Ends == EndLayout.OnePeriod && periodic && !IsOnePeriod(knots, periodic));

    private (Point3[] Points, double[]? Weights) Export(ControlNet net)
    {
        if (!WeightedPoints)
        {
            return (net.Points, net.Weights);
        }

        double[] weights = [.. net.Points.Select((_, i) => net.WeightAt(i))];
        return ([.. net.Points.Zip(weights, (point, w) => new Point3(point.X * w, point.Y * w, point.Z * w))], weights);
    }

    private ControlNet Import(Point3[] points, double[] weights)
    {
        ControlNet given = ControlNet.Checked(points, Array.TrueForAll(weights, weight => weight == -1) ? null : weights);
        return WeightedPoints && given.Weights is not null
            ? ControlNet.Checked([.. points.Zip(weights, (point, w) => new Point3(point.X / w, point.Y / w, point.Z / w))], weights)
            : given;
    }
}
