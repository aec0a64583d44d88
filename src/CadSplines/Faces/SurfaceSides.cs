namespace CadSplines;

/// <summary>
/// The four sides of a surface's domain, each classified once: a seam where the surface is closed, a pole where the side is one point
/// in space, and otherwise open.
/// </summary>
internal sealed class SurfaceSides
{
    /// <summary>A pcurve within this fraction of the domain from a side runs along it. That allows for four printed digits.</summary>
    public const double AlongSideFraction = 1e-3;

    private readonly NurbsSurface _surface;

    /// <summary>Classifies the sides to the accuracy that files have.</summary>
    public SurfaceSides(NurbsSurface surface)
        : this(surface, SurfaceTolerance.Of(surface))
    {
    }

    /// <summary>Classifies the sides to a distance in space.</summary>
    public SurfaceSides(NurbsSurface surface, double tolerance)
    {
        _surface = surface;
        (Interval u, Interval v) = surface.Domain;
        (DomainSide left, DomainSide right) = Classify(SurfaceDirection.U, u, tolerance);
        (DomainSide bottom, DomainSide top) = Classify(SurfaceDirection.V, v, tolerance);
        All = [bottom, right, top, left];
        ClosedDirections = [.. new[] { left, bottom }.Where(side => side.IsSeam).Select(side => side.FixedDirection)];
    }

    /// <summary>The sides anticlockwise, starting with that of the least v.</summary>
    public DomainSide[] All { get; }

    /// <summary>The directions in which the surface is closed.</summary>
    public SurfaceDirection[] ClosedDirections { get; }

    public bool HasSeamOrPole => !Array.TrueForAll(All, side => side.IsOpen);

    public bool IsClosed(SurfaceDirection direction) => Array.IndexOf(ClosedDirections, direction) >= 0;

    public DomainSide Opposite(DomainSide side) => All[(Array.IndexOf(All, side) + 2) % All.Length];

    /// <summary>Whether a box of (u, v) lies along a side. What is beyond the side counts as on it.</summary>
    public bool LiesAlong(DomainSide side, UvBox box)
    {
        Interval domain = _surface.DomainAlong(side.FixedDirection), range = box[side.FixedDirection];
        double distance = side.Level == domain.Start ? range.End - domain.Start : domain.End - range.Start;
        return distance <= AlongSideFraction * domain.Length;
    }

    /// <summary>The seam or pole along which a box of (u, v) lies; null if there is none.</summary>
    public DomainSide? SeamOrPoleAlong(UvBox box) => Array.Find(All, side => !side.IsOpen && LiesAlong(side, box));

    private (DomainSide First, DomainSide Last) Classify(SurfaceDirection direction, Interval domain, double tolerance)
    {
        Box3 first = BoxOfSide(direction, atStart: true), last = BoxOfSide(direction, atStart: false);
        bool isClosed = first.Inflate(tolerance).Intersects(last) && _surface.IsClosedWithin(direction, tolerance);
        return (SideAt(domain.Start, first), SideAt(domain.End, last));

        DomainSide SideAt(double level, Box3 box) =>
            new(direction, level, box.Centre, box.Diagonal, IsSeam: isClosed, IsPole: box.Diagonal <= tolerance);
    }

    /// <summary>The box of a side's control points. With clamped knots they are a row of the surface's own.</summary>
    private Box3 BoxOfSide(SurfaceDirection fixedDirection, bool atStart)
    {
        KnotVector knots = _surface.KnotsAlong(fixedDirection);
        if (!knots.IsClamped)
        {
            return _surface.Isocurve(fixedDirection, atStart ? knots.Domain.Start : knots.Domain.End).Net.Box;
        }

        int row = atStart ? 0 : knots.PointCount - 1;
        Box3 box = Box3.Empty;
        for (int k = 0; k < _surface.KnotsAlong(fixedDirection.Other).PointCount; k++)
        {
            box = box.Union(fixedDirection == SurfaceDirection.U ? _surface.ControlPoint(row, k) : _surface.ControlPoint(k, row));
        }

        return box;
    }
}
