using CadSplines.Interchange.Dxf;

namespace CadSplines.Validation;

/// <summary>A model written to a format and read back, with what the writer and the reader reported.</summary>
internal sealed class RoundTripTransfer
{
    private readonly CadFormat _via;
    private readonly Dictionary<EntityOrigin, EntityOutcome> _writeOutcomes;
    private readonly ILookup<EntityOrigin?, Diagnostic> _renamings;
    private readonly Dictionary<string, bool> _isNewName = [];
    private readonly string? _firstReadError;

    public RoundTripTransfer(CadModel sent, CadFormat via, CancellationToken cancellation)
    {
        using MemoryStream file = new();

        // Sewing would be a change of its own, and not the format's.
        ConversionReport written = CadFile.Write(sent, file, via, new() { Sew = false }, cancellation);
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
            Changes = [.. result.Changes.Select(change => change with { IsByDesign = IsByDesign(change, result) })],
        };
    }

    private bool IsByDesign(AttributeChange change, EntityDiff result) => change.Kind switch
    {
        AttributeKind.Layer => IsRenamedTo(change.After!),
        AttributeKind.Name => _renamings.Contains(result.Entity.Origin),
        AttributeKind.LineType => result.Counterparts.All(returned => IsNearestLineType(result.Entity, returned)),
        AttributeKind.LineWeight => result.Counterparts.All(returned => IsNearestWeight(result.Entity, returned)),
        _ => false,
    };

    /// <summary>A line that comes back without its gaps, or becomes or ceases to be the continuous one, is never by design.</summary>
    private bool IsNearestLineType(CadEntity sent, CadEntity returned)
    {
        (LineType before, LineType after) = (Sent.UnscaledLineTypeOf(sent), Returned.UnscaledLineTypeOf(returned));
        bool isStillMarked = !before.IsContinuous && !after.IsContinuous && (after.HasGaps || !before.HasGaps);
        return isStillMarked && (_via == CadFormat.Iges || IsRenamedTo(after.Name));
    }

    private bool IsNearestWeight(CadEntity sent, CadEntity returned) => (_via, Sent.LineWeightOf(sent)) switch
    {
        (CadFormat.Dxf, double weight) => Returned.LineWeightOf(returned) == DxfLineWeights.Millimetres(DxfLineWeights.Nearest(weight)),
        (CadFormat.Iges, _) => Returned.LineWeightOf(returned) is not null,
        _ => false,
    };

    /// <summary>A writer reports a renamed layer or line type without an origin, and quotes the new name in the message.</summary>
    private bool IsRenamedTo(string name)
    {
        if (!_isNewName.TryGetValue(name, out bool isNew))
        {
            isNew = _renamings[null].Any(note => note.Message.Contains($"'{name}'"));
            _isNewName.Add(name, isNew);
        }

        return isNew;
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
