using static System.FormattableString;
using static CadSplines.Testing.StepProducts;

namespace CadSplines.Validation.Tests;

/// <summary>The brick has the volume 6, the area 22 and the centroid (0.5, 1, 1.5).</summary>
public class StatedPropertiesTests
{
    private const string Validation = "geometric validation property";

    private readonly StepProducts _text = new();

    [Fact]
    public void Agreement_is_one_note_that_says_how_close_it_is()
    {
        _text.Property(Validation, Brick().Owner, Volume(6.0006), Area(22), Centroid(0.5, 1, 1.5));

        Finding note = Assert.Single(Findings());

        Assert.Equal(Severity.Info, note.Severity);
        Assert.Contains("(3 of 3): volume to 1e-4", note.Message);
    }

    [Theory]
    [InlineData(6.03, 22, 0.5, "volume", Severity.Warning)]
    [InlineData(12, 22, 0.5, "volume", Severity.Error)]
    [InlineData(6, 20, 0.5, "area", Severity.Error)]
    [InlineData(6, 22, 0.9, "centroid", Severity.Error)]
    public void A_disagreement_is_found_once_for_all_copies(double volume, double area, double x, string measure, Severity severity)
    {
        Product top = _text.Part("top", []), brick = Brick();
        _text.Place(top, brick, _text.Frame(10, 0, 0, xAxis: "0,1,0"));
        _text.Place(top, brick, _text.Frame(20, 0, 0));
        _text.Property("geometric_validation_property", brick.Owner, Volume(volume), Area(area), Centroid(x, 1, 1.5));

        Finding finding = Assert.Single(Findings(), finding => finding.Severity != Severity.Info);

        Assert.Equal(severity, finding.Severity);
        Assert.Contains($"{measure} of 'brick'", finding.Message);
    }

    [Fact]
    public void Assemblies_occurrences_and_bodies_are_each_checked_in_their_own_space_and_unit()
    {
        string second = _text.Brick(x: 5).Solid;
        Product top = _text.Part("top", []), pair = _text.Part("pair", [_text.Brick().Solid, second]);
        _text.Property(Validation, _text.Place(top, pair, _text.Frame(0, 0, 10, xAxis: "0,1,0")).Owner, Centroid(-1, 3, 11.5));
        _text.Place(top, pair, _text.Frame(0, 0, 20));
        _text.Property(Validation, top.Owner, Volume(0.024, _text.SiLength(".CENTI.")), Area(88), Centroid(1, 2, 16.5));
        _text.Property(Validation, AspectOf(pair, second), Volume(6), Centroid(5.5, 1, 1.5));

        Assert.Contains("(6 of 6)", Assert.Single(Findings()).Message);
    }

    [Fact]
    public void The_totals_of_a_part_are_not_held_against_a_body_that_repeats_them()
    {
        string second = _text.Brick(x: 5).Solid;
        Product pair = _text.Part("pair", [_text.Brick().Solid, second]);
        _text.Property(Validation, pair.Owner, Volume(12));
        _text.Property(Validation, AspectOf(pair, second), Volume(12));

        Assert.Equal(Severity.Info, Assert.Single(Findings()).Severity);
    }

    [Theory]
    [InlineData("density measure", Severity.Info)]
    [InlineData("hardness", Severity.Error)]
    public void The_centroid_of_an_assembly_with_densities_may_be_its_centre_of_mass(string property, Severity severity)
    {
        Product top = _text.Part("top", []), heavy = Brick();
        _text.Place(top, heavy, _text.Origin);
        _text.Place(top, Brick(), _text.Frame(8, 0, 0));
        _text.Property("material property", heavy.Definition, Measure(property, "RATIO_MEASURE(3.)", length: null, -3));
        _text.Property(Validation, top.Owner, Centroid(2.5, 1, 1.5));

        Assert.Equal(severity, Assert.Single(Findings()).Severity);
    }

    [Fact]
    public void A_volume_that_is_short_of_what_could_not_be_read_is_a_warning()
    {
        string block = _text.Add($"BLOCK('',{_text.Origin},1.,2.,3.)");
        _text.Property(Validation, _text.Part("pair", [_text.Brick().Solid, block]).Owner, Volume(12));

        Finding finding = Assert.Single(Findings());

        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Contains("50% less. Some of its geometry could not be read", finding.Message);
    }

    [Fact]
    public void Zeros_are_no_statement()
    {
        _text.Property(Validation, Brick().Owner, Volume(0), Area(0), Centroid(0, 0, 0));

        Assert.Empty(Findings());
    }

    [Fact]
    public void A_profile_sets_the_threshold()
    {
        _text.Property(Validation, Brick().Owner, Volume(6.0006));
        ValidationProfile strict = ValidationProfile.Parse("""{ "version": 1, "rules": { "stated-properties": { "threshold": 1e-5 } } }""");

        Assert.Equal(Severity.Error, Assert.Single(Findings(profile: strict)).Severity);
    }

    [Fact]
    public void A_statement_follows_a_change_of_unit_and_sewing_but_no_change_of_geometry()
    {
        _text.Property(Validation, Brick().Owner, Volume(6), Area(22), Centroid(0.5, 1, 1.5));

        Assert.Contains("(3 of 3)", Assert.Single(Findings(model => model.ConvertTo(LengthUnit.Inch).Sew())).Message);
        Assert.Empty(Findings(model => model.WithEntities(new(model.Entities.Select(entity => entity.Transform(Transform3.Scaling(2)))))));
    }

    private Finding[] Findings(Func<CadModel, CadModel> change = null, ValidationProfile profile = null)
    {
        CadModel model = CadFile.Read(_text.ToStream()).Model;
        ValidationOptions options = new() { Profile = profile ?? ValidationProfile.Default };
        ValidationReport report = Validator.Validate(change?.Invoke(model) ?? model, options);
        return [.. report.Findings.Where(finding => finding.Rule == "stated-properties")];
    }

    private Product Brick() => _text.Part("brick", [_text.Brick().Solid]);

    private string AspectOf(Product part, string solid)
    {
        string aspect = _text.Add($"SHAPE_ASPECT('','',{part.Owner},.F.)");
        _text.Add($"SHAPE_DEFINITION_REPRESENTATION({_text.Add($"PROPERTY_DEFINITION('','',{aspect})")},{_text.Shape([solid])})");
        return aspect;
    }

    private string Volume(double value, string unit = null) => Measure("volume measure", Invariant($"VOLUME_MEASURE({value})"), unit, 3);

    private string Area(double value) => Measure("surface area measure", Invariant($"AREA_MEASURE({value})"), length: null, 2);

    private string Centroid(double x, double y, double z) => _text.Point(x, y, z, "centre point");

    private string Measure(string name, string value, string length, int power)
    {
        string unit = _text.Add($"DERIVED_UNIT(({_text.Add($"DERIVED_UNIT_ELEMENT({length ?? _text.Millimetre},{power}.)")}))");
        return _text.Add($"MEASURE_REPRESENTATION_ITEM('{name}',{value},{unit})");
    }
}
