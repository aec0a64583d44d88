namespace CadSplines.Testing;

/// <summary>Solids of known volume as loose faces. Their normals point to either side, as those of an IGES file do.</summary>
internal static class SampleSolids
{
    private static readonly Interval Unit = Interval.Unit;

    /// <summary>The faces at the least and the greatest z, then y, then x.</summary>
    public static TrimmedSurface[] Box(Point3 corner, double width, double depth, double height)
    {
        (Vec3 x, Vec3 y, Vec3 z) = (width * Vec3.UnitX, depth * Vec3.UnitY, height * Vec3.UnitZ);
        return [.. Opposite(x, y, z), .. Opposite(z, x, y), .. Opposite(y, z, x)];

        TrimmedSurface[] Opposite(Vec3 u, Vec3 v, Vec3 across) => [Parallelogram(corner, u, v), Parallelogram(corner + across, u, v)];
    }

    public static TrimmedSurface[] Cube(double side) => Box(Point3.Origin, side, side, side);

    /// <summary>Along z: the side, the bottom and the top. The circles of the ends do not start at the seam.</summary>
    public static TrimmedSurface[] Cylinder(Point3 baseCentre, double radius, double height) =>
    [
        new(NurbsSurface.Cylinder(baseCentre, height * Vec3.UnitZ, radius)),
        Disc(baseCentre, radius, startAngle: 1),
        Disc(baseCentre + (height * Vec3.UnitZ), radius, startAngle: 2.5),
    ];

    public static TrimmedSurface[] Cone(Point3 baseCentre, double radius, double height) =>
        [new(NurbsSurface.Cone(baseCentre, height * Vec3.UnitZ, radius)), Disc(baseCentre, radius, startAngle: 1)];

    public static TrimmedSurface[] Sphere(Point3 centre, double radius) => [new(NurbsSurface.Sphere(centre, radius))];

    public static TrimmedSurface[] Torus(Point3 centre, double major, double minor) =>
        [new(NurbsSurface.Torus(centre, Vec3.UnitZ, major, minor))];

    /// <summary>A square plate from the origin with a hole through its middle, of volume (side² - π radius²) thickness.</summary>
    public static TrimmedSurface[] DrilledPlate(double side, double thickness, double radius)
    {
        TrimmedSurface[] box = Box(Point3.Origin, side, side, thickness);
        TrimLoop hole = new(NurbsCurve.Arc(new Point3(0.5, 0.5, 0), Vec3.UnitZ, radius / side, 0.7, 2 * Math.PI));
        NurbsSurface bore = NurbsSurface.Cylinder(new Point3(side / 2, side / 2, 0), thickness * Vec3.UnitZ, radius);
        return [new(box[0].Surface, null, [hole]), new(box[1].Surface, null, [hole]), .. box[2..], new(bore)];
    }

    /// <summary>An untrimmed face with each control point moved at random, so that its seams and poles open a little.</summary>
    public static TrimmedSurface Roughened(TrimmedSurface face, double distance, int seed)
    {
        Random random = new(seed);
        NurbsSurface surface = face.Surface;
        for (int i = 0; i < surface.CountU; i++)
        {
            for (int j = 0; j < surface.CountV; j++)
            {
                surface = surface.WithControlPoint(i, j, surface.ControlPoint(i, j) + new Vec3(Shift(), Shift(), Shift()));
            }
        }

        return new TrimmedSurface(surface);

        double Shift() => distance * ((2 * random.NextDouble()) - 1);
    }

    public static TrimmedSurface Parallelogram(Point3 corner, Vec3 u, Vec3 v) => new(NurbsSurface.Plane(corner, u, v, Unit, Unit));

    /// <summary>A level disc on a plane that is larger than it.</summary>
    public static TrimmedSurface Disc(Point3 centre, double radius, double startAngle)
    {
        Interval range = new(-1.5, 1.5);
        NurbsSurface plane = NurbsSurface.Plane(centre, radius * Vec3.UnitX, radius * Vec3.UnitY, range, range);
        return new(plane, new TrimLoop(NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 1, startAngle, 2 * Math.PI)));
    }
}
