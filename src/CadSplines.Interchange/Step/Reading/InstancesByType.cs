namespace CadSplines.Interchange.Step;

/// <summary>Finds the instances of a type, since nothing refers to most of those that state products, styles and properties.</summary>
/// <remarks>A complex instance is found under each of its parts. The points, curves and edges that fill a file are left out.</remarks>
internal sealed class InstancesByType
{
    private readonly Dictionary<string, List<Instance>> _lists = new(StringComparer.Ordinal);

    public InstancesByType(Part21File file)
    {
        for (int i = 0; i < file.Count; i++)
        {
            Instance instance = file.At(i);
            if (instance.IsComplex)
            {
                AddComplex(instance);
            }
            else if (!IsBulk(instance.Type))
            {
                Add(instance.Type, instance);
            }
        }
    }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<Instance> this[string type] => _lists.TryGetValue(type, out List<Instance>? list) ? list : [];

    /// <summary>The instances of any of some types, each once and in the file's order.</summary>
    public List<Instance> Of(params string[] types) => Where(type => Array.IndexOf(types, type) >= 0);

    /// <inheritdoc cref="Of"/>
    public List<Instance> Where(Func<string, bool> isWanted)
    {
        HashSet<Instance> distinct = [];
        foreach (KeyValuePair<string, List<Instance>> list in _lists)
        {
            if (isWanted(list.Key))
            {
                distinct.UnionWith(list.Value);
            }
        }

        List<Instance> found = [.. distinct];
        found.Sort((first, second) => first.Index.CompareTo(second.Index));
        return found;
    }

    private static bool IsBulk(string type) => type is "CARTESIAN_POINT" or "DIRECTION" or "VECTOR" or "AXIS2_PLACEMENT_3D" or "LINE"
        or "CIRCLE" or "PLANE" or "VERTEX_POINT" or "EDGE_CURVE" or "ORIENTED_EDGE" or "EDGE_LOOP" or "POLY_LOOP" or "FACE_BOUND"
        or "FACE_OUTER_BOUND" or "ADVANCED_FACE" or "B_SPLINE_CURVE_WITH_KNOTS" or "SURFACE_CURVE" or "PCURVE"
        or "DEFINITIONAL_REPRESENTATION";

    private void AddComplex(Instance instance)
    {
        if (!instance.Is("BOUNDED_CURVE") && !instance.Is("BOUNDED_SURFACE") && !instance.Is("PARAMETRIC_REPRESENTATION_CONTEXT"))
        {
            foreach (string type in instance.Types)
            {
                Add(type, instance);
            }
        }
    }

    private void Add(string type, Instance instance) => _lists.ListAt(type).Add(instance);
}
