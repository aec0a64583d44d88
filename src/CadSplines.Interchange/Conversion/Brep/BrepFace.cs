namespace CadSplines.Interchange;

/// <summary>A connected face to be written.</summary>
/// <param name="Entity">The entity that it is, or is a part of.</param>
/// <param name="Analytic">The surface to be written in place of the NURBS, if any. The face lies between its angles 0 and 2π.</param>
/// <param name="Loops">The outer loop and then the holes. Seen from the tip of the entity's normal, the face lies to their left.</param>
internal sealed record BrepFace(FaceEntity Entity, RecognisedSurface? Analytic, BrepCoedge[][] Loops)
{
    /// <summary>Whether the face's normal is opposite to that of the surface that is written.</summary>
    public bool IsReversed => Analytic is { IsReversed: true };

    /// <summary>How far the surface that is written is from the entity's.</summary>
    public double SurfaceDeviation => Analytic?.Deviation ?? 0;

    /// <summary>How far its edges and vertices are from the entity's boundary.</summary>
    public required double BoundaryDeviation { get; init; }

    /// <summary>Whether only its pcurves bound it, on its own NURBS: it is too narrow for that distance, or defies projection.</summary>
    public required bool NeedsPcurves { get; init; }

    /// <summary>The diagonal of a box round its edges.</summary>
    public required double Size { get; init; }

    public double Deviation => SurfaceDeviation + BoundaryDeviation;
}
