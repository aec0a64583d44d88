namespace CadSplines.Interchange.Iges;

/// <summary>Ends the reading of one entity. It is caught for each independent entity and never leaves the reader.</summary>
internal sealed class BrokenEntityException : Exception
{
    public BrokenEntityException(string code, string message)
        : base(message) => Faults = [new Fault(code, message)];

    public BrokenEntityException(IEnumerable<SplineDefect> defects) =>
        Faults = [.. defects.Select(defect => new Fault(DiagnosticCodes.Of(defect.Kind), defect.Message))];

    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>The entity in whose own data the fault lies, which may be a part of the one being read.</summary>
    public DirectoryEntry? Culprit { get; set; }
}
