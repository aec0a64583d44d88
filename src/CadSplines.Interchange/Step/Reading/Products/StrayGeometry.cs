namespace CadSplines.Interchange.Step;

/// <summary>Finds the geometry that no product reaches, as in a file that is written by hand or cut short.</summary>
internal sealed class StrayGeometry(StepSource source, PartTable parts)
{
    /// <summary>The shapes that belong to no part, and are not the value of a property or the shape of a datum or of annotation.</summary>
    public List<Representation> Representations()
    {
        HashSet<Instance> described = [.. source.Properties.Where(property => !property.Owner.IsMissing).Select(p => p.Representation)];
        List<Representation> stray = source.Shapes.FindAll(shape => parts.FindOwner(shape) is null && !described.Contains(shape.Source));
        if (stray.Count > 0 && parts.All.Exists(part => part.Items.Count > 0))
        {
            // Beside sound products, a shape that something else names has another purpose, such as showing datums in a saved view.
            HashSet<Instance> named = [.. Referred(type => !MayNameStrayShape(type))];
            stray.RemoveAll(shape => named.Contains(shape.Source));
        }

        return stray;
    }

    /// <summary>The bodies that no part has, as a representation of their own; null if there are none.</summary>
    public Representation? UnlistedItems()
    {
        HashSet<Instance> auxiliary = [.. Referred(HoldsAuxiliaryBodies)];
        List<Instance> items = source.Instances.Where(ItemKinds.IsBody).FindAll(body => !parts.Holds(body) && !auxiliary.Contains(body));
        bool hasNothingElse = items.Count == 0 && parts.All.TrueForAll(part => part.Items.Count == 0);
        if (source.File.IsCutShort || hasNothingElse)
        {
            // The curves and surfaces in a file that is cut short are those of lost faces.
            items.AddRange(Unreferenced().Where(item => IsFaceOrSet(item) || (!source.File.IsCutShort && IsCurveOrSurface(item))));
        }

        return items.Count == 0 ? null : new Representation(items[0], name: null, [.. items], source.Units.DefaultContext);
    }

    private static bool MayNameStrayShape(string type) => type is "SHAPE_REPRESENTATION_RELATIONSHIP" or "REPRESENTATION_RELATIONSHIP"
        or "SHAPE_DEFINITION_REPRESENTATION" or "STYLED_ITEM" or "PRESENTATION_LAYER_ASSIGNMENT" or "INVISIBILITY";

    /// <summary>A body in one of these is construction geometry, or a step on the way to another solid.</summary>
    private static bool HoldsAuxiliaryBodies(string type) =>
        type is "CONSTRUCTIVE_GEOMETRY_REPRESENTATION" or "DRAUGHTING_MODEL" or "BOOLEAN_RESULT" or "CSG_SOLID" or "SOLID_REPLICA"
        || type.StartsWith("SOLID_WITH_", StringComparison.Ordinal);

    private static bool IsFaceOrSet(Instance item) => item.Type is "CLOSED_SHELL" or "OPEN_SHELL" or "ADVANCED_FACE" or "FACE_SURFACE"
        or "GEOMETRIC_SET" or "GEOMETRIC_CURVE_SET" or "TESSELLATED_SHELL" or "CURVE_BOUNDED_SURFACE";

    private static bool IsCurveOrSurface(Instance item) =>
        item.Kind.Contains("B_SPLINE_")
        || item.Type is "TRIMMED_CURVE" or "COMPOSITE_CURVE" or "POLYLINE" or "CIRCLE" or "ELLIPSE" or "BEZIER_CURVE" or "BEZIER_SURFACE"
            or "QUASI_UNIFORM_CURVE" or "QUASI_UNIFORM_SURFACE" or "UNIFORM_CURVE" or "UNIFORM_SURFACE" or "RECTANGULAR_TRIMMED_SURFACE";

    private IEnumerable<Instance> Referred(Func<string, bool> isType) =>
        source.Instances.Where(isType).SelectMany(each => each.References());

    /// <summary>The instances to which nothing refers but a style or a layer.</summary>
    private IEnumerable<Instance> Unreferenced()
    {
        Part21File file = source.File;
        bool[] isReferenced = new bool[file.Count];
        for (int i = 0; i < file.Count; i++)
        {
            source.Context.Meter.Cancellation.ThrowIfCancellationRequested();
            if (file.At(i).Type is not ("STYLED_ITEM" or "OVER_RIDING_STYLED_ITEM" or "PRESENTATION_LAYER_ASSIGNMENT"))
            {
                foreach (Instance referenced in file.At(i).References().Where(referenced => !referenced.IsMissing))
                {
                    isReferenced[referenced.Index] = true;
                }
            }
        }

        return Enumerable.Range(0, file.Count).Where(i => !isReferenced[i]).Select(file.At);
    }
}
