namespace CadSplines.Benchmarks;

/// <summary>The library's rows. The curve is rational with 100 control points, and the surface rational with 20 by 20.</summary>
internal sealed class LibraryContests(Workspace workspace, Driver? occt)
{
    private const int Cubic = 3, Million = 1_000_000, GridSide = 1000, CurveQueries = 2000, SurfaceQueries = 500, AddedKnots = 100;

    private static readonly int[] OtherDegrees = [2, 5, 9];

    public LibraryContest[] Headline(Sample[] parts) =>
    [
        Ordered(Cubic) with { WarmGoal = 4.1, FirstGoal = 1 },
        Single(Cubic) with { WarmGoal = 7.9, FirstGoal = 4 },
        Grid(Cubic) with { WarmGoal = 9.7, FirstGoal = 2 },
        ClosestOnCurve(Cubic) with { WarmGoal = 10, FirstGoal = 0.5 },
        ClosestOnSurface(Cubic) with { WarmGoal = 10, FirstGoal = 0.5 },
        .. parts.Select(part => OnPart("Read", "iges-read", part) with { WarmGoal = 10, FirstGoal = 0.3 }),
        OnCurve("1e6 ordered curve derivatives", "curve-derivatives", Cubic, InOrder) with { WarmGoal = 5 },
        OnSurface("1000 × 1000 grid of normals", "surface-normals", Cubic, OnGrid) with { WarmGoal = 5 },
    ];

    public LibraryContest[] More(Sample[] parts, Sample[] drawings, Driver? ezdxf) =>
    [
        OnCurve("1e6 single derivatives, ordered", "curve-derivative", Cubic, InOrder),
        OnSurface("1e6 single normals, on a grid", "surface-normal", Cubic, OnGrid),
        OnCurve("Refine by 100 knots", "curve-refine", Cubic, curve => Workloads.Scattered(curve.Domain, AddedKnots).Order()),
        OnCurve("Elevate the degree by 1", "curve-elevate", Cubic, _ => []),
        .. OtherDegrees.Select(Ordered),
        .. OtherDegrees.Select(Single),
        .. OtherDegrees.Select(Grid),
        .. OtherDegrees.Select(ClosestOnCurve),
        .. OtherDegrees.Select(ClosestOnSurface),
        .. parts.Select(part => OnPart("Write", "iges-write", part)),
        .. parts.Select(Mesh),
        .. drawings.Select(drawing => OnDrawing("Read", "dxf-read", drawing, ezdxf)),
        .. drawings.Select(drawing => OnDrawing("Write", "dxf-write", drawing, ezdxf)),
        Ordered(Cubic) with { Peer = Driver.Rhino3dm },
        Single(Cubic) with { Peer = Driver.Rhino3dm },
    ];

    private static double[] InOrder(NurbsCurve curve) => Workloads.Ordered(curve.Domain, Million);

    private static double[] AtRandom(NurbsCurve curve) => Workloads.Scattered(curve.Domain, Million);

    private static double[] OnGrid(NurbsSurface surface) => Workloads.Ordered(surface.DomainU, GridSide);

    private static IEnumerable<double> Around(Box3 box, int count) => NumberFile.Coordinates(Workloads.PointsAround(box, count));

    private static string WithDegree(string title, int degree) => degree == Cubic ? title : $"{title}, degree {degree}";

    /// <summary>ezdxf leaves blocks, fit points and arcs as they are, so only the generated drawing can be compared.</summary>
    private static LibraryContest OnDrawing(string verb, string work, Sample drawing, Driver? ezdxf) =>
        new($"{verb} {drawing.Title}", work, ezdxf, () => [drawing.Path])
        {
            Check = drawing.IsGenerated ? Agreement.Within(Agreement.RoundOff) : (_, _) => "answers not compared",
        };

    private LibraryContest Ordered(int degree) => OnCurve("1e6 ordered curve points", "curve-points", degree, InOrder);

    private LibraryContest Single(int degree) => OnCurve("1e6 single points, at random", "curve-point", degree, AtRandom);

    private LibraryContest Grid(int degree) => OnSurface("1000 × 1000 grid of points", "surface-points", degree, OnGrid);

    private LibraryContest ClosestOnCurve(int degree) =>
        OnCurve("2,000 closest points, curve", "curve-closest", degree, curve => Around(curve.Bounds(), CurveQueries)) with
        {
            Check = Agreement.NoneNearer,
        };

    private LibraryContest ClosestOnSurface(int degree) =>
        OnSurface("500 closest points, surface", "surface-closest", degree, surface => Around(surface.Bounds(), SurfaceQueries)) with
        {
            Check = Agreement.NoneNearer,
        };

    private LibraryContest Mesh(Sample part) =>
        new($"Mesh {part.Title}", "iges-mesh", occt, () => [part.Path, $"{part.Chord}", $"{Sample.MeshAngle}"])
        {
            Check = Agreement.SameMeshArea,
        };

    private LibraryContest OnPart(string verb, string work, Sample part) =>
        new($"{verb} {part.Title}", work, occt, () => [part.Path]) { Check = Agreement.Within(Agreement.MeasureTolerance) };

    private LibraryContest OnCurve(string title, string work, int degree, Func<NurbsCurve, IEnumerable<double>> arguments)
    {
        NurbsCurve curve = Workloads.Curve(degree);
        return new(WithDegree(title, degree), work, occt, () => Save(GeometryFile.NumbersOf(curve), arguments(curve)));
    }

    private LibraryContest OnSurface(string title, string work, int degree, Func<NurbsSurface, IEnumerable<double>> arguments)
    {
        NurbsSurface surface = Workloads.Surface(degree);
        return new(WithDegree(title, degree), work, occt, () => Save(GeometryFile.NumbersOf(surface), arguments(surface)));
    }

    private string[] Save(IEnumerable<double> geometry, IEnumerable<double> arguments)
    {
        string path = workspace.NewPath("geometry");
        NumberFile.Write(path, geometry.Concat(arguments));
        return [path];
    }
}
