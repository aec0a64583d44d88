namespace CadSplines.Interchange;

/// <summary>What curves are turned into, for a program that takes only some kinds.</summary>
public enum CurveOutput
{
    /// <summary>Each curve keeps its form.</summary>
    Keep,
    /// <summary>Every curve is a spline, exactly.</summary>
    Splines,
    /// <summary>Every curve is a spline of degree 3 without weights.</summary>
    Cubic,
    /// <summary>Lines, arcs, circles and polylines stay. Any other curve becomes tangent arcs, or chords if it is not plane.</summary>
    Arcs,
    /// <summary>Every curve is made of straight segments.</summary>
    Polylines,
}
