using System.Text;

namespace CadSplines.Interchange.Obj;

/// <summary>Writes Wavefront OBJ: triangles with their normals, curves as lines, and points, grouped by name or else by layer.</summary>
internal sealed class ObjWriter(WriteContext context, Stream stream)
{
    // The curves are polylines already, so the tolerance that finds their vertices need only exceed their round-off.
    private const double RoundOffMultiple = 8;

    private readonly byte[] _number = new byte[NumberText.MaxLength];
    private readonly HashSet<string> _renamed = [];

    /// <summary>For the mesh of each shell, the number of each of its vertices in the file; 0 until a face has used it.</summary>
    private readonly Dictionary<TriangleMesh, int[]> _numbers = [];

    private string? _group;
    private int _vertexCount, _normalCount;

    public static void Write(WriteContext context, Stream stream)
    {
        BufferedStream buffered = new(stream, 1 << 16);
        ObjWriter writer = new(context, buffered);
        writer.Line($"# CadSplines, unit: {context.Model.Unit}");
        int index = 0;
        foreach (CadEntity entity in context.Meter.Through(context.Model.Entities))
        {
            writer.Write(entity, context.FaceMeshes[index++]);
        }

        buffered.Flush();
        NoteLostAttributes(context.Model, context.Log);
    }

    private static void NoteLostAttributes(CadModel model, TransferLog log)
    {
        log.NoteLostLineTypes("OBJ", model, model.Entities);
        log.NoteLostLineWeights("OBJ", model, model.Entities);
        log.NoteLostColours("OBJ", model, model.Entities);
        log.NoteLoss(
            "An OBJ group takes an entity's name, so the layers of named entities are not kept",
            model.Entities.Where(entity => entity is { Name.Length: > 0, Layer: not Layer.DefaultName }));
    }

    private void Write(CadEntity entity, FaceMesh? face)
    {
        if (entity is MeshEntity { Mesh.Triangles.Length: 0 })
        {
            context.Log.SkippedGeometry(entity.Origin!, "it has no triangles");
            return;
        }

        context.Log.Exact(entity.Origin!, context.RemarkIfHidden(entity, "OBJ"));
        Group(entity);
        switch (entity)
        {
            case MeshEntity { Mesh: var mesh }:
                Write(mesh, face is null ? [.. Enumerable.Range(Vertices(mesh.Vertices), mesh.Vertices.Length)] : Vertices(face));
                break;
            case CurveEntity { Curve: var curve }:
                Write(curve.ToPolyline(Math.Max(RoundOffMultiple * curve.Net.Resolution, double.Epsilon)));
                break;
            case PointEntity { Point: var point }:
                Line(Invariant($"p {Vertices([point])}"));
                break;
        }
    }

    /// <summary>A blank would start a second group, and a backslash or a hash would continue or end the line.</summary>
    private void Group(CadEntity entity)
    {
        string layer = entity.Layer.Length > 0 ? entity.Layer : Layer.DefaultName;
        string name = entity.Name is { Length: > 0 } own ? own : layer;
        string group = string.Concat(name.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '#' or '\\' ? '_' : c));
        if (group != name && _renamed.Add(name))
        {
            context.Log.Note(Severity.Info, DiagnosticCodes.Renamed, $"The group '{name}' is written as '{group}', to suit OBJ.");
        }

        if (group != _group)
        {
            _group = group;
            Line($"g {group}");
        }
    }

    /// <param name="mesh">The mesh.</param>
    /// <param name="v">The number of each of its vertices in the file.</param>
    private void Write(TriangleMesh mesh, int[] v)
    {
        int n = _normalCount + 1;
        foreach (Vec3 normal in mesh.Normals)
        {
            Triple("vn", Point3.Origin + normal);
        }

        _normalCount += mesh.Normals.Length;
        foreach ((int a, int b, int c) in mesh.Triangles)
        {
            Line(mesh.Normals.IsEmpty
                ? Invariant($"f {v[a]} {v[b]} {v[c]}")
                : Invariant($"f {v[a]}//{n + a} {v[b]}//{n + b} {v[c]}//{n + c}"));
        }
    }

    /// <summary>One line element for each stretch between the polyline's jumps.</summary>
    private void Write(CurvePolyline polyline)
    {
        int first = Vertices(polyline.Points), start = 0;
        foreach (int end in (int[])[.. polyline.Jumps, polyline.Points.Length])
        {
            Line("l " + string.Join(" ", Enumerable.Range(first + start, end - start)));
            start = end;
        }
    }

    /// <summary>Writes those vertices of a face that no neighbour has written, and returns the numbers of all.</summary>
    private int[] Vertices(FaceMesh face)
    {
        if (!_numbers.TryGetValue(face.Whole, out int[]? numbers))
        {
            numbers = _numbers[face.Whole] = new int[face.Whole.Vertices.Length];
        }

        foreach (int vertex in face.SharedVertices.Where(vertex => numbers[vertex] == 0))
        {
            numbers[vertex] = Vertices([face.Whole.Vertices[vertex]]);
        }

        return Array.ConvertAll(face.SharedVertices, vertex => numbers[vertex]);
    }

    /// <returns>The number of the first. OBJ counts from 1 through the whole file.</returns>
    private int Vertices(ReadOnlySpan<Point3> points)
    {
        foreach (Point3 point in points)
        {
            Triple("v", point);
        }

        _vertexCount += points.Length;
        return _vertexCount - points.Length + 1;
    }

    private void Triple(string keyword, Point3 point)
    {
        Text(keyword);
        foreach (double value in (ReadOnlySpan<double>)[point.X, point.Y, point.Z])
        {
            stream.WriteByte((byte)' ');
            // Adding zero turns -0 into 0.
            stream.Write(_number, 0, NumberText.Format(value + 0.0, _number));
        }

        stream.WriteByte((byte)'\n');
    }

    private void Line(string text) => Text(text + "\n");

    private void Text(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        stream.Write(bytes, 0, bytes.Length);
    }
}
