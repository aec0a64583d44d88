namespace CadSplines;

/// <summary>A curve without breaks, in the numbers that define its kind. <see cref="CurveRecognition"/> finds them in a NURBS.</summary>
internal abstract record AnalyticCurve;
