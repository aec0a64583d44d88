namespace CadSplines.Interchange;

/// <summary>Collects a <see cref="ConversionReport"/>. The outcomes of one origin, or of a solid's faces, merge into the worst.</summary>
internal sealed class TransferLog
{
    public const string BrokenData = "its data is broken";

    private readonly List<EntityOutcome> _outcomes = [];
    private readonly Dictionary<EntityOrigin, int> _positions = [];
    private readonly List<Diagnostic> _diagnostics = [];

    /// <summary>Whether anything got through, if only a part of an entity whose outcome is that it was skipped.</summary>
    public bool HasTransferred { get; private set; }

    public void Exact(EntityOrigin origin, string? remark = null)
    {
        HasTransferred = true;

        // Plain exactness changes nothing in an outcome that was just recorded, and readers record it for every entity.
        if (remark is not null || _outcomes is not [.., var last] || last.Origin != origin.Counted)
        {
            Record(new(origin, Fidelity.Exact) { Reason = remark });
        }
    }

    public void Approximated(EntityOrigin origin, double? deviation, string reason) =>
        Record(new(origin, Fidelity.Approximated) { Deviation = deviation, Reason = reason });

    public void SkippedGeometry(EntityOrigin origin, string reason) => Record(new(origin, Fidelity.Skipped) { Reason = reason });

    public void SkippedAnnotation(EntityOrigin origin, string reason) =>
        Record(new(origin, Fidelity.Skipped) { Reason = reason, IsGeometry = false });

    /// <summary>Skips an entity whose data is unusable, with an error that says why.</summary>
    public void Broken(EntityOrigin origin, string code, string message)
    {
        Note(Severity.Error, code, message, origin);
        SkippedGeometry(origin, BrokenData);
    }

    public void Broken(EntityOrigin origin, IEnumerable<SplineDefect> defects)
    {
        foreach (SplineDefect defect in defects)
        {
            Broken(origin, DiagnosticCodes.Of(defect.Kind), defect.Message);
        }
    }

    /// <summary>Adds a diagnostic. An error without an origin means that part of the file was lost.</summary>
    public void Note(Severity severity, string code, string message, EntityOrigin? origin = null) =>
        _diagnostics.Add(new Diagnostic(severity, code, message, origin));

    /// <summary>What has been recorded for an entity so far, if anything.</summary>
    public EntityOutcome? OutcomeOf(EntityOrigin origin) => _positions.TryGetValue(origin.Counted, out int at) ? _outcomes[at] : null;

    public ConversionReport ToReport(LengthUnit unit) => new(unit, _outcomes.AsReadOnly(), _diagnostics.AsReadOnly());

    public void Record(EntityOutcome outcome)
    {
        HasTransferred |= outcome.Fidelity != Fidelity.Skipped;
        if (outcome.Origin.Solid is { } solid)
        {
            outcome = outcome with { Origin = solid };
        }

        if (_positions.TryGetValue(outcome.Origin, out int position))
        {
            _outcomes[position] = _outcomes[position].Beside(outcome);
        }
        else
        {
            _positions.Add(outcome.Origin, _outcomes.Count);
            _outcomes.Add(outcome);
        }
    }
}
