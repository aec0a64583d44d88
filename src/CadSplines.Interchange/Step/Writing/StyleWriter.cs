namespace CadSplines.Interchange.Step;

/// <summary>Gives items their colours, layers and visibility. What all faces of a body share is stated once, for the body.</summary>
internal sealed class StyleWriter(Part21Writer file, CadModel model)
{
    private readonly StyleAssignments _assignments = new(file, model.Unit);
    private readonly Dictionary<string, List<int>> _itemsOfLayer = [];
    private readonly List<int> _hidden = [];

    /// <summary>The styled items of the part that is being written.</summary>
    private readonly List<int> _styled = [];

    /// <summary>A curve or a point.</summary>
    public void Add(int item, CadEntity entity)
    {
        Assign(item, entity.Layer);
        Colour? colour = model.ColourOf(entity);
        if (colour is not null || !entity.IsVisible)
        {
            AddStyled(item, entity, colour, isHidden: !entity.IsVisible, overridden: null);
        }
    }

    /// <param name="body">The solid or the surface model.</param>
    /// <param name="faces">Its faces.</param>
    /// <param name="entities">The entity of each.</param>
    public void AddBody(int body, int[] faces, CadEntity[] entities)
    {
        bool isOnOneLayer = Array.TrueForAll(entities, entity => entity.Layer == entities[0].Layer);
        if (isOnOneLayer)
        {
            Assign(body, entities[0].Layer);
        }

        Colour?[] colours = Array.ConvertAll(entities, model.ColourOf);
        Colour? ofBody = ColourOfBody(colours);
        bool isAllHidden = Array.TrueForAll(entities, entity => !entity.IsVisible);
        int? bodyStyle = ofBody is not null || isAllHidden ? AddStyled(body, entities[0], ofBody, isAllHidden, overridden: null) : null;
        for (int i = 0; i < faces.Length; i++)
        {
            if (!isOnOneLayer)
            {
                Assign(faces[i], entities[i].Layer);
            }

            bool isHiddenAlone = !entities[i].IsVisible && !isAllHidden;
            if (colours[i] != ofBody || isHiddenAlone)
            {
                AddStyled(faces[i], entities[i], colours[i], !entities[i].IsVisible, bodyStyle);
            }
        }
    }

    /// <summary>Lists the styled items since the last call, which is how a reader finds them.</summary>
    public void AddPresentation(int context)
    {
        if (_styled.Count > 0)
        {
            file.BeginNamed("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"u8).ListOf([.. _styled]).Reference(context).End();
            _styled.Clear();
        }
    }

    /// <summary>What is on no layer is read as on the default one, so that is written only to hide it.</summary>
    public void AddLayersAndVisibility()
    {
        foreach (Layer layer in model.Layers.Where(layer => layer.Name != Layer.DefaultName || !layer.IsVisible))
        {
            if (_itemsOfLayer.TryGetValue(layer.Name, out List<int>? items))
            {
                int assignment = file.BeginNamed("PRESENTATION_LAYER_ASSIGNMENT"u8, layer.Name).Text("").ListOf([.. items]).End();
                _hidden.AddRange(layer.IsVisible ? [] : [assignment]);
            }
        }

        if (_hidden.Count > 0)
        {
            file.Begin("INVISIBILITY"u8).ListOf([.. _hidden]).End();
        }
    }

    /// <summary>The commonest colour; null if a face has none, since it would take the body's.</summary>
    private static Colour? ColourOfBody(Colour?[] colours)
    {
        if (Array.TrueForAll(colours, colour => colour == colours[0]))
        {
            return colours[0];
        }

        bool areAllColoured = Array.TrueForAll(colours, colour => colour is not null);
        return areAllColoured ? colours.GroupBy(colour => colour).OrderByDescending(same => same.Count()).First().Key : null;
    }

    private void Assign(int item, string layer)
    {
        if (!_itemsOfLayer.TryGetValue(layer, out List<int>? items))
        {
            _itemsOfLayer.Add(layer, items = []);
        }

        items.Add(item);
    }

    private int AddStyled(int item, CadEntity entity, Colour? colour, bool isHidden, int? overridden)
    {
        int assignment = _assignments.For(entity, colour);
        int styled = overridden is int outer
            ? file.BeginNamed("OVER_RIDING_STYLED_ITEM"u8).ListOf(assignment).Reference(item).Reference(outer).End()
            : file.BeginNamed("STYLED_ITEM"u8).ListOf(assignment).Reference(item).End();
        _styled.Add(styled);
        if (isHidden)
        {
            _hidden.Add(styled);
        }

        return styled;
    }
}
