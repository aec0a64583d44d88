namespace CadSplines.Validation.Rules;

/// <summary>Free edges of a shell that are connected through their vertices: the border of one hole, or of an open sheet.</summary>
internal sealed class Rim
{
    /// <summary>The coedges that run against the others, as those of a flipped face do.</summary>
    private readonly HashSet<Coedge> _backward;

    private Rim(Coedge[] coedges, HashSet<Coedge> backward)
    {
        Coedges = coedges;
        _backward = backward;
        Samples = [.. coedges.SelectMany(coedge => BoundarySample.Along(coedge.Image.Spans), (coedge, place) => new Sample(coedge, place))];
        Length = Samples.Sum(sample => sample.Place.Length);
        Size = BoundarySpan.SizeOf(coedges.SelectMany(coedge => coedge.Image.Spans));

        Point3 start = coedges[0].Image.Start;
        Centre = Samples.Aggregate(start, (sum, sample) => sum + ((sample.Place.Point - start) * (sample.Place.Length / Length)));
        Vec3[] triangles = Array.ConvertAll(Samples, TriangleFromCentre);
        Area = triangles.Sum(triangle => triangle.Length);
        Normal = triangles.Aggregate(Vec3.Zero, (sum, triangle) => sum + triangle).TryNormalize(out Vec3 normal) ? normal : Vec3.Zero;
    }

    public Coedge[] Coedges { get; }

    public Sample[] Samples { get; }

    public double Length { get; }

    /// <summary>The diagonal of its box.</summary>
    public double Size { get; }

    public Point3 Centre { get; }

    /// <summary>The area of the cone from <see cref="Centre"/>. It stands for that of the opening, and errs on the large side.</summary>
    public double Area { get; }

    /// <summary>The mean normal of the opening; zero if it has none.</summary>
    public Vec3 Normal { get; }

    /// <summary>The rims of a shell, in the order of their first edges. One without length is left out.</summary>
    public static IEnumerable<Rim> AllOf(Shell shell)
    {
        Coedge[] free = [.. shell.Edges.Where(edge => edge.IsFree).Select(edge => edge.Coedges[0])];
        ILookup<Vertex, Coedge> leaving = free.ToLookup(coedge => coedge.Start), arriving = free.ToLookup(coedge => coedge.End);
        HashSet<Coedge> taken = [], backward = [];
        foreach (Coedge first in free.Where(taken.Add))
        {
            List<Coedge> chain = [first];
            for (int i = 0; i < chain.Count; i++)
            {
                Coedge coedge = chain[i];
                bool isBackward = backward.Contains(coedge);
                Take(leaving[coedge.End].Concat(arriving[coedge.Start]), isBackward);
                Take(arriving[coedge.End].Concat(leaving[coedge.Start]), !isBackward);
            }

            if (new Rim([.. chain], backward) is { Length: > 0 } rim)
            {
                yield return rim;
            }

            void Take(IEnumerable<Coedge> neighbours, bool isBackward)
            {
                Coedge[] added = [.. neighbours.Where(taken.Add)];
                chain.AddRange(added);
                backward.UnionWith(isBackward ? added : []);
            }
        }
    }

    /// <summary>The chord of a span of one of its coedges, in the direction in which the rim runs.</summary>
    public Vec3 DirectionOf(Coedge coedge, BoundarySpan span) => _backward.Contains(coedge) ? -span.Chord : span.Chord;

    /// <summary>The vector area of the triangle between the centre and the stretch for which a sample stands.</summary>
    private Vec3 TriangleFromCentre(Sample sample)
    {
        (BoundarySpan span, double fraction, Point3 point, double length) = sample.Place;
        double half = length / span.Chord.Length / 2;
        Vec3 stretch = span.PointAt(fraction + half) - span.PointAt(fraction - half);
        return (point - Centre).Cross(_backward.Contains(sample.Coedge) ? -stretch : stretch) / 2;
    }

    /// <summary>A place on one of the coedges.</summary>
    public readonly record struct Sample(Coedge Coedge, BoundarySample Place);
}
