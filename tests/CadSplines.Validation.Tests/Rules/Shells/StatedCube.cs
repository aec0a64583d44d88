using static System.FormattableString;

namespace CadSplines.Validation.Tests;

/// <summary>The IGES text of a cube of side 10 as a 186 solid, with the faults that are asked for. It has no pcurves.</summary>
internal sealed record StatedCube
{
    /// <summary>The corners of each face, anticlockwise from outside. A corner's bits are its x, y and z.</summary>
    private static readonly int[][] Faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

    private static readonly (int Start, int End)[] Edges =
        [.. from start in Enumerable.Range(0, 8) from bit in new[] { 1, 2, 4 } where (start & bit) == 0 select (start, start | bit)];

    public int FaceCount { get; init; } = 6;

    /// <summary>The faces whose orientation flag in the shell is wrong.</summary>
    public int[] Flipped { get; init; } = [];

    /// <summary>Moves the vertex at the origin, and not its edges.</summary>
    public Vec3 VertexShift { get; init; }

    /// <summary>Moves the line from the origin along x, and not its vertices.</summary>
    public Vec3 EdgeShift { get; init; }

    public string Text()
    {
        List<string> entities = [];
        int vertices = Add(502, [.. Enumerable.Range(0, 8).Select(i => Numbers(Corner(i) + (i == 0 ? VertexShift : Vec3.Zero)))]);
        int[] lines = [.. Edges.Select((edge, i) => Line(Corner(edge.Start), Corner(edge.End), i == 0 ? EdgeShift : Vec3.Zero))];
        int edges = Add(504, [.. Edges.Select((edge, i) => $"{lines[i]},{vertices},{edge.Start + 1},{vertices},{edge.End + 1}")]);
        int[] faces = [.. Faces.Take(FaceCount).Select(Face)];
        int shell = Add(514, [.. faces.Select((face, i) => $"{face},{(Flipped.Contains(i) ? 0 : 1)}")]);
        Put($"186,{shell},1,0;");
        return Iges([.. entities]);

        int Line(Point3 start, Point3 end, Vec3 shift) => Put($"110,{Numbers(start + shift)},{Numbers(end + shift)};");

        int Face(int[] corners)
        {
            string points = string.Join(",", new[] { 0, 1, 3, 2 }.Select(i => Numbers(Corner(corners[i]))));
            int surface = Put($"128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,{points},0,1,0,1;");
            int loop = Add(508, [.. corners.Select((corner, i) => Use(corner, corners[(i + 1) % 4]))]);
            return Put($"510,{surface},1,1,{loop};");
        }

        string Use(int from, int to) =>
            $"0,{edges},{Array.IndexOf(Edges, (Math.Min(from, to), Math.Max(from, to))) + 1},{(from < to ? 1 : 0)},0";

        int Put(string entity)
        {
            entities.Add(entity);
            return (2 * entities.Count) - 1;
        }

        int Add(int type, string[] items) => Put($"{type},{items.Length},{string.Join(",", items)};");
    }

    public ReadResult Read() => CadFile.Read(Open(Text()));

    private static Point3 Corner(int bits) => new(10 * (bits & 1), 10 * ((bits >> 1) & 1), 10 * (bits >> 2));

    private static string Numbers(Point3 point) => Invariant($"{point.X},{point.Y},{point.Z}");
}
