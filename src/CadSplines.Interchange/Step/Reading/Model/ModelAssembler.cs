namespace CadSplines.Interchange.Step;

/// <summary>Expands the parts into their copies, and adds those to the model with its bodies and its tree.</summary>
internal sealed class ModelAssembler(StepSource source, ProductStructure structure, StyleTable styleTable, ReadContext context)
{
    private readonly ValidationProperties _properties = new(source);
    private readonly StatedBodies _bodies = new(context, BrepReader.NameOfEdge);
    private readonly AssemblyBuilder _tree = new(context);
    private readonly List<ShapeCopy> _shapes = [];
    private readonly HashSet<Usage> _warnedOf = [];
    private int _shapesAdded;

    private TransferLog Log => context.Log;

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void AddAll()
    {
        List<PartCopy> roots = [.. structure.Roots.Select(root => new PartCopy(root))];
        roots.ForEach(root => Expand(root, new CopyStyles(styleTable, root, above: null)));
        AllCores.Each(_shapes.Count, i => _shapes[i].Place(), cancellation: context.Meter.Cancellation);
        context.Meter.Stage(1);
        roots.ForEach(AddRoot);
        _bodies.Finish();
    }

    private void Expand(PartCopy copy, CopyStyles styles)
    {
        context.Meter.Cancellation.ThrowIfCancellationRequested();
        foreach (PartItem item in copy.Part.Items.Where(item => !item.RepeatsBrep))
        {
            copy.Shapes.AddRange(item.Shapes.Select(shape => new ShapeCopy(shape, item, copy, styles)));
        }

        _shapes.AddRange(copy.Shapes);
        foreach (Usage usage in copy.Part.Usages)
        {
            PartCopy child = new(usage, copy);
            copy.Children.Add(child);
            if (usage.Fault is null)
            {
                Expand(child, new CopyStyles(styleTable, child, styles));
            }
        }
    }

    private void AddRoot(PartCopy root)
    {
        int first = context.EntityCount;
        Add(root);
        if (!root.Part.IsProduct && context.EntityCount > first)
        {
            const string Message = "It belongs to no product, so other programs may not show it. It is read where it stands.";
            Log.Note(Severity.Info, DiagnosticCodes.Reference, Message, root.Part.Source.Origin());
        }
    }

    /// <summary>Adds a copy with all below it. False if geometry of it is lost.</summary>
    private bool Add(PartCopy copy)
    {
        if (copy.Usage is { Fault: { } fault } broken)
        {
            Log.Broken(copy.Origin!, fault.Code, fault.MessageFor(broken.Source));
            return false;
        }

        int first = context.EntityCount;

        // A part without geometry may have it in another file.
        bool isComplete = !copy.Part.IsEmpty;
        _tree.Open();
        copy.Shapes.ForEach(shape => isComplete &= Add(shape, copy));
        foreach (PartItem item in copy.Part.Items.Where(item => item.RepeatsBrep))
        {
            Log.SkippedAnnotation(item.Source.Origin(copy.Origin), "it is a tessellation of a B-rep, which is read instead");
        }

        copy.Children.ForEach(child => isComplete &= Add(child));
        _tree.Close(_tree.PartOf(copy.Part, copy.Part.Name), copy.Usage?.Name, copy.Placement);
        if (copy.Usage is { IsUnplaced: true } usage && context.EntityCount > first && _warnedOf.Add(usage))
        {
            const string Message = "The file gives it no placement, so its part stands at the origin of its assembly.";
            Log.Note(Severity.Warning, DiagnosticCodes.Reference, Message, copy.Origin);
        }

        _properties.GiveTo(copy, first, isComplete);
        return isComplete;
    }

    private bool Add(ShapeCopy shape, PartCopy owner)
    {
        context.Meter.Reach(_shapesAdded++, _shapes.Count);
        int first = context.EntityCount;
        shape.AddTo(context, _bodies);
        _properties.GiveTo(shape, owner, first);
        return shape.IsComplete;
    }
}
