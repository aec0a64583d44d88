namespace CadSplines.Validation.Rules;

/// <summary>Finds where the boundary of one face runs beside that of another without meeting it.</summary>
/// <remarks>A stretch of boundary that meets any other is sound, so the two sides of a thin wall are not taken for neighbours.</remarks>
internal sealed class FaceGaps
{
    /// <summary>Boundaries whose distance is more than this fraction of the trim's size are simply apart.</summary>
    private const double ReachFraction = 0.05;

    /// <summary>A trim that is near others for less than this fraction of its length only passes them.</summary>
    private const double LeastNearFraction = 0.3;

    private readonly Func<int, FaceBoundary> _boundaryOf;
    private readonly Trim[][] _faces;
    private readonly double _threshold, _searchRadius;
    private readonly BoundaryTree _boundaries;

    /// <param name="faces">The trims of each face.</param>
    /// <param name="boundaryOf">The boundary of the face with a given number.</param>
    /// <param name="threshold">The distance within which boundaries meet.</param>
    /// <param name="searchRadius">The distance beyond which they are simply apart.</param>
    public FaceGaps(Trim[][] faces, Func<int, FaceBoundary> boundaryOf, double threshold, double searchRadius)
    {
        _boundaryOf = boundaryOf;
        _faces = WithNeighbours(faces, threshold);
        _threshold = threshold;
        _searchRadius = searchRadius;
        _boundaries = new BoundaryTree(_faces);
    }

    /// <summary>For each stated trim of a face, its widest gap to each other face.</summary>
    public FaceGap[] Beside(int face) =>
    [
        .. from trim in _faces[face]
           where trim is { IsStated: true, IsSingular: false } && ReachFraction * trim.Size > _threshold
           from gaps in Along(trim, face).GroupBy(gap => gap.OtherFace)
           select gaps.OrderByDescending(gap => gap.Width).First(),
    ];

    /// <summary>Leaves out the trims of each face whose boundary is beyond the reach of all others.</summary>
    private static Trim[][] WithNeighbours(Trim[][] faces, double threshold)
    {
        BoxTree reaches = new(faces.Select(ReachOf));
        return [.. faces.Select((trims, face) => reaches.Any(reaches[face], other => other != face) ? trims : [])];

        Box3 ReachOf(Trim[] trims)
        {
            Box3 box = Box3.Enclosing(trims.SelectMany(trim => trim.Spans, (_, span) => span.Box));
            return box.Inflate(Math.Max(threshold, ReachFraction * box.Diagonal));
        }
    }

    private IEnumerable<FaceGap> Along(Trim trim, int face)
    {
        double widest = ReachFraction * trim.Size;
        Func<int, bool> isAnotherFace = other => other != face;
        BoundarySample[] samples = [.. BoundarySample.Along(trim.Spans)];
        BoundaryTree.Foot?[] feet = new BoundaryTree.Foot?[samples.Length];
        List<FaceGap> near = Within(Math.Min(_searchRadius, widest));
        if (near.Count == 0 || Array.TrueForAll(feet, foot => foot is not null))
        {
            return near;
        }

        // A gap that is found may open beyond the reach, and is then followed for its true width.
        HashSet<int> neighbours = [.. near.Select(gap => gap.OtherFace)];
        return near.Concat(Within(widest).Where(gap => neighbours.Contains(gap.OtherFace)));

        List<FaceGap> Within(double reach)
        {
            for (int i = 0; i < samples.Length; i++)
            {
                feet[i] ??= _boundaries.Nearest(samples[i].Point, reach, nearEnough: _threshold, isAnotherFace);
            }

            return GapsAt(samples, feet, trim, face);
        }
    }

    /// <summary>The gaps between a trim's samples and their feet on other faces; none if the trim only passes those.</summary>
    private List<FaceGap> GapsAt(BoundarySample[] samples, BoundaryTree.Foot?[] feet, Trim trim, int face)
    {
        List<FaceGap> gaps = [];
        double nearLength = 0, totalLength = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            (BoundarySpan span, double fraction, Point3 point, double length) = samples[i];
            totalLength += length;
            if (feet[i] is not { } foot)
            {
                continue;
            }

            double width = foot.Point.DistanceTo(point);
            if (width <= _threshold)
            {
                nearLength += length;
                continue;
            }

            bool runsBeside = samples[i].IsParallelTo(foot.Span) && samples[i].IsAcrossFrom(foot.Point);
            if (runsBeside && !_boundaryOf(face).IsSeamWithin(_threshold, trim, span, fraction))
            {
                nearLength += length;
                gaps.Add(new FaceGap(face, foot.Face, span.UvAt(fraction), width));
            }
        }

        return nearLength >= LeastNearFraction * totalLength ? gaps : [];
    }
}
