namespace CadSplines.Interchange.Step;

/// <summary>A face as its shell lists it. Its topology is read first; it is built once its edges and its surface have been read.</summary>
internal sealed class ListedFace(ItemPiece piece)
{
    /// <summary>A subface lies in a face, which may be a subface too. A cycle must end.</summary>
    private const int MostParents = 8;

    private string? _name;
    private Bound[] _bounds = [];

    /// <summary>Whether the normal of the face itself, about which its bounds run, opposes that of its surface.</summary>
    private bool _opposesSurface;

    /// <summary>Whether its shell has it the other way round.</summary>
    private bool _isFlipped;

    public ItemPiece Piece => piece;

    /// <summary>Null if the face is the plane polygon of its bounds.</summary>
    public SharedSurface? Surface { get; private set; }

    /// <summary>Null until it is built, and if it is lost.</summary>
    public StatedFace? Stated { get => piece.IsLost ? null : field; private set; }

    /// <summary>Whether the face has been built on a surface without a border, such as a sphere or a torus.</summary>
    public bool IsOnClosedSurface => Stated is { } stated
        && Surface?.Value is { Unbounded: null }
        && !new SurfaceSides(stated.Parts[0].Surface).All.Any(side => side.IsOpen);

    public IEnumerable<EdgeUse> Uses => _bounds.SelectMany(bound => bound.Uses);

    private bool IsPolygon => _bounds.Length > 0 && Array.TrueForAll(_bounds, bound => bound.IsPolygon);

    public static bool IsFace(Instance instance) =>
        HasSurface(instance) || instance.Is("FACE") || instance.Is("ORIENTED_FACE") || instance.Is("SUBFACE");

    /// <summary>Reads the topology, and adds the geometry that it needs to the parts of its body.</summary>
    public static ListedFace Read(Instance listed, Instance[] holders, bool isFlipped, BodyParts parts)
    {
        ListedFace face = new(new ItemPiece(listed) { Holders = holders });
        Oriented oriented = new(listed, IsReversed: false);
        if (listed.Is("ORIENTED_FACE") && face.Piece.Try(() => oriented = Oriented.Face(listed)))
        {
            face = new ListedFace(new ItemPiece(oriented.Element) { Holders = [listed, .. holders] });
        }

        face._isFlipped = isFlipped != oriented.IsReversed;
        if (!face.Piece.IsLost)
        {
            face.Piece.Try(() => face.ReadTopology(parts));
        }

        return face;
    }

    /// <summary>Any thread may call this.</summary>
    public void Build(ItemContext context)
    {
        if (!piece.IsLost && TakeNotesOfParts())
        {
            CountPoints(context);
            piece.Try(() => BuildGeometry(context.Units.Uncertainty));
        }
    }

    /// <summary>Turns a face that has been built round.</summary>
    public void Flip()
    {
        if (Stated is { } stated)
        {
            _isFlipped = !_isFlipped;
            Keep([.. stated.Parts.Select(part => part.Flip())]);
        }
    }

    /// <summary>Makes a built face the rest of its surface, if that is preferred.</summary>
    public void ReverseBoundsIf(Func<IReadOnlyList<TrimmedSurface>, bool> isPreferred) => piece.Try(() =>
    {
        BuiltFace rest = BuildFrom(reversesBounds: !_opposesSurface);
        if (rest.Parts.Count > 0 && isPreferred(rest.Parts))
        {
            Array.ForEach(_bounds, bound => bound.Reverse());
            Keep(WithNormalsOfShell(rest.Parts));
            piece.Warn(DiagnosticCodes.FlagMismatch, "Its bounds run against those of its neighbours, and are reversed.");
        }
    });

    private static bool HasSurface(Instance face) => face.Is("ADVANCED_FACE") || face.Is("FACE_SURFACE");

    private static Parameters AttributesOf(Instance face) =>
        IsFace(face) ? face.Read("REPRESENTATION_ITEM", "FACE", HasSurface(face) ? "FACE_SURFACE" : "SUBFACE") : throw face.IsNo("face");

    private void ReadTopology(BodyParts parts)
    {
        Instance face = piece.Source;
        Parameters parameters = AttributesOf(face);
        _name = parameters.Name();
        _bounds = parameters.ListOf(list => Bound.Read(list.Reference(), piece.Source, parts));
        Array.ForEach(_bounds, bound => bound.CountUses(_isFlipped));
        for (int depth = 0; !HasSurface(face) && face.Is("SUBFACE"); depth++)
        {
            face = depth < MostParents ? parameters.Reference() : throw face.Broken(DiagnosticCodes.Reference, "It is a part of itself.");
            parameters = AttributesOf(face).Skip(2);
        }

        // A polygon says where its plane is. Edges do not say what lies between them.
        if (HasSurface(face) && !(IsPolygon && parameters.SkipAbsent()))
        {
            Surface = parts.SurfaceOf(parameters.Reference(), piece.Source);
            _opposesSurface = !parameters.Flag();
        }
    }

