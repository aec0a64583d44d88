namespace CadSplines.Interchange.Step;

/// <summary>What reading the geometry of a representation's items needs. Any thread may use it.</summary>
internal sealed record ItemContext(StepUnits Units, ReadLimits Limits, CancellationToken Cancellation);
