namespace CadSplines.Interchange.Step;

/// <summary>What reading the geometry of a representation's items needs. Any thread may use it.</summary>
internal sealed record ItemContext(StepUnits Units, ReadLimits Limits, CancellationToken Cancellation)
{
    /// <summary>The styles that sit on an instance itself. Only faces that look alike can share a mesh.</summary>
    public Func<Instance, Appearance> AppearanceOf { get; init; } = _ => default;

    /// <summary>One for all items of a file.</summary>
    public required RunningTotal Total { get; init; }

    /// <summary>One for all items of a file.</summary>
    public required LongInstances LongInstances { get; init; }
}
