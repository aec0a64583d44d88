using CadSplines.Meshing;
using CadSplines.Topology;

namespace CadSplines.Interchange.Tests.Step;

internal static class SolidAssert
{
    /// <summary>The file gave one solid of some volume, without a warning. Its faces point outwards, and its mesh is closed.</summary>
    public static Solid IsSound(ReadResult read, double volume)
    {
        Assert.DoesNotContain(read.Diagnostics, diagnostic => diagnostic.Severity != Severity.Info);
        return HasVolume(read, volume);
    }

    public static Solid HasVolume(ReadResult read, double volume)
    {
        Solid solid = Assert.Single(read.Model.Solids).Solid;
        MassProperties mass = solid.Measure(1e-7);
        Near.Equal(volume, mass.Volume.Value, 1e-5 * volume);
        Assert.Equal(0, mass.FlippedFaces);
        Assert.True(solid.ToMesh(0.01 * Math.Cbrt(volume)).Value.IsClosed);
        return solid;
    }
}
