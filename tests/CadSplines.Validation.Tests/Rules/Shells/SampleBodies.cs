using CadSplines.Topology;

namespace CadSplines.Validation.Tests;

/// <summary>Models with shells, sewn or as a file might state them.</summary>
internal static class SampleBodies
{
    /// <summary>A face of <see cref="SampleSolids.Box"/>.</summary>
    public const int Bottom = 0, Top = 1, Front = 2;

    public static CadModel Sewn(params TrimmedSurface[] faces) => SampleFaces.Model(faces).Sew();

    public static TrimmedSurface[] Without(this TrimmedSurface[] faces, params int[] left) => [.. faces.Where((_, i) => !left.Contains(i))];

    /// <summary>A cube of side 10 whose front stops short of the top.</summary>
    public static TrimmedSurface[] CrackedCube(double width) =>
        [.. SampleSolids.Cube(10).Without(Front), SampleSolids.Parallelogram(Point3.Origin, new(10, 0, 0), new(0, 0, 10 - width))];

    /// <summary>The shell of a cube, with its normals outwards.</summary>
    public static Shell CubeShell(Point3 corner, double side) => Sewing.Sew(SampleSolids.Box(corner, side, side, side)).Solids[0].Outer;

    public static Shell Flip(this Shell shell, params int[] faces) => new(shell.Tables.Flip(faces.Contains));

    /// <summary>One body with these shells as they are: a solid with voids, or an open shell.</summary>
    public static CadModel Stated(params Shell[] shells)
    {
        FaceEntity[] entities = [.. shells.SelectMany(shell => shell.Faces).Select(face => new FaceEntity(face.Geometry))];
        IEnumerable<int> indices = Enumerable.Range(0, entities.Length);
        Body body = shells[0].IsClosed
            ? new SolidBody(new Solid(shells[0], shells.Skip(1)), indices) { Name = "part", Origin = new("solid") }
            : new SheetBody(shells[0], indices) { Name = "part", Origin = new("shell") };
        return new CadModel(LengthUnit.Millimetre, entities) { Bodies = [body] };
    }

    /// <summary>The warnings and errors of all rules.</summary>
    public static Finding[] Faults(CadModel model, ValidationOptions? options = null) => Faults(Validator.Validate(model, options));

    public static Finding[] Faults(ValidationReport report) => [.. report.Findings.Where(finding => finding.Severity > Severity.Info)];

    public static Finding Only(string rule, IEnumerable<Finding> findings)
    {
        Finding finding = Assert.Single(findings);
        Assert.Equal(rule, finding.Rule);
        return finding;
    }
}
