namespace CadSplines.Validation.Rules;

/// <summary>The part of a line of fixed u or v between one loop and the next.</summary>
/// <param name="From">One end, as (u, v, 0).</param>
/// <param name="To">The other.</param>
/// <param name="Winding">How often the loops go round it: 1 in a sound face, and 0 outside.</param>
internal readonly record struct ScanLine(Point3 From, Point3 To, int Winding)
{
    private const int MostPlaces = 256;

    public Point3 Middle => Point3.Lerp(From, To, 0.5);

    /// <summary>The parts of the two lines through each of some places. Of very many places, an even selection is taken.</summary>
    public static IEnumerable<ScanLine> Through(TrimmedSurface face, IReadOnlyList<Point3> places) =>
        from place in places.Where((_, i) => i % ((places.Count + MostPlaces - 1) / MostPlaces) == 0)
        from axis in SurfaceDirections.Both
        from line in Along(face, axis, place.Along(axis))
        select line;

    public static IEnumerable<ScanLine> Along(TrimmedSurface face, SurfaceDirection fixedDirection, double level) =>
        face.Region.Stretches(fixedDirection, level, Side.After).Select(stretch => new ScanLine(
            fixedDirection.Point(level, stretch.Part.Start), fixedDirection.Point(level, stretch.Part.End), stretch.Winding));

    /// <summary>The length in space of two chords, since one would vanish round a closed surface.</summary>
    public double LengthOn(NurbsSurface surface)
    {
        Point3 middle = surface.Lift(Middle);
        return surface.Lift(From).DistanceTo(middle) + middle.DistanceTo(surface.Lift(To));
    }
}
