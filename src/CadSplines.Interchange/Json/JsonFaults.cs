namespace CadSplines.Interchange.Json;

/// <summary>Turns what stops the reading of one entity or body into diagnostics.</summary>
internal static class JsonFaults
{
    /// <summary>Does some reading, and returns the faults that ended it; none if it was done.</summary>
    public static (string Code, string Message)[] Of(Action read)
    {
        try
        {
            read();
            return [];
        }
        catch (JsonGeometryReader.DefectsException broken)
        {
            return [.. broken.Defects.Select(defect => (DiagnosticCodes.Of(defect.Kind), defect.Message))];
        }
        catch (FormatException fault)
        {
            return [(DiagnosticCodes.Syntax, fault.Message)];
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            return [(DiagnosticCodes.Geometry, ErrorText.NoGeometry(reason))];
        }
    }
}
