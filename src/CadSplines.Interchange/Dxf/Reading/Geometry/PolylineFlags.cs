namespace CadSplines.Interchange.Dxf;

/// <summary>The bits of a polyline's group 70 that bear on how it is drawn.</summary>
[Flags]
internal enum PolylineFlags
{
    None = 0,
    /// <summary>Of a polygon mesh: in its first direction.</summary>
    Closed = 1,
    SplineFit = 4,
    Spatial = 8,
    PolygonMesh = 16,
    ClosedAcross = 32,
    Polyface = 64,
    /// <summary>The line type's pattern runs on across the vertices.</summary>
    ContinuousPattern = 128,
}
