namespace CadSplines.Validation;

/// <summary>A model written to a format and read back, with the writer's and the reader's own account of what they changed.</summary>
internal sealed class RoundTripTransfer
{
    private readonly CadFormat _via;
    private readonly Dictionary<EntityOrigin, EntityOutcome> _written;
    private readonly ILookup<EntityOrigin?, Diagnostic> _renamings;
    private readonly Dictionary<string, bool> _announcedLayers = [];
    private readonly string? _unread;

    public RoundTripTransfer(CadModel sent, CadFormat via, CancellationToken cancellation)
    {
        using MemoryStream file = new();
        ConversionReport written = CadFile.Write(sent, file, via, null, cancellation);
        file.Position = 0;
        ReadResult read = CadFile.Read(file, new() { Limits = ReadLimits.Highest }, cancellation);
        (Sent, Returned, _via) = (sent, read.Model, via);
        _written = written.Outcomes.ToDictionary(outcome => outcome.Origin);
        _renamings = written.Diagnostics.Where(note => note.Code == DiagnosticCodes.Renamed).ToLookup(note => note.Origin);
        _unread = read.Report.Diagnostics.FirstOrDefault(note => note.Severity == Severity.Error)?.Message.TrimEnd('.');
    }

    public CadModel Sent { get; }

    public CadModel Returned { get; }

    public RoundTripEntity Explain(CadEntity source, EntityDiff result)
    {
        bool lost = result.Fate == EntityFate.Missing;
        return new RoundTripEntity(source, _via, lost ? null : result.Deviation, lost ? LossOf(result) : null)
        {
            IsMeasured = !lost && result.IsMeasured,
            Changes = [.. result.Changes.Select(change => change with { IsByDesign = IsAnnounced(change, result.Entity) })],
        };
    }

    // A writer books the renaming of a layer for the file, and that of an entity for the entity.
    private bool IsAnnounced(AttributeChange change, CadEntity entity) => change.Kind switch
    {
        AttributeKind.Layer => IsAnnouncedLayer(change.After!),
        AttributeKind.Name => _renamings.Contains(entity.Origin),
        _ => false,
    };

    private bool IsAnnouncedLayer(string name) => _announcedLayers.TryGetValue(name, out bool announced)
        ? announced
        : _announcedLayers[name] = _renamings[null].Any(note => note.Message.Contains($"'{name}'"));

    private string LossOf(EntityDiff result) =>
        _written.TryGetValue(result.Entity.Origin!, out EntityOutcome? outcome) && outcome.Fidelity != Fidelity.Exact
            ? $"the format cannot carry it by design: {outcome.Reason}"
            : (result.Counterparts.Count > 0 ? "part of it did not come back" : "it did not come back")
                + (_unread is null ? "" : $"; the reader said: {_unread}");
}
