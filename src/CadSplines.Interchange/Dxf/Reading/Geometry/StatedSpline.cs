namespace CadSplines.Interchange.Dxf;

/// <summary>A spline's numbers as a file states them, before any check. One instance serves spline after spline.</summary>
internal sealed class StatedSpline
{
    public SplineFlags? Flags { get; private set; }

    public int? Degree { get; private set; }

    public int? KnotCount { get; private set; }

    public int? PointCount { get; private set; }

    public int? FitCount { get; private set; }

    public double FitTolerance { get; private set; }

    public GrowingArray<double> Knots { get; } = new();

    public GrowingArray<double> Weights { get; } = new();

    public PointList Points { get; } = new();

    public PointList FitPoints { get; } = new();

    public PointList StartTangent { get; } = new();

    public PointList EndTangent { get; } = new();

    public bool Has(SplineFlags flags) => ((Flags ?? SplineFlags.None) & flags) != 0;

    /// <summary>Reads a hatch's spline edge, whose points and knots have a SPLINE's codes, and whose other groups do not.</summary>
    public void ReadEdge(Groups edge)
    {
        Read(edge.Record, [.. edge.Pairs.ToArray().Where(pair => pair.Code <= 40)]);
        Flags = edge.Integer(74, 0) == 0 ? SplineFlags.None : SplineFlags.Closed | SplineFlags.Periodic;
        Degree = edge.IndexOf(94) < 0 ? null : edge.Integer(94, 0);
        KnotCount = edge.Integer(95, 0);
        PointCount = edge.Integer(96, 0);
        foreach (Groups weight in edge.Split(42))
        {
            Weights.Add(weight.Real(42, 1));
        }
    }

    /// <summary>Reads a SPLINE's groups. Each code has its own list, because writers interleave them in every possible way.</summary>
    public void Read(Record record, ReadOnlySpan<Pair> pairs)
    {
        (Flags, Degree, KnotCount, PointCount, FitCount, FitTolerance) = (null, null, null, null, null, 0);
        Knots.Clear();
        Weights.Clear();
        Points.Clear();
        FitPoints.Clear();
        StartTangent.Clear();
        EndTangent.Clear();
        foreach (Pair pair in pairs)
        {
            switch (pair.Code)
            {
                case 10 or 20 or 30:
                    Points.Add(record, pair);
                    break;
                case 11 or 21 or 31:
                    FitPoints.Add(record, pair);
                    break;
                case 12 or 22 or 32:
                    StartTangent.Add(record, pair);
                    break;
                case 13 or 23 or 33:
                    EndTangent.Add(record, pair);
                    break;
                case 40:
                    Knots.Add(record.Real(pair));
                    break;
                case 41:
                    Weights.Add(record.Real(pair));
                    break;
                case 44:
                    FitTolerance = record.Real(pair);
                    break;
                case 70:
                    Flags = (SplineFlags)record.Integer(pair);
                    break;
                case 71:
                    Degree = record.Integer(pair);
                    break;
                case 72:
                    KnotCount = record.Integer(pair);
                    break;
                case 73:
                    PointCount = record.Integer(pair);
                    break;
                case 74:
                    FitCount = record.Integer(pair);
                    break;
            }
        }
    }
}
