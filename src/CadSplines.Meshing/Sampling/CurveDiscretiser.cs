namespace CadSplines.Meshing;

/// <summary>Places vertices on a smooth curve so that all chords sag alike, by equidistributing a density of chords.</summary>
/// <remarks>The rule has no direction, so two faces that run along one curve in opposite senses find the same points.</remarks>
internal sealed class CurveDiscretiser(MeshCriteria criteria)
{
    /// <summary>Bounds the sampling at a cusp, where halving never straightens the curve.</summary>
    private const int MaxHalvings = 12;

    /// <summary>A step that sags by this fraction of its length turns by 14°: little enough to estimate the curvature from.</summary>
    private const double MaxRelativeSag = 0.03;

    /// <summary>The fraction of the allowed sag that a chord aims at, so that few have to be split afterwards.</summary>
    private const double SagTarget = 0.88;

    /// <summary>The fraction of the allowed angle that a chord aims at, for the same reason.</summary>
    private const double AngleTarget = 0.97;

    /// <summary>A count of chords that exceeds a whole number by less is rounded down, so that a straight line gets no vertex.</summary>
    private const double CountSlack = 1e-3;

    /// <summary>A step shorter than this fraction of the negligible length has no reliable direction.</summary>
    private const double LeastStepFraction = 1e-3;

    /// <summary>Each edge gets a discretiser, so the working lists belong to the thread. It stays on that thread.</summary>
    [ThreadStatic]
    private static (List<(double, Point3)> Samples, List<double> ChordsPerStep)? _lists;

    /// <summary>A polyline that follows the curve closely.</summary>
    private readonly List<(double T, Point3 Point)> _samples = (_lists ??= ([], [])).Samples;

    /// <summary>For each step of the polyline, the number of chords that it needs, as a fraction.</summary>
    private readonly List<double> _chordsPerStep = _lists!.Value.ChordsPerStep;

    /// <summary>Adds the parameters of the vertices strictly inside a range, and returns the rough length of that range.</summary>
    /// <param name="curve">The point at a parameter.</param>
    /// <param name="range">A range without corners.</param>
    /// <param name="sampleParameters">Rising parameters between which the curve hides no feature.</param>
    /// <param name="vertices">Receives the parameters, in rising order.</param>
    public double AddVertices(Func<double, Point3> curve, Interval range, double[] sampleParameters, List<double> vertices)
    {
        _samples.Clear();
        _samples.Add((range.Start, curve(range.Start)));
        foreach (double t in sampleParameters.Between(range.Start, range.End))
        {
            SampleUpTo(curve, t, curve(t), depth: 0);
        }

        SampleUpTo(curve, range.End, curve(range.End), depth: 0);
        (double chords, double length) = CountChords();
        criteria.CheckLimits(chords);
        Equidistribute(chords, vertices);
        return length;
    }

    /// <summary>Extends the polyline to a point, closely enough for it to turn as the curve does.</summary>
    private void SampleUpTo(Func<double, Point3> curve, double t, Point3 point, int depth)
    {
        (double start, Point3 from) = _samples[^1];
        double half = Real.Lerp(start, t, 0.5);
        Point3 middle = curve(half);
        double sag = new Segment(Vec3.Zero, point - from).DistanceTo(middle - from);
        if (depth < MaxHalvings && sag > criteria.MaxGap && sag > MaxRelativeSag * from.DistanceTo(point))
        {
            SampleUpTo(curve, half, middle, depth + 1);
            SampleUpTo(curve, t, point, depth + 1);
        }
        else
        {
            _samples.Add((half, middle));
            _samples.Add((t, point));
        }
    }

    /// <summary>At curvature κ, a chord of length s turns by κ s and sags by κ s² / 8. The stricter limit sets the density.</summary>
    private (double Chords, double Length) CountChords()
    {
        _chordsPerStep.Clear();
        double total = 0, length = 0, curvatureBefore = CurvatureAt(1);
        for (int i = 1; i < _samples.Count; i++)
        {
            double curvatureAfter = CurvatureAt(Math.Min(i, _samples.Count - 2));
            double curvature = (curvatureBefore + curvatureAfter) / 2;
            double densityForSag = Math.Sqrt(curvature / (8 * SagTarget * criteria.MaxBoundaryDeviation));
            double densityForAngle = curvature / (AngleTarget * criteria.MaxAngle);
            double step = _samples[i - 1].Point.DistanceTo(_samples[i].Point);
            double chords = step * Math.Max(densityForSag, densityForAngle);

            _chordsPerStep.Add(chords);
            total += chords;
            length += step;
            curvatureBefore = curvatureAfter;
        }

        return (total, length);
    }

    /// <summary>The turn of the polyline at an inner sample, per unit of length.</summary>
    private double CurvatureAt(int i)
    {
        Vec3 arriving = _samples[i].Point - _samples[i - 1].Point, leaving = _samples[i + 1].Point - _samples[i].Point;
        double before = arriving.Length, after = leaving.Length;
        bool hasDirections = Math.Min(before, after) > LeastStepFraction * criteria.MaxGap;
        return hasDirections ? 2 * arriving.AngleTo(leaving) / (before + after) : 0;
    }

    /// <summary>Cuts the polyline into a whole number of parts that each need the same fraction of a chord.</summary>
    private void Equidistribute(double totalChords, List<double> vertices)
    {
        double parts = Math.Ceiling(totalChords - CountSlack), passed = 0;
        int step = 0;
        for (int vertex = 1; vertex < parts; vertex++)
        {
            double wanted = totalChords * vertex / parts;
            while (step < _chordsPerStep.Count - 1 && passed + _chordsPerStep[step] < wanted)
            {
                passed += _chordsPerStep[step];
                step++;
            }

            vertices.Add(Real.Lerp(_samples[step].T, _samples[step + 1].T, (wanted - passed) / _chordsPerStep[step]));
        }
    }
}
