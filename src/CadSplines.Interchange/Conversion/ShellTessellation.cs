namespace CadSplines.Interchange;

/// <summary>Meshes each shell of a model as one, and each part once for all its copies.</summary>
/// <param name="model">The model.</param>
/// <param name="options">Without a shell mesher among them, nothing is meshed.</param>
/// <param name="support">What the format takes.</param>
/// <param name="toleranceFor">The tolerance of a face.</param>
internal sealed class ShellTessellation(CadModel model, WriteOptions options, MeshSupport support, Func<FaceEntity, double> toleranceFor)
{
    private readonly PlacedShell[] _shells = options.ShellMesher is null ? [] : [.. PlacedShell.AllOf(model)];

    /// <summary>The furthest that rounding has moved a vertex.</summary>
    public double RoundOff => _shells.Select(shell => shell.RoundOff).DefaultIfEmpty().Max();

    /// <summary>The meshes that are open or have faulty triangles. The others are not kept whole, which halves the memory.</summary>
    public (Body Body, ShellMesh Mesh)[] Faulty =>
        [.. _shells.Where(shell => shell.FaultyMesh is not null).Select(shell => (shell.Body, shell.FaultyMesh!))];

    /// <summary>Stores the attempt of each face that is in a shell.</summary>
    public void Run(MeshAttempt?[] attempts, ProgressMeter meter)
    {
        PlacedShell[][] parts = [.. _shells.GroupBy(shell => shell.Copy.Unplaced, (_, copies) => copies.ToArray())];

        // A mesher spreads one shell over the cores too, so those that run out of shells join in on the last.
        bool[] isEmpty = meter.Map(parts.Length, i => MeshPart(parts[i], attempts, meter.Cancellation), fraction: 0.8);
        if (options.Mesher is not null && !isEmpty.Contains(false))
        {
            // A model of nothing but slivers has no neighbours to cover them, so they are left to be meshed alone.
            Array.Clear(attempts, 0, attempts.Length);
        }
    }

    /// <summary>Meshes within the finest tolerance of any copy. Returns whether that gave neither triangles nor failures.</summary>
    private bool MeshPart(PlacedShell[] copies, MeshAttempt?[] attempts, CancellationToken cancellation)
    {
        Shell part = copies[0].Copy.Unplaced;
        ShellMesh mesh = options.ShellMesher!(part, face => copies.Min(copy => ToleranceOf(copy, face)), cancellation).Value;
        bool isOfThisShell = mesh.Faces.Select(meshed => meshed.Face).SequenceEqual(part.Faces);
        Guard.That(isOfThisShell, nameof(options), "WriteOptions.ShellMesher returned the mesh of another shell.");
        AllCores.Each(copies.Length, i => Place(mesh, copies[i], attempts, cancellation), null, cancellation);
        return mesh.Mesh.Triangles.IsEmpty && mesh.Failures.Count == 0;
    }

    private double ToleranceOf(PlacedShell shell, Face face) => toleranceFor((FaceEntity)model.Entities[shell.FaceIndices[face.Index]]);

    private void Place(ShellMesh ofPart, PlacedShell shell, MeshAttempt?[] attempts, CancellationToken cancellation)
    {
        ShellMesh placed = ofPart.Placed(shell.Copy.Map);
        ShellMesh mesh = support == MeshSupport.SinglePrecisionSoup ? placed.InSinglePrecision(cancellation) : placed;
        shell.RoundOff = mesh.RoundOff;
        shell.FaultyMesh = mesh.IsClosed && mesh.FaultyTriangles.Count == 0 ? null : mesh;
        AllCores.Each(mesh.Faces.Count, face => attempts[shell.FaceIndices[face]] = AttemptOf(mesh, face, shell.Body), null, cancellation);
    }

    private MeshAttempt AttemptOf(ShellMesh shell, int index, Body body)
    {
        (Face face, double deviation, double gap, string? failure) = shell.Faces[index];
        if (failure is not null)
        {
            return new(null, failure);
        }

        (TriangleMesh mesh, int[] shared) = support == MeshSupport.ByFace ? shell.MeshOf(index) : shell.BareMeshOf(index);
        FaceMesh ofFace = support == MeshSupport.SinglePrecisionSoup
            ? new(mesh, deviation, Whole: mesh) { Body = body }
            : new(mesh, deviation, shell.Mesh) { SharedVertices = shared, Body = body };
        return new(ofFace, null)
        {
            Gap = gap,
            IsSliver = mesh.Triangles.IsEmpty && (!shell.Mesh.Triangles.IsEmpty || face.Geometry.Area() > 0),
        };
    }

    /// <summary>A shell of a body as a copy of its part, and the index of each of its faces among the model's entities.</summary>
    private sealed record PlacedShell(Body Body, ShellPlacement Copy, int[] FaceIndices)
    {
        public double RoundOff { get; set; }

        public ShellMesh? FaultyMesh { get; set; }

        public static IEnumerable<PlacedShell> AllOf(CadModel model)
        {
            Queue<ShellPlacement> copies = new(ShellCopies.Among(model.Bodies.SelectMany(body => body.Shells)));
            foreach (Body body in model.Bodies)
            {
                int first = 0;
                foreach (int count in body.Shells.Select(shell => shell.Geometries.Length))
                {
                    yield return new(body, copies.Dequeue(), [.. Enumerable.Range(first, count).Select(face => body.FaceIndices[face])]);
                    first += count;
                }
            }
        }
    }
}
