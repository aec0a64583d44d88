namespace CadSplines.Topology;

/// <summary>The volume of a solid's material and its first and second moments: those of its faces, and of the gaps between them.</summary>
internal sealed class SolidMoments
{
    public const double DefaultAccuracy = 1e-9;

    /// <summary>
    /// The volume is not known before the faces are measured, so they are first held to their areas, as if the volume were this fraction
    /// of the area times the frame's unit. Only thinner solids have faces measured again.
    /// </summary>
    private const double AssumedThickness = 0.01;

    private readonly MomentFrame _frame;
    private readonly Moments _moments;
    private readonly double _error;

    private SolidMoments(MomentFrame frame, MomentEstimate total, int flippedFaces)
    {
        (_frame, _moments, _error) = (frame, total.Value, total.Error);
        FlippedFaces = flippedFaces;
    }

    /// <inheritdoc cref="MassProperties.FlippedFaces"/>
    public int FlippedFaces { get; }

    public Estimate Volume => new(Scaled(Math.Max(_moments.Volume, 0), power: 3), Scaled(_error, power: 3));

    public Point3 Centroid => _frame.Origin + (_frame.Unit * Centre);

    /// <summary>The quotient of two estimates, of which the first is a vector.</summary>
    public double CentroidError =>
        HasVolume ? _frame.Unit * _error * (Math.Sqrt(3) + Centre.Length) / (_moments.Volume - _error) : double.PositiveInfinity;

    /// <summary>About the centroid, by the parallel axis theorem.</summary>
    public InertiaTensor Inertia
    {
        get
        {
            Moments central = _moments - (_moments.Volume * Moments.OfUnitMassAt(Centre));
            (Vec3 squares, Vec3 products) = (central.Squares, central.Products);
            return new InertiaTensor(
                Entry(squares.Y + squares.Z),
                Entry(squares.Z + squares.X),
                Entry(squares.X + squares.Y),
                Entry(-products.Z),
                Entry(-products.X),
                Entry(-products.Y));

            double Entry(double value) => Scaled(value, power: 5);
        }
    }

    /// <summary>An entry is the sum of two central moments, each of which has the errors of a second, two first and the volume.</summary>
    public double InertiaError => Scaled(2 * _error * (1 + Centre.Length) * (1 + Centre.Length), power: 5);

    private bool HasVolume => _moments.Volume > _error;

    private Vec3 Centre => _moments.Volume > 0 ? _moments.First / _moments.Volume : Vec3.Zero;

    /// <summary>Measures on all cores to a fraction of the volume. Null if the faces cannot be turned to agree on an inside.</summary>
    public static SolidMoments? Of(Solid solid, double accuracy, CancellationToken cancellation)
    {
        TrimmedSurface[] faces = [.. solid.Faces.Select(face => face.Geometry)];
        MomentFrame frame = MomentFrame.Amid(Box3.Enclosing(Map(faces, MomentFrame.SampledBox)));
        MomentEstimate[] shares = Map(faces, face => FaceMoments.Of(face, frame, absolute: 0, AssumedThickness * accuracy, cancellation));
        MaterialSides sides = new(solid, Array.ConvertAll(shares, share => share.Value.Volume), cancellation);
        if (!sides.IsOrientable)
        {
            return null;
        }

        MomentEstimate ofFaces = Outwards(shares);
        double allowed = accuracy * Math.Abs(ofFaces.Value.Volume);
        if (ofFaces.Error > allowed)
        {
            ofFaces = Outwards(AllCores.Map(faces.Length, face => Refined(face, allowed / faces.Length), null, cancellation));
        }

        Edge[] edges = [.. solid.Shells.SelectMany(shell => shell.Edges)];
        MomentEstimate[] ofEdges = Map(edges, edge => GapMoments.Along(edge, sides.RunsAgainst, frame));
        IEnumerable<Vertex> vertices = solid.Shells.SelectMany(shell => shell.Vertices);
        MomentEstimate total = MomentEstimate.Sum([.. ofEdges, .. vertices.Select(vertex => GapMoments.At(vertex, frame)), ofFaces]);
        return new SolidMoments(frame, total, sides.PointsInwards.Count(pointsInwards => pointsInwards));

        TResult[] Map<T, TResult>(T[] items, Func<T, TResult> work) => AllCores.Map(items.Length, i => work(items[i]), null, cancellation);

        MomentEstimate Refined(int face, double error) =>
            shares[face].Error <= error ? shares[face] : FaceMoments.Of(faces[face], frame, error, relative: 0, cancellation);

        MomentEstimate Outwards(MomentEstimate[] parts) =>
            MomentEstimate.Sum(parts.Select((part, face) => sides.PointsInwards[face] ? part with { Value = -1 * part.Value } : part));
    }

    /// <summary>Factor by factor, so that a zero stays one where the whole power would overflow.</summary>
    private double Scaled(double value, int power) => power == 0 ? value : Scaled(value * _frame.Unit, power - 1);
}
