namespace CadSplines.Topology;

/// <summary>The distances by which some faces are sewn.</summary>
internal sealed class SewingTolerances
{
    /// <summary>Each pass is this many times wider than the one before.</summary>
    public const double Widening = 4;

    /// <summary>The default bound as a fraction of the size of all faces: ten times the gaps that poor exports have.</summary>
    public const double RelativeBound = 1e-3;

    /// <summary>The first tolerance as a fraction of that size: what seven printed digits leave of an exact model.</summary>
    private const double RelativeResolution = 1e-7;

    /// <summary>Parts that lie far apart have a large box, and no wider gaps for that. So the size is at most this many faces.</summary>
    private const double MostSizeInFaces = 20;

    /// <summary>By default, a gap above this fraction of the larger of two faces is meant, whatever the size of the model.</summary>
    private const double RelativeToJoinedFaces = 0.1;

    private readonly double[] _faceSizes;

    public SewingTolerances(IReadOnlyList<PendingFace> faces, SewingBound wanted, CancellationToken cancellation)
    {
        Box3[] boxes = AllCores.Map(faces.Count, i => faces[i].BoundaryBox(), null, cancellation);
        _faceSizes = Array.ConvertAll(boxes, box => box.Diagonal);
        double size = Math.Min(Box3.Enclosing(boxes).Diagonal, MostSizeInFaces * _faceSizes.Append(0).Max());
        double roundOff = faces.Select(face => face.Geometry.Surface.Net.Resolution).Append(double.Epsilon).Max();
        IsStated = wanted.Stated is not null;
        Bound = wanted.Stated ?? Math.Max(wanted.Least, Math.Min(wanted.Cap, RelativeBound * size));
        Resolution = Math.Min(Math.Max(RelativeResolution * size, roundOff), Bound);
    }

    /// <summary>Whether the caller stated the bound.</summary>
    public bool IsStated { get; }

    /// <summary>The widest gap that may be closed.</summary>
    public double Bound { get; }

    /// <summary>The tolerance of the first pass, and the length below which nothing counts.</summary>
    public double Resolution { get; }

    /// <summary>The tolerances of the passes, from the resolution to the bound.</summary>
    public IEnumerable<double> Passes()
    {
        for (double tolerance = Resolution; tolerance < Bound; tolerance *= Widening)
        {
            yield return tolerance;
        }

        yield return Bound;
    }

    /// <summary>The widest gap that the sizes of two faces allow between them.</summary>
    public double Between(int face, int other) => IsStated ? Bound : RelativeToJoinedFaces * Math.Max(_faceSizes[face], _faceSizes[other]);

    /// <summary>The diagonal of the box round a face's boundary.</summary>
    public double SizeOf(int face) => _faceSizes[face];
}
