namespace CadSplines;

/// <summary>An affine or projective map of space: a 4 by 4 matrix that acts on columns (x, y, z, 1).</summary>
/// <remarks>The default value is the zero matrix, which maps nothing: start from <see cref="Identity"/>.</remarks>
public readonly record struct Transform3
{
    private readonly Row _x, _y, _z, _w;

    private Transform3(Row x, Row y, Row z, Row w) => (_x, _y, _z, _w) = (x, y, z, w);

    /// <summary>The map that moves nothing.</summary>
    public static Transform3 Identity => Scaling(1);

    /// <summary>Whether the map moves nothing.</summary>
    public bool IsIdentity => this == Identity;

    /// <summary>Whether the last row is (0, 0, 0, 1), so that parallel lines stay parallel.</summary>
    public bool IsAffine => _w == Row.Last;

    /// <summary>The determinant of the upper 3 by 3 part: an affine map's factor on volumes, negative if it mirrors.</summary>
    public double Determinant => _x.Linear.Dot(_y.Linear.Cross(_z.Linear));

    /// <summary>One entry of the matrix, counted from 0.</summary>
    public double this[int row, int column]
    {
        get
        {
            (Vec3 linear, double offset) = Guard.InRange(row, 0, 3) switch { 0 => _x, 1 => _y, 2 => _z, _ => _w };
            return Guard.InRange(column, 0, 3) switch { 0 => linear.X, 1 => linear.Y, 2 => linear.Z, _ => offset };
        }
    }

    /// <summary>The map that applies <paramref name="first"/>, then <paramref name="second"/>.</summary>
    public static Transform3 operator *(Transform3 second, Transform3 first) =>
        new(first.Combine(second._x), first.Combine(second._y), first.Combine(second._z), first.Combine(second._w));

    /// <summary>A move along a vector.</summary>
    public static Transform3 Translation(Vec3 move) => FromAxes(Point3.Origin + move, Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);

    /// <summary>A uniform scaling about the origin.</summary>
    public static Transform3 Scaling(double factor) => Scaling(factor, factor, factor);

    /// <summary>A scaling about the origin with a factor for each axis.</summary>
    public static Transform3 Scaling(double x, double y, double z) => FromAxes(Point3.Origin, new(x, 0, 0), new(0, y, 0), new(0, 0, z));

    /// <summary>A rotation in radians, anticlockwise when the axis points at the viewer, about the axis through a centre.</summary>
    public static Transform3 Rotation(Vec3 axis, double angle, Point3 centre = default)
    {
        Vec3 unit = Guard.Direction(axis);
        double cosine = Math.Cos(Guard.Finite(angle)), sine = Math.Sin(angle);
        return About(centre, v => (unit.Dot(v) * unit) + (cosine * (v - (unit.Dot(v) * unit))) + (sine * unit.Cross(v)));
    }

    /// <summary>A reflection in a plane.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The plane has no normal.</exception>
    public static Transform3 Mirror(Plane plane)
    {
        Guard.Direction(plane.Normal, nameof(plane));
        return About(plane.Origin, v => v - (2 * v.Dot(plane.Normal) * plane.Normal));
    }

    /// <summary>The affine map that takes the origin and the three unit vectors to the given ones.</summary>
    public static Transform3 FromAxes(Point3 origin, Vec3 x, Vec3 y, Vec3 z) =>
        new(new(new(x.X, y.X, z.X), origin.X), new(new(x.Y, y.Y, z.Y), origin.Y), new(new(x.Z, y.Z, z.Z), origin.Z), Row.Last);

    /// <summary>The map with the given entries, row by row: 12 for an affine one, 16 for a projective one.</summary>
    /// <exception cref="ArgumentException">There are neither 12 nor 16.</exception>
    public static Transform3 FromRows(params ReadOnlySpan<double> entries)
    {
        if (entries.Length is not (12 or 16))
        {
            throw new ArgumentException(Invariant($"There are {entries.Length} entries; expected 12 or 16."), nameof(entries));
        }

        return new(Row.Of(entries), Row.Of(entries[4..]), Row.Of(entries[8..]), entries.Length == 16 ? Row.Of(entries[12..]) : Row.Last);
    }

    /// <summary>Maps a point.</summary>
    /// <exception cref="ArgumentException">A projective map sends the point to infinity.</exception>
    public Point3 Apply(Point3 point)
    {
        double weight = WeightAt(point);
        return weight == 0
            ? throw GeometryRefusal.OutOfRange(nameof(point), point, "a point that the map does not send to infinity")
            : new(_x.At(point) / weight, _y.At(point) / weight, _z.At(point) / weight);
    }

    /// <summary>Maps a vector by the upper 3 by 3 part.</summary>
    public Vec3 Apply(Vec3 vector) => new(_x.Linear.Dot(vector), _y.Linear.Dot(vector), _z.Linear.Dot(vector));

    /// <summary>Finds the inverse of an affine map; false if the map is singular or projective.</summary>
    public bool TryInvert(out Transform3 inverse)
    {
        Vec3 x = _y.Linear.Cross(_z.Linear) / Determinant;
        Vec3 y = _z.Linear.Cross(_x.Linear) / Determinant;
        Vec3 z = _x.Linear.Cross(_y.Linear) / Determinant;
        Point3 origin = Point3.Origin - ((_x.Offset * x) + (_y.Offset * y) + (_z.Offset * z));
        bool exists = IsAffine && x.IsFinite && y.IsFinite && z.IsFinite && origin.IsFinite;
        inverse = exists ? FromAxes(origin, x, y, z) : Identity;
        return exists;
    }

    /// <summary>The four rows, whatever the culture.</summary>
    public override string ToString() => $"[{_x}; {_y}; {_z}; {_w}]";

    /// <summary>The factor by which the map multiplies a control point's weight.</summary>
    internal double WeightAt(Point3 point) => _w.At(point);

    /// <summary>Whether the map is affine, and surely takes no point of a box beyond the largest coordinate.</summary>
    internal bool KeepsInRange(Box3 box)
    {
        double reach = box.IsEmpty ? 0 : box.LargestCoordinate;
        return IsAffine && IsInRange(_x) && IsInRange(_y) && IsInRange(_z);

        bool IsInRange(Row row) => (4 * row.Linear.LargestComponent * reach) + Math.Abs(row.Offset) < Real.Largest;
    }

    private static Transform3 About(Point3 centre, Func<Vec3, Vec3> linear) =>
        FromAxes(centre - linear(centre - Point3.Origin), linear(Vec3.UnitX), linear(Vec3.UnitY), linear(Vec3.UnitZ));

    private Row Combine(Row by) => new(
        (by.Linear.X * _x.Linear) + (by.Linear.Y * _y.Linear) + (by.Linear.Z * _z.Linear) + (by.Offset * _w.Linear),
        by.Linear.Dot(new(_x.Offset, _y.Offset, _z.Offset)) + (by.Offset * _w.Offset));

    private readonly record struct Row(Vec3 Linear, double Offset)
    {
        public static Row Last => new(Vec3.Zero, 1);

        public static Row Of(ReadOnlySpan<double> entries) => new(new(entries[0], entries[1], entries[2]), entries[3]);

        public double At(Point3 point) => Linear.Dot(point - Point3.Origin) + Offset;

        public override string ToString() => Invariant($"{Linear.X}, {Linear.Y}, {Linear.Z}, {Offset}");
    }
}
