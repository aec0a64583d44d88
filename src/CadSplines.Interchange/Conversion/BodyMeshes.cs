namespace CadSplines.Interchange;

/// <summary>Makes one mesh of the faces of each body, for a format whose entities cannot share vertices with each other.</summary>
internal static class BodyMeshes
{
    /// <summary>A joined mesh stands where its first face stood. Faces that are drawn differently stay in different meshes.</summary>
    public static MeshedModel Join(MeshedModel meshed, TransferLog log)
    {
        CadModel model = meshed.Model;
        CadEntity?[] entities = [.. model.Entities];
        List<CadEntity> unnamed = [];
        int dividedBodies = 0;
        IEnumerable<int> faces = Enumerable.Range(0, entities.Length).Where(i => meshed.Faces[i] is not null);
        foreach (IGrouping<object, int> body in faces.GroupBy(i => meshed.Faces[i]!.Body ?? (object)i))
        {
            IGrouping<object, int>[] parts = [.. body.GroupBy(i => EntityAttributes.KeyOf(model.Entities[i] with { Name = null }, model))];
            dividedBodies += parts.Length > 1 ? 1 : 0;
            foreach (int[] part in parts.Select(part => part.ToArray()))
            {
                CadEntity[] sources = Array.ConvertAll(part, i => model.Entities[i]);
                string? common = Array.TrueForAll(sources, face => face.Name == sources[0].Name) ? sources[0].Name : null;
                string? name = common ?? (body.Key as Body)?.Name;
                unnamed.AddRange(sources.Where(face => face.Name is { Length: > 0 } && face.Name != name));

                Array.ForEach(part, i => entities[i] = null);
                MeshEntity joined = new(Join(part.Select(i => meshed.Faces[i]!)));
                entities[part[0]] = joined.WithAttributesOf(sources[0]) with { Name = name };
            }
        }

        log.NoteLoss("The faces of a body are written as one mesh, so their own names are not kept", unnamed);
        log.NoteLoss(
            "Faces that differ in layer, colour, line or visibility are written as separate meshes, which repeat the vertices between them",
            dividedBodies,
            "shell");
        return MeshedModel.Unchanged(model.WithEntities(new Replacements(entities)));
    }

    private static TriangleMesh Join(IEnumerable<FaceMesh> faces)
    {
        List<Point3> points = [];
        List<Triangle> triangles = [];
        foreach (IGrouping<TriangleMesh, FaceMesh> shell in faces.GroupBy(face => face.Whole))
        {
            Dictionary<int, int> numbers = [];
            triangles.AddRange(shell.SelectMany(face => face.SharedTriangles()).Select(t => new Triangle(Own(t.A), Own(t.B), Own(t.C))));

            int Own(int vertex)
            {
                if (!numbers.TryGetValue(vertex, out int number))
                {
                    number = numbers[vertex] = points.Count;
                    points.Add(shell.Key.Vertices[vertex]);
                }

                return number;
            }
        }

        return new TriangleMesh([.. points], [.. triangles]);
    }
}
