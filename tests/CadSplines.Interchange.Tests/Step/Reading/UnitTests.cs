using System.Text;

namespace CadSplines.Interchange.Tests.Step;

public class UnitTests : ProductTest
{
    [Theory]
    [InlineData("$", LengthUnit.Metre)]
    [InlineData(".UNSET.", LengthUnit.Metre)]
    [InlineData(".MILLI.", LengthUnit.Millimetre)]
    [InlineData(".CENTI.", LengthUnit.Centimetre)]
    [InlineData(".MICRO.", LengthUnit.Micrometre)]
    [InlineData(".KILO.", LengthUnit.Kilometre)]
    public void Metres_are_not_millimetres_and_keep_their_prefix(string prefix, LengthUnit unit)
    {
        WirePart(context: Text.Context(Text.SiLength(prefix)));

        ReadResult read = ReadSound();

        Assert.Equal(unit, read.Model.Unit);
        Assert.Equal(["0 0 0 > 1 0 0"], Wires(read));
    }

    [Fact]
    public void A_converted_unit_is_multiplied_down_its_chain_whatever_its_name()
    {
        string inch = Text.Converted("METRE", 2.54, Text.SiLength(".CENTI."));
        WirePart(context: Text.Context(Text.Converted("MILLIMETRE", 12, inch)));

        Assert.Equal(LengthUnit.Foot, ReadSound().Model.Unit);
    }

    [Fact]
    public void A_unit_without_a_name_becomes_millimetres()
    {
        WirePart(context: Text.Context(Text.Converted("hand", 101.6, Text.Millimetre)));

        ReadResult read = ReadSound();

        Assert.Equal(LengthUnit.Millimetre, read.Model.Unit);
        Assert.Equal(["0 0 0 > 101.6 0 0"], Wires(read));
    }

    [Fact]
    public void Each_frame_and_each_part_is_in_the_unit_of_its_own_representation()
    {
        string inches = Text.Context(Text.Converted("INCH", 25.4, Text.Millimetre)), metres = Text.Context(Text.SiLength("$"));
        string datum = Text.Frame(0, 0, 1), seat = Text.Frame(0, 2, 0);
        StepProducts.Product top = Text.Part("top", [seat], metres), pin = Text.Part("pin", [datum, Text.Set(Text.Wire())], inches);
        Text.PlaceBy(Text.Relate(pin.Shape, top.Shape, datum, seat), top, pin);
        Text.Place(top, Text.Part("two", [Text.Set(Text.Wire(2)), Text.Set(Text.Wire(3))]), seat);

        ReadResult read = ReadSound();

        Assert.Equal(LengthUnit.Millimetre, read.Model.Unit);
        Assert.Equal(["0 2000 -25.4 > 25.4 2000 -25.4", "0 2000 0 > 2 2000 0", "0 2000 0 > 3 2000 0"], Wires(read));
    }

    [Theory]
    [InlineData("0.0174532925")]
    [InlineData("0.01745")]
    public void A_rounded_degree_is_a_degree(string factor)
    {
        string measure = Text.Add($"PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({factor}),{Text.Radian})");
        string degree = Text.Add($"(CONVERSION_BASED_UNIT('DEGREE',{measure})NAMED_UNIT($)PLANE_ANGLE_UNIT())");
        string circle = Text.Add($"CIRCLE('',{Text.Origin},2.)");
        string arc = Text.Add($"TRIMMED_CURVE('',{circle},(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.)");
        Text.Part("arc", [Text.Set(arc)], Text.Context(Text.Millimetre, degree));

        Assert.Equal(["2 0 0 > 0 2 0"], Wires(ReadSound()));
    }

    [Fact]
    public void The_uncertainty_has_a_unit_of_its_own()
    {
        string uncertainty = Text.Add($"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.02),{Text.Millimetre},'','')");
        WirePart(context: Text.Context(Text.SiLength("$"), uncertainty: uncertainty));

        Assert.Equal(2e-5, ReadSound().Model.Resolution, 1e-18);
    }

    [Fact]
    public void A_unit_that_is_defined_by_itself_is_assumed_and_the_cause_is_named()
    {
        WirePart(context: Text.Context(Text.Converted("loop", 2, Text.Ahead(2))));

        ReadResult read = Read();

        Assert.Equal(["0 0 0 > 1 0 0"], Wires(read));
        Assert.Matches("No unit of length .* mm is assumed.*cycle", Assert.Single(read.Diagnostics, note => note.Code == "units").Message);
    }

    [Fact]
    public void A_unit_that_the_caller_names_scales_nothing_and_needs_no_warning()
    {
        WirePart(context: Text.Context(Text.SiLength("$")));
        WirePart(context: Text.Add("REPRESENTATION_CONTEXT('','')"));

        ReadResult read = Read(new() { AssumeUnit = LengthUnit.Inch });

        Assert.Equal(LengthUnit.Inch, read.Model.Unit);
        Assert.Equal(["0 0 0 > 1 0 0", "0 0 0 > 1 0 0"], Wires(read));
        Assert.Empty(read.Diagnostics);
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF \r\n")]
    [InlineData("utf-8", "/* it's a licence */\n/**/ ")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\n")]
    public void A_file_is_known_after_a_mark_blanks_or_comments(string encoding, string opening)
    {
        WirePart();

        ReadResult read = CadFile.Read(new MemoryStream(Encoding.GetEncoding(encoding).GetBytes(opening + Text)));

        Assert.Equal(CadFormat.Step, read.Format);
        Assert.Single(read.Model.Entities);
    }
}
