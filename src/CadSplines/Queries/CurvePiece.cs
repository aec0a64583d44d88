namespace CadSplines;

/// <summary>
/// A Bézier piece of a curve, with a cone round its tangents. Places on it are fractions of 0 to 1, and offsets from its origin.
/// </summary>
internal sealed class CurvePiece
{
    /// <summary>Enough to isolate a cusp, or the end of a piece whose weights differ by all the digits there are.</summary>
    public const int MaxDepth = 64;

    /// <summary>In radians. Within it a piece runs one way along its chord, so that the chord can order its points.</summary>
    private const double WidestCone = 0.5;

    /// <summary>Up to here de Casteljau's algorithm, which is quadratic in the degree, is as quick as Horner's rule.</summary>
    private const int HighestDeCasteljauDegree = 7;

    private readonly double _roundOff;
    private (CurvePiece, CurvePiece)? _halves;

    private CurvePiece(BezierPatch patch, double roundOff, CurvePiece? root)
    {
        (Patch, _roundOff, Root) = (patch, roundOff, root ?? this);
        Lane4[] points = patch.Points;
        Chord = new Segment(points[0].Project(), points[^1].Project());
        Length = (Chord.End - Chord.Start).Length;
        Direction = Length > roundOff ? (Chord.End - Chord.Start) / Length : Vec3.Zero;

        // With positive weights, every tangent is a positive sum of the control polygon's legs.
        double cosine = 1;
        Vec3 previous = Chord.Start;
        for (int i = 1; i < points.Length && points.Length > 2; i++)
        {
            Vec3 point = points[i].Project(), leg = point - previous;
            double length = leg.Length;
            if (length > roundOff)
            {
                cosine = Math.Min(cosine, leg.Dot(Direction) / length);
            }

            Radius = Math.Max(Radius, Chord.DistanceTo(point));
            previous = point;
        }

        Cone = cosine < 1 ? Math.Acos(Math.Max(cosine, -1)) : 0;
    }

    public BezierPatch Patch { get; }

    public Segment Chord { get; }

    /// <summary>The length of the chord.</summary>
    public double Length { get; }

    /// <summary>The unit vector along the chord; zero if that is lost in rounding.</summary>
    public Vec3 Direction { get; }

    /// <summary>No tangent makes a wider angle with the chord.</summary>
    public double Cone { get; }

    /// <summary>No point is further from the chord.</summary>
    public double Radius { get; }

    public (CurvePiece Before, CurvePiece After) Halves => _halves ??= Halve(Root);

    public Point3 Start => Patch.Origin + Chord.Start;

    public Point3 End => Patch.Origin + Chord.End;

    public double StartPathLength => PathLengthOf(Chord.Start);

    public double EndPathLength => PathLengthOf(Chord.End);

    /// <summary>The piece of the curve's list that this is a part of, or is.</summary>
    private CurvePiece Root { get; }

    /// <summary>The path length at the start. Only a root has it.</summary>
    private double PathLength { get; set; }

    /// <summary>Those of one degree less, as Horner's rule takes them.</summary>
    private double[] Binomials => field ??= Bernstein.Binomials(Patch.DegreeU - 1);

    /// <summary>The curve in order, as pieces that each run one way, within half a radian of their chords.</summary>
    public static List<CurvePiece> Of(NurbsCurve curve, CancellationToken cancellation = default)
    {
        List<CurvePiece> pieces = [];
        double roundOff = curve.Net.Resolution;
        foreach (BezierPatch patch in curve.Patches.All())
        {
            cancellation.ThrowIfCancellationRequested();
            Add(new CurvePiece(patch, roundOff, root: null), 0);
        }

        return pieces;

        void Add(CurvePiece piece, int depth)
        {
            if (piece.Cone > WidestCone && depth < MaxDepth)
            {
                (CurvePiece before, CurvePiece after) = piece.Halve(root: null);
                Add(before, depth + 1);
                Add(after, depth + 1);
                return;
            }

            piece.PathLength = pieces.Count == 0 ? 0 : pieces[^1].EndPathLength + pieces[^1].End.DistanceTo(piece.Start);
            pieces.Add(piece);
        }
    }

    /// <summary>
    /// How far along the whole curve a point of this piece lies, measured on chords, jumps included. Unlike a parameter, it can be
    /// compared with a tolerance.
    /// </summary>
    public double PathLengthOf(Vec3 offset) => Root.PathLength + (offset - Root.Chord.Start).Dot(Root.Direction);

    /// <summary>Kept for a whole search, the halves of a long curve's pieces would outweigh the curve many times.</summary>
    public void ForgetHalves() => _halves = null;

    /// <summary>The offset and the unit tangent at a fraction.</summary>
    public (Vec3 Offset, Vec3 Tangent) At(double fraction)
    {
        (Lane4 value, Lane4 slope) = ValueAndSlope(fraction);
        Vec3 offset = value.Project(), velocity = (slope.Xyz - (slope.W * offset)) / value.W;
        double speed = velocity.Length;
        return (offset, speed > _roundOff * Patch.DegreeU ? velocity / speed : EndTangent(atStart: fraction < 0.5).Direction);
    }

    /// <summary>The fraction nearest to an offset. The piece must be nearly straight on the scale of their distance.</summary>
    public double Foot(Vec3 offset) => Bracket.Rising(fraction =>
    {
        (Vec3 point, Vec3 tangent) = At(fraction);
        return (point - offset).Dot(tangent);
    });

    public CurvePlace PlaceOf(double fraction, Vec3 offset) => new(Patch.DomainU.At(fraction), PathLengthOf(offset));

    /// <summary>
    /// The unit tangent at an end, from the nearest control point that differs from it, and the angle by which it is uncertain.
    /// </summary>
    public (Vec3 Direction, double Uncertainty) EndTangent(bool atStart)
    {
        for (int i = 1; i < Patch.Points.Length; i++)
        {
            Vec3 leg = atStart ? Patch.Points[i].Project() - Chord.Start : Chord.End - Patch.Points[^(i + 1)].Project();
            if (leg.Length > _roundOff)
            {
                return (leg / leg.Length, _roundOff / leg.Length);
            }
        }

        return (Vec3.Zero, Math.PI);
    }

    private (Lane4 Value, Lane4 Slope) ValueAndSlope(double fraction)
    {
        if (Patch.DegreeU > HighestDeCasteljauDegree)
        {
            return (Bernstein.ValueAndSlope(Patch.Points, Root.Binomials, fraction, out Lane4 slope), slope);
        }

        Span<Lane4> work = stackalloc Lane4[Patch.Points.Length];
        Patch.Points.CopyTo(work);
        return Bernstein.Reduce(work, fraction);
    }

    private (CurvePiece, CurvePiece) Halve(CurvePiece? root)
    {
        (BezierPatch before, BezierPatch after) = Patch.Halve(SurfaceDirection.U);
        return (new CurvePiece(before, _roundOff, root), new CurvePiece(after, _roundOff, root));
    }
}
