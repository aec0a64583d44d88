namespace CadSplines.Interchange.Step;

/// <summary>The edges and surfaces that the faces of one body share. One thread collects them, and all cores then read them.</summary>
internal sealed class BodyParts(ItemContext context)
{
    /// <summary>Planes at a smaller angle than this, in radians, may be one plane, in which an edge can take any course.</summary>
    private const double LeastAngleOfPlanes = 1e-3;

    private readonly List<ListedEdge> _edges = [];
    private readonly Dictionary<Instance, ListedEdge> _edgeOfInstance = [];
    private readonly Dictionary<(Point3 Start, Point3 End), ListedEdge> _sides = [];
    private readonly Dictionary<Instance, SharedSurface> _surfaces = [];

    public StepUnits Units => context.Units;

    /// <summary>Whether the file itself leaves some edge with one face.</summary>
    public bool HasFreeEdge => _edges.Exists(edge => edge.IsFree && edge.CurveFor(isReversed: false) is not null);

    /// <summary>Counts the faces of a shell or the edges of a loop, before memory is taken for them.</summary>
    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void Count(ResourceCount count, Instance place)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        context.Total.Add(count, place);
    }

    public ListedEdge EdgeOf(Instance source, Instance face)
    {
        if (!_edgeOfInstance.TryGetValue(source, out ListedEdge? edge))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            edge = new ListedEdge(source, face);
            _edgeOfInstance.Add(source, edge);
            _edges.Add(edge);
        }

        return edge;
    }

    /// <summary>Polygons share a side if they have its corners, whether or not those are the same instances.</summary>
    public EdgeUse SideBetween(Point3 start, Point3 end)
    {
        if (_sides.TryGetValue((end, start), out ListedEdge? side))
        {
            return new EdgeUse(side, IsReversed: true);
        }

        if (!_sides.TryGetValue((start, end), out side))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            side = new ListedEdge(identity: -1 - _sides.Count, start, end);
            _sides.Add((start, end), side);
            _edges.Add(side);
        }

        return new EdgeUse(side, IsReversed: false);
    }

    public SharedSurface SurfaceOf(Instance source, Instance face)
    {
        if (!_surfaces.TryGetValue(source, out SharedSurface? surface))
        {
            surface = new SharedSurface(source, face);
            _surfaces.Add(source, surface);
        }

        return surface;
    }

    /// <summary>Builds the faces of the body's shells.</summary>
    public void BuildShells(ListedShell[] shells)
    {
        BuildFaces([.. shells.SelectMany(shell => shell.Faces)]);
        if (_edges.Exists(edge => edge.IsUsedTwiceOneWay))
        {
            Array.ForEach(shells, shell => BoundSenses.Correct(shell, context));
        }
    }

    /// <summary>Reads all that has been collected, and builds the faces from it.</summary>
    public void BuildFaces(ListedFace[] faces)
    {
        SharedSurface[] surfaces = [.. _surfaces.Values];
        AllCores.Each(surfaces.Length + _edges.Count, ReadPart, cancellation: context.Cancellation);
        if (_edges.Exists(edge => edge.IsLost))
        {
            StraightenLostEdges(faces);
        }

        AllCores.Each(faces.Length, i => faces[i].Build(context), cancellation: context.Cancellation);

        void ReadPart(int index)
        {
            if (index < surfaces.Length)
            {
                surfaces[index].Read(context);
            }
            else
            {
                _edges[index - surfaces.Length].Read(context);
            }
        }
    }

    /// <summary>Where two planes meet, the vertices say all about an edge, so a broken curve need cost no face.</summary>
    private static void StraightenLostEdges(ListedFace[] faces)
    {
        IEnumerable<IGrouping<ListedEdge, AnalyticSurface?>> surfacesOfLostEdges =
            from face in faces
            from use in face.Uses
            where use.Edge.IsLost
            group face.Surface?.Value?.Analytic by use.Edge;
        foreach (IGrouping<ListedEdge, AnalyticSurface?> surfaces in surfacesOfLostEdges)
        {
            if (surfaces.ToArray() is [AnalyticPlane one, AnalyticPlane other]
                && one.Frame.Z.Cross(other.Frame.Z).Length > LeastAngleOfPlanes)
            {
                surfaces.Key.Straighten();
            }
        }
    }
}
