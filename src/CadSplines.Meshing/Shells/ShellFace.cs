namespace CadSplines.Meshing;

/// <summary>A face while its shell is meshed: its criteria, the samples of its edges, and the polygon that they form.</summary>
internal sealed class ShellFace
{
    /// <summary>Stations that are added later may find a wider gap than those before, by about this factor.</summary>
    private const double GapMargin = 1.5;

    /// <summary>The most of the tolerance that is set aside for gaps. A wider gap spoils it anyway, and is no reason for more triangles.</summary>
    private const double MostGapFraction = 0.75;

    private readonly List<SharedChord> _chords = [];
    private Polygon? _polygon;

    public ShellFace(Face face, MeshCriteria criteria)
    {
        Face = face;
        Criteria = criteria;
        Parts = face.Geometry.Surface.ContinuousParts();
        Surface = new(Parts[0], face.Geometry.Boundary.Sides, criteria.MaxDeviation);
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
        if (gap <= Criteria.NegligibleGap || gap >= Criteria.Tolerance)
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
        _polygon = new(Criteria);
        foreach ((EdgeUse Use, EdgeSamples Edge)[] loop in Loops)
        {
            foreach (SharedChord chord in loop.SelectMany(coedge => coedge.Edge.ChordsOf(coedge.Use)))
            {
                _chords.Add(chord);
                _polygon.Add(chord.Chord);
            }

            _polygon.CloseLoop();
        }

        HashSet<int> coarse = _chords.Count == 0 ? [] : CoarseChords(_polygon);
        double weld = coarse.Count == 0 ? 0 : _polygon.WeldDistance;
        return [.. _chords.Where((chord, i) => coarse.Contains(i) && !chord.Station.IsCollapsed && chord.Chord.IsCurved(weld))];
    }

    /// <summary>The triangles within the polygon that was formed last.</summary>
    public FacePatch MeshInterior()
    {
        Polygon polygon = _polygon!;
        double onBoundary = Coedges.Select(coedge => coedge.Use.Test.Deviation).DefaultIfEmpty().Max();
        FaceTriangles? triangles = _chords.Count == 0 ? null : Interior.Mesh(polygon, onBoundary);
        double gap = _chords.Select(chord => chord.Chord.From.Point.DistanceTo(chord.Start.Point)).DefaultIfEmpty().Max();
        double sampled = MeshCriteria.SamplingMargin * (triangles?.Deviation ?? onBoundary);

        FacePatch patch = FacePatch.Of(polygon, _chords.ConvertAll(chord => chord.Start), triangles);
        Criteria.CheckLimits(patch.Facets.Count);
        patch.Deviation = sampled + gap + Surface.Nurbs.Net.Resolution;
        return patch;
    }

    /// <summary>The chords that cut through the face, those of a loop that is no polygon yet, or all if they enclose nothing.</summary>
    private HashSet<int> CoarseChords(Polygon polygon)
    {
        Func<BoundaryVertex, Point2> toPlane = Interior.ToPlane(polygon);
        HashSet<int> coarse = new CuttingChords(polygon.Chords, toPlane).Find();
        bool enclosesNothing = coarse.Count == 0 && polygon.AreaIn(toPlane) <= 0;
        foreach ((int start, int end) in polygon.Loops)
        {
            IEnumerable<int> loop = Enumerable.Range(start, end - start);
            if (enclosesNothing || loop.Count(i => !_chords[i].Station.IsCollapsed) < 3)
            {
                coarse.UnionWith(loop);
            }
        }

        return coarse;
    }
}
