using CadSplines.Topology;
using static CadSplines.Testing.SampleSolids;

namespace CadSplines.Validation.Tests;

public class InsideOutWritingTests
{
    [Fact]
    public void A_stated_solid_that_is_inside_out_is_kept_so_and_written_right_side_out_with_a_warning()
    {
        Shell inwards = Sewing.Sew(Cube(2)).Solids[0].Outer.Flip();
        CadModel model = new(LengthUnit.Millimetre, inwards.Faces.Select(face => new FaceEntity(face.Geometry)))
        {
            Bodies = [new SolidBody(new Solid(inwards, []), Enumerable.Range(0, 6))],
        };
        using MemoryStream file = new();

        ConversionReport report = CadFile.Write(model, file, CadFormat.Iges, new() { Solids = SolidOutput.Brep });

        Assert.Equal(6, model.Sew().Solids[0].Solid.Measure().FlippedFaces);
        Assert.Contains(report.Diagnostics, note => note.Severity == Severity.Warning && note.Message.Contains("inside out"));
        file.Position = 0;
        Assert.Equal(0, CadFile.Read(file).Model.Solids[0].Solid.Measure().FlippedFaces);
    }
}
