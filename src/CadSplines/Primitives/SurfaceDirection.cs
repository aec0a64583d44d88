namespace CadSplines;

/// <summary>One of a surface's two parameters.</summary>
public enum SurfaceDirection
{
    /// <summary>The first parameter, along which the net's first index runs.</summary>
    U,
    /// <summary>The second parameter, along which the net's second index runs.</summary>
    V,
}
