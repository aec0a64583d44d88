namespace CadSplines.Validation;

/// <summary>Sends a model's solids through IGES as solids, and compares their volumes.</summary>
/// <remarks>
/// This is a trip of its own. A B-rep has one curve for an edge, so its faces move by the gaps between them, whereas as trimmed surfaces
/// they must come back to the last digits.
/// </remarks>
internal static class SolidTrip
{
    /// <summary>A face may be the writer's deviation from an edge, and the reader's projection of that edge as far again.</summary>
    private const double DeviationMargin = 2;

    /// <summary>One result for each solid of the model, in its order, and then one for each other that came back.</summary>
    public static IEnumerable<SolidDiff> ThroughIges(CadModel model, double tolerance, CancellationToken cancellation)
    {
        if (model.Solids.Count == 0)
        {
            return [];
        }

        HashSet<int> inSolids = [.. model.Solids.SelectMany(solid => solid.FaceIndices)];
        CadModel sent = model.WithEntities(new Replacements(model.Entities.Select((entity, i) => inSolids.Contains(i) ? entity : null)));
        using MemoryStream file = new();
        WriteOptions asTheyAre = new() { Solids = SolidOutput.Brep, Sew = false };
        ConversionReport written = CadFile.Write(sent, file, CadFormat.Iges, asTheyAre, cancellation);
        file.Position = 0;
        CadModel returned = CadFile.Read(file, new() { Limits = ReadLimits.Highest }, cancellation).Model;

        // The errors of the volumes cover the gaps. What remains is a surface that was written as a plane, a quadric or a torus.
        double ofBoundaries = Math.Max(tolerance, DeviationMargin * written.MaxDeviation);
        double ofSurfaces = Math.Max(tolerance, Math.Min(written.MaxDeviation, SurfaceTolerance.Relative * sent.Size));
        return ModelDiff.CompareSolids(sent, returned, ofBoundaries, ofSurfaces, cancellation);
    }
}
