namespace CadSplines.Interchange.Step;

/// <summary>Ends the reading of one face, curve or product. It is caught there, and never leaves the reader.</summary>
/// <param name="culprit">The instance in whose own data the fault lies, which may be a part of the one being read.</param>
/// <param name="code">One of <see cref="DiagnosticCodes"/>.</param>
/// <param name="message">A sentence about that instance.</param>
internal sealed class BrokenInstanceException(Instance culprit, string code, string message) : Exception(message)
{
    public Instance Culprit => culprit;

    public string Code => code;

    /// <summary>The message for an instance that is lost by this fault. It names the culprit, if that is another.</summary>
    public string MessageFor(Instance lost) => culprit == lost || culprit.IsMissing ? Message : $"In its {culprit}: {Message}";
}
