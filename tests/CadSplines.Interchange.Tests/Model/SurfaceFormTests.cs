namespace CadSplines.Interchange.Tests.Model;

public class SurfaceFormTests
{
    private static readonly Point3 Centre = new(1, 2, 3);

    private static readonly FaceEntity[] Faces =
    [
        new(SampleSolids.Disc(Centre, 2, startAngle: 1)),
        new(NurbsSurface.Cylinder(Centre, 5 * Vec3.UnitZ, 2)),
        new(NurbsSurface.Cone(Centre, 2 * Vec3.UnitZ, 2)),
        new(NurbsSurface.Sphere(Centre, 2)),
        new(NurbsSurface.Torus(Centre, Vec3.UnitZ, 5, 2)),
    ];

    private static readonly SurfaceForm[] Forms =
        [SurfaceForm.Plane, SurfaceForm.Cylinder, SurfaceForm.Cone, SurfaceForm.Sphere, SurfaceForm.Torus];

    [Fact]
    public void A_face_tells_its_dimensions()
    {
        SurfaceDimensions[] found = [.. Faces.Select(face => face.Dimensions()!)];

        Assert.Equal(Vec3.UnitZ, found[0].Axis);
        Assert.Equal((1, 2, 2), (found[1].Origin.X, found[1].Origin.Y, found[1].Radius));
        Assert.Equal(-Vec3.UnitZ, found[2].Axis);
        Near.Equal(Math.PI / 4, found[2].HalfAngle);
        Near.Equal(5, found[2].Origin.Z + found[2].Radius);
        Assert.Equal((Centre, 2), (found[3].Origin, found[3].Radius));
        Assert.Equal((Centre, 5, 2), (found[4].Origin, found[4].Radius, found[4].MinorRadius));
    }

    [Fact]
    public void A_flip_reverses_the_sense_and_nothing_else() => Assert.All(Faces.Skip(1), face =>
    {
        FaceEntity flipped = face with { Face = face.Face.Flip() };
        Assert.Equal((face.Form, !face.Dimensions()!.IsReversed), (flipped.Form, flipped.Dimensions()!.IsReversed));
    });

    [Theory]
    [InlineData(CadFormat.Json)]
    [InlineData(CadFormat.Iges)]
    public void The_form_outlasts_a_mirror_a_change_of_unit_and_a_file(CadFormat format)
    {
        Transform3 map = Transform3.Rotation(new(1, 2, 3), 2.5) * Transform3.Scaling(-1, 1, 1);
        CadModel model = new CadModel(LengthUnit.Inch, Faces.Select(face => face.Transform(map))).ConvertTo(LengthUnit.Millimetre);

        FaceEntity[] back = [.. Iges.IgesSample.Through(format, model).Entities.Cast<FaceEntity>()];

        Assert.Equal(Forms, back.Select(face => face.Form));
        Near.Equal(50.8, back[1].Dimensions()!.Radius);
    }

    [Fact]
    public void Only_a_plane_outlasts_a_stretch()
    {
        FaceEntity[] stretched = [.. Faces.Select(face => (FaceEntity)face.Transform(Transform3.Scaling(2, 1, 1)))];

        Assert.Equal(SurfaceForm.Plane, stretched[0].Form);
        Assert.All(stretched.Skip(1), face => Assert.Equal((SurfaceForm.Spline, null), (face.Form, face.Dimensions())));
    }
}
