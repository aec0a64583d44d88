namespace CadSplines.Validation.Reporting;

/// <summary>A polyline of the picture, or a dot if it has one point. A faint one only suggests the inside of a face or mesh.</summary>
internal readonly record struct Stroke(Point3[] Points, bool IsFaint = false);
