namespace CadSplines.Topology;

/// <summary>One stated use of an edge, with the ranges of it for which a coedge has been found.</summary>
internal sealed class EdgeCover(StatedCoedge use)
{
    /// <summary>A path follows the edge if its feet go at least this fraction of its own way. One across the edge makes none.</summary>
    private const double LeastProgress = 0.5;

    private static readonly double[] Fractions = [0, 0.25, 0.5, 0.75, 1];

    private readonly NurbsCurve _curve = use.Curve;
    private Interval[] _covered = [];

    public StatedCoedge Use => use;

    public bool IsUntouched => _covered.Length == 0;

    public bool IsWhollyCovered => _covered is [var only] && only == _curve.Domain;

    /// <summary>Covers a range, unless its middle is covered already.</summary>
    public bool TryCover(Interval range)
    {
        foreach (Interval other in _covered)
        {
            if (other.Contains(range.Middle))
            {
                return false;
            }
        }

        _covered = [.. _covered, range];
        return true;
    }

    /// <summary>The ends of the stretches that are not covered and are longer than a tolerance.</summary>
    public IEnumerable<Point3> EndsOfUncovered(double tolerance)
    {
        double reached = _curve.Domain.Start;
        foreach (Interval range in _covered.OrderBy(range => range.Start).Append(new Interval(_curve.Domain.End, _curve.Domain.End)))
        {
            if (range.Start > reached && (IsUntouched || CoedgeCutting.LengthOf(_curve.PointAt, reached, range.Start) > tolerance))
            {
                yield return _curve.PointAt(reached);
                yield return _curve.PointAt(range.Start);
            }

            reached = Math.Max(reached, range.End);
        }
    }

    /// <summary>A coedge whose 3D curve is the edge's own, either way round; otherwise null.</summary>
    public LocatedCoedge? AsWhole(PendingCoedge coedge, NurbsCurve spaceCurve)
    {
        Point3[] own = _curve.Net.Points, other = spaceCurve.Net.Points;
        bool runsAlong = own.Length == other.Length, runsAgainst = runsAlong;
        for (int i = 0; i < own.Length && (runsAlong || runsAgainst); i++)
        {
            runsAlong &= own[i].DistanceTo(other[i]) <= _curve.Net.Resolution;
            runsAgainst &= own[i].DistanceTo(other[^(i + 1)]) <= _curve.Net.Resolution;
        }

        return runsAlong || runsAgainst ? new LocatedCoedge(coedge, use, _curve.Domain, IsReversed: !runsAlong) : null;
    }

    /// <summary>Where a coedge lies on the edge, and how far from it; null unless it follows the edge within a distance.</summary>
    /// <param name="coedge">The coedge, which passes no vertex of the edge.</param>
    /// <param name="pointAt">Its point in space at a fraction of its way.</param>
    /// <param name="reach">The distance.</param>
    public (LocatedCoedge Place, double Misfit)? Locate(PendingCoedge coedge, Func<double, Point3> pointAt, double reach)
    {
        Point3[] points = new Point3[Fractions.Length];
        CurvePoint[] feet = new CurvePoint[Fractions.Length];
        for (int i = 0; i < feet.Length; i++)
        {
            points[i] = pointAt(Fractions[i]);
            if (_curve.Net.Box.DistanceTo(points[i]) > reach || (feet[i] = _curve.ClosestPoint(points[i])).Distance > reach)
            {
                return null;
            }
        }

        bool isReversed = feet[1].Parameter > feet[3].Parameter;
        if (isReversed)
        {
            Array.Reverse(feet);
        }

        double way = points[1].DistanceTo(points[2]) + points[2].DistanceTo(points[3]);
        double progress = feet[1].Point.DistanceTo(feet[2].Point) + feet[2].Point.DistanceTo(feet[3].Point);
        bool isMonotone = feet[1].Parameter < feet[2].Parameter && feet[2].Parameter < feet[3].Parameter;
        if (!isMonotone || progress < LeastProgress * way)
        {
            return null;
        }

        // At the vertex of a closed edge, a foot may have come out at the other end of the domain.
        double from = feet[0].Parameter <= feet[1].Parameter ? feet[0].Parameter : EndIfReached(_curve.Domain.Start, feet[1].Parameter);
        double to = feet[4].Parameter >= feet[3].Parameter ? feet[4].Parameter : EndIfReached(_curve.Domain.End, feet[3].Parameter);
        return (new LocatedCoedge(coedge, use, new Interval(from, to), isReversed), feet.Max(foot => foot.Distance));

        // The feet of a speck, such as a rough pole, are out of order too. It must not take the rest of the edge.
        double EndIfReached(double end, double inner)
        {
            double ofCoedge = CoedgeCutting.LengthOf(pointAt, 0, 0.5) + CoedgeCutting.LengthOf(pointAt, 0.5, 1);
            return CoedgeCutting.LengthOf(_curve.PointAt, inner, end) <= ofCoedge + reach ? end : inner;
        }
    }
}
