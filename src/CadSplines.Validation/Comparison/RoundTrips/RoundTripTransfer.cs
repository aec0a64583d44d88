namespace CadSplines.Validation;

/// <summary>A model written to a format and read back, with what the writer and the reader reported.</summary>
internal sealed class RoundTripTransfer
{
    private readonly CadFormat _via;
    private readonly Dictionary<EntityOrigin, EntityOutcome> _writeOutcomes;
    private readonly ILookup<EntityOrigin?, Diagnostic> _renamings;
    private readonly Dictionary<string, bool> _isRenamedLayer = [];
    private readonly string? _firstReadError;

    public RoundTripTransfer(CadModel sent, CadFormat via, CancellationToken cancellation)
    {
        using MemoryStream file = new();
        ConversionReport written = CadFile.Write(sent, file, via, null, cancellation);
        file.Position = 0;
        ReadResult read = CadFile.Read(file, new() { Limits = ReadLimits.Highest }, cancellation);

        Sent = sent;
        Returned = read.Model;
        _via = via;
        _writeOutcomes = written.Outcomes.ToDictionary(outcome => outcome.Origin);
        _renamings = written.Diagnostics.Where(note => note.Code == DiagnosticCodes.Renamed).ToLookup(note => note.Origin);
        _firstReadError = read.Report.Diagnostics.FirstOrDefault(note => note.Severity == Severity.Error)?.Message.TrimEnd('.');
    }

    public CadModel Sent { get; }

    public CadModel Returned { get; }

    /// <summary>An entity's result, with the reason for a loss and whether the format forced each change of attribute.</summary>
    public RoundTripEntity Explain(CadEntity source, EntityDiff result)
    {
        bool lost = result.Fate == EntityFate.Missing;
        return new RoundTripEntity(source, _via, lost ? null : result.Deviation, lost ? LossOf(result) : null)
        {
            IsMeasured = !lost && result.IsMeasured,
            Changes = [.. result.Changes.Select(change => change with { IsByDesign = IsReportedRenaming(change, result.Entity) })],
        };
    }

    private bool IsReportedRenaming(AttributeChange change, CadEntity entity) => change.Kind switch
    {
        AttributeKind.Layer => IsRenamedLayer(change.After!),
        AttributeKind.Name => _renamings.Contains(entity.Origin),
        _ => false,
    };

    /// <summary>A writer reports the renaming of a layer without an origin, and quotes the new name in the message.</summary>
    private bool IsRenamedLayer(string name)
    {
        if (!_isRenamedLayer.TryGetValue(name, out bool isRenamed))
        {
            isRenamed = _renamings[null].Any(note => note.Message.Contains($"'{name}'"));
            _isRenamedLayer.Add(name, isRenamed);
        }

        return isRenamed;
    }

    private string LossOf(EntityDiff result)
    {
        if (_writeOutcomes.TryGetValue(result.Entity.Origin!, out EntityOutcome? outcome) && outcome.Fidelity != Fidelity.Exact)
        {
            return $"the format cannot carry it by design: {outcome.Reason}";
        }

        string loss = result.Counterparts.Count > 0 ? "part of it did not come back" : "it did not come back";
        return _firstReadError is null ? loss : $"{loss}; the reader said: {_firstReadError}";
    }
}
