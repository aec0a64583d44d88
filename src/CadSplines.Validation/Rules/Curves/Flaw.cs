namespace CadSplines.Validation.Rules;

/// <summary>A place at which a curve or a surface breaks a rule.</summary>
/// <param name="Value">What was measured there.</param>
/// <param name="Parameter">The parameter on a curve, or the knot of a surface's knot line.</param>
/// <param name="Across">On a surface, the direction that the knot belongs to; null on a curve.</param>
/// <param name="Along">On a surface, the parameter along the knot line.</param>
internal readonly record struct Flaw(double Value, double Parameter, SurfaceDirection? Across = null, double Along = 0)
{
    public string Noun => Across is null ? "curve" : "surface";

    /// <summary>The parameter or the knot line as a message names it, such as "u = 0.5".</summary>
    public string Place => Invariant($"{(Across is { } direction ? KnotLine.Letter(direction) : 't')} = {Parameter:G7}");

    /// <summary>The place on a surface.</summary>
    public Uv Uv => Uv.At(Across ?? SurfaceDirection.U, Parameter, Along);

    public static Flaw OnKnotLine(double value, SurfaceDirection across, double knot, double along) => new(value, knot, across, along);
}
