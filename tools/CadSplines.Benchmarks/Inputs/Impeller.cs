namespace CadSplines.Benchmarks;

/// <summary>
/// A part as a CAD program exports one: 45 faces in an IGES file of about 1 MB. It has a revolved hub on a drilled flange, and
/// free-form blades whose trims come with 3D curves.
/// </summary>
internal static class Impeller
{
    private const int Blades = 7, Bolts = 4;
    private const double BoreRadius = 8, NoseRadius = 18, HubRadius = 70, HubHeight = 60;
    private const double FlangeRadius = 95, FlangeThickness = 8, BoltCircleRadius = 83, BoltRadius = 4;
    private const double BladeHeight = 28, BladeThickness = 2, BladeWrapAngle = 1.1, BladeLeanAngle = 0.2;

    /// <summary>How many points a blade's sides and edges are interpolated through. They set the size of the file.</summary>
    private const int PointsAlong = 32, PointsAcross = 16, PointsOnEdge = 40;

    private static readonly Point3 Nose = new(0, 0, HubHeight), Back = new(0, 0, -FlangeThickness);

    private static readonly NurbsCurve HubProfile =
        NurbsCurve.Bezier([new(NoseRadius, 0, HubHeight), new(NoseRadius, 0, 25), new(35, 0, 4), new(HubRadius, 0, 0)]);

    public static CadModel Model()
    {
        TrimmedSurface[] blade = Blade();
        IEnumerable<TrimmedSurface> blades = Turns(Blades).SelectMany(turn => blade.Select(face => face.Transform(turn)));
        return new CadModel(LengthUnit.Millimetre, Body().Concat(blades).Select(face => new FaceEntity(face)));
    }

    private static IEnumerable<Transform3> Turns(int count) =>
        Enumerable.Range(0, count).Select(i => Transform3.Rotation(Vec3.UnitZ, Math.Tau * i / count));

    private static TrimmedSurface[] Body()
    {
        Point3[] bolts = [.. Turns(Bolts).Select(turn => turn.Apply(new Point3(BoltCircleRadius, 0, 0)))];
        TrimLoop[] boltHoles = [.. bolts.Select(centre => Circle(centre, BoltRadius))];
        Vec3 throughFlange = Point3.Origin - Back;
        return
        [
            new(NurbsSurface.Revolve(HubProfile, Point3.Origin, Vec3.UnitZ)),
            Disc(Nose, NoseRadius, [Circle(Point3.Origin, BoreRadius)]),
            Disc(Point3.Origin, FlangeRadius, [Circle(Point3.Origin, HubRadius), .. boltHoles]),
            Disc(Back, FlangeRadius, [Circle(Point3.Origin, BoreRadius), .. boltHoles]),
            new(NurbsSurface.Cylinder(Back, throughFlange, FlangeRadius)),
            new(NurbsSurface.Cylinder(Back, Nose - Back, BoreRadius)),
            .. bolts.Select(centre => new TrimmedSurface(NurbsSurface.Cylinder(centre - throughFlange, throughFlange, BoltRadius))),
        ];
    }

    private static TrimLoop Circle(Point3 centre, double radius) => new(NurbsCurve.Circle(centre, Vec3.UnitZ, radius));

    private static TrimmedSurface Disc(Point3 centre, double radius, TrimLoop[] holes)
    {
        Interval extent = new(-1.1 * radius, 1.1 * radius);
        return new TrimmedSurface(NurbsSurface.Plane(centre, Vec3.UnitX, Vec3.UnitY, extent, extent), Circle(Point3.Origin, radius), holes);
    }

    /// <summary>Two trimmed sides, and a ruled strip between them along every edge but the root.</summary>
    private static TrimmedSurface[] Blade()
    {
        TrimmedSurface pressure = BladeSide(BladeThickness / 2), suction = BladeSide(-BladeThickness / 2);
        IEnumerable<NurbsSurface> strips = pressure.Outer.Edges.Zip(suction.Outer.Edges).Skip(1)
            .Select(edges => NurbsSurface.Ruled(edges.First.SpaceCurve!, edges.Second.SpaceCurve!));
        return [pressure, suction, .. strips.Select(strip => new TrimmedSurface(strip))];
    }

    private static TrimmedSurface BladeSide(double offset)
    {
        Point3[,] points = new Point3[PointsAlong, PointsAcross];
        for (int i = 0; i < PointsAlong; i++)
        {
            for (int j = 0; j < PointsAcross; j++)
            {
                points[i, j] = BladePoint(i / (PointsAlong - 1.0), j / (PointsAcross - 1.0), offset);
            }
        }

        Interval unit = new(0, 1);
        NurbsSurface surface = NurbsSurface.Interpolate(points, spacing: PointSpacing.Uniform).WithDomain(unit, unit);
        return new TrimmedSurface(surface, new TrimLoop(BladeOutline().Select(pcurve => EdgeOn(surface, pcurve))));
    }

    /// <summary>The blade stands on the hub's normal, and winds round the axis from the nose to the flange.</summary>
    private static Point3 BladePoint(double along, double across, double offset)
    {
        Vec3 tangent = HubProfile.TangentAt(along);
        Vec3 normal = new(-tangent.Z, 0, tangent.X);
        Point3 inProfilePlane = HubProfile.PointAt(along) + (across * BladeHeight * normal);
        double angle = (BladeWrapAngle * along * along) + (BladeLeanAngle * across * (1 - along)) + (offset / inProfilePlane.X);
        return Transform3.Rotation(Vec3.UnitZ, angle).Apply(inProfilePlane);
    }

    /// <summary>The root, the trailing edge, the tip and the leading edge, in (u, v).</summary>
    private static NurbsCurve[] BladeOutline()
    {
        Point3 leadingRoot = new(0.04, 0, 0), trailingRoot = new(0.97, 0, 0);
        Point3 trailingTip = new(0.95, 0.4, 0), leadingTip = new(0.15, 0.92, 0);
        return
        [
            NurbsCurve.Line(leadingRoot, trailingRoot),
            NurbsCurve.Line(trailingRoot, trailingTip),
            NurbsCurve.Bezier([trailingTip, new(0.7, 0.45, 0), new(0.45, 0.9, 0), leadingTip]),
            NurbsCurve.Bezier([leadingTip, new(0.05, 0.7, 0), leadingRoot]),
        ];
    }

    private static TrimEdge EdgeOn(NurbsSurface surface, NurbsCurve pcurve)
    {
        IEnumerable<Point3> uvs = Workloads.Ordered(pcurve.Domain, PointsOnEdge).Select(pcurve.PointAt);
        Point3[] points = [.. uvs.Select(uv => surface.PointAt(uv.X, uv.Y))];
        return new TrimEdge(pcurve, NurbsCurve.Interpolate(points, spacing: PointSpacing.Uniform));
    }
}
