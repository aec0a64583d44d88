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
        CadModel derived = Model.WithEntities([FormSamples.Arc with { Origin = Origin }]);

        Assert.Equal(LengthUnit.Inch, derived.Unit);
        Assert.Equal(["Unused", "0"], derived.Layers.Select(layer => layer.Name));
        Assert.Equal(0.5, derived.Approximations[Origin]);
    }

    [Fact]
    public void Another_unit_scales_the_approximations() => Near.Equal(12.7, Model.ConvertTo(LengthUnit.Millimetre).Approximations[Origin]);

    [Fact]
    public void A_stand_in_takes_every_attribute_but_the_stated_flags()
    {
        CurveEntity source = FormSamples.Line with
        {
            Layer = "Cut",
            Colour = new(1, 2, 3),
            Name = "rim",
            IsVisible = false,
            Origin = Origin,
            StatedFlags = new() { Closed = true },
        };

        CurveEntity standIn = FormSamples.Arc.WithAttributesOf(source);

        Assert.Equal(source with { Curve = FormSamples.Arc.Curve, Form = CurveForm.Arc, StatedFlags = null }, standIn);
    }
}
