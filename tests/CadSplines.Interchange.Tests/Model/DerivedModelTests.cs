namespace CadSplines.Interchange.Tests;

public class DerivedModelTests
{
    private static readonly EntityOrigin Origin = new("entity");

    private static readonly CadModel Model = new(LengthUnit.Inch, [FormSamples.Line with { Origin = Origin }], [new Layer("Unused")])
    {
        Approximations = new Dictionary<EntityOrigin, double> { [Origin] = 0.5 },
    };

    [Fact]
    public void Other_entities_keep_the_unit_the_layers_and_the_approximations()
    {
        CadModel derived = Model.WithEntities(new Replacements([FormSamples.Arc with { Origin = Origin }]));

        Assert.Equal(LengthUnit.Inch, derived.Unit);
        Assert.Equal(["Unused", "0"], derived.Layers.Select(layer => layer.Name));
        Assert.Equal(0.5, derived.Approximations[Origin]);
    }

    [Fact]
    public void Another_unit_scales_the_approximations() => Near.Equal(12.7, Model.ConvertTo(LengthUnit.Millimetre).Approximations[Origin]);

    [Fact]
    public void Another_unit_scales_patterns_and_the_resolution_but_no_weight()
    {
        CadModel inches = new(LengthUnit.Inch, [FormSamples.Line with { LineType = "dashed", LineWeight = 0.5 }])
        {
            LineTypes = [new("DASHED", [0.5, -0.25, 0])],
            Resolution = 0.001,
            IsImperial = true,
        };

        CadModel metric = inches.ConvertTo(LengthUnit.Millimetre);

        Assert.Equal([12.7, -6.35, 0], metric.LineTypeOf(metric.Entities[0]).Pattern);
        Assert.Equal(0.5, metric.LineWeightOf(metric.Entities[0]));
        Near.Equal(0.0254, metric.Resolution);
        Assert.Null(metric.IsImperial);
        Assert.True(inches.WithEntities(new Replacements(inches.Entities)).IsImperial);
    }

    [Fact]
    public void Unusable_line_types_and_weights_are_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => new LineType("", []));
        Assert.ThrowsAny<ArgumentException>(() => new LineType("a", [double.NaN]));
        Assert.ThrowsAny<ArgumentException>(() => new Layer("a") { LineWeight = -1 });
        Assert.ThrowsAny<ArgumentException>(() => FormSamples.Line with { LineWeight = double.NaN });
        Assert.ThrowsAny<ArgumentException>(() => new CadModel(LengthUnit.Inch, []) { LineTypes = [new("a", []), new("A", [])] });
    }

    [Fact]
    public void A_stand_in_takes_every_attribute_but_the_stated_flags()
    {
        CurveEntity source = FormSamples.Line with
        {
            Layer = "Cut",
            Colour = new(1, 2, 3),
            LineType = "DASHED",
            LineTypeScale = 2,
            LineWeight = 0.5,
            HasDefaultLineWeight = true,
            Name = "rim",
            IsVisible = false,
            Origin = Origin,
            StatedFlags = new() { Closed = true },
        };

        CurveEntity standIn = FormSamples.Arc.WithAttributesOf(source);

        Assert.Equal(source with { Curve = FormSamples.Arc.Curve, Form = CurveForm.Arc, StatedFlags = null }, standIn);
    }
}
