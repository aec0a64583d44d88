namespace CadSplines;

/// <summary>A curve that has no simpler form.</summary>
internal sealed record FreeFormCurve(NurbsCurve Curve) : AnalyticCurve;
