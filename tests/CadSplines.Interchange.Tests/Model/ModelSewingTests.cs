using System.Text;
using System.Text.RegularExpressions;
using static CadSplines.Testing.SampleSolids;

namespace CadSplines.Interchange.Tests;

public class ModelSewingTests
{
    private static readonly CadEntity Mark = new PointEntity(new Point3(1, 1, 1));

    [Fact]
    public void Entities_keep_their_order_and_attributes_and_hold_the_faces_of_the_solid()
    {
        IEnumerable<CadEntity> faces = Cube(2).Select((face, i) => new FaceEntity(face) { Name = $"f{i}" });
        CadModel loose = new(LengthUnit.Inch, [Mark, .. faces]);

        CadModel sewn = loose.Sew();

        SolidBody body = Assert.Single(sewn.Solids);
        Assert.Equal(loose.Entities.Select(entity => entity.Name), sewn.Entities.Select(entity => entity.Name));
        Assert.Equal(body.Solid.Faces.Select(face => face.Geometry), body.FaceIndices.Select(i => ((FaceEntity)sewn.Entities[i]).Face));
        Assert.Equal((6, 3), (sewn.Sewing.Faces, sewn.Sewing.FlippedFaces));
        Assert.Null(loose.Sewing);
    }

    [Fact]
    public void Another_unit_scales_the_solid_and_the_gap()
    {
        CadModel metric = Of(LengthUnit.Inch, CubeWithGap(2, 1e-4)).Sew().ConvertTo(LengthUnit.Millimetre);

        Near.Equal(Math.Pow(50.8, 3), metric.Solids[0].Solid.Volume(), 10);
        Near.Equal(25.4e-4, metric.Sewing.WidestGap, 1e-9);
    }

    [Theory]
    [InlineData(10, 0, 0.01732)]
    [InlineData(10, 0.05, 0.05)]
    [InlineData(10, 1, 0.01732)]
    [InlineData(2000, 0, 1)]
    [InlineData(100_000, 0, 34.64)]
    public void The_default_bound_follows_size_unit_and_a_credible_resolution(double side, double resolution, double bound)
    {
        CadModel model = new(LengthUnit.Millimetre, Cube(side).Select(face => new FaceEntity(face))) { Resolution = resolution };

        Near.Equal(bound, model.Sew().Sewing.Tolerance, 1e-3 * bound);
    }

    [Fact]
    public void A_stray_face_does_not_widen_the_bound()
    {
        TrimmedSurface stray = Parallelogram(new Point3(1e6, 0, 0), Vec3.UnitX, Vec3.UnitY);

        Near.Equal(0.01732, Of(LengthUnit.Millimetre, [.. Cube(10), stray]).Sew().Sewing.Tolerance, 1e-5);
    }

    [Fact]
    public void Sewing_again_keeps_the_bodies_and_a_wider_bound_closes_what_was_open()
    {
        CadModel open = Of(LengthUnit.Millimetre, CubeWithGap(10, 0.1)).Sew();

        Assert.Equal(open.Shells.Select(body => body.Shell), open.Sew().Shells.Select(body => body.Shell));
        Assert.Equal(6, Assert.Single(open.Sew(tolerance: 0.2).Solids).FaceIndices.Count);
    }

    [Theory]
    [InlineData(null, null, "1 solid")]
    [InlineData(null, 1e-4, "1 solid")]
    [InlineData(true, 1e-4, "0 solids")]
    [InlineData(false, null, null)]
    public void A_brep_is_sewn_unless_that_is_turned_off_or_bounded(bool? sew, double? tolerance, string? expected)
    {
        WriteOptions options = new() { Solids = SolidOutput.Brep, Sew = sew, Tolerance = tolerance };
        CadModel model = Of(LengthUnit.Millimetre, CubeWithGap(10, 0.004));

        ConversionReport report = CadFile.Write(model, new MemoryStream(), CadFormat.Iges, options);

        string[] notes = [.. report.Diagnostics.Where(note => note.Code == "sewing").Select(note => note.Message)];
        Assert.Equal(expected is null ? 0 : 1, notes.Length);
        Assert.All(notes, note => Assert.Contains(expected, note));
    }

    [Theory]
    [InlineData(null, "it is written right side out")]
    [InlineData(false, "is written so")]
    public void A_solid_that_is_inside_out_is_never_written_in_silence(bool? sew, string expected)
    {
        WriteOptions options = new() { Solids = SolidOutput.Brep, Sew = sew };

        ConversionReport report = CadFile.Write(InsideOutCube(), new MemoryStream(), CadFormat.Iges, options);

        Assert.Contains(expected, Assert.Single(report.Diagnostics, note => note.Severity == Severity.Warning).Message);
    }

    private static CadModel InsideOutCube()
    {
        using MemoryStream file = new();
        CadFile.Write(Of(LengthUnit.Millimetre, Cube(2)), file, CadFormat.Iges, new WriteOptions { Solids = SolidOutput.Brep });
        string shellReversed = Regex.Replace(Encoding.ASCII.GetString(file.ToArray()), @"(\n186,\d+),1,", "$1,0,");
        return CadFile.Read(new MemoryStream(Encoding.ASCII.GetBytes(shellReversed))).Model;
    }

    private static CadModel Of(LengthUnit unit, TrimmedSurface[] faces) => new(unit, faces.Select(face => new FaceEntity(face)));

    private static TrimmedSurface[] CubeWithGap(double side, double gap) =>
        [.. Cube(side).Select((face, i) => i == 1 ? face.Transform(Transform3.Translation(gap * Vec3.UnitZ)) : face)];
}
