namespace CadSplines.Interchange.Dxf;

/// <summary>Reads SPLINE. Control points with valid knots are the curve, whatever the flags and the fit points say.</summary>
internal sealed class SplineReader
{
    private const int DefaultDegree = 3;

    private readonly StatedSpline _stated = new();

    // Neighbours mostly have the same flags, and share one record of them.
    private StatedFlags? _lastFlags;

    public void Read(Groups groups, SourceEntity entity)
    {
        _stated.Read(groups.Record, groups.Pairs);
        if (Build(entity) is NurbsCurve curve)
        {
            StatedFlags? flags = FlagsOf(curve);
            if (flags != _lastFlags)
            {
                _lastFlags = flags;
            }

            StatedClosure closure = SplineClosure.StatedBy(_stated.Flags ?? SplineFlags.None);
            entity.Geometry.Add(new CurveEntity(curve) { StatedFlags = _lastFlags, StatedClosure = closure });
        }
    }

    /// <summary>A spline edge in its hatch's plane; null if it is broken, and the hatch with it.</summary>
    public CurveEntity? ReadEdge(Groups edge, SourceEntity hatch)
    {
        _stated.ReadEdge(edge);
        return Build(hatch) is NurbsCurve curve ? new CurveEntity(curve) : null;
    }

    private NurbsCurve? Build(SourceEntity entity)
    {
        CheckCount(_stated.KnotCount, _stated.Knots.Count, "knots", entity);
        CheckCount(_stated.PointCount, _stated.Points.Count, "control points", entity);
        CheckCount(_stated.FitCount, _stated.FitPoints.Count, "fit points", entity);

        // Fit points define the curve if there are no control points, or if those have no knots.
        bool fitted = _stated.Points.Count == 0 ? _stated.FitPoints.Count > 0 : _stated.Knots.Count == 0 && _stated.FitPoints.Count > 1;
        if ((fitted ? FromFitPoints(entity) : FromControlPoints(entity)) is not NurbsCurve curve)
        {
            return null;
        }

        CheckSizeAndClosure(curve, entity);
        return curve;
    }

    private NurbsCurve? FromControlPoints(SourceEntity entity)
    {
        ReadOnlySpan<Point3> points = _stated.Points.Items;
        ReadOnlySpan<double> knots = _stated.Knots.Items;
        ReadOnlySpan<double> weights = IsPlaceholder(_stated.Weights.Items) ? [] : _stated.Weights.Items;
        int degree = _stated.Degree ?? InferDegree(entity);
        if (NurbsCurve.TryCreate(degree, knots, points, weights, out NurbsCurve? curve, out IReadOnlyList<SplineDefect> defects))
        {
            return curve;
        }

        if (KnotConventions.Read(degree, knots, points, weights, _stated.Has(SplineFlags.AnyClosed)) is { } reading)
        {
            entity.Warn(reading.Code, reading.Assumption);
            return reading.Curve;
        }

        if (_stated.FitPoints.Count < 2)
        {
            foreach (SplineDefect defect in defects)
            {
                entity.Break(DiagnosticCodes.Of(defect.Kind), defect.Message);
            }

            return null;
        }

        entity.Warn(DiagnosticCodes.Of(defects[0].Kind), $"{defects[0].Message} The curve is rebuilt from its fit points.");
        entity.Approximate("its control points are unusable, so it is rebuilt from its fit points");
        return FromFitPoints(entity);
    }

    private NurbsCurve FromFitPoints(SourceEntity entity)
    {
        NurbsCurve curve = FitPointRule.Interpolate(_stated);
        if (_stated.FitTolerance > StatedClosures.RelativeTolerance * curve.Net.Box.Diagonal)
        {
            string tolerance = Invariant($"It has a fit tolerance of {_stated.FitTolerance} and no control points");
            entity.Warn(DiagnosticCodes.Compatibility, $"{tolerance}; it is drawn through its fit points, which AutoCAD may miss.");
        }

        return curve;
    }

    private int InferDegree(SourceEntity entity)
    {
        int implied = _stated.Knots.Count - _stated.Points.Count - 1;
        int degree = implied > 0 ? implied : DefaultDegree;
        if (_stated.Points.Count > 0)
        {
            entity.Warn(DiagnosticCodes.Degree, Invariant($"It states no degree, so {degree} is assumed."));
        }

        return degree;
    }

    // AutoCAD's interface gives -1 for the weights of a non-rational spline, and exporters pass that on. Others leave them at 0.
    private bool IsPlaceholder(ReadOnlySpan<double> weights)
    {
        double placeholder = weights is [0, ..] && !_stated.Has(SplineFlags.Rational) ? 0 : -1;
        foreach (double weight in weights)
        {
            if (weight != placeholder)
            {
                return false;
            }
        }

        return true;
    }

    private static void CheckCount(int? stated, int actual, string items, SourceEntity entity)
    {
        // The groups have 16 bits, and some writers leave them at 0.
        if (stated is int count and not 0 && unchecked((ushort)count != (ushort)actual))
        {
            entity.Warn(DiagnosticCodes.StatedCount, Invariant($"It states {count} {items} but holds {actual}."));
        }
    }

    private void CheckSizeAndClosure(NurbsCurve curve, SourceEntity entity)
    {
        double size = curve.Net.Box.Diagonal;
        if (size == 0)
        {
            entity.Warn(DiagnosticCodes.Compatibility, "All its control points are the same, which some programs refuse.");
        }
        else if (_stated.Has(SplineFlags.Closed) && !curve.IsClosed)
        {
            double gap = curve.StartPoint.DistanceTo(curve.EndPoint);
            if (gap > StatedClosures.RelativeTolerance * size)
            {
                string message = Invariant($"It is flagged closed, but its ends are {gap:G6} apart; it is read as stored, open.");
                entity.Warn(DiagnosticCodes.FlagMismatch, message);
            }
        }
    }

    private StatedFlags? FlagsOf(NurbsCurve curve) => _stated.Flags is null ? null : new StatedFlags
    {
        Closed = _stated.Has(SplineFlags.Closed),
        AllowsOpenLoop = true,
        // AutoCAD sets the bit on every closed spline and stores them all clamped, so on a clamped one it means nothing.
        Periodic = curve.Knots.IsClamped ? null : _stated.Has(SplineFlags.Periodic | SplineFlags.ClosedPeriodic),
        Rational = _stated.Has(SplineFlags.Rational),
        Planar = _stated.Has(SplineFlags.Planar),
    };
}
