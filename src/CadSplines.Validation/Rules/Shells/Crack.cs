namespace CadSplines.Validation.Rules;

/// <summary>The widest place of a crack.</summary>
/// <param name="At">The place on one side.</param>
/// <param name="OppositeFace">The face on the other side.</param>
/// <param name="OppositeRim">The rim on the other side, which is mostly the same.</param>
/// <param name="Width">The distance between the sides.</param>
internal sealed record Crack(Rim.Sample At, Face OppositeFace, Rim OppositeRim, double Width);
