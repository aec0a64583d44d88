namespace CadSplines.Interchange.Tests.Iges;

/// <summary>Builds IGES B-reps. Each edge has lists of its own. A negative pointer is an edge or a face that is used reversed.</summary>
internal sealed class BrepSample : FaceSample
{
    private readonly Dictionary<(Point3, Point3), int> _straightEdges = [];

    public static Point3 OnCircle(double radius, double degrees, double z) =>
        new(radius * double.CosPi(degrees / 180), radius * double.SinPi(degrees / 180), z);

    public int Edge(int curve, Point3 start, Point3 end)
    {
        int vertices = Add($"502,2,{start.X},{start.Y},{start.Z},{end.X},{end.Y},{end.Z}", form: 1);
        return Add($"504,1,{curve},{vertices},1,{vertices},{(start == end ? 1 : 2)}", form: 1);
    }

    /// <summary>The one straight edge between two points.</summary>
    public int Straight(Point3 start, Point3 end)
    {
        if (_straightEdges.TryGetValue((end, start), out int back))
        {
            return -back;
        }

        if (!_straightEdges.ContainsKey((start, end)))
        {
            _straightEdges.Add((start, end), Edge(Line(start, end), start, end));
        }

        return _straightEdges[(start, end)];
    }

    /// <summary>An anticlockwise circle about the Z axis, whose vertex is at an angle in degrees.</summary>
    public int Circle(double radius, double z, double vertex = 0) =>
        Edge(Arc(radius, z, vertex, vertex), OnCircle(radius, vertex, z), OnCircle(radius, vertex, z));

    public int EdgeLoop(params int[] edges) =>
        Add($"508,{edges.Length},{string.Join(',', edges.Select(edge => $"{Use(edge)},0"))}", form: 1);

    /// <summary>A loop whose edges each have a straight pcurve, from one corner in (u, v) to the next.</summary>
    public int EdgeLoop(int[] edges, (double U, double V)[] corners)
    {
        Point3[] flat = Array.ConvertAll(corners, corner => new Point3(corner.U, corner.V, 0));
        string[] uses = [.. edges.Select((edge, i) => $"{Use(edge)},1,0,{Line(flat[i], flat[(i + 1) % flat.Length])}")];
        return Add($"508,{edges.Length},{string.Join(',', uses)}", form: 1);
    }

    public int VertexLoop(Point3 at) => Add($"508,1,1,{Add($"502,1,{at.X},{at.Y},{at.Z}", form: 1)},1,1,0", form: 1);

    public int Plane(Point3 origin, Vec3 normal) =>
        Add($"190,{Add($"116,{origin.X},{origin.Y},{origin.Z},0")},{Add($"123,{normal.X},{normal.Y},{normal.Z}")}");

    /// <summary>A level face within a circle, with its normal upwards.</summary>
    public int Disc(int circle, double z) => SolidFace(Plane(new(0, 0, z), Vec3.UnitZ), EdgeLoop(circle));

    /// <summary>A flat face with anticlockwise corners, whose plane lies some way above them.</summary>
    public int Facet(double lift, params Point3[] corners)
    {
        Vec3 normal = (corners[1] - corners[0]).Cross(corners[2] - corners[1]).Normalized();
        int loop = EdgeLoop([.. corners.Select((corner, i) => Straight(corner, corners[(i + 1) % corners.Length]))]);
        return SolidFace(Plane(corners[0] + (lift * normal), normal), loop);
    }

    /// <summary>The faces of a cube, with their normals outwards. Its least corner has three equal coordinates.</summary>
    public int[] Cube(double side, double corner = 0, double lift = 0)
    {
        int[][] faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        return Array.ConvertAll(faces, face => Facet(lift, Array.ConvertAll(face, Corner)));

        Point3 Corner(int bits) => new(At(bits), At(bits >> 1), At(bits >> 2));

        double At(int bits) => corner + (side * (bits & 1));
    }

    public int Shell(int[] faces, int matrix = 0) =>
        Add($"514,{faces.Length},{string.Join(',', faces.Select(face => $"{Math.Abs(face)},{(face > 0 ? 1 : 0)}"))}", form: 1, matrix);

    public int Solid(params int[] faces) => Add($"186,{Shell(faces)},1,0");

    private static string Use(int edge) => $"0,{Math.Abs(edge)},1,{(edge > 0 ? 1 : 0)}";
}
