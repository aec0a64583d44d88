namespace CadSplines.Interchange.Json;

/// <summary>Reads one shell, and checks all that <see cref="ShellTables"/> promises.</summary>
/// <param name="context">The reading.</param>
/// <param name="origin">The shell's body.</param>
/// <param name="takeFace">The face that an index of an entity leads to.</param>
/// <param name="mustBeClosed">Whether a free edge is a fault.</param>
internal sealed class JsonShellReader(ReadContext context, EntityOrigin origin, Func<JsonValue, TrimmedSurface> takeFace, bool mustBeClosed)
{
    private readonly JsonGeometryReader _geometry = new(context.Log, origin);
    private readonly List<StatedFace> _faces = [];
    private Point3[] _vertices = [];
    private EdgeRow[] _edges = [];

    public Shell Read(JsonFields fields)
    {
        JsonValue faces = fields.Required("faces");
        _vertices = [.. fields.Required("vertices").Items().Select(ReadVertex)];
        context.Count(new ResourceCount(0, _vertices.Length), origin);

        // Edges may take their curves from faces, and the loops of faces refer to edges.
        _faces.AddRange(faces.Items().Select(face => Members(face, ReadFace)));
        if (_faces.Count == 0)
        {
            throw faces.Expected("at least one face");
        }

        JsonValue[] edges = [.. fields.Required("edges").Items()];
        _edges = Array.ConvertAll(edges, edge => Members(edge, ReadEdge));
        Shell shell = new(new ShellTables(_vertices, _edges, [.. _faces.Select(ReadLoops)]));
        if (shell.Edges.FirstOrDefault(edge => edge.Coedges.Count < (mustBeClosed ? 2 : 1)) is { } faulty)
        {
            throw edges[faulty.Index].Expected(faulty.IsFree ? "an edge used twice, since a solid is closed" : "an edge that is used");
        }

        return shell;
    }

    private static Point3 ReadVertex(JsonValue value)
    {
        Point3 point = JsonGeometryReader.Point(value);
        return (point - Point3.Origin).LargestComponent <= Real.Largest ? point : throw value.Expected("coordinates of at most 1e100");
    }

    /// <summary>A trim may be referred to once for each of its curves. Otherwise a short file could ask for any amount of work.</summary>
    private static TrimEdge Take(JsonValue number, StatedFace face, HashSet<int> taken)
    {
        int index = number.Index(face.Trims.Length, "trims of its face");
        return taken.Add(index) ? face.Trims[index] : throw number.Expected("a trim that has not been used before");
    }

    private T Members<T>(JsonValue value, Func<JsonFields, T> read)
    {
        context.Meter.Report(value.Progress);
        return JsonFields.Read(value, context.Log, origin, read);
    }

    private StatedFace ReadFace(JsonFields fields) => new(takeFace(fields.Required("entity")), fields.Required("loops"));

    private EdgeRow ReadEdge(JsonFields fields)
    {
        int start = VertexOf(fields, "start"), end = VertexOf(fields, "end");
        if (fields.Optional("trim") is not { } trim)
        {
            return new EdgeRow(start, end, fields.Optional("curve") is { } stated ? ReadCurve(stated) : null);
        }

        StatedFace face = _faces[fields.Required("face").Index(_faces.Count, "faces of its shell")];
        NurbsCurve curve = Take(trim, face, face.TakenSpaceCurves).SpaceCurve ?? throw trim.Expected("a trim that has a curve in space");
        return new EdgeRow(start, end, fields.Optional("reversed")?.Boolean() == true ? curve.Reverse() : curve);
    }

    private FaceRow ReadLoops(StatedFace face)
    {
        FaceRow row = new(face.Geometry, [.. face.Loops.Items().Select(loop => ReadLoop(loop, face))]);

        // The loops of nearly every face are its trims, all of them and the right way round, and that saves clipping it.
        int coedges = row.Loops.Sum(loop => loop.Length);
        bool areTrims = face.TakenPcurves.Count == face.Trims.Length && coedges == face.Trims.Length;
        bool isBoundary = areTrims && face.Geometry.Loops.SequenceEqual(face.Geometry.StatedLoops);
        return isBoundary || LoopChecks.BoundTheFace(row) ? row : throw face.Loops.Expected("loops that enclose what the face's trims do");
    }

    private CoedgeRow[] ReadLoop(JsonValue loop, StatedFace face)
    {
        JsonValue[] stated = [.. loop.Items()];
        CoedgeRow[] rows = Array.ConvertAll(stated, coedge => Members(coedge, fields => ReadCoedge(fields, face)));
        for (int i = 0; i < rows.Length; i++)
        {
            if (LoopChecks.Unmet(rows[i], rows[(i + 1) % rows.Length], _edges, face.Geometry.Surface) is string expectation)
            {
                throw stated[i].Expected(Invariant($"coedge {i} of its loop to {expectation}"));
            }
        }

        return rows.Length > 0 ? rows : throw loop.Expected("at least one coedge");
    }

    private CoedgeRow ReadCoedge(JsonFields fields, StatedFace face)
    {
        TrimEdge trim = fields.Optional("trim") is { } number
            ? Take(number, face, face.TakenPcurves)
            : new TrimEdge(ReadCurve(fields.Required("uv")));
        int? edge = fields.Optional("edge")?.Index(_edges.Length, "edges of its shell");
        bool isReversed = edge is not null && fields.Optional("reversed")?.Boolean() == true;
        return new CoedgeRow(trim.Curve, VertexOf(fields, "start"), edge, isReversed);
    }

    private int VertexOf(JsonFields fields, string name) => fields.Required(name).Index(_vertices.Length, "vertices of its shell");

    private NurbsCurve ReadCurve(JsonValue value)
    {
        NurbsCurve curve = _geometry.Nested(value);
        context.Limits.CheckSize(curve.Degree, curve.ControlPoints.Length, origin);
        context.Count(new ResourceCount(0, curve.ControlPoints.Length), origin);
        return curve;
    }

    private sealed record StatedFace(TrimmedSurface Geometry, JsonValue Loops)
    {
        /// <summary>As they stand in the entity: those of the outer loop, and then those of each hole.</summary>
        public TrimEdge[] Trims { get; } = [.. Geometry.StatedLoops.SelectMany(loop => loop.Edges)];

        public HashSet<int> TakenPcurves { get; } = [];

        public HashSet<int> TakenSpaceCurves { get; } = [];
    }
}
