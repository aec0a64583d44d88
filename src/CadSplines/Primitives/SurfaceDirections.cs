namespace CadSplines;

/// <summary>Lets code be written once for u and for v.</summary>
internal static class SurfaceDirections
{
    public static IReadOnlyList<SurfaceDirection> Both { get; } = [SurfaceDirection.U, SurfaceDirection.V];

    extension(SurfaceDirection direction)
    {
        public SurfaceDirection Other => direction == SurfaceDirection.U ? SurfaceDirection.V : SurfaceDirection.U;
    }
}
