namespace CadSplines;

/// <summary>A point of a surface with its first derivatives.</summary>
internal readonly record struct Jet(Point3 Point, Vec3 AlongU, Vec3 AlongV)
{
    /// <summary>The normal, with the length of the area element. It is zero at a pole.</summary>
    public Vec3 Cross => AlongU.Cross(AlongV);
}