    /// <summary>False if the surface or an edge is lost, and the face with it.</summary>
    private bool TakeNotesOfParts()
    {
        piece.Include(Surface?.Notes);
        foreach (Bound bound in _bounds)
        {
            for (int i = 0; i < bound.Uses.Length && !piece.IsLost; i++)
            {
                piece.Include(bound.Uses[i].Edge.Notes);
            }
        }

        return !piece.IsLost;
    }

    /// <summary>Holds the face to the limits before it is built. Its surface and its edges count for each use, as in the model.</summary>
    private void CountPoints(ItemContext context)
    {
        double points = Surface?.Value is { Analytic: null, Unbounded: null } bounded ? bounded.Nurbs.Net.Points.Length : 0;
        foreach (Bound bound in _bounds)
        {
            foreach (EdgeUse use in bound.Uses)
            {
                points += use.Edge.PointCount;
            }
        }

        if (points > context.Limits.MaxControlPoints)
        {
            context.Limits.CheckSize(degree: 1, points, piece.Source);
        }

        context.Total.Add(new ResourceCount(0, points), piece.Source);
    }

    private BuiltFace BuildFrom(bool reversesBounds)
    {
        StatedLoop[] loops = Array.ConvertAll(_bounds, bound => bound.ToLoop(reversesBounds));
        StatedSurface surface = Surface?.Value
            ?? LoopPlane.Of(loops)
            ?? throw piece.Source.Broken(DiagnosticCodes.Geometry, "It has no surface, and its bounds span no plane.");
        return FaceBuilder.Build(surface, loops, LoopRoles.FaceToTheLeft);
    }

    private IReadOnlyList<TrimmedSurface> WithNormalsOfShell(IReadOnlyList<TrimmedSurface> parts) =>
        _opposesSurface == _isFlipped ? parts : [.. parts.Select(part => part.Flip())];

    private void BuildGeometry(double uncertainty)
    {
        if (IsPolygon && Surface?.Value?.Analytic is AnalyticPlane plane && StandsOff(plane, uncertainty))
        {
            piece.Warn(DiagnosticCodes.Trim, "Its corners do not lie in its plane; the plane through them is used.");
            (Surface, _opposesSurface) = (null, false);
        }

        // A whole sphere is often given a seam that has nothing to do with its poles. Rounding would decide what that encloses.
        if (Surface?.Value?.Analytic is AnalyticSphere)
        {
            _bounds = Array.FindAll(_bounds, bound => !bound.IsSlit);
        }

        BuiltFace built = BuildFrom(reversesBounds: _opposesSurface);
        foreach (FaceNote note in built.Notes)
        {
            piece.Record(note, uncertainty);
        }

        if (!piece.IsLost)
        {
            Keep(WithNormalsOfShell(built.Parts));
        }
    }

    /// <summary>Whether a polygon is planar, but not in its stated plane.</summary>
    private bool StandsOff(AnalyticPlane plane, double uncertainty)
    {
        Point3[] corners = [.. Uses.SelectMany(use => use.Edge.CurveFor(isReversed: false)?.Net.Points ?? [])];
        double allowed = Math.Max(uncertainty, SpaceCurveMatcher.RelativeTolerance * Box3.Around(corners).Diagonal);
        return DistanceFrom(plane) > allowed
            && LoopPlane.Of(_bounds.Select(bound => bound.ToLoop(isReversed: false)))?.Analytic is { } own
            && DistanceFrom(own) <= allowed;

        double DistanceFrom(AnalyticSurface surface) =>
            corners.Select(corner => Math.Abs(surface.SignedDistanceTo(corner))).DefaultIfEmpty().Max();
    }

    private void Keep(IReadOnlyList<TrimmedSurface> parts)
    {
        List<StatedCoedge> coedges = new(_bounds.Sum(bound => bound.Uses.Length));
        List<Point3>? loneVertices = null;
        foreach (Bound bound in _bounds)
        {
            bound.AddCoedges(coedges, isReversed: _isFlipped);
            if (bound.LoneVertex is { } vertex)
            {
                (loneVertices ??= []).Add(vertex);
            }
        }

        Stated = new StatedFace(parts, coedges, (IReadOnlyList<Point3>?)loneVertices ?? []);
        piece.Entities = new CadEntity[parts.Count];
        for (int i = 0; i < parts.Count; i++)
        {
            piece.Entities[i] = new FaceEntity(parts[i]) { Name = _name };
        }
    }
}
