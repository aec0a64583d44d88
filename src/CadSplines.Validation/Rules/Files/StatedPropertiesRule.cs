namespace CadSplines.Validation.Rules;

/// <summary>A volume, an area or a centroid that the sender states, and that the geometry as it was read does not have.</summary>
internal sealed class StatedPropertiesRule() : Rule("stated-properties", Quantity.Ratio)
{
    /// <summary>Senders integrate coarsely, and sound files are off by up to two thirds of this.</summary>
    private const double DefaultThreshold = 2e-3;

    /// <summary>No coarse integration explains more than this, so geometry is missing or wrong.</summary>
    private const double DefaultErrorThreshold = 1e-2;

    public override IEnumerable<Finding> Check(RuleContext context)
    {
        if (context.Model.StatedMeasures.Count == 0)
        {
            return [];
        }

        MeasureComparer comparer = new(context.Model, context.Cancellation);
        double threshold = Threshold(context, DefaultThreshold), errorThreshold = Threshold(context, DefaultErrorThreshold);
        List<MeasureDifference> agreeing = [];
        List<Finding> findings = [];
        int statedValues = 0;
        foreach (StatedMeasures stated in context.Model.StatedMeasures)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            statedValues += (stated.Volume is null ? 0 : 1) + (stated.Area is null ? 0 : 1) + (stated.Centroid is null ? 0 : 1);
            foreach (MeasureDifference difference in comparer.Compare(stated))
            {
                if (difference.Certain <= threshold)
                {
                    agreeing.Add(difference);
                    continue;
                }

                findings.Add(Disagreement(stated, difference, errorThreshold) with
                {
                    Origin = stated.Origin,
                    Position = stated.Centroid,
                    Value = Real.IsFinite(difference.Relative) ? difference.Relative : null,
                    Threshold = threshold,
                });
            }
        }

        int uncompared = statedValues - agreeing.Count - findings.Count;
        if (agreeing.Count + uncompared > 0)
        {
            double? widest = agreeing.Max(difference => (double?)difference.Relative);
            findings.Add(Found(Severity.Info, Summary(agreeing, statedValues, uncompared)) with { Value = widest, Threshold = threshold });
        }

        return findings;
    }

    private Finding Disagreement(StatedMeasures stated, MeasureDifference difference, double errorThreshold)
    {
        if (!stated.IsComplete)
        {
            return Found(Severity.Warning, $"{difference.Message} Some of its geometry could not be read.");
        }

        if (stated.HasDensities && difference.Measure == MeasureDifference.Centroid)
        {
            return Found(Severity.Info, $"{difference.Message} Its parts have densities, so that may be its centre of mass.");
        }

        return Found(difference.Certain > errorThreshold ? Severity.Error : Severity.Warning, difference.Message);
    }

    /// <summary>Without this, a user could not tell agreement from a file that states nothing.</summary>
    private static string Summary(List<MeasureDifference> agreeing, int stated, int uncompared)
    {
        IEnumerable<string> closeness = agreeing
            .GroupBy(difference => difference.Measure)
            .Select(alike => Invariant($"{alike.Key} to {alike.Max(difference => difference.Relative):0.#e0}"));
        string agreement = Invariant($"Stated properties agree with the geometry ({agreeing.Count} of {stated}): ")
            + string.Join(", ", closeness) + ".";
        string rest = Invariant($"Stated properties of meshes, or of volume where there is no solid, are not compared ({uncompared}).");
        return agreeing.Count == 0 ? rest : uncompared == 0 ? agreement : $"{agreement} {rest}";
    }
}
