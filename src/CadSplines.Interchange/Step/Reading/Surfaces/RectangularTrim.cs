namespace CadSplines.Interchange.Step;

/// <summary>Reads RECTANGULAR_TRIMMED_SURFACE, whose own u and v rise from 0 at its first trims.</summary>
internal static class RectangularTrim
{
    /// <summary>A trim that is beyond the surface by more than this fraction of the domain is not put down to printed digits.</summary>
    private const double RelativeOverhang = 1e-5;

    /// <summary>A trim within this fraction of the domain from its end is that end.</summary>
    private const double RelativeRoundOff = 1e-10;

    public static StatedSurface Read(Instance surface, GeometryReader reader)
    {
        Parameters parameters = surface.Read("REPRESENTATION_ITEM", "RECTANGULAR_TRIMMED_SURFACE").Skip();
        StatedSurface basis = reader.Surface(parameters.Reference());
        double u1 = parameters.Real(), u2 = parameters.Real(), v1 = parameters.Real(), v2 = parameters.Real();
        Trims u = Trims.Of(basis.MapU, u1, u2, parameters.Flag()), v = Trims.Of(basis.MapV, v1, v2, parameters.Flag());

        UvBox box = UvBox.Around([new Uv(u.First, v.First), new Uv(u.Last, v.Last)]);
        NurbsSurface nurbs = basis.Unbounded?.ToNurbs(new Extent([], box)) ?? basis.Whole ?? basis.Nurbs;
        (nurbs, ParameterMap mapU, bool isUReversed) = Cut(nurbs, SurfaceDirection.U, basis.MapU, u, surface, reader.Notes);
        (nurbs, ParameterMap mapV, bool isVReversed) = Cut(nurbs, SurfaceDirection.V, basis.MapV, v, surface, reader.Notes);
        return new StatedSurface(nurbs, mapU, mapV) { Analytic = isUReversed == isVReversed ? basis.Analytic : null };
    }

    private static (NurbsSurface Surface, ParameterMap Map, bool IsReversed) Cut(
        NurbsSurface surface, SurfaceDirection direction, ParameterMap map, Trims trims, Instance source, ItemPiece notes)
    {
        Interval domain = surface.DomainAlong(direction);
        (double first, double last, bool rises) = trims;
        bool isClosed = surface.IsClosed(direction);
        double low;
        if (isClosed)
        {
            double sweep = TrimReader.Sweep(rises ? last - first : first - last, domain.Length);
            double unwrapped = rises ? first : first - sweep;
            low = unwrapped - (domain.Length * Math.Floor(domain.FractionOf(unwrapped) + RelativeRoundOff));
            (first, last) = rises ? (low, low + sweep) : (low + sweep, low);
            map = ParameterMaps.Periodic(map, domain);
        }
        else
        {
            double turns = map.Scale * map.TurnsInto(domain, (((first + last) / 2) - map.Offset) / map.Scale);
            (first, last, rises) = (first + turns, last + turns, first < last);
            low = Math.Min(first, last);
        }

        double start = Snapped(low), end = Snapped(Math.Max(first, last));
        if (isClosed && end > domain.End)
        {
            surface = surface.MoveSeam(direction, start);
            domain = surface.DomainAlong(direction);
        }

        Interval part = new(domain.Clamp(start), domain.Clamp(end));
        if (!(part.Length > 0))
        {
            throw source.Broken(DiagnosticCodes.Range, $"Its trims in {NameOf(direction)} leave nothing of its surface.");
        }

        if (end - start - part.Length > RelativeOverhang * domain.Length)
        {
            notes.Warn(DiagnosticCodes.Range, $"The trims in {NameOf(direction)} of {source} are cut back to its surface.");
        }

        surface = surface.Trim(direction, part);
        map = map with { Offset = first, Scale = (rises ? 1 : -1) * Math.Abs(map.Scale) };
        return rises ? (surface, map, false) : (surface.Reverse(direction), ParameterMaps.Reversed(map, part), true);

        double Snapped(double image)
        {
            double t = map.Reparameterisation?.Invoke(image) ?? image, roundOff = RelativeRoundOff * domain.Length;
            return Math.Abs(t - domain.Start) <= roundOff ? domain.Start : Math.Abs(t - domain.End) <= roundOff ? domain.End : t;
        }
    }

    private static string NameOf(SurfaceDirection direction) => direction == SurfaceDirection.U ? "u" : "v";

    /// <summary>The trims of one direction after the affine step of its map, and whether the way from first to last rises.</summary>
    private readonly record struct Trims(double First, double Last, bool Rises)
    {
        public static Trims Of(ParameterMap map, double first, double last, bool sense) =>
            new(map.Offset + (map.Scale * first), map.Offset + (map.Scale * last), sense == (map.Scale > 0));
    }
}
