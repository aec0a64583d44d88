using CadSplines.Meshing;

namespace CadSplines.Benchmarks;

/// <summary>Reading, writing and meshing.</summary>
internal static class FileContests
{
    /// <summary>The meshes' tolerance as a fraction of the model's diagonal, as the tool has it by default.</summary>
    private const double RelativeChord = 1e-4;

    /// <summary>How closely areas must agree: each side heals trims in its own way, and chooses its own triangles.</summary>
    private const double FaceAreaTolerance = 1e-3, MeshAreaTolerance = 0.01;

    public static IEnumerable<Contest> All(string corpus, Workspace workspace, OpenCascade occt)
    {
        string hammer = Path.Combine(corpus, "iges", "euclid-hammer.iges");
        Lazy<CadModel> hammerModel = new(() => CadFile.Read(hammer).Model);
        yield return new(
            "Read euclid-hammer.iges", 1, Entrant.Ours(() => CadFile.Read(hammer).Model, FacesAndArea), occt.On(hammer, "read"))
        {
            Goal = 8,
            Check = Contest.Within(FaceAreaTolerance),
        };
        Entrant writesIges = Entrant.Ours(() => Written(hammerModel.Value, CadFormat.Iges), file => FacesAndArea(CadFile.Read(file).Model));
        yield return new("Write euclid-hammer as IGES", 1, writesIges, occt.On(hammer, "write"))
        {
            Check = Contest.Within(FaceAreaTolerance),
        };

        foreach (Contest contest in Dxf(workspace))
        {
            yield return contest;
        }

        yield return Mesh(hammer, occt);
        yield return Mesh(Path.Combine(corpus, "iges", "fusion-leg-mount.iges"), occt);
    }

    private static IEnumerable<Contest> Dxf(Workspace workspace)
    {
        Lazy<CadModel> model = new(() => Workloads.Splines(20_000));
        Lazy<string> path = new(() =>
        {
            CadFile.Write(model.Value, workspace.PathOf("splines.dxf"));
            return workspace.PathOf("splines.dxf");
        });
        yield return new(
            "Read a DXF of 20,000 splines", 1,
            Entrant.Ours(() => CadFile.Read(path.Value).Model, CountAndSum),
            Ezdxf(() => ["read", path.Value]))
        {
            Goal = 30,
            Check = (ours, theirs) => Contest.Within(Contest.RoundOff)(ours, theirs) + Memory(path.Value),
        };
        Entrant writes = Entrant.Ours(
            () => CadFile.Write(model.Value, workspace.PathOf("ours.dxf")),
            _ => CountAndSum(CadFile.Read(workspace.PathOf("ours.dxf")).Model));
        yield return new("Write that DXF", 1, writes, Ezdxf(() => ["write", path.Value, workspace.PathOf("theirs.dxf")]));
    }

    private static Entrant Ezdxf(Func<string[]> arguments)
    {
        return new Entrant("ezdxf", () => Run()[1..], () => Run()[0]);

        double[] Run() => Workspace.LastNumbers(Workspace.Run(Workspace.Python, [Workspace.PeerFile("ezdxf_peer.py"), .. arguments()]));
    }

    /// <summary>The peaks of two fresh processes that each read the file once.</summary>
    private static string Memory(string path)
    {
        double ours = Workspace.Measure("dotnet", typeof(FileContests).Assembly.Location, "read", path).Megabytes;
        double theirs = Workspace.Measure(Workspace.Python, Workspace.PeerFile("ezdxf_peer.py"), "read", path).Megabytes;
        return $"{new FileInfo(path).Length / 1e6:F0} MB; peak memory {ours:F0} MB against {theirs:F0}";
    }

    private static Contest Mesh(string path, OpenCascade occt)
    {
        // Open CASCADE works in millimetres. Each run gets faces that have no cache yet.
        CadModel model = CadFile.Read(path).Model.ConvertTo(LengthUnit.Millimetre);
        double chord = RelativeChord * ModelSummary.Of(model).Bounds.Diagonal;
        Transform3 fresh = Transform3.Translation(new Vec3(0, 0, chord));
        Entrant ours = Entrant.Ours(
            () => model.Entities.OfType<FaceEntity>().Select(face => face.Face.Transform(fresh).ToMesh(chord).Value).ToArray(),
            meshes => [meshes.Sum(mesh => mesh.Triangles.Length), meshes.Sum(mesh => mesh.Area())]);
        return new($"Mesh {Path.GetFileNameWithoutExtension(path)}", 1, ours, occt.On(path, "mesh", chord, new MeshOptions().Angle))
        {
            Goal = 2,
            Check = (mine, theirs) =>
                Contest.Within(MeshAreaTolerance)(mine[1..], theirs[1..]) + $"{mine[0]} triangles against {theirs[0]}",
        };
    }

    private static MemoryStream Written(CadModel model, CadFormat format)
    {
        MemoryStream file = new();
        CadFile.Write(model, file, format);
        file.Position = 0;
        return file;
    }

    private static IEnumerable<double> FacesAndArea(CadModel model)
    {
        ModelSummary summary = ModelSummary.Of(model.ConvertTo(LengthUnit.Millimetre));
        return [summary.Faces, summary.Area];
    }

    private static IEnumerable<double> CountAndSum(CadModel model) =>
    [
        model.Entities.Count,
        model.Entities.Cast<CurveEntity>().SelectMany(entity => entity.Curve.ControlPoints.ToArray()).Sum(p => p.X + p.Y + p.Z),
    ];
}
