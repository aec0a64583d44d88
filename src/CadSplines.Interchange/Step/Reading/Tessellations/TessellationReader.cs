namespace CadSplines.Interchange.Step;

/// <summary>Reads AP242's tessellated items as meshes, polylines and points.</summary>
internal sealed class TessellationReader(ItemContext context)
{
    /// <summary>The fraction of a solid's area that may be open: faces that are meshed one by one leave cracks between them.</summary>
    private const double RelativeOpening = 1e-3;

    private readonly CoordinateLists _lists = new(context);
    private readonly List<ShapeItem> _shapes = [];
    private readonly HashSet<Instance> _listed = [];

    /// <summary>What an item is or holds; null if it is of another kind.</summary>
    public static IReadOnlyList<ShapeItem>? Read(Instance item, ItemContext context)
    {
        if (!IsBody(item) && !IsGroup(item) && !IsLinework(item) && !MeshCollector.IsTriangulated(item))
        {
            return null;
        }

        TessellationReader reader = new(context);
        reader.Add(item, holders: [], Transform3.Identity);
        return reader._shapes;
    }

    private static bool IsBody(Instance item) => item.Is("TESSELLATED_SOLID") || item.Is("TESSELLATED_SHELL");

    private static bool IsGroup(Instance item) => item.Is("TESSELLATED_WIRE") || item.Is("TESSELLATED_GEOMETRIC_SET");

    private static bool IsEdge(Instance item) => item.Is("TESSELLATED_EDGE") || item.Is("TESSELLATED_CONNECTING_EDGE");

    private static bool IsLinework(Instance item) =>
        IsEdge(item) || item.Is("TESSELLATED_VERTEX") || item.Is("TESSELLATED_CURVE_SET") || item.Is("TESSELLATED_POINT_SET");

    private static Instance[] MembersOf(Instance item) => item
        .Read("REPRESENTATION_ITEM", "TESSELLATED_SOLID", "TESSELLATED_SHELL", "TESSELLATED_WIRE", "TESSELLATED_GEOMETRIC_SET")
        .Skip().References();

    private static string? NameOf(Instance item) => item.Read("REPRESENTATION_ITEM").Name();

    /// <summary>Goes by area, since the faces of a sound solid need not share their vertices.</summary>
    private static bool HasOpening(IEnumerable<MeshCollector> meshes)
    {
        (double area, Vec3 opening) = meshes.Select(mesh => mesh.Area()).Aggregate((a, b) => (a.Scalar + b.Scalar, a.Vector + b.Vector));
        return opening.Length > RelativeOpening * area;
    }

    private void Add(Instance item, Instance[] holders, Transform3 map)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (holders.Length > context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep(holders[^1]);
        }

        ItemPiece piece = new(item) { Holders = holders };
        if (Array.IndexOf(holders, item) >= 0)
        {
            piece.Break(DiagnosticCodes.Reference, "It holds itself, through a cycle of references.");
        }
        else if (_listed.Add(item))
        {
            piece.Try(() => Read(piece, holders, map));
        }

