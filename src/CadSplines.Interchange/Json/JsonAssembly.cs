namespace CadSplines.Interchange.Json;

/// <summary>The member "assembly": a list of parts, and one of occurrences in which each comes after its parent.</summary>
internal static class JsonAssembly
{
    /// <summary>Three rows, each of three linear terms and a translation.</summary>
    private const int PlacementNumbers = 12;

    private const int Columns = 4;

    public static void Write(JsonOutput json, CadModel model)
    {
        List<(PartOccurrence Occurrence, int Parent)> all = AssemblyTree.Flatten(model.Assembly);
        if (all.Count == 0)
        {
            return;
        }

        Dictionary<PartDefinition, int> parts = [];
        json.NewLine().Name("assembly").Open('{').NewLine().Name("parts").Open('[');
        foreach (PartDefinition part in all.Select(node => node.Occurrence.Part).Distinct())
        {
            parts.Add(part, parts.Count);
            WriteName(json.NewLine().Open('{'), part.Name).Close('}');
        }

        json.Close(']', onNewLine: true).NewLine().Name("occurrences").Open('[');
        foreach ((PartOccurrence occurrence, int parent) in all)
        {
            json.NewLine().Open('{').Name("part").Integer(parts[occurrence.Part]);
            WriteOccurrence(parent < 0 ? json : json.Name("parent").Integer(parent), occurrence).Close('}');
        }

        json.Close(']', onNewLine: true).Close('}', onNewLine: true);
    }

    /// <summary>Reads the tree, once the entities have been read. A fault in it costs the tree alone.</summary>
    /// <param name="assembly">The member's value, if the file has it.</param>
    /// <param name="modelIndices">For each entity of the file, its index in the model; null if it was broken.</param>
    /// <param name="context">The model that is being read.</param>
    /// <exception cref="CadFileException">The tree is past a limit.</exception>
    public static void Read(JsonValue? assembly, IEnumerable<int?> modelIndices, ReadContext context)
    {
        if (assembly is not { } value)
        {
            return;
        }

        try
        {
            context.Assembly.AddRange(JsonFields.Read(value, context.Log, null, new TreeReader([.. modelIndices], context).Read));
        }
        catch (FormatException fault)
        {
            context.Log.Note(Severity.Error, DiagnosticCodes.Syntax, $"The assembly tree is dropped. {fault.Message}");
        }
    }

    private static JsonOutput WriteName(JsonOutput json, string? name) => name is null ? json : json.Name("name").Text(name);

    private static JsonOutput WriteOccurrence(JsonOutput json, PartOccurrence occurrence)
    {
        WriteName(json, occurrence.Name);
        if (!occurrence.Placement.IsIdentity)
        {
            json.Name("placement").Open('[');
            for (int i = 0; i < PlacementNumbers; i++)
            {
                json.Number(occurrence.Placement[i / Columns, i % Columns]);
            }

            json.Close(']');
        }

        json.Name("entities").Open('[');
        foreach (int index in occurrence.EntityIndices)
        {
            json.Integer(index);
        }

        return json.Close(']');
    }

    /// <summary>An occurrence that is still collecting its children.</summary>
    private sealed record Node(PartDefinition Part, string? Name, Transform3 Placement, int[] Entities, int Depth)
    {
        public List<Node> Children { get; } = [];
    }

    private sealed class TreeReader(IReadOnlyList<int?> modelIndices, ReadContext context)
    {
        private readonly List<PartDefinition> _parts = [];
        private readonly List<Node> _nodes = [];
        private readonly bool[] _isHeld = new bool[modelIndices.Count];

        public PartOccurrence[] Read(JsonFields assembly)
        {
            foreach (JsonValue part in WithinLimit(assembly.Required("parts")))
            {
                _parts.Add(JsonFields.Read(part, context.Log, null, fields => new PartDefinition(fields.Optional("name")?.Text())));
            }

            foreach (JsonValue occurrence in WithinLimit(assembly.Required("occurrences")))
            {
                _nodes.Add(JsonFields.Read(occurrence, context.Log, null, fields => ReadNode(fields, occurrence)));
            }

            return Freeze(_nodes.Where(node => node.Depth == 1));
        }

        /// <summary>An occurrence that holds nothing is dropped, as when all its entities were broken.</summary>
        private static PartOccurrence[] Freeze(IEnumerable<Node> siblings) =>
        [
            .. from node in siblings
               let children = Freeze(node.Children)
               where node.Entities.Length + children.Length > 0
               select new PartOccurrence(node.Part, node.Name, node.Placement, node.Entities, children),
        ];

        private static int IndexBelow(JsonValue value, int count, string meaning)
        {
            int index = value.Integer();
            return index >= 0 && index < count ? index : throw value.Expected(Invariant($"the index of {meaning}, below {count}"));
        }

        private static Transform3 ReadPlacement(JsonValue value)
        {
            double[] numbers = [.. value.Items().Take(PlacementNumbers + 1).Select(item => item.Number())];
            return numbers.Length == PlacementNumbers && Array.TrueForAll(numbers, number => Math.Abs(number) <= Real.Largest)
                ? Transform3.FromRows(numbers)
                : throw value.Expected("a placement of 12 numbers within 1e100");
        }

        private IEnumerable<JsonValue> WithinLimit(JsonValue list) => list.Items().Select((item, count) =>
        {
            context.Meter.Cancellation.ThrowIfCancellationRequested();
            return count < context.Limits.MaxEntities
                ? item
                : throw context.Limits.TooManyEntities(Invariant($"assembly at line {item.Line}"));
        });

        private Node ReadNode(JsonFields fields, JsonValue place)
        {
            Node? parent = fields.Optional("parent") is { } index ? _nodes[IndexBelow(index, _nodes.Count, "an earlier occurrence")] : null;
            Node node = new(
                _parts[IndexBelow(fields.Required("part"), _parts.Count, "a part")],
                fields.Optional("name")?.Text(),
                fields.Optional("placement") is { } placement ? ReadPlacement(placement) : Transform3.Identity,
                [.. (fields.Optional("entities")?.Items() ?? []).Select(Hold).OfType<int>()],
                Depth: (parent?.Depth ?? 0) + 1);
            parent?.Children.Add(node);
            return node.Depth <= context.Limits.MaxNesting
                ? node
                : throw context.Limits.TooDeep(Invariant($"occurrence at line {place.Line}"));
        }

        private int? Hold(JsonValue entity)
        {
            int index = IndexBelow(entity, _isHeld.Length, "an entity");
            if (_isHeld[index])
            {
                throw entity.Expected("an entity that is not yet in an occurrence");
            }

            _isHeld[index] = true;
            return modelIndices[index];
        }
    }
}
