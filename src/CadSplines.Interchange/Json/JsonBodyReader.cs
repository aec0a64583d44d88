namespace CadSplines.Interchange.Json;

/// <summary>Reads a model's solids and shells. A fault in one costs its topology alone: its faces stay, as loose ones.</summary>
/// <param name="context">The reading, with all entities added.</param>
/// <param name="entities">For each entity of the file, its index in the model and itself; null if it was skipped.</param>
internal sealed class JsonBodyReader(ReadContext context, IReadOnlyList<(int Index, CadEntity Entity)?> entities)
{
    /// <summary>The positions in the file of the faces that belong to a body.</summary>
    private readonly HashSet<int> _taken = [];

    public void Read(JsonValue bodies)
    {
        int index = 0;
        Try(new EntityOrigin("bodies") { Line = bodies.Line }, () =>
        {
            foreach (JsonValue item in bodies.Items())
            {
                EntityOrigin origin = new("body") { Line = item.Line, Handle = Invariant($"{index++}") };
                Try(origin, () => context.Bodies.Add(JsonFields.Read(item, context.Log, origin, fields => ReadBody(fields, origin))));
            }
        });
    }

    private void Try(EntityOrigin origin, Action read)
    {
        const string Outcome = "its topology is broken, so its faces are loose";
        foreach ((string code, string message) in JsonFaults.Of(read))
        {
            context.Log.Note(Severity.Error, code, message, origin);
            context.Log.SkippedGeometry(origin, Outcome);
        }
    }

    private Body ReadBody(JsonFields fields, EntityOrigin origin)
    {
        JsonValue type = fields.Required("type"), stated = fields.Required("shells");
        if (type.Text() is not (JsonBodyWriter.SolidType or JsonBodyWriter.SheetType))
        {
            throw type.Expected($"the type \"{JsonBodyWriter.SolidType}\" or \"{JsonBodyWriter.SheetType}\"");
        }

        bool isSolid = type.Text() == JsonBodyWriter.SolidType;
        string? name = fields.Optional("name")?.Text();
        bool isStatedClosed = !isSolid && fields.Optional("statedClosed")?.Boolean() == true;
        HashSet<int> own = [];
        List<int> indices = [];
        Shell[] shells = [.. stated.Items().Select(ReadShell)];
        if (isSolid ? shells.Length == 0 : shells.Length != 1)
        {
            throw stated.Expected(isSolid ? "the outer shell and then any voids" : "exactly one shell in a sheet");
        }

        _taken.UnionWith(own);
        return isSolid
            ? new SolidBody(new Solid(shells[0], shells.Skip(1)), indices) { Name = name, Origin = origin }
            : new SheetBody(shells[0], indices) { Name = name, Origin = origin, IsStatedClosed = isStatedClosed };

        Shell ReadShell(JsonValue value) =>
            JsonFields.Read(value, context.Log, origin, new JsonShellReader(context, origin, TakeFace, mustBeClosed: isSolid).Read);

        TrimmedSurface TakeFace(JsonValue reference)
        {
            int position = reference.Index(entities.Count, "entities");
            if (entities[position] is not (int index, FaceEntity face))
            {
                throw reference.Expected(entities[position] is null ? "an entity that could be read" : "an entity that is a face");
            }

            if (_taken.Contains(position) || !own.Add(position))
            {
                throw reference.Expected("a face that no shell has used before");
            }

            indices.Add(index);
            return face.Face;
        }
    }
}
