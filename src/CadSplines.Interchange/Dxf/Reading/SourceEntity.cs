namespace CadSplines.Interchange.Dxf;

/// <summary>An entity as it was parsed, in the coordinates of its block. It is parsed once, however often it is placed.</summary>
internal sealed class SourceEntity(EntityOrigin origin)
{
    private List<Diagnostic>? _diagnostics;
    private EntityOutcome? _outcome;

    public EntityOrigin Origin { get; } = origin;

    public Attributes Attributes { get; set; }

    public Dropped Dropped { get; set; }

    public string? Name { get; set; }

    /// <summary>Its bare geometry: one piece, or for a hatch the edges.</summary>
    public List<CadEntity> Geometry { get; } = new(1);

    /// <summary>What it places, if it is an INSERT.</summary>
    public BlockReference? Reference { get; set; }

    public bool IsSkipped => _outcome?.Fidelity == Fidelity.Skipped;

    /// <summary>Names something besides its geometry that the model has no room for.</summary>
    public void Remark(string loss) => Add(new(Origin, Fidelity.Exact) { Reason = loss });

    public void Approximate(string reason) => Add(new(Origin, Fidelity.Approximated) { Reason = reason });

    public void Skip(string reason, bool isGeometry)
    {
        Geometry.Clear();
        Reference = null;
        _outcome = new(Origin, Fidelity.Skipped) { Reason = reason, IsGeometry = isGeometry };
    }

    public void Warn(string code, string message) => (_diagnostics ??= []).Add(new(Severity.Warning, code, message, Origin));

    /// <summary>Skips it, with an error that says why.</summary>
    public void Break(string code, string message)
    {
        (_diagnostics ??= []).Add(new(Severity.Error, code, message, Origin));
        Skip(TransferLog.BrokenData, isGeometry: true);
    }

    /// <summary>Skips it for the reason of a <see cref="GeometryRefusal"/>.</summary>
    /// <remarks>The readers check all else themselves, so what is left is a number that overflows or vanishes, and has that code.</remarks>
    public void BreakByRefusal(string reason) => Break(DiagnosticCodes.NotFinite, ErrorText.NoGeometry(reason));

    /// <summary>Keeps a curve that has no extent as the point that it is.</summary>
    public void Collapse(Point3 point, string cause)
    {
        Warn(DiagnosticCodes.Compatibility, $"{cause}, so it is read as a point.");
        Geometry.Add(new PointEntity(point));
    }

    /// <summary>Records the outcome of one placed copy. The diagnostics go with the first only: the fault is in the file once.</summary>
    public void RecordOutcome(TransferLog log, EntityOrigin copy)
    {
        log.Record(_outcome is null
            ? new(copy, Fidelity.Exact)
            : new(copy, _outcome.Fidelity) { Reason = _outcome.Reason, IsGeometry = _outcome.IsGeometry });
        foreach (Diagnostic diagnostic in _diagnostics ?? Enumerable.Empty<Diagnostic>())
        {
            log.Note(diagnostic.Severity, diagnostic.Code, diagnostic.Message, copy);
        }

        _diagnostics = null;
    }

    private void Add(EntityOutcome outcome)
    {
        if (!IsSkipped)
        {
            _outcome = _outcome?.Beside(outcome) ?? outcome;
        }
    }
}
