namespace CadSplines.Validation.Tests;

/// <summary>What counts as a seam or a pole when a file states it inexactly, and what only looks like one.</summary>
public class InexactSeamTests
{
    private const double Radius = 10, Height = 20, Tolerance = 0.01;

    private static readonly NurbsSurface Cylinder = NurbsSurface.Cylinder(Point3.Origin, Height * Vec3.UnitZ, Radius);
    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(Point3.Origin, Radius);
    private static readonly NurbsSurface Square = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(0, 20), new(0, 20));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnEdgeThatIsListedBackwardsOrTwiceOpensTheLoopByItsLength(bool backwards)
    {
        NurbsCurve right = Line(Square, 0.4, 0.1, 0.4, 0.9);
        NurbsCurve[] wrong = backwards ? [right.Reverse()] : [right, right];
        NurbsCurve[] edges =
            [Line(Square, 0.1, 0.1, 0.4, 0.1), .. wrong, Line(Square, 0.4, 0.9, 0.1, 0.9), Line(Square, 0.1, 0.9, 0.1, 0.1)];
        TrimmedSurface face = new(Square, new TrimLoop(edges));

        Assert.Equal(0.8 * 20, Assert.Single(Findings("open-loop", face)).Value!.Value, 1e-9);
        ConversionReport report = CadFile.Write(ModelOf(face), new MemoryStream(), CadFormat.Iges);
        Assert.Contains(report.Diagnostics, diagnostic => diagnostic.Message.Contains("gap of 16", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.2 * Tolerance, false)]
    [InlineData(5 * Tolerance, true)]
    public void ASeamMayBeLeftOutIfTheSurfaceIsClosedWithinTheTolerance(double opening, bool isOpen)
    {
        NurbsSurface surface = OpenedCylinder(opening);
        TrimLoop loop = new(
            Line(surface, 0, 0.2, 1, 0.2), Line(surface, 1, 0.2, 1, 0.5), Line(surface, 1, 0.5, 1, 0.8), Line(surface, 1, 0.8, 0, 0.8));

        double[] gaps = [.. Findings("open-loop", new TrimmedSurface(surface, loop)).Select(gap => Math.Round(gap.Value!.Value, 9))];

        Assert.Equal(isOpen ? [12] : [], gaps);
    }

    [Fact]
    public void ASeamThatIsOpenWithinTheToleranceMayLieAnywhere()
    {
        NurbsSurface surface = OpenedCylinder(0.2 * Tolerance);

        AssertCoincide(new(surface), new(Cylinder.Transform(Transform3.Rotation(Vec3.UnitZ, 1))));
    }

    [Fact]
    public void APoleThatIsOpenWithinTheToleranceMayLieAnywhere()
    {
        int last = Sphere.KnotsV.PointCount - 1;
        NurbsSurface surface = Moved(
            Sphere, (i, j) => j == 0 || j == last ? 0.1 * Tolerance / Radius * (Sphere.ControlPoint(i, 2) - Point3.Origin) : Vec3.Zero);

        AssertCoincide(new(surface), new(Sphere.Transform(Transform3.Rotation(Vec3.UnitX, 1))));
    }

    [Fact]
    public void ASeamWhoseSidesEndApartHasNoTinyEdge()
    {
        const double Step = 0.1 * Tolerance / Height;
        TrimLoop loop = new(
            Line(Cylinder, 0, 0, 1, Step), Line(Cylinder, 1, Step, 1, 1), Line(Cylinder, 1, 1, 0, 1), Line(Cylinder, 0, 1, 0, 0));

        Assert.Empty(Findings("degenerate-edge", new TrimmedSurface(Cylinder, loop)));
    }

    private static void AssertCoincide(TrimmedSurface first, TrimmedSurface second)
    {
        Assert.Single(Findings("duplicate", first, second));
        Assert.True(ModelDiff.Compare(ModelOf(first), ModelOf(second), new DiffOptions { Tolerance = Tolerance }).AreSame);
    }

    private static IEnumerable<Finding> Findings(string rule, params TrimmedSurface[] faces) =>
        Validator.Validate(ModelOf(faces), new ValidationOptions { Tolerance = Tolerance }).Findings.Where(found => found.Rule == rule);

    private static CadModel ModelOf(params TrimmedSurface[] faces) =>
        new(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face)));

    /// <summary>A pcurve between two points that are given as fractions of the domain.</summary>
    private static NurbsCurve Line(NurbsSurface surface, double u0, double v0, double u1, double v1) => NurbsCurve.Line(
        new Point3(surface.DomainU.At(u0), surface.DomainV.At(v0), 0), new Point3(surface.DomainU.At(u1), surface.DomainV.At(v1), 0));

    /// <summary>The cylinder with its last side drawn back along its tangent.</summary>
    private static NurbsSurface OpenedCylinder(double opening)
    {
        int last = Cylinder.KnotsU.PointCount - 1;
        Vec3 back = opening / Radius * (Cylinder.ControlPoint(last - 1, 0) - Cylinder.ControlPoint(last, 0));
        return Moved(Cylinder, (i, _) => i == last ? back : Vec3.Zero);
    }

    private static NurbsSurface Moved(NurbsSurface surface, Func<int, int, Vec3> move)
    {
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, surface.KnotsU.PointCount)
               from j in Enumerable.Range(0, surface.KnotsV.PointCount)
               select surface.ControlPoint(i, j) + move(i, j),
        ];
        return new NurbsSurface(surface.KnotsU, surface.KnotsV, points, surface.Weights);
    }
}
