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
        HasSeamOrPole = !(bottom.IsOpen && right.IsOpen && top.IsOpen && left.IsOpen);
        ClosedDirections = (left.IsSeam, bottom.IsSeam) switch
        {
            (true, true) => [SurfaceDirection.U, SurfaceDirection.V],
            (true, false) => [SurfaceDirection.U],
            (false, true) => [SurfaceDirection.V],
            _ => [],
        };
    }

    /// <summary>The sides anticlockwise, starting with that of the least v.</summary>
    public DomainSide[] All { get; }

    /// <summary>The directions in which the surface is closed.</summary>
    public SurfaceDirection[] ClosedDirections { get; }

    public bool HasSeamOrPole { get; }

    public bool IsClosed(SurfaceDirection direction) => All[direction == SurfaceDirection.U ? 1 : 0].IsSeam;

    /// <summary>The side at one end of a parameter's domain.</summary>
    public DomainSide At(SurfaceDirection direction, double level) => All[IndexOf(direction, level)];

    public DomainSide Opposite(DomainSide side) => All[(IndexOf(side) + 2) % All.Length];

    /// <summary>A side's place in <see cref="All"/>.</summary>
    public int IndexOf(DomainSide side) => IndexOf(side.FixedDirection, side.Level);

    /// <summary>Whether a box of (u, v) lies along a side. What is beyond the side counts as on it.</summary>
    public bool LiesAlong(DomainSide side, UvBox box)
    {
        Interval domain = _surface.DomainAlong(side.FixedDirection), range = box[side.FixedDirection];
        double distance = side.Level == domain.Start ? range.End - domain.Start : domain.End - range.Start;
        return distance <= AlongSideFraction * domain.Length;
    }

    /// <summary>The seam or pole along which a box of (u, v) lies; null if there is none.</summary>
    public DomainSide? SeamOrPoleAlong(UvBox box)
    {
        foreach (DomainSide side in All)
        {
            if (!side.IsOpen && LiesAlong(side, box))
            {
                return side;
            }
        }

        return null;
    }

    private int IndexOf(SurfaceDirection direction, double level)
    {
        (int first, int last) = direction == SurfaceDirection.U ? (3, 1) : (0, 2);
        return level == All[last].Level ? last : first;
    }

    private (DomainSide First, DomainSide Last) Classify(SurfaceDirection direction, Interval domain, double tolerance)
    {
        Box3 first = BoxOfSide(direction, atStart: true), last = BoxOfSide(direction, atStart: false);
        bool isClosed = first.Inflate(tolerance).Intersects(last) && IsClosedWithin(direction, tolerance);
        return (SideAt(domain.Start, first), SideAt(domain.End, last));

        DomainSide SideAt(double level, Box3 box) =>
            new(direction, level, box.Centre, box.Diagonal, IsSeam: isClosed, IsPole: box.Diagonal <= tolerance);
    }

    /// <summary>With clamped knots the control points mostly settle it: the two rows are the same, or their corners differ.</summary>
    private bool IsClosedWithin(SurfaceDirection direction, double tolerance)
    {
        if (!_surface.KnotsU.IsClamped || !_surface.KnotsV.IsClamped)
        {
            return _surface.IsClosedWithin(direction, tolerance);
        }

        ControlNet net = _surface.Net;
        int count = _surface.KnotsAlong(direction.Other).PointCount, step = direction == SurfaceDirection.U ? 1 : _surface.CountV;
        int lastRow = net.Points.Length - 1 - ((count - 1) * step);
        bool rowsAgree = true;
        for (int k = 0; k < count; k++)
        {
            bool isNear = net.Points[k * step].DistanceTo(net.Points[lastRow + (k * step)]) <= tolerance;
            if (!isNear && (k == 0 || k == count - 1))
            {
                return false;
            }

            rowsAgree &= isNear && net.WeightAt(k * step) == net.WeightAt(lastRow + (k * step));
        }

        return rowsAgree || _surface.IsClosedWithin(direction, tolerance);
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
