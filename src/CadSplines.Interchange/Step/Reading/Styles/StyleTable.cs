namespace CadSplines.Interchange.Step;

/// <summary>The styles, layers and invisibility of a file, by the instance that they sit on. Once made, any thread may read it.</summary>
internal sealed class StyleTable
{
    private const string OverRiding = "OVER_RIDING_STYLED_ITEM", ContextDependent = "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM";

    private readonly StepSource _source;
    private readonly StyleReader _reader;
    private readonly StyleContexts _contexts;
    private readonly Dictionary<Instance, Appearance> _items = [];

    /// <summary>By the innermost usage of their paths.</summary>
    private readonly Dictionary<Usage, List<OccurrenceStyle>> _occurrences = [];

    private readonly HashSet<Instance> _hidden = [], _transparent = [], _styledEdges = [], _onSeveralLayers = [];

    public StyleTable(StepSource source, ProductStructure structure)
    {
        _source = source;
        _reader = new StyleReader(source);
        _contexts = new StyleContexts(source, structure);
        source.ForEach(source.Instances["INVISIBILITY"].Where(each => !each.IsComplex), invisibility =>
            _hidden.UnionWith(invisibility.Read().References()));

        // Each is laid over those before it, so the over-riding ones come last.
        List<Instance> styledItems = source.Instances.Of("STYLED_ITEM", OverRiding, ContextDependent);
        styledItems.RemoveAll(styled => styled.Is("ANNOTATION_OCCURRENCE"));
        source.ForEach(styledItems.OrderBy(IsOverRiding), ReadStyledItem);
        ReadLayers();
        foreach (Instance item in _hidden)
        {
            LayOver(item, new Appearance { IsHidden = true });
        }

        source.Log.NoteLoss("Transparency is not read", _transparent.Count, "item");
        source.Log.NoteLoss("The colours of edges are not read", _styledEdges.Count, "edge");
        source.Log.NoteLoss("Of several layers only the first is kept", _onSeveralLayers.Count, "item");
    }

    /// <summary>What holds for an instance in every copy.</summary>
    public Appearance this[Instance item] => _items.TryGetValue(item, out Appearance appearance) ? appearance : default;

    /// <summary>The styles whose path ends at a usage. Of two, the later one counts.</summary>
    public IReadOnlyList<OccurrenceStyle> EndingAt(Usage usage) => _occurrences.ValuesAt(usage);

    private static bool IsOverRiding(Instance styled) => styled.Is(OverRiding) || styled.Is(ContextDependent);

    private static Parameters AttributesOf(Instance styled) =>
        styled.Read("REPRESENTATION_ITEM", "STYLED_ITEM", OverRiding, ContextDependent).Skip();

    private void ReadStyledItem(Instance styled)
    {
        Parameters attributes = AttributesOf(styled);
        Instance[] assignments = attributes.References();
        if (attributes.OptionalReference() is not { } item)
        {
            return;
        }

        // To over-ride the style of a mapped item is to style that occurrence.
        Instance[] contexts = styled.Is(ContextDependent) ? attributes.Skip().References() : [];
        contexts = IsOverRiding(styled) && item.Is("MAPPED_ITEM") ? [.. contexts, item] : contexts;
        Appearance hiding = new() { IsHidden = _hidden.Contains(styled) };
        if (assignments.Length == 0)
        {
            Add(item, hiding, contexts);
        }

        foreach (Instance assignment in assignments)
        {
            (Appearance appearance, bool isTransparent) = _reader.Read(assignment);
            bool hasContext = assignment.Type == "PRESENTATION_STYLE_BY_CONTEXT";
            Add(item, appearance.Over(hiding), hasContext ? [.. contexts, assignment.Read().Skip().Reference()] : contexts);
            if (isTransparent)
            {
                _transparent.Add(item);
            }
        }
    }

    private void Add(Instance item, Appearance appearance, Instance[] contexts)
    {
        if (item.Type is "EDGE_CURVE" or "ORIENTED_EDGE" && appearance.CurveColour is not null)
        {
            _styledEdges.Add(item);
        }

        if (contexts.Length == 0)
        {
            LayOver(item, appearance);
        }
        else if (_contexts.UsagesOf(contexts) is [_, ..] path)
        {
            bool isOfWholeCopy = ItemKinds.IsFrame(item) || _contexts.UsagesOf([item]).Length > 0;
            Usage innermost = path.OrderBy(usage => usage.Child.Height).First();
            _occurrences.ListAt(innermost).Add(new OccurrenceStyle(path, isOfWholeCopy ? null : item, appearance));
        }
        else
        {
            // Its context is a view. That may lend a colour to what has none, but hides nothing in the model.
            _items[item] = this[item].Over(appearance with { IsHidden = false });
        }
    }

    private void LayOver(Instance item, Appearance appearance) => _items[item] = appearance.Over(this[item]);

    private void ReadLayers()
    {
        Dictionary<string, int> positions = [];
        List<Layer> layers = _source.Context.Layers;
        _source.ForEach(_source.Instances["PRESENTATION_LAYER_ASSIGNMENT"], assignment =>
        {
            Parameters attributes = assignment.Read();
            string? name = attributes.Name();
            bool isVisible = !_hidden.Contains(assignment);
            if (name is not null && !positions.ContainsKey(name))
            {
                positions.Add(name, layers.Count);
                layers.Add(new Layer(name) { IsVisible = isVisible });
            }

            // Of two assignments with one name, or none, one may be hidden and the other not.
            bool isHiddenByLayer = name is not null && !layers[positions[name]].IsVisible;
            foreach (Instance member in attributes.Skip().References())
            {
                Instance item = member.Is("STYLED_ITEM") || IsOverRiding(member) ? AttributesOf(member).Skip().Reference() : member;
                PutOnLayer(item, name, isHidden: !isVisible && !isHiddenByLayer);
            }
        });
    }

    private void PutOnLayer(Instance item, string? layer, bool isHidden)
    {
        if (layer is not null && this[item].Layer is { } first && first != layer && !ItemKinds.IsFrame(item))
        {
            _onSeveralLayers.Add(item);
        }

        _items[item] = this[item].Over(new Appearance { Layer = layer, IsHidden = isHidden });
    }
}
