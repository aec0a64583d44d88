namespace CadSplines.Validation.Rules;

/// <summary>Tells which rims of a shell are cracks: nearly all along them, another free edge runs close by.</summary>
internal sealed class Cracks
{
    /// <summary>As a fraction of the rim's size. The open end of a thin wing is wider.</summary>
    private const double RelativeWidth = 0.025;

    /// <summary>The fraction of a rim's length that need have nothing opposite, for the ends of the crack.</summary>
    private const double EndsFraction = 0.1;

    /// <summary>Bounds the searches for one rim, each of which may meet a fixed fraction of its spans.</summary>
    private const int MostSamples = 256;

    private readonly (Rim Rim, Coedge Coedge, BoundarySpan Span)[] _spans;
    private readonly BoundaryTree _tree;

    public Cracks(IEnumerable<Rim> rims)
    {
        _spans = [.. from rim in rims from coedge in rim.Coedges from span in coedge.Image.Spans select (rim, coedge, span)];
        _tree = new BoundaryTree(Array.ConvertAll(_spans, each => new[] { each.Span }));
    }

    /// <summary>The widest place of a rim; null if it is no crack.</summary>
    public Crack? Along(Rim rim)
    {
        int stride = 1 + (rim.Samples.Length / MostSamples);
        Rim.Sample[] samples = [.. rim.Samples.Where((_, i) => i % stride == 0)];
        double unmatchedAllowed = EndsFraction * samples.Sum(sample => sample.Place.Length);
        Crack? widest = null;
        foreach (Rim.Sample sample in samples)
        {
            Point3 point = sample.Place.Point;
            if (_tree.Nearest(point, RelativeWidth * rim.Size, nearEnough: 0, span => MayFace(rim, sample, span)) is not { } foot)
            {
                unmatchedAllowed -= sample.Place.Length;
                if (unmatchedAllowed < 0)
                {
                    return null;
                }

                continue;
            }

            double width = foot.Point.DistanceTo(point);
            if (widest is null || width > widest.Width)
            {
                (Rim opposite, Coedge coedge, _) = _spans[foot.Face];
                widest = new Crack(sample, coedge.Face, opposite, width);
            }
        }

        return widest;
    }

    /// <summary>The other side of a crack runs back along the same rim. It is another rim if the crack goes all the way round.</summary>
    private bool MayFace(Rim rim, Rim.Sample sample, int candidate)
    {
        (Rim other, Coedge coedge, BoundarySpan span) = _spans[candidate];
        bool runsBack = rim.DirectionOf(sample.Coedge, sample.Place.Span).Dot(other.DirectionOf(coedge, span)) < 0;
        return sample.Place.IsParallelTo(span) && (other != rim || runsBack);
    }
}
