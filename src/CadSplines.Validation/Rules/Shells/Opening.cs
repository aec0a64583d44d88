namespace CadSplines.Validation.Rules;

/// <summary>A hole or a crack in a shell.</summary>
/// <param name="Rim">Its free edges.</param>
/// <param name="Crack">Its widest place, if it is a crack.</param>
internal sealed record Opening(Rim Rim, Crack? Crack)
{
    /// <summary>Roughly the area that is missing. A rim has both sides of a crack, or shares it with another.</summary>
    public double Area => Crack is null ? Rim.Area : Crack.Width * Rim.Length / 2;
}
