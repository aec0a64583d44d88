namespace CadSplines;

/// <summary>A surface that has no NURBS form as a whole: a plane, a cylinder or a cone, perhaps transformed or offset.</summary>
internal interface IUnboundedSurface
{
    /// <summary>The piece that holds an extent. A point has the same parameters on every piece.</summary>
    NurbsSurface ToNurbs(Extent extent);
}
