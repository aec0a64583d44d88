namespace CadSplines;

/// <summary>Coordinates in which a guide curve is straight: x along its chord, and y and z measured from the curve itself.</summary>
/// <remarks>
/// Curves that run side by side have thin boxes here, however they are turned and however much more they bend than they are apart.
/// The guide is a polynomial g(x) through a few of its points. A poor fit makes boxes thicker, and never wrong.
/// </remarks>
internal sealed class CurvedFrame
{
    private readonly Point3 _origin;
    private readonly Vec3 _x, _y, _z;
    private readonly double _halfChord;

    // The coefficients of g in powers of x / half chord, in the lanes Y and Z.
    private readonly Lane4[] _guide;

    private CurvedFrame(Point3 origin, Vec3 x, Vec3 y, double halfChord, Lane4[] guide) =>
        (_origin, _x, _y, _z, _halfChord, _guide) = (origin, x, y, x.Cross(y), halfChord, guide);

    /// <summary>The frame whose coordinates are those of space.</summary>
    public static CurvedFrame World { get; } = new(Point3.Origin, Vec3.UnitX, Vec3.UnitY, 1, [default]);

    /// <summary>The frame of a curve through some points; null unless they advance along its chord.</summary>
    public static CurvedFrame? Through(ReadOnlySpan<Point3> points)
    {
        Vec3 chord = points[^1] - points[0];
        if (!chord.TryNormalize(out Vec3 x))
        {
            return null;
        }

        // A plane curve gets its plane as that of x and y. The cross products are made perpendicular again, as they may be all rounding.
        Point3 origin = Point3.Lerp(points[0], points[^1], 0.5);
        Vec3 bulge = points[points.Length / 2] - origin;
        Vec3 y = x.Cross(bulge).Cross(x).TryNormalize(out Vec3 across) ? across : x.AnyPerpendicular().Normalized();
        CurvedFrame frame = new(origin, x, y, chord.Length / 2, new Lane4[points.Length]);
        return frame.TryFit(points) ? frame : null;
    }

    /// <summary>The coordinates of a point. Beyond a range of x, the guide is held at its value at the range's end.</summary>
    public Point3 CoordinatesOf(Point3 point, Interval range)
    {
        Vec3 local = Turned(point - _origin);
        double s = range.Clamp(local.X) / _halfChord;
        Lane4 guide = default;
        for (int k = _guide.Length - 1; k >= 0; k--)
        {
            guide = (guide * s) + _guide[k];
        }

        return new Point3(local.X, local.Y - guide.Y, local.Z - guide.Z);
    }

    /// <summary>A bound on the factor by which a distance in space can grow as a difference in y and z, over a range of x.</summary>
    public double Stretch(Interval range)
    {
        double s = Math.Max(Math.Abs(range.Start), Math.Abs(range.End)) / _halfChord;
        double slope = 0;
        for (int k = _guide.Length - 1; k >= 1; k--)
        {
            slope = (slope * s) + (k * _guide[k].Xyz.Length / _halfChord);
        }

        return Math.Sqrt(1 + (slope * slope));
    }

    /// <summary>A homogeneous control point of a curve's piece, on the axes and without the bend.</summary>
    public Lane4 ControlPoint(BezierPatch piece, int index)
    {
        Lane4 point = piece.Points[index];
        return Lane4.Of(Turned(point.Xyz + (point.W * (piece.Origin - _origin))), point.W);
    }

    /// <summary>A box that holds a curve's piece, on the axes and without the bend.</summary>
    public Box3 StraightBoxOf(BezierPatch piece)
    {
        Vec3 shift = piece.Origin - _origin;
        Box3 box = Box3.Empty;
        foreach (Lane4 point in piece.Points)
        {
            box = box.Union(Point3.Origin + Turned(shift + point.Project()));
        }

        return box;
    }

    /// <summary>Bounds on y and z along a piece. They are rational Bézier functions, found by Horner's rule on polynomials.</summary>
    /// <remarks>Coefficients carry their binomials, so that a product is a convolution. Lane W gathers the powers of the weight.</remarks>
    public Box3 OffsetsFromGuide(BezierPatch piece)
    {
        int degree = piece.DegreeU, size = (degree * (_guide.Length - 1)) + 1;
        Span<Lane4> sum = stackalloc Lane4[size], next = stackalloc Lane4[size], points = stackalloc Lane4[degree + 1];
        double scale = 1 / piece.Points[0].W;
        for (int i = 0; i <= degree; i++)
        {
            points[i] = ControlPoint(piece, i) * scale;
            scale = scale * (degree - i) / (i + 1);
        }

        sum[0] = new Lane4(0, 0, 0, 1) - _guide[^1];
        for (int k = _guide.Length - 2, length = 1; k >= 0; k--, length += degree)
        {
            next[..(length + degree)].Clear();
            for (int i = 0; i <= degree; i++)
            {
                Lane4 point = points[i];
                double s = point.X / _halfChord;
                Lane4 factor = new(0, s, s, point.W);
                Lane4 own = k == 0 ? new Lane4(0, point.Y, point.Z, 0) : default;
                Lane4 term = own - (_guide[k] * point.W);
                for (int j = 0; j < length; j++)
                {
                    next[i + j] += (sum[j] * factor) + (term * sum[j].W);
                }
            }

            Span<Lane4> spare = sum;
            sum = next;
            next = spare;
        }

        Box3 box = Box3.Empty;
        foreach (Lane4 coefficient in sum)
        {
            box = box.Union(Point3.Origin + coefficient.Project());
        }

        return box;
    }

    private Vec3 Turned(Vec3 vector) => new(vector.Dot(_x), vector.Dot(_y), vector.Dot(_z));

    /// <summary>Newton's divided differences, multiplied out (Björck and Pereyra).</summary>
    private bool TryFit(ReadOnlySpan<Point3> points)
    {
        Span<double> nodes = stackalloc double[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            Vec3 local = Turned(points[i] - _origin);
            nodes[i] = local.X / _halfChord;
            _guide[i] = new Lane4(0, local.Y, local.Z, 0);
            if (i > 0 && !(nodes[i] > nodes[i - 1]))
            {
                return false;
            }
        }

        int degree = points.Length - 1;
        for (int level = 1; level <= degree; level++)
        {
            for (int i = degree; i >= level; i--)
            {
                _guide[i] = (_guide[i] - _guide[i - 1]) * (1 / (nodes[i] - nodes[i - level]));
            }
        }

        for (int level = degree - 1; level >= 0; level--)
        {
            for (int i = level; i < degree; i++)
            {
                _guide[i] -= _guide[i + 1] * nodes[level];
            }
        }

        return true;
    }
}