        if (piece.IsLost || piece.Entities.Length > 0)
        {
            _shapes.Add(new ShapeItem(item, [piece]));
        }
    }

    private void Read(ItemPiece piece, Instance[] holders, Transform3 map)
    {
        const string Repositioned = "REPOSITIONED_TESSELLATED_ITEM";
        Instance item = piece.Source;
        if (item.IsComplex && item.Is(Repositioned))
        {
            map *= Placements.Map(item.Read(Repositioned).Reference(), context.Units);
        }

        if (IsGroup(item))
        {
            Array.ForEach(MembersOf(item), member => Add(member, [item, .. holders], map));
        }
        else if (IsBody(item))
        {
            ReadBody(piece, [item, .. holders], map);
        }
        else if (IsLinework(item))
        {
            string? name = NameOf(item);
            piece.Entities = [.. ReadLinework(item).Select(entity => entity.Transform(map) with { Name = name })];
            context.Total.Add(piece);
        }
        else
        {
            MeshCollector mesh = new(_lists, context);
            mesh.Add(MeshCollector.IsTriangulated(item) ? item : throw item.IsNo("tessellated item"));
            piece.Entities = mesh.IsEmpty ? [] : [new MeshEntity(mesh.ToMesh(isFlipped: false).Transform(map)) { Name = NameOf(item) }];
            context.Total.Add(new ResourceCount(1), item);
        }

        if (piece.Entities.Length == 0 && !IsGroup(item) && !IsBody(item))
        {
            piece.Skip("it is empty");
        }
    }

    /// <summary>One mesh for each look that its faces have, and so mostly one. Its edges and vertices add nothing to that.</summary>
    private void ReadBody(ItemPiece whole, Instance[] holders, Transform3 map)
    {
        Instance body = whole.Source;
        int before = _shapes.Count;
        List<(Instance FirstFace, MeshCollector Mesh)> meshes = [];
        IEnumerable<Instance> faces = MembersOf(body).Distinct().Where(each => !IsLinework(each));
        foreach (IGrouping<Appearance, Instance> alike in faces.GroupBy(context.AppearanceOf))
        {
            MeshCollector mesh = new(_lists, context);
            foreach (Instance face in alike)
            {
                AddFace(face, holders, mesh);
            }

            if (!mesh.IsEmpty)
            {
                meshes.Add((alike.First(), mesh));
            }
        }

        bool isWhole = _shapes.Count == before;
        if (meshes.Count == 0 && isWhole)
        {
            whole.Skip("it has no triangles");
            return;
        }

        bool isSolid = isWhole && body.Is("TESSELLATED_SOLID");
        bool isOpen = isSolid && HasOpening(meshes.Select(each => each.Mesh));
        bool isInsideOut = isSolid && !isOpen && meshes.Sum(each => each.Mesh.VolumeAbout(meshes[0].Mesh.FirstVertex())) < 0;
        foreach ((Instance firstFace, MeshCollector mesh) in meshes)
        {
            // The first face stands for the styles of all. It is the mesh's source only if it has to overrule the body's.
            (Appearance ofFace, Appearance ofBody) = (context.AppearanceOf(firstFace), context.AppearanceOf(body));
            ItemPiece piece = ofFace.Over(ofBody) == ofBody.Over(ofFace)
                ? new(body) { Holders = [firstFace, .. whole.Holders] }
                : new(firstFace) { Holders = holders };
            piece.Entities = [new MeshEntity(mesh.ToMesh(isInsideOut).Transform(map)) { Name = NameOf(body) }];
            _shapes.Add(new ShapeItem(body, [piece]));
            if (isInsideOut)
            {
                piece.Warn(DiagnosticCodes.Topology, "The triangles of the solid face inwards, and are turned round.");
            }
            else if (isOpen && mesh == meshes[0].Mesh)
            {
                piece.Warn(DiagnosticCodes.Topology, "The triangles of the solid enclose no volume: some are missing or reversed.");
            }
        }
    }

    /// <summary>A face that is lost is an item of its own.</summary>
    private void AddFace(Instance face, Instance[] holders, MeshCollector mesh)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        ItemPiece piece = new(face) { Holders = holders };
        if (!piece.Try(() => mesh.Add(MeshCollector.IsTriangulated(face) ? face : throw face.IsNo("triangulated face"))))
        {
            _shapes.Add(new ShapeItem(face, [piece]));
        }
    }

    private CadEntity[] ReadLinework(Instance item)
    {
        Parameters parameters = item
            .Read("REPRESENTATION_ITEM", "TESSELLATED_EDGE", "TESSELLATED_VERTEX", "TESSELLATED_CURVE_SET", "TESSELLATED_POINT_SET").Skip();
        Point3[] points = _lists[parameters.Reference()];

        // An edge and a vertex have a link to their exact geometry first.
        return IsEdge(item) ? [Polyline(parameters.Skip())]
            : item.Is("TESSELLATED_VERTEX") ? [new PointEntity(Point(parameters.Skip()))]
            : item.Is("TESSELLATED_CURVE_SET") ? parameters.ListOf(Polyline)
            : parameters.ListOf<CadEntity>(list => new PointEntity(Point(list)));

        Point3 Point(Parameters list) => points[CoordinateLists.Index(list, points.Length)];

        CadEntity Polyline(Parameters list)
        {
            Point3[] corners = list.ListOf(Point);
            return new CurveEntity(NurbsCurve.Polyline(corners), corners.Length == 2 ? CurveForm.Line : CurveForm.Polyline);
        }
    }
}
