namespace CadSplines.Interchange.Step;

/// <summary>Writes points, directions and frames in a part's space. Each direction is written once.</summary>
/// <param name="file">The file.</param>
/// <param name="toPart">The rigid map into that space from the one in which the geometry is given.</param>
internal sealed class PlacementWriter(Part21Writer file, Transform3 toPart)
{
    private readonly bool _isInPlace = toPart.IsIdentity;
    private readonly Dictionary<Vec3, int> _directions = [];

    private bool HasZ { get; init; } = true;

    /// <summary>For the points (u, v, 0) of a pcurve, which get two coordinates.</summary>
    public static PlacementWriter InParameterSpace(Part21Writer file) => new(file, Transform3.Identity) { HasZ = false };

    public int AddPoint(Point3 point, string? name = null)
    {
        Point3 own = _isInPlace ? point : toPart.Apply(point);
        file.BeginNamed("CARTESIAN_POINT"u8, name).Open().Real(own.X).Real(own.Y);
        return (HasZ ? file.Real(own.Z) : file).Close().End();
    }

    public int[] AddPoints(ReadOnlySpan<Point3> points)
    {
        int[] numbers = new int[points.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = AddPoint(points[i]);
        }

        return numbers;
    }

    public int AddDirection(Vec3 unit)
    {
        // Adding to zero turns a component of -0 into 0.
        Vec3 own = (_isInPlace ? unit : toPart.Apply(unit)) + Vec3.Zero;
        if (!_directions.TryGetValue(own, out int number))
        {
            number = file.BeginNamed("DIRECTION"u8).Open().Real(own.X).Real(own.Y).Real(own.Z).Close().End();
            _directions.Add(own, number);
        }

        return number;
    }

    /// <summary>Both axes are always given, since readers disagree over an arc whose frame has no reference direction.</summary>
    public int AddFrame(Point3 origin, Vec3 z, Vec3 x)
    {
        (int location, int axis, int reference) = (AddPoint(origin), AddDirection(z), AddDirection(x));
        return file.BeginNamed("AXIS2_PLACEMENT_3D"u8).Reference(location).Reference(axis).Reference(reference).End();
    }

    /// <summary>The frame to which a rigid map takes the axes.</summary>
    public int AddFrame(Transform3 map) => AddFrame(map.Apply(Point3.Origin), map.Apply(Vec3.UnitZ), map.Apply(Vec3.UnitX));
}
