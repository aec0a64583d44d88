using System.Text;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>Writes the topology of a STEP file. A negative number among edges or loops stands for the reversed one.</summary>
internal sealed class BrepSample
{
    /// <summary>A part in millimetres and radians, whose shape is #16. Added instances are numbered after these.</summary>
    private const string Opening = """
        ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;
        #1=APPLICATION_CONTEXT('');#3=PRODUCT_CONTEXT('',#1,'mechanical');#4=PRODUCT('part','part','',(#3));
        #5=PRODUCT_DEFINITION_FORMATION('','',#4);#6=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
        #7=PRODUCT_DEFINITION('design','',#5,#6);#8=PRODUCT_DEFINITION_SHAPE('','',#7);#9=SHAPE_DEFINITION_REPRESENTATION(#8,#16);
        #11=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));#12=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
        #15=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#11,#12))REPRESENTATION_CONTEXT('',''));
        """;

    private readonly StringBuilder _text = new(Opening);
    private readonly Dictionary<Point3, int> _vertices = [];
    private readonly Dictionary<(Point3, Point3), int> _lines = [];
    private int _last = 16;

    public static string Flag(bool value) => value ? ".T." : ".F.";

    public static string List(params IEnumerable<int> instances) => $"({string.Join(",", instances.Select(number => $"#{number}"))})";

    /// <summary>The corners of each side of a box, anticlockwise seen from outside.</summary>
    public static Point3[][] SidesOfBox(Point3 min, Point3 max)
    {
        int[][] sides = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        return Array.ConvertAll(sides, side => Array.ConvertAll(side, Corner));

        Point3 Corner(int bits) => new((bits & 1) == 0 ? min.X : max.X, (bits & 2) == 0 ? min.Y : max.Y, (bits & 4) == 0 ? min.Z : max.Z);
    }

    public int Add(FormattableString instance)
    {
        _text.Append('#').Append(++_last).Append('=').Append(FormattableString.Invariant(instance)).Append(";\n");
        return _last;
    }

    public ReadResult Read(params int[] items)
    {
        string whole = $"{_text}#16=SHAPE_REPRESENTATION('',{List(items)},#15);ENDSEC;END-ISO-10303-21;";
        return CadFile.Read(new MemoryStream(Encoding.ASCII.GetBytes(whole)));
    }

    public int Point(Point3 point) => Add($"CARTESIAN_POINT('',({point.X:E16},{point.Y:E16},{point.Z:E16}))");

    public int Direction(Vec3 direction) => Add($"DIRECTION('',({direction.X:E16},{direction.Y:E16},{direction.Z:E16}))");

    public int Frame(Point3 origin, Vec3 axis) => Add($"AXIS2_PLACEMENT_3D('',#{Point(origin)},#{Direction(axis)},$)");

    /// <summary>An analytic surface about the Z axis.</summary>
    public int Surface(string type, string dimensions) => Add($"{type}('',#{Frame(Point3.Origin, Vec3.UnitZ)},{dimensions})");

    public int Plane(Point3 origin, Vec3 normal) => Add($"PLANE('',#{Frame(origin, normal)})");

    public int Vertex(Point3 point) =>
        _vertices.TryGetValue(point, out int vertex) ? vertex : _vertices[point] = Add($"VERTEX_POINT('',#{Point(point)})");

    public int Edge(Point3 start, Point3 end, int curve, bool sameSense = true) =>
        Add($"EDGE_CURVE('',#{Vertex(start)},#{Vertex(end)},#{curve},{Flag(sameSense)})");

    public int Circle(Point3 centre, Vec3 axis, double radius) => Add($"CIRCLE('',#{Frame(centre, axis)},{radius:E16})");

    /// <summary>A whole circle, anticlockwise about the Z axis, whose vertex is not where its parameter starts.</summary>
    public int Ring(double radius, double height, bool sameSense = true)
    {
        Point3 vertex = new(0.6 * radius, 0.8 * radius, height);
        return Edge(vertex, vertex, Circle(new Point3(0, 0, height), sameSense ? Vec3.UnitZ : -Vec3.UnitZ, radius), sameSense);
    }

    /// <summary>The one straight edge between two points.</summary>
    public int Line(Point3 start, Point3 end)
    {
        if (_lines.TryGetValue((end, start), out int edge))
        {
            return -edge;
        }

        if (!_lines.TryGetValue((start, end), out edge))
        {
            int vector = Add($"VECTOR('',#{Direction(end - start)},1.)");
            edge = _lines[(start, end)] = Edge(start, end, Add($"LINE('',#{Point(start)},#{vector})"));
        }

        return edge;
    }

    /// <summary>Makes an edge stand for the line between two points.</summary>
    public void ReplaceLine(Point3 start, Point3 end, int edge) => _lines[(start, end)] = edge;

    public int[] Lines(Point3[] corners) => [.. corners.Select((corner, i) => Line(corner, corners[(i + 1) % corners.Length]))];

    public int Loop(params IEnumerable<int> edges) =>
        Add($"EDGE_LOOP('',{List([.. edges.Select(edge => Add($"ORIENTED_EDGE('',*,*,#{Math.Abs(edge)},{Flag(edge > 0)})"))])})");

    public int VertexLoop(Point3 point) => Add($"VERTEX_LOOP('',#{Vertex(point)})");

    public int PolyLoop(IEnumerable<Point3> corners) => Add($"POLY_LOOP('',{List([.. corners.Select(Point)])})");

    public int Bound(int loop, string type = "FACE_BOUND") => Add($"{type}('',#{Math.Abs(loop)},{Flag(loop > 0)})");

    public int Face(int surface, bool sameSense, params int[] loops) =>
        Add($"ADVANCED_FACE('',{List([.. loops.Select(loop => Bound(loop))])},#{surface},{Flag(sameSense)})");

    public int Polygon(Point3[] corners) =>
        Face(Plane(corners[0], (corners[1] - corners[0]).Cross(corners[2] - corners[1])), sameSense: true, Loop(Lines(corners)));

    /// <summary>The face that closes a ring, with its normal up or down the Z axis.</summary>
    public int Disc(int ring, double height, bool facesUp) =>
        Face(Plane(new Point3(0, 0, height), Vec3.UnitZ), facesUp, Loop(facesUp ? ring : -ring));

    public int[] Cube(double min, double max) => [.. SidesOfBox(new Point3(min, min, min), new Point3(max, max, max)).Select(Polygon)];

    public int Shell(params IEnumerable<int> faces) => Add($"CLOSED_SHELL('',{List(faces)})");

    public int Solid(params IEnumerable<int> faces) => Add($"MANIFOLD_SOLID_BREP('',#{Shell(faces)})");
}
