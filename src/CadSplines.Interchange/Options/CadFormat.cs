namespace CadSplines.Interchange;

/// <summary>A file format.</summary>
public enum CadFormat
{
    /// <summary>AutoCAD's drawing exchange format: .dxf.</summary>
    Dxf,
    /// <summary>IGES 5.3 and earlier: .igs or .iges.</summary>
    Iges,
    /// <summary>The model itself as JSON, without loss: .json.</summary>
    Json,
    /// <summary>Binary STL, triangles alone: .stl. It is written, not read.</summary>
    Stl,
    /// <summary>Wavefront OBJ, with triangles, their normals, polylines and points: .obj. It is written, not read.</summary>
    Obj,
    /// <summary>The view from the top at true size: .svg. It is written, not read.</summary>
    Svg,
    /// <summary>STEP (ISO 10303-21) under AP203, AP214 or AP242: .step or .stp.</summary>
    Step,
}
