namespace CadSplines.Meshing;

/// <summary>A face while its shell is meshed: its criteria, the samples of its edges, and the polygon that they form.</summary>
internal sealed class ShellFace
{
    /// <summary>Stations that are added later may find a wider gap than those before, by about this factor.</summary>
    private const double GapMargin = 1.5;

    /// <summary>The most of the tolerance that is set aside for gaps. A wider gap spoils it, however many triangles there are.</summary>
    private const double MostGapFraction = 0.75;

    private readonly List<SharedChord> _chords = [];
    private Polygon? _polygon;

    public ShellFace(Face face, MeshCriteria criteria)
    {
        Face = face;
        Criteria = criteria;
        Parts = face.Geometry.Surface.ContinuousParts();
        Surface = new(Parts[0], face.Geometry.Boundary.Sides, criteria.MaxDeviation) { Analytic = face.Geometry.StatedAnalytic?.Surface };
    }

    public Face Face { get; }

    public MeshCriteria Criteria { get; private set; }

    public SampledSurface Surface { get; }

    /// <summary>Whether the surface jumps. Such a face is in pieces that its topology does not know, and is meshed alone.</summary>
    public bool IsTorn => Parts.Length > 1;

    /// <summary>The coedges of each loop, with the samples of their edges.</summary>
    public (EdgeUse Use, EdgeSamples Edge)[][] Loops { get; set; } = [];

    /// <summary>Why the face cannot be meshed; null so far as it can.</summary>
    public string? Failure { get; set; }

    public IEnumerable<EdgeSamples> Edges => Coedges.Select(coedge => coedge.Edge);

    private NurbsSurface[] Parts { get; }

    private IEnumerable<(EdgeUse Use, EdgeSamples Edge)> Coedges => Loops.SelectMany(loop => loop);

    private InteriorMesher Interior => field ??= InteriorMesher.For(Surface, Criteria);

    /// <summary>Takes what the gaps to its neighbours need out of the tolerance, and returns whether that changed it.</summary>
    public bool AllowForGaps()
    {
        double gap = Coedges.Select(coedge => coedge.Edge.GapOf(coedge.Use)).DefaultIfEmpty().Max();
        if (gap <= Criteria.NegligibleGap || gap >= MostGapFraction * Criteria.Tolerance)
        {
            return false;
        }

        Criteria = Criteria.WithTolerance(Criteria.Tolerance - Math.Min(GapMargin * gap, MostGapFraction * Criteria.Tolerance));
        return true;
    }

    /// <summary>Forms the polygon from the edges' present stations, and returns the chords that this face needs halved.</summary>
    public List<SharedChord> FormPolygon()
    {
        _chords.Clear();
        _chords.Capacity = Edges.Sum(edge => edge.ChordCount);
        _polygon = new(Criteria, _chords.Capacity);
        foreach ((EdgeUse Use, EdgeSamples Edge)[] loop in Loops)
        {
            foreach ((EdgeUse use, EdgeSamples edge) in loop)
            {
                edge.AddChords(use, _polygon, _chords);
            }

            _polygon.CloseLoop();
        }

        HashSet<int> coarse = _chords.Count == 0 ? [] : CoarseChords(_polygon);
        return coarse.Count == 0 ? [] : WorthHalving(coarse.OrderBy(i => i));
    }

    /// <summary>The chords at the flipped triangles of its patch. Beside a tight bend, a chord can pass behind inner vertices.</summary>
    public List<SharedChord> ChordsAtFlippedTriangles(FacePatch patch)
    {
        HashSet<SharedVertex> corners = [.. patch.SharedCornersOfFlippedFacets()];
        IEnumerable<int> touching = corners.Count == 0 ? [] : _polygon!.Sides()
            .Where(side => corners.Contains(_chords[side.From].Start) || corners.Contains(_chords[side.To].Start))
            .Select(side => side.From);
        return WorthHalving(touching.Where(i => _chords[i].Gap == 0));
    }

    /// <summary>The triangles within the polygon that was formed last.</summary>
    public FacePatch MeshInterior()
    {
        Polygon polygon = _polygon!;
        FaceTriangles? triangles = _chords.Count == 0 ? null : TryTriangulate(polygon);
        FacePatch patch = new PatchBuilder(polygon, _chords, Surface.Nurbs.Net.Resolution).Build(triangles);
        triangles?.Release();
        Criteria.CheckLimits(patch.Facets.Count);
        return patch;
    }

    /// <summary>Without triangles the whole polygon is a crevice, and is filled as one: coarsely, but the shell stays closed.</summary>
    private FaceTriangles? TryTriangulate(Polygon polygon)
    {
        try
        {
            return Interior.Mesh(polygon);
        }
        catch (InvalidOperationException failure) when (failure.Message == Triangulation.TooCloseMessage)
        {
            return null;
        }
    }

    private List<SharedChord> WorthHalving(IEnumerable<int> chords)
    {
        double weld = _polygon?.WeldDistance ?? 0;
        return [.. chords.Where(i => !_chords[i].Station.IsCollapsed && _polygon!.ChordAt(i).IsCurved(weld)).Select(i => _chords[i])];
    }

    /// <summary>The chords that cut through the face, those of a loop that is no polygon yet, or all if they enclose nothing.</summary>
    private HashSet<int> CoarseChords(Polygon polygon)
    {
        Func<BoundaryVertex, Point2> toPlane = Interior.ToPlane(polygon);
        HashSet<int> coarse = new CuttingChords(polygon, toPlane).Find();
        bool enclosesNothing = coarse.Count == 0 && polygon.AreaIn(toPlane) <= 0;
        foreach ((int start, int end) in polygon.Loops)
        {
            IEnumerable<int> loop = Enumerable.Range(start, end - start);
            if (enclosesNothing || loop.Where(i => !_chords[i].Station.IsCollapsed).Take(3).Count() < 3)
            {
                coarse.UnionWith(loop);
            }
        }

        return coarse;
    }
}
