namespace CadSplines.Interchange.Iges;

/// <summary>Writes a solid (186) or a free shell (514), with its faces (510), loops (508), edges (504) and vertices (502).</summary>
/// <remarks>
/// Loops have pcurves only where they need them, which the standard allows. Readers disagree over the parameters of a cone and over their
/// unit. And where a pcurve does not run in step with its edge, Open CASCADE widens the edge's tolerance far more than projecting does.
/// </remarks>
internal sealed class BodyWriter(IgesFileWriter file, AttributeWriter attributes, CurveWriter curves)
{
    private const int EdgeInLoop = 0, VertexInLoop = 1;

    private readonly AnalyticSurfaceWriter _surfaces = new(file);

    public void Write(BrepBody body, CancellationToken cancellation)
    {
        CadEntity[] faces = [.. body.Faces.Select(face => face.Entity)];
        string? name = body.Name;
        if (body.Source is SheetBody)
        {
            BrepShell sheet = body.Shells[0];
            attributes.AddOwner(faces, name, EntityType.Shell, AddFaces(sheet, name, cancellation), FormOf(sheet));
            return;
        }

        // The faces of a void already point into it, so every shell agrees with its faces.
        int[] shells = Array.ConvertAll(body.Shells, AddShell);
        attributes.AddOwner(faces, name, EntityType.Solid, record =>
        {
            record.Integer(shells[0]).Flag(true).Integer(shells.Length - 1);
            foreach (int cavity in shells.Skip(1))
            {
                record.Integer(cavity).Flag(true);
            }
        });

        int AddShell(BrepShell shell) => file.Add(
            new DirectoryEntry(EntityType.Shell, FormOf(shell)) { IsFlaggedDependent = true, Hierarchy = HierarchyStatus.Defer },
            AddFaces(shell, name, cancellation));
    }

    private static int FormOf(BrepShell shell) => shell.IsClosed ? EntityForm.ClosedShell : EntityForm.OpenShell;

    /// <summary>Adds all that a shell points to, and returns what writes the shell's own parameters.</summary>
    private Action<RecordWriter> AddFaces(BrepShell shell, string? bodyName, CancellationToken cancellation)
    {
        Lists lists = AddLists(shell, cancellation);
        int[] faces = Array.ConvertAll(shell.Faces, face =>
        {
            cancellation.ThrowIfCancellationRequested();
            return AddFace(face, lists, bodyName);
        });
        return record =>
        {
            record.Integer(faces.Length);
            for (int i = 0; i < faces.Length; i++)
            {
                record.Integer(faces[i]).Flag(!shell.Faces[i].IsReversed);
            }
        };
    }

    /// <summary>Places in a list count from 1.</summary>
    private Lists AddLists(BrepShell shell, CancellationToken cancellation)
    {
        int vertices = AddTopology(EntityType.VertexList, record =>
        {
            record.Integer(shell.Vertices.Length);
            Array.ForEach(shell.Vertices, vertex => record.Point(vertex));
        });
        int[] pointers = Array.ConvertAll(shell.Edges, edge =>
        {
            cancellation.ThrowIfCancellationRequested();
            return curves.AddEdge(edge.Curve);
        });
        int edges = AddTopology(EntityType.EdgeList, record =>
        {
            record.Integer(pointers.Length);
            for (int i = 0; i < pointers.Length; i++)
            {
                record.Integers([pointers[i], vertices, shell.Edges[i].Start + 1, vertices, shell.Edges[i].End + 1]);
            }
        });
        return new Lists(vertices, edges);
    }

    private int AddFace(BrepFace face, Lists lists, string? bodyName)
    {
        int surface = face.Analytic is { } analytic
            ? _surfaces.Add(analytic.Surface)
            : file.AddPart(EntityType.SplineSurface, record => SplineWriter.Write(record, face.Entity.Surface));
        int[] loops = Array.ConvertAll(face.Loops, loop => AddLoop(loop, face, lists));

        // A face without a name takes its body's. The flag says that the first loop is the outer one.
        FaceEntity entity = face.Entity.Name == bodyName ? face.Entity with { Name = null } : face.Entity;
        return attributes.AddPart(entity, EntityType.Face, EntityForm.Topology, record =>
            record.Integer(surface).Integer(loops.Length).Flag(true).Integers(loops));
    }

    /// <summary>A loop has the face to its left as seen from the surface's normal, whichever way the shell turns the face.</summary>
    private int AddLoop(BrepCoedge[] loop, BrepFace face, Lists lists)
    {
        BrepCoedge[] steps = face.IsReversed ? [.. Enumerable.Reverse(loop)] : loop;
        int[]? pcurves = face.NeedsPcurves ? Array.ConvertAll(steps, step => AddPcurve(step.Pcurve)) : null;
        return AddTopology(EntityType.Loop, record =>
        {
            record.Integer(steps.Length);
            for (int i = 0; i < steps.Length; i++)
            {
                if (steps[i].Edge is int edge)
                {
                    record.Integers([EdgeInLoop, lists.Edges, edge + 1]).Flag(steps[i].IsReversed == face.IsReversed);
                }
                else
                {
                    record.Integers([VertexInLoop, lists.Vertices, steps[i].Start + 1]).Flag(true);
                }

                // The number of pcurves, and for each whether it is an isocurve, which may always be denied.
                record.Integers(pcurves is null ? [0] : [1, 0, pcurves[i]]);
            }
        });
    }

    private int AddPcurve(NurbsCurve pcurve) =>
        file.AddPart(EntityType.SplineCurve, record => SplineWriter.Write(record, pcurve), use: EntityUse.Parametric);

    private int AddTopology(int type, Action<RecordWriter> write) => file.AddPart(type, write, EntityForm.Topology);

    /// <summary>The pointers to a shell's lists.</summary>
    private readonly record struct Lists(int Vertices, int Edges);
}
