namespace CadSplines.Interchange.Tests.Iges;

/// <summary>A face that is a rectangle in the natural parameters of a plane, a quadric or a torus, with its formulas.</summary>
/// <param name="AddSurface">Adds the surface to a file.</param>
/// <param name="PointAt">The point at (a, b), where a goes round the axis and b along the profile.</param>
/// <param name="AreaUpTo">An integral over b of the area for each unit of a.</param>
/// <param name="Stated">The file's (u, v) for (a, b).</param>
/// <param name="A">The face's range of a.</param>
/// <param name="B">The face's range of b.</param>
internal sealed record ElementaryFace(
    Func<FaceSample, int> AddSurface,
    Func<double, double, Point3> PointAt,
    Func<double, double> AreaUpTo,
    Func<double, double, Point3> Stated,
    Interval A,
    Interval B)
{
    private const double Degrees = 180 / Math.PI;

    private static readonly Interval Turn = new(0, 2 * Math.PI);

    public bool IsClosedInA => A == Turn;

    public bool IsClosedInB => B == Turn;

    /// <summary>Whether the surface ends where the face does, so that no outer loop is needed.</summary>
    public bool IsWholeSurface { get; init; }

    public double Area => A.Length * (AreaUpTo(B.End) - AreaUpTo(B.Start));

    public static ElementaryFace Named(string name) => name switch
    {
        "plane" => new(file => file.Sheet(), (a, b) => new(a, b, 0), b => b, (a, b) => new(a, b, 0), new(-3, 4), new(-2, 5)),
        "cylinder" => new(file => file.Analytic(192, "2"), (a, b) => Revolved(a, 2, b), b => 2 * b, InDegrees, Turn, new(1, 6)),
        "revolved line" => new(
            file => file.Revolved(), (a, b) => Revolved(a, 2, b), b => 2 * b, (a, b) => new(b / 10, a, 0), Turn, new(0, 10))
        { IsWholeSurface = true },
        "cone" => new(
            file => file.Analytic(194, "0,45"), (a, b) => Revolved(a, b, b), b => b * b / Math.Sqrt(2), InDegrees, Turn, new(0, 4)),
        "sphere" => new(
            file => file.Analytic(196, "3"),
            (a, b) => Revolved(a, 3 * Math.Cos(b), 3 * Math.Sin(b)),
            b => 9 * Math.Sin(b),
            (a, b) => new(a * Degrees, b * Degrees, 0),
            Turn,
            new(-Math.PI / 2, Math.PI / 2))
        { IsWholeSurface = true },
        _ => new(
            file => file.Analytic(198, "3,1"),
            (a, b) => Revolved(-a, 3 + Math.Cos(b), Math.Sin(b)),
            b => (3 * b) + Math.Sin(b),
            (a, b) => new(b * Degrees, a * Degrees, 0),
            Turn,
            Turn)
        { IsWholeSurface = true },
    };

    /// <summary>The area of the face within a rectangle, which may go on over seams and beyond the face's ends.</summary>
    public double AreaWithin(Interval a, Interval b)
    {
        a = IsClosedInA ? a : new(A.Clamp(a.Start), A.Clamp(a.End));
        b = IsClosedInB ? b : new(B.Clamp(b.Start), B.Clamp(b.End));
        return a.Length * (AreaUpTo(b.End) - AreaUpTo(b.Start));
    }

    public bool HasPoleAt(double b) => PointAt(0, b).DistanceTo(PointAt(1, b)) < 1e-14;

    /// <summary>Adds the 142 round a rectangle.</summary>
    public int AddLoop(FaceSample file, int surface, Interval a, Interval b, bool hasPcurves, bool hasSpaceCurves, int firstCorner = 0)
    {
        (double A, double B)[] corners = [(a.Start, b.Start), (a.End, b.Start), (a.End, b.End), (a.Start, b.End)];
        corners = [.. corners[firstCorner..], .. corners[..firstCorner]];
        int pcurves = hasPcurves ? file.Polygon([.. corners.Select(corner => Stated(corner.A, corner.B))]) : 0;
        int spaceCurves = hasSpaceCurves ? file.Chain(corners.SelectMany((corner, i) => Side(corner, corners[(i + 1) % 4]))) : 0;
        return file.Trim(surface, pcurves, spaceCurves);
    }

    /// <summary>Adds the 142 of a whole parallel, as 3D curves that start at an angle.</summary>
    public int AddRim(FaceSample file, int surface, double b, double start, double sweep) =>
        file.Trim(surface, 0, file.Chain(Side((start, b), (start + sweep, b))));

    private static Point3 Revolved(double angle, double radius, double z) => new(radius * Math.Cos(angle), radius * Math.Sin(angle), z);

    private static Point3 InDegrees(double a, double b) => new(a * Degrees, b, 0);

    /// <summary>A line, or an arc in two halves. A side at a pole is left out, and one that is all but a point is a line.</summary>
    private NurbsCurve[] Side((double A, double B) from, (double A, double B) to)
    {
        Point3[] at =
            [.. Enumerable.Range(0, 5).Select(i => PointAt(double.Lerp(from.A, to.A, i / 4.0), double.Lerp(from.B, to.B, i / 4.0)))];
        if (at[0].DistanceTo(at[2]) < 1e-13)
        {
            return [];
        }

        bool isStraight = Point3.Lerp(at[0], at[4], 0.5).DistanceTo(at[2]) < 1e-8;
        return isStraight ? [NurbsCurve.Line(at[0], at[4])] : [NurbsCurve.Arc(at[0], at[1], at[2]), NurbsCurve.Arc(at[2], at[3], at[4])];
    }
}
