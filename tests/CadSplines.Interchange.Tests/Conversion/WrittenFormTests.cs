using static CadSplines.Interchange.Tests.FormSamples;

namespace CadSplines.Interchange.Tests.Conversion;

public class WrittenFormTests
{
    [Theory]
    [InlineData(CurveForm.Spline, "SPLINE")]
    [InlineData(CurveForm.Circle, "CIRCLE")]
    [InlineData(CurveForm.Ellipse, "ELLIPSE")]
    [InlineData(CurveForm.Polyline, "LWPOLYLINE")]
    public void A_circle_is_written_in_the_form_that_it_came_in(CurveForm form, string kind) =>
        Assert.Equal((kind, null), Written(Circle with { Form = form }));

    [Fact]
    public void A_form_that_is_lost_is_remarked() => Assert.Equal(
        ("SPLINE", "written as a spline, since no simpler form holds it"), Written(Slot.Transform(Transform3.Scaling(1, 2, 1))));

    private static (string Kind, string Remark) Written(CadEntity entity)
    {
        using MemoryStream file = new();
        ConversionReport report = CadFile.Write(new CadModel(LengthUnit.Millimetre, [entity]), file, CadFormat.Dxf);
        file.Position = 0;
        return (Assert.Single(CadFile.Read(file).Model.Entities).Origin.Kind, Assert.Single(report.Outcomes).Reason);
    }
}
