namespace CadSplines.Interchange.Step;

/// <summary>Writes a solid or a sheet body, with each vertex and edge once.</summary>
/// <remarks>Edges have pcurves only where a face needs them. A loop has no step at a pole, and readers close it there.</remarks>
internal sealed class BodyWriter(Part21Writer file, PlacementWriter placements, TransferLog log, CancellationToken cancellation)
{
    private readonly CurveWriter _curves = new(file, placements);
    private readonly SurfaceWriter _surfaces = new(file, placements, log);

    /// <summary>The scratch list of one loop's oriented edges.</summary>
    private int[] _uses = new int[16];

    /// <returns>The solid or the surface model, and its faces in the body's order.</returns>
    public (int Body, int[] Faces) Add(BrepBody body)
    {
        string? name = body.Name;
        int[][] faces = [.. body.Shells.Select((shell, i) => AddFaces(shell, name, isTurned: i > 0))];
        int outer = AddShell(faces[0], body.Shells[0].IsClosed, body.Source is SheetBody ? name : null);
        int[] voids = [.. faces.Skip(1).Select(AddVoid)];
        int item = body.Source is SheetBody ? file.BeginNamed("SHELL_BASED_SURFACE_MODEL"u8, name).ListOf(outer).End()
            : voids.Length == 0 ? file.BeginNamed("MANIFOLD_SOLID_BREP"u8, name).Reference(outer).End()
            : file.BeginNamed("BREP_WITH_VOIDS"u8, name).Reference(outer).ListOf(voids).End();
        return (item, faces is [var only] ? only : [.. faces.SelectMany(shell => shell)]);
    }

    private int AddShell(int[] faces, bool isClosed, string? name) =>
        file.BeginNamed(isClosed ? "CLOSED_SHELL"u8 : "OPEN_SHELL"u8, name).ListOf(faces).End();

    /// <summary>The shell of a void faces outwards, like a solid of its own, and is then used the other way round.</summary>
    private int AddVoid(int[] turnedFaces)
    {
        int shell = AddShell(turnedFaces, isClosed: true, name: null);
        return file.BeginNamed("ORIENTED_CLOSED_SHELL"u8).Derived().Reference(shell).Flag(false).End();
    }

    private int[] AddFaces(BrepShell shell, string? bodyName, bool isTurned)
    {
        PcurveWriter pcurves = new(file);
        int[] surfaces = Array.ConvertAll(shell.Faces, AddSurface), vertices = new int[shell.Vertices.Length];
        int[] edges = [.. shell.Edges.Select(AddEdge)];
        return [.. shell.Faces.Select((face, i) => AddFace(face, NameOf(face), surfaces[i], edges, isTurned))];

        // A face without a name takes its body's. One that stands alone keeps it, for programs that show only the face.
        string? NameOf(BrepFace face) => face.Entity.Name == bodyName && shell.Faces.Length > 1 ? null : face.Entity.Name;

        int AddSurface(BrepFace face)
        {
            cancellation.ThrowIfCancellationRequested();
            int surface = _surfaces.Add(face);
            if (face.NeedsPcurves)
            {
                pcurves.Add(face, surface);
            }

            return surface;
        }

        int AddEdge(BrepEdge edge, int index)
        {
            cancellation.ThrowIfCancellationRequested();
            (int start, int end) = (VertexOf(edge.Start), VertexOf(edge.End));

            // A spline that was reversed to follow its edge is written as it was before, number for number.
            FreeFormCurve? unreversed = edge.Curve is FreeFormCurve { Curve.Knots.Unmirrored: not null } spline && !pcurves.HasAny(index)
                ? new(spline.Curve.Reverse())
                : null;
            int curve = pcurves.GeometryOf(index, _curves.AddEdge(unreversed ?? edge.Curve));
            return file.BeginNamed("EDGE_CURVE"u8).Reference(start).Reference(end).Reference(curve).Flag(unreversed is null).End();
        }

        int VertexOf(int index)
        {
            if (vertices[index] == 0)
            {
                int point = placements.AddPoint(shell.Vertices[index]);
                vertices[index] = file.BeginNamed("VERTEX_POINT"u8).Reference(point).End();
            }

            return vertices[index];
        }
    }

    /// <summary>A loop has the face to its left as seen from the face's normal, whichever way the surface's points.</summary>
    private int AddFace(BrepFace face, string? name, int surface, int[] edges, bool isTurned)
    {
        int[] bounds = new int[face.Loops.Length];
        for (int i = 0; i < bounds.Length; i++)
        {
            int loop = AddLoop(face.Loops[i], edges);
            bounds[i] = file.BeginNamed(i == 0 ? "FACE_OUTER_BOUND"u8 : "FACE_BOUND"u8).Reference(loop).Flag(!isTurned).End();
        }

        bool hasSameSense = SurfaceWriter.IsOpposed(face) == isTurned;
        return file.BeginNamed("ADVANCED_FACE"u8, name).ListOf(bounds).Reference(surface).Flag(hasSameSense).End();
    }

    private int AddLoop(BrepCoedge[] loop, int[] edges)
    {
        _uses = _uses.Length < loop.Length ? new int[2 * loop.Length] : _uses;
        int count = 0;
        foreach (BrepCoedge step in loop)
        {
            if (step.Edge is int edge)
            {
                _uses[count++] = file.BeginNamed("ORIENTED_EDGE"u8).Derived().Derived().Reference(edges[edge]).Flag(!step.IsReversed).End();
            }
        }

        return file.BeginNamed("EDGE_LOOP"u8).ListOf(_uses.AsSpan(0, count)).End();
    }
}
