namespace CadSplines.Interchange.Step;

/// <summary>An edge that some bound of a body lists. Its curve is read once, for all the faces that use it.</summary>
internal sealed class ListedEdge
{
    /// <summary>A subedge lies on an edge, which may be a subedge too. A cycle must end.</summary>
    private const int MostParents = 8;

    private readonly Instance _source;
    private readonly long _identity;
    private (Point3 Start, Point3 End)? _vertices;
    private int _forwardUses, _backwardUses;
    private Bound? _lastBound;

    /// <summary>From the first vertex to the second; null if the edge has no length, or is lost.</summary>
    private NurbsCurve? _curve;

    /// <param name="source">An EDGE_CURVE or a SUBEDGE.</param>
    /// <param name="face">A face that uses it.</param>
    public ListedEdge(Instance source, Instance face) => (_source, _identity, Notes) = (source, source.Number, new ItemPiece(face));

    /// <summary>A side of a polygon. It is no instance, so its identity is negative.</summary>
    public ListedEdge(long identity, Point3 start, Point3 end) => (_identity, _vertices) = (identity, (start, end));

    /// <summary>What befell it, which befalls each of its faces; null for the side of a polygon.</summary>
    public ItemPiece? Notes { get; private set; }

    public bool IsLost => Notes is { IsLost: true };

    /// <summary>Whether just one bound lists it.</summary>
    public bool IsFree => _forwardUses + _backwardUses == 1;

    /// <summary>Whether two bounds run along it the same way, as those of an oriented shell never do.</summary>
    public bool IsUsedTwiceOneWay => (_forwardUses, _backwardUses) is (2, 0) or (0, 2);

    /// <summary>Whether one bound lists it twice.</summary>
    public bool IsSeam { get; private set; }

    /// <summary>The control points of its curve, once that has been read.</summary>
    public int PointCount => _curve?.Net.Points.Length ?? 0;

    private NurbsCurve? ReversedCurve => field ??= _curve?.Reverse();

    public static Point3 PointOf(Instance vertex, StepUnits units) =>
        Placements.Point(vertex.As("VERTEX_POINT").Read("REPRESENTATION_ITEM", "VERTEX_POINT").Skip().Reference(), units);

    public void CountUse(Bound bound, bool isReversed)
    {
        IsSeam |= bound == _lastBound;
        _lastBound = bound;
        _forwardUses += isReversed ? 0 : 1;
        _backwardUses += isReversed ? 1 : 0;
    }

    /// <summary>Any thread may call this.</summary>
    public void Read(ItemContext context)
    {
        if (Notes is { } notes)
        {
            notes.Try(() => ReadCurve(context, notes));
        }
        else if (_vertices is var (start, end))
        {
            Keep(NurbsCurve.Line(start, end));
        }
    }

    /// <summary>Gives an edge whose curve is lost the straight line between its vertices, if it has two.</summary>
    public void Straighten()
    {
        if (Notes is { } lost && _vertices is var (start, end) && start != end)
        {
            Keep(NurbsCurve.Line(start, end));
            Notes = new ItemPiece(lost.Source);
            Notes.Warn(DiagnosticCodes.Trim, $"The curve of its {_source} is broken. The line in which its two planes meet is used.");
        }
    }

    public NurbsCurve? CurveFor(bool isReversed) => isReversed ? ReversedCurve : _curve;

    public StatedCoedge? CoedgeFor(bool isReversed) =>
        _curve is not null && _vertices is var (start, end) ? new StatedCoedge(_identity, _curve, start, end, isReversed) : null;

    private static Parameters AttributesOf(Instance edge)
    {
        string subtype = edge.Is("EDGE_CURVE") ? "EDGE_CURVE" : edge.Is("SUBEDGE") ? "SUBEDGE" : throw edge.IsNo("edge with a curve");
        return edge.Read("REPRESENTATION_ITEM", "EDGE", subtype).Skip();
    }

    private void ReadCurve(ItemContext context, ItemPiece notes)
    {
        Instance edge = _source;
        Parameters parameters = AttributesOf(edge);
        Point3 start = PointOf(parameters.Reference(), context.Units);
        Point3 end = PointOf(parameters.Reference(), context.Units);
        _vertices = (start, end);
        for (int depth = 0; !edge.Is("EDGE_CURVE"); depth++)
        {
            edge = depth < MostParents ? parameters.Reference() : throw edge.Broken(DiagnosticCodes.Reference, "It is a part of itself.");
            parameters = AttributesOf(edge).Skip(2);
        }

        Instance curve = parameters.Reference();
        bool sameSense = parameters.Flag();
        Keep(CurveReader.Read(curve, context, notes).Between(start, end, sameSense, isClosed: start == end));
        context.Total.Add(new ResourceCount(0, PointCount), _source);
    }

    private void Keep(NurbsCurve curve) => _curve = curve.IsPoint ? null : curve;
}
