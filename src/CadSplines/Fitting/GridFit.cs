namespace CadSplines;

/// <summary>Fits a grid one direction at a time: in u through its rows, and then in v through the columns of the result.</summary>
internal sealed class GridFit
{
    // The fractions of the tolerance that the fit in u is tried with. A smooth shape does best with half. Noise in the data takes most
    // of the tolerance in the first fit, and is gone by the second.
    private const double SmoothFraction = 0.5, NoisyFraction = 0.85;

    private readonly Parameterisation _inU;
    private readonly Parameterisation _inV;
    private readonly Point3[] _points;

    public GridFit(Point3[,] points, PointSpacing spacing, bool periodicU, bool periodicV, double tolerance = double.MaxValue)
    {
        int rows = Guard.NotNull(points).GetLength(0), columns = points.GetLength(1);
        GeometryRefusal.Unless(
            rows > 1 && columns > 1, nameof(points), Invariant($"There are {rows} by {columns} points; expected at least 2 by 2."));
        Point3[] flat = [.. points.Cast<Point3>()];
        SplineCheck check = default;
        check.Points(flat, [], columns);
        check.ThrowIfFailed();
        Point3[] byColumn = Samples.AsPoints(TensorSpline.Transpose(Samples.AsNumbers(flat), rows, columns)).ToArray();
        _inU = Parameterisation.Spaced(flat, columns, spacing, periodicU, nameof(points), "rows along u", tolerance / 2);
        _inV = Parameterisation.Spaced(byColumn, rows, spacing, periodicV, nameof(points), "rows along v", tolerance / 2);
        _points = [.. _inU.Kept.SelectMany(i => _inV.Kept.Select(j => points[i, j]))];
    }

    private FitBudget Budget => new(_points, _inU.Slack + _inV.Slack);

    public NurbsSurface Interpolate(int degreeU, int degreeV, SplineEnds endsU, SplineEnds endsV) => Fit(
        rows => SplineInterpolation.Through(rows, degreeU, endsU == SplineEnds.Natural),
        columns => SplineInterpolation.Through(columns, degreeV, endsV == SplineEnds.Natural));

    public Approximation<NurbsSurface> WithCounts(int degreeU, int degreeV, int countU, int countV)
    {
        NurbsSurface surface = Fit(
            rows => new KnotSearch(rows, degreeU, correctParameters: false).WithCount(countU, nameof(countU)).Spline,
            columns => new KnotSearch(columns, degreeV, correctParameters: false).WithCount(countV, nameof(countV)).Spline);
        return Budget.Report(surface, surface.Net, Error(surface));
    }

    /// <summary>The B-splines in u sum to 1, so the second fit moves the surface no further than it moves control points.</summary>
    public Approximation<NurbsSurface> Within(int degreeU, int degreeV, double tolerance, CancellationToken cancellation)
    {
        FitBudget budget = Budget;
        double allowed = budget.Allowed(tolerance);
        NurbsSurface smooth = FitWith(SmoothFraction), noisy = FitWith(NoisyFraction);
        NurbsSurface surface = noisy.Net.Points.Length < smooth.Net.Points.Length ? noisy : smooth;
        return budget.Report(surface, surface.Net, Error(surface), tolerance);

        NurbsSurface FitWith(double fractionInU)
        {
            double errorInU = 0;
            return Fit(FitRows, FitColumns);

            Spline FitRows(Samples rows)
            {
                SampleFit fit = new PolygonFit(rows, degreeU, correctParameters: false, cancellation).Within(fractionInU * allowed);
                errorInU = fit.Worst;
                return fit.Spline;
            }

            Spline FitColumns(Samples columns) =>
                new PolygonFit(columns, degreeV, correctParameters: false, cancellation).Within(allowed - errorInU).Spline;
        }
    }

    private NurbsSurface Fit(Func<Samples, Spline> fitU, Func<Samples, Spline> fitV)
    {
        int columns = _inV.Kept.Length;
        Spline alongU = fitU(new Samples(_inU.Parameters, Samples.AsNumbers(_points).ToArray(), 3 * columns));
        int countU = alongU.Knots.PointCount;
        Spline alongV = fitV(new Samples(_inV.Parameters, TensorSpline.Transpose(alongU.Coefficients, countU, columns), 3 * countU));
        double[] net = TensorSpline.Transpose(alongV.Coefficients, alongV.Knots.PointCount, countU);
        return NurbsSurface.From(new TensorSpline([alongU.Knots, alongV.Knots], net, 3));
    }

    private double Error(NurbsSurface surface)
    {
        Point3[] reached = new Point3[_points.Length];
        surface.PointsOnGrid(_inU.Parameters.AsSpan(0, _inU.Kept.Length), _inV.Parameters.AsSpan(0, _inV.Kept.Length), reached);
        return Samples.Gap(_points, reached);
    }
}
