namespace CadSplines.Interchange.Step;

/// <summary>What one face, curve, point or mesh gave, with what befell it.</summary>
/// <remarks>Losses and deviations are reported for each placed copy. A warning is about the part, and is given once.</remarks>
internal sealed class ItemPiece(Instance source)
{
    private List<Action<TransferLog, EntityOrigin, double>>? _notes;
    private List<(string Code, string Message)>? _warnings;
    private bool _hasWarned;

    public Instance Source => source;

    /// <summary>The instances between it and its representation, the nearest first, such as its shell. Styles sit on any.</summary>
    public IReadOnlyList<Instance> Holders { get; init; } = [];

    /// <summary>With their own names, but no other attributes and no origins. There are none if it is lost.</summary>
    public CadEntity[] Entities { get; set; } = [];

    /// <summary>Whether it is broken or skipped, and so has an outcome of its own even as the face of a body.</summary>
    public bool IsLost { get; private set; }

    /// <summary>What it counts towards the limits.</summary>
    public ResourceCount Count => Entities.Aggregate(default(ResourceCount), (sum, entity) => sum + ResourceCount.Of(entity)).AtLeastOne();

    public void Warn(string code, string message) => (_warnings ??= []).Add((code, message));

    /// <summary>Records that it is not exact. The deviation is null if it is not known.</summary>
    public void Approximated(double? deviation, string reason) =>
        Add((log, origin, scale) => log.Approximated(origin, deviation * scale, reason));

    public void Skip(string reason) => Lose((log, origin, _) => log.SkippedGeometry(origin, reason));

    /// <summary>Does a step of reading. False if the data is at fault, which loses the piece.</summary>
    public bool Try(Action step)
    {
        try
        {
            step();
        }
        catch (BrokenInstanceException broken)
        {
            Break(broken.Code, broken.MessageFor(source));
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            Break(DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason));
        }

        return !IsLost;
    }

    public void Break(string code, string message) => Lose((log, origin, _) => log.Broken(origin, code, message));

    /// <summary>Takes on what befell a part that it shares with others, such as an edge. If that is lost, so is this.</summary>
    public void Include(ItemPiece? part)
    {
        part?._notes?.ForEach(part.IsLost ? Lose : Add);
        if (part?._warnings is { } warnings)
        {
            (_warnings ??= []).AddRange(warnings);
        }
    }

    /// <summary>Records what befell a face while it was built.</summary>
    public void Record(FaceNote note, double uncertainty)
    {
        // The file itself says that an edge may be this far from its faces.
        if (note.Kind == FaceNoteKind.SpaceCurvesOffSurface && note.Distance <= uncertainty)
        {
            return;
        }

        (string? reason, string? warning, string? fault) = FaceNoteText.ToReport(note, uncertainty);
        if (warning is not null)
        {
            Warn(DiagnosticCodes.Trim, warning);
        }

        if (reason is not null)
        {
            Approximated(note.Distance, reason);
        }

        if (fault is not null)
        {
            Break(DiagnosticCodes.Geometry, fault);
        }
    }

    /// <summary>Reports on one copy, whose placement stretches lengths by a scale.</summary>
    public void Report(TransferLog log, EntityOrigin origin, double scale)
    {
        if (_warnings is not null && !_hasWarned)
        {
            _hasWarned = true;
            _warnings.ForEach(warning => log.Note(Severity.Warning, warning.Code, warning.Message, origin));
        }

        _notes?.ForEach(note => note(log, origin, scale));
    }

    private void Lose(Action<TransferLog, EntityOrigin, double> note)
    {
        (IsLost, Entities) = (true, []);
        Add(note);
    }

    private void Add(Action<TransferLog, EntityOrigin, double> note) => (_notes ??= []).Add(note);
}
