using System.Text;
using static System.FormattableString;

namespace CadSplines.Cli.Tests.Fuzzing;

/// <summary>Small files of solids: as loose faces, with their topology, and in an assembly.</summary>
internal static class SolidSeeds
{
    private static readonly (int From, int To)[] TetrahedronEdges = [(1, 2), (2, 3), (3, 1), (1, 4), (2, 4), (3, 4)];

    /// <summary>Each face's edges, anticlockwise from outside and negative if reversed, a vertex on it, and its normal.</summary>
    private static readonly (int[] Edges, int Vertex, string Normal)[] TetrahedronFaces =
        [([-3, -2, -1], 1, "0.,0.,-1."), ([1, 5, -4], 1, "0.,-1.,0."), ([3, 4, -6], 1, "-1.,0.,0."), ([2, 6, -5], 2, "1.,1.,1.")];

    public static IEnumerable<Seed> All()
    {
        (string Name, TrimmedSurface[] Faces)[] solids =
        [
            ("cone", SampleSolids.Cone(Point3.Origin, 2, 3)),
            ("cylinder", SampleSolids.Cylinder(Point3.Origin, 2, 3)),
            ("drilled plate", SampleSolids.DrilledPlate(4, 1, 1)),
            ("hollow cube", [.. SampleSolids.Cube(4), .. SampleSolids.Sphere(new Point3(2, 2, 2), 1)]),
            ("stacked boxes", [.. SampleSolids.Cube(2), .. SampleSolids.Box(new Point3(0, 0, 2), 1, 2, 3)]),
        ];
        foreach ((string name, TrimmedSurface[] faces) in solids)
        {
            CadModel model = new(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face)));
            yield return Written($"faces of a {name}", model, CadFormat.Iges, solids: null);
            yield return Written($"faces of a {name}", model, CadFormat.Json, solids: null);
            yield return Written(name, model, CadFormat.Iges, SolidOutput.Brep);
            yield return Written(name, model, CadFormat.Step, SolidOutput.Brep);
            yield return Written(name, model.Sew(), CadFormat.Json, solids: null);
        }

        yield return new("assembly of hollow tetrahedra", CadFormat.Iges, Assembly());

        CadModel assembly = CadFile.Read(new MemoryStream(Encoding.ASCII.GetBytes(Assembly()))).Model;
        yield return Written("assembly of hollow tetrahedra", assembly, CadFormat.Step, SolidOutput.Brep);
    }

    /// <summary>A tetrahedron with legs of 6 and a void with legs of 1, twice in a subassembly that is placed at twice its size.</summary>
    public static string Assembly()
    {
        List<string> entities = [];
        int solid = Add($"186,{Tetrahedron(corner: 0, leg: 6)},1,1,{Tetrahedron(corner: 1, leg: 1)},0");
        int part = Add($"308,0,4Hpart,1,{solid}");
        int pair = Add($"308,1,4Hpair,2,{Add($"408,{part},0.,0.,0.,1.")},{Add($"408,{part},9.,0.,0.,1.")}");
        Add($"408,{pair},0.,0.,5.,2.");
        return Iges([.. entities]);

        int Add(string parameters)
        {
            entities.Add($"{parameters};");
            return (2 * entities.Count) - 1;
        }

        int Tetrahedron(double corner, double leg)
        {
            string low = Invariant($"{corner:F1}"), high = Invariant($"{corner + leg:F1}");
            string[] points = [$"{low},{low},{low}", $"{high},{low},{low}", $"{low},{high},{low}", $"{low},{low},{high}"];
            int vertices = Add($"502,4,{string.Join(',', points)}");
            int edges = Add($"504,6,{string.Join(',', TetrahedronEdges.Select(ends => Edge(ends.From, ends.To)))}");
            return Add($"514,4,{string.Join(',', TetrahedronFaces.Select(face => $"{Face(face.Edges, face.Vertex, face.Normal)},1"))}");

            string Edge(int from, int to) => $"{Add($"110,{points[from - 1]},{points[to - 1]}")},{vertices},{from},{vertices},{to}";

            int Face(int[] uses, int vertex, string normal)
            {
                int plane = Add($"190,{Add($"116,{points[vertex - 1]},0")},{Add($"123,{normal}")}");
                int loop = Add($"508,3,{string.Join(',', uses.Select(use => $"0,{edges},{Math.Abs(use)},{(use > 0 ? 1 : 0)},0"))}");
                return Add($"510,{plane},1,1,{loop}");
            }
        }
    }

    private static Seed Written(string name, CadModel model, CadFormat format, SolidOutput? solids)
    {
        using MemoryStream stream = new();
        CadFile.Write(model, stream, format, new WriteOptions { Timestamp = DateTimeOffset.UnixEpoch, Solids = solids });
        return new($"{name} as {format}", format, Encoding.Latin1.GetString(stream.ToArray()));
    }
}
