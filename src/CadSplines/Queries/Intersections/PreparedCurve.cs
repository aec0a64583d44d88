namespace CadSplines;

/// <summary>A curve made ready for intersection at a tolerance.</summary>
internal sealed class PreparedCurve
{
    /// <summary>Pieces whose tangents all lie within this angle of one direction cannot come back to each other.</summary>
    public const double OnwardAngle = 1.1;

    private readonly NurbsCurve _curve;
    private readonly double _tolerance;

    public PreparedCurve(NurbsCurve curve, double tolerance, CancellationToken cancellation)
    {
        (_curve, _tolerance, Pieces) = (curve, tolerance, CurvePiece.Of(curve, cancellation));
        Length = Pieces[^1].EndPathLength;
        IsClosed = Pieces[0].Start.DistanceTo(Pieces[^1].End) <= tolerance;
    }

    public List<CurvePiece> Pieces { get; }

    /// <summary>The path length at the end.</summary>
    public double Length { get; }

    public bool IsClosed { get; }

    public PieceTree BuildTree() => new(Pieces, 0, Pieces.Count);

    public bool IsKnot(CurvePlace place) => _curve.Knots.ExactMultiplicity(place.Parameter) > 0;

    /// <summary>The parameter of a place, with the seam named by the domain's start.</summary>
    public double ParameterOf(CurvePlace place) =>
        IsClosed && _curve.IsClosed && Length - place.PathLength <= _curve.Net.Resolution ? _curve.Domain.Start : place.Parameter;

    /// <summary>Whether two pieces follow each other, also across the seam, and do not turn back.</summary>
    public bool AreMereNeighbours(CurvePiece a, CurvePiece b)
    {
        bool adjacent = b.StartPathLength - a.EndPathLength <= _tolerance;
        bool adjacentAtSeam = IsClosed && Length - b.EndPathLength + a.StartPathLength <= _tolerance;
        return (adjacent || adjacentAtSeam) && LeadsOn(a, b);
    }

    private static bool LeadsOn(CurvePiece before, CurvePiece after) =>
        before.Direction.Dot(after.Direction) > Math.Cos(2 * (OnwardAngle - Math.Max(before.Cone, after.Cone)));
}
