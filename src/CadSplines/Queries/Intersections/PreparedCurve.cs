namespace CadSplines;

/// <summary>A curve made ready for intersection at a tolerance.</summary>
internal sealed class PreparedCurve
{
    private readonly NurbsCurve _curve;

    public PreparedCurve(NurbsCurve curve, double tolerance, CancellationToken cancellation)
    {
        (_curve, Pieces) = (curve, CurvePiece.Of(curve, cancellation));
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
}
