namespace CadSplines.Topology;

/// <summary>The faces of a shell, and which of them are to be flipped. It answers for the shell that they would then form.</summary>
internal sealed class OrientedFaces(TrimmedSurface[] faces, bool[] isFlipped)
{
    /// <summary>The faces' boxes only pick the faces to ask, so they may stand out by this fraction of a surface's size.</summary>
    private const double BoxAccuracy = 1e-4;

    /// <summary>Seen at a flatter angle than this cosine gives, a face does not show on which side a point is.</summary>
    private const double LeastCosine = 0.2;

    /// <summary>Errors are estimates, so a volume must exceed them by this factor for its sign to count.</summary>
    private const double ErrorMargin = 4;

    /// <summary>Tells the sides of a wall apart whose thickness is a millionth of its size.</summary>
    private const double ThinWallAccuracy = 1e-8;

    private Box3[]? _boxes;

    /// <summary>The faces of a shell as they are.</summary>
    public OrientedFaces(Shell shell)
        : this([.. shell.Faces.Select(face => face.Geometry)], new bool[shell.Faces.Count])
    {
    }

    public IReadOnlyList<TrimmedSurface> Faces => faces;

    public IReadOnlyList<bool> IsFlipped => isFlipped;

    /// <summary>The box round the faces.</summary>
    public Box3 Box => Box3.Enclosing(Boxes);

    private Box3[] Boxes => _boxes ??= Array.ConvertAll(faces, face =>
        face.Bounds((BoxAccuracy * face.Surface.Net.Box.Diagonal) + SurfaceTolerance.Of(face.Surface)));

    private BoxTree Tree => field ??= new BoxTree(Boxes);

    /// <summary>The signed volumes of many shells, closely enough for their signs and order; 0 where the sign is in doubt.</summary>
    /// <remarks>All faces are shared out together, so that one large shell uses all cores as well as many small ones do.</remarks>
    public static double[] VolumesOf(IReadOnlyList<OrientedFaces> shells, CancellationToken cancellation)
    {
        (TrimmedSurface Face, Point3 Origin)[] all = [.. shells.SelectMany(shell => shell.WithOrigin())];
        Queue<Estimate> shares = new(AllCores.Map(all.Length, i => FaceVolume.Rough(all[i].Face, all[i].Origin), null, cancellation));
        return [.. shells.Select(shell => shell.Volume([.. shell.Faces.Select(_ => shares.Dequeue())], cancellation))];
    }

    /// <summary>The same faces, each turned the other way.</summary>
    public OrientedFaces Flip() => new(faces, Array.ConvertAll(isFlipped, flipped => !flipped)) { _boxes = _boxes };

    /// <summary>Whether a point lies behind the faces of a closed shell; null if it is on them, within a tolerance.</summary>
    public bool? IsBehind(Point3 point, double tolerance)
    {
        List<(int Face, SurfacePoint Foot)> feet = [];
        double distance = Tree.LeastDistance(point, face =>
        {
            feet.Add((face, faces[face].ClosestPoint(point)));
            return feet[^1].Foot.Distance;
        });
        if (distance <= tolerance)
        {
            return null;
        }

        // If the nearest point is on an edge, the face that looks most directly at the point, or away from it, is the one to believe.
        int[] unvisited = [.. Tree.Near(point, distance + tolerance).Except(feet.Select(foot => foot.Face))];
        feet.AddRange(unvisited.Select(face => (face, faces[face].ClosestPoint(point))));
        double cosine = feet
            .Where(foot => foot.Foot.Distance <= distance + tolerance)
            .Select(foot => CosineTowards(point, foot.Face, foot.Foot))
            .OrderByDescending(Math.Abs)
            .First();
        return cosine < -LeastCosine;
    }

    private double CosineTowards(Point3 point, int face, SurfacePoint foot)
    {
        bool hasNormal = faces[face].Surface.TryGetNormal(foot.U, foot.V, out Vec3 normal);
        return hasNormal ? (isFlipped[face] ? -1 : 1) * normal.Dot(point - foot.Point) / foot.Distance : 0;
    }

    /// <summary>Volumes are taken about a point amid the faces, so that a gap between them counts for little.</summary>
    private MomentFrame Frame()
    {
        Point3[] corners = [.. faces.SelectMany(face => face.Outer.Edges, (face, edge) => face.Surface.PointAt(edge.Curve.StartUv))];
        return MomentFrame.Amid(Box3.Around(corners));
    }

    private IEnumerable<(TrimmedSurface, Point3)> WithOrigin()
    {
        Point3 origin = Frame().Origin;
        return faces.Select(face => (face, origin));
    }

    /// <summary>The shares of a thin-walled body nearly cancel. They are then integrated properly.</summary>
    private double Volume(Estimate[] rough, CancellationToken cancellation)
    {
        if (SumIfClear(rough) is double volume)
        {
            return volume;
        }

        MomentFrame frame = Frame();
        double unitVolume = frame.Unit * frame.Unit * frame.Unit;
        MomentEstimate[] shares = AllCores.Map(
            faces.Length, i => FaceMoments.Of(faces[i], frame, absolute: 0, ThinWallAccuracy, cancellation), null, cancellation);
        return unitVolume * (SumIfClear(Array.ConvertAll(shares, share => new Estimate(share.Value.Volume, share.Error))) ?? 0);
    }

    /// <summary>The sum of the faces' shares; null if their errors could change its sign.</summary>
    private double? SumIfClear(Estimate[] shares)
    {
        double volume = shares.Select((share, i) => isFlipped[i] ? -share.Value : share.Value).Sum();
        return Math.Abs(volume) > ErrorMargin * shares.Sum(share => share.Error) ? volume : null;
    }
}
