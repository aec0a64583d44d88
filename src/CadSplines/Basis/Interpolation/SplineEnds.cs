namespace CadSplines;

/// <summary>What an interpolating spline does at its ends.</summary>
public enum SplineEnds
{
    /// <summary>Nothing is imposed (the not-a-knot rule), so values of a polynomial of the spline's degree give that polynomial.</summary>
    Free,

    /// <summary>The second derivative is zero, in any degree: the spline runs out straight.</summary>
    Natural,

    /// <summary>The spline closes, and is as smooth at its seam as anywhere. It is stored wrapped and unclamped.</summary>
    Periodic,
}
