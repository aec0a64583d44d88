namespace CadSplines.Interchange;

/// <summary>What sewing did to a model. Lengths are in the model's unit.</summary>
public sealed class SewingSummary
{
    internal SewingSummary(int faces, int flippedFaces, double tolerance, double widestGap)
    {
        Faces = faces;
        FlippedFaces = flippedFaces;
        Tolerance = tolerance;
        WidestGap = widestGap;
    }

    /// <summary>The number of faces that were loose, or in open shells.</summary>
    public int Faces { get; }

    /// <summary>How many of them were turned round.</summary>
    public int FlippedFaces { get; }

    /// <summary>The widest gap that was allowed.</summary>
    public double Tolerance { get; }

    /// <summary>The widest gap that was closed.</summary>
    public double WidestGap { get; }

    internal SewingSummary Scaled(double factor) => new(Faces, FlippedFaces, factor * Tolerance, factor * WidestGap);
}
