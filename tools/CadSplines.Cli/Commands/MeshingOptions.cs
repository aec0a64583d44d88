using System.CommandLine;
using CadSplines.Cli.Output;
using CadSplines.Meshing;

namespace CadSplines.Cli.Commands;

/// <summary>The options for faces that are written as triangles.</summary>
internal sealed class MeshingOptions
{
    private readonly Option<double?> _angle =
        Inputs.Degrees("--angle", "The most by which a mesh's normal or border turns along one edge. By default 20.");

    private readonly Option<int?> _maxTriangles =
        Inputs.Count("--max-triangles", "Skip a face whose mesh needs more than this. By default 2000000.", 100_000_000);

    public void AddTo(Command command)
    {
        command.Add(_angle);
        command.Add(_maxTriangles);
    }

    public WriteOptions Apply(WriteOptions options, CadFormat format, ParseResult parsed)
    {
        if ((format, options.Surfaces) is (CadFormat.Iges, SurfaceOutput.Mesh) or (CadFormat.Stl, not (null or SurfaceOutput.Mesh)))
        {
            throw new CannotRunException(
                $"{Wording.Name(format)} cannot hold what --surfaces {Wording.Key(options.Surfaces.Value)} makes.");
        }

        (double? degrees, int? most) = (parsed.GetValue(_angle), parsed.GetValue(_maxTriangles));
        bool meshes = options.Surfaces is { } surfaces ? surfaces == SurfaceOutput.Mesh : format is CadFormat.Stl or CadFormat.Obj;
        if (!meshes && (degrees is not null || most is not null))
        {
            throw new CannotRunException($"{(degrees is null ? _maxTriangles.Name : _angle.Name)} is for STL, OBJ and --surfaces mesh.");
        }

        MeshOptions mesh = new();
        double? radians = degrees / 180 * Math.PI;
        mesh = mesh with { Angle = radians ?? mesh.Angle, MaxTriangles = most ?? mesh.MaxTriangles };
        return options with
        {
            Mesher = (face, tolerance) => face.ToMesh(tolerance, mesh),
            ShellMesher = (shell, toleranceOf, cancellation) => shell.ToMesh(toleranceOf, mesh, cancellation),
        };
    }
}
