namespace CadSplines.Interchange.Dxf;

/// <summary>The object coordinate system in which flat entities are stored: axes that follow from the normal alone.</summary>
internal readonly struct Ocs
{
    // Fixed by the format. A normal this near to ±Z takes its X axis from the world's Y, and any other from the world's Z.
    private const double NearThePole = 1.0 / 64;

    /// <summary>AutoCAD's arbitrary axis algorithm, for a normal of length 1.</summary>
    public Ocs(Vec3 normal)
    {
        X = (IsPolar(normal) ? Vec3.UnitY : Vec3.UnitZ).Cross(normal).Normalized();
        Y = normal.Cross(X);
        Z = normal;
    }

    public Vec3 X { get; }

    public Vec3 Y { get; }

    public Vec3 Z { get; }

    /// <summary>Whether a normal of length 1 counts as near to ±Z.</summary>
    public static bool IsPolar(Vec3 normal) => Math.Abs(normal.X) < NearThePole && Math.Abs(normal.Y) < NearThePole;

    /// <summary>The map to world coordinates from the plane at the given height.</summary>
    public Transform3 ToWorld(double elevation = 0) => Transform3.FromAxes(Point3.Origin + (elevation * Z), X, Y, Z);
}
