namespace CadSplines.Interchange.Step;

/// <summary>A file that is being read, with the tables that the readers of its products, styles and properties share.</summary>
internal sealed class StepSource
{
    private readonly Dictionary<Instance, Representation> _representations = [];

    public StepSource(Part21File file, ReadContext context)
    {
        File = file;
        Context = context;
        Instances = new InstancesByType(file);
        ForEach(Instances.Where(ItemKinds.IsShapeRepresentation), instance =>
        {
            if (!instance.Is("DRAUGHTING_MODEL"))
            {
                Shapes.Add(RepresentationOf(instance));
            }
        });
        ForEach(Instances.Of("SHAPE_DEFINITION_REPRESENTATION", "PROPERTY_DEFINITION_REPRESENTATION"), instance =>
            Properties.Add(Property.Read(instance)));
        Units = new UnitTable(Shapes, Instances["GLOBAL_UNIT_ASSIGNED_CONTEXT"], context);
    }

    public Part21File File { get; }

    public ReadContext Context { get; }

    public TransferLog Log => Context.Log;

    public InstancesByType Instances { get; }

    /// <summary>The representations that may hold a part's geometry, in the file's order.</summary>
    public List<Representation> Shapes { get; } = [];

    /// <summary>All that the file says of anything by a representation, the shapes of products included.</summary>
    public List<Property> Properties { get; } = [];

    public UnitTable Units { get; }

    /// <summary>The one object for an instance.</summary>
    /// <exception cref="BrokenInstanceException">It is no sound representation.</exception>
    public Representation RepresentationOf(Instance instance)
    {
        if (!_representations.TryGetValue(instance, out Representation? representation))
        {
            representation = Representation.Read(instance);
            _representations.Add(instance, representation);
        }

        return representation;
    }

    /// <summary>Reads instances that hold no geometry. One that is broken is passed over with a warning.</summary>
    public void ForEach(IEnumerable<Instance> instances, Action<Instance> read)
    {
        foreach (Instance instance in instances)
        {
            Try(instance, read);
        }
    }

    /// <inheritdoc cref="ForEach"/>
    public void Try(Instance instance, Action<Instance> read)
    {
        Context.Meter.Cancellation.ThrowIfCancellationRequested();
        try
        {
            read(instance);
        }
        catch (BrokenInstanceException broken) when (broken.Code != DiagnosticCodes.Truncated)
        {
            Log.Note(Severity.Warning, broken.Code, $"It is passed over. {broken.MessageFor(instance)}", instance.Origin());
        }
        catch (BrokenInstanceException)
        {
            // That the file is cut short has been said once, and explains them all.
        }
    }
}
