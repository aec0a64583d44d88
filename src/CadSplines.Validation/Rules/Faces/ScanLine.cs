namespace CadSplines.Validation.Rules;

/// <summary>The part of a line of fixed u or v between one loop and the next.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other.</param>
/// <param name="Winding">How often the loops go round it: 1 in a sound face, and 0 outside.</param>
internal readonly record struct ScanLine(Uv From, Uv To, int Winding)
{
    private const int MostPlaces = 256;

    /// <summary>The widest place of a region is looked for on so many of the longest lines.</summary>
    private const int MostMeasured = 32;

    public Uv Middle => Uv.Lerp(From, To, 0.5);

    /// <summary>The parts of the two lines through each of some places. Of very many places, an even selection is taken.</summary>
    public static IEnumerable<ScanLine> Through(FaceBoundary boundary, IReadOnlyList<Uv> places)
    {
        int stride = (places.Count + MostPlaces - 1) / MostPlaces;
        return from place in places.Where((_, i) => i % stride == 0)
               from direction in SurfaceDirections.Both
               from line in Along(boundary, direction, place[direction])
               select line;
    }

    public static IEnumerable<ScanLine> Along(FaceBoundary boundary, SurfaceDirection fixedDirection, double level) =>
        boundary.Region.Stretches(fixedDirection, level, Side.After).Select(stretch => new ScanLine(
            Uv.At(fixedDirection, level, stretch.Part.Start), Uv.At(fixedDirection, level, stretch.Part.End), stretch.Winding));

    /// <summary>
    /// The widest place of a region, as seen from some lines across it: twice the distance in space from a line's middle to the face's
    /// boundary. Null if none is wider than a threshold.
    /// </summary>
    public static (Uv Place, double Width)? Widest(FaceBoundary boundary, IEnumerable<ScanLine> lines, double threshold)
    {
        NurbsSurface surface = boundary.Surface;
        (Uv, double)? widest = null;
        foreach (ScanLine line in lines.OrderByDescending(line => line.LengthOn(surface)).Take(MostMeasured))
        {
            if (line.LengthOn(surface) <= threshold)
            {
                break;
            }

            double width = 2 * boundary.Index.DistanceBeyond(surface.PointAt(line.Middle), threshold / 2);
            if (width > 0)
            {
                widest = (line.Middle, width);
                threshold = width;
            }
        }

        return widest;
    }

    /// <summary>The length in space of two chords, since one would vanish round a closed surface.</summary>
    private double LengthOn(NurbsSurface surface)
    {
        Point3 middle = surface.PointAt(Middle);
        return surface.PointAt(From).DistanceTo(middle) + middle.DistanceTo(surface.PointAt(To));
    }
}
