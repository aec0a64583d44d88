namespace CadSplines.Cli.Tests;

public class TangledFaceTests : ToolTest
{
    private const string Warning = "cross too often to be clipped";

    [Theory]
    [InlineData(3, false)]
    [InlineData(300, true)]
    public void A_run_says_when_it_could_not_clip_a_face(int holes, bool isTangled)
    {
        NurbsSurface plate = NurbsSurface.Extrude(NurbsCurve.Line(Point3.Origin, new(100, 0, 0)), new Vec3(0, 100, 0));
        TrimmedSurface face = new(plate, null, Enumerable.Range(0, holes).Select(Hole));
        string path = PathOf("pile.json");
        CadFile.Write(new CadModel(LengthUnit.Millimetre, [new FaceEntity(face)]), path);

        Assert.Equal(isTangled, Run("info", path).Error.Contains(Warning));
        Assert.Equal(isTangled ? 1 : 0, Run("info", path, "--json").Json().GetProperty("tangledFaces").GetArrayLength());
        Assert.Equal(isTangled, Run("convert", path, PathOf("pile.stl"), "--tolerance", "2").Error.Contains(Warning));
        Assert.Equal(isTangled, Run("convert", path, PathOf("pile.dxf")).Error.Contains(Warning));
        Assert.Equal(isTangled, Run("convert", path, PathOf("pile.svg")).Error.Contains(Warning));

        TrimLoop Hole(int i)
        {
            Point3 centre = new(0.5 + (0.1 * Math.Cos(i) * i / holes), 0.5 + (0.1 * Math.Sin(i) * i / holes), 0);
            return new TrimLoop(NurbsCurve.Circle(centre, Vec3.UnitZ, 0.2));
        }
    }
}
