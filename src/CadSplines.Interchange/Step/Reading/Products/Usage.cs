namespace CadSplines.Interchange.Step;

/// <summary>One placing of a part in another.</summary>
/// <param name="source">An assembly usage occurrence or, for want of one, the mapped item or the relationship that places it.</param>
/// <param name="child">The part that is placed.</param>
internal sealed class Usage(Instance source, Part child)
{
    public Instance Source => source;

    public Part Child => child;

    public string? Name { get; init; }

    /// <summary>From the child's space to the parent's, both in the model's unit; null if the file gives none.</summary>
    public Transform3? Placement { get; private set; }

    /// <summary>Why the child cannot be placed, if it cannot.</summary>
    public BrokenInstanceException? Fault { get; set; }

    /// <summary>The instances by which a style may name it, such as its relationship or its mapped item.</summary>
    public List<Instance> Aliases { get; } = [source];

    /// <summary>Whether the child holds the parent. That is its fault too.</summary>
    public bool ClosesCycle { get; set; }

    public bool IsUnplaced => Placement is null && Fault is null;

    /// <summary>Takes the placement that some instance gives, or the fault in that.</summary>
    public void PlaceBy(Instance placer, Func<Transform3> read)
    {
        if (placer != source)
        {
            Aliases.Add(placer);
        }

        try
        {
            Placement = read();
        }
        catch (BrokenInstanceException broken)
        {
            Fault = broken;
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            Fault = placer.Broken(DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason));
        }
    }
}
