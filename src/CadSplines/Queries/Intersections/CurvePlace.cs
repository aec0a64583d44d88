namespace CadSplines;

/// <summary>A parameter, and its distance along the curve as in <see cref="CurvePiece.PathLengthOf"/>.</summary>
internal readonly record struct CurvePlace(double Parameter, double PathLength);
