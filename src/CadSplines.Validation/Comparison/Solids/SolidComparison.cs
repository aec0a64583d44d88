namespace CadSplines.Validation.Comparison;

/// <summary>Compares the solids of two models, whose faces have been matched, by their volumes.</summary>
internal sealed class SolidComparison(CadModel first, CadModel second, double tolerance, CancellationToken cancellation)
{
    /// <summary>The area only scales the tolerance, so this fraction of it is accurate enough.</summary>
    private const double AreaAccuracy = 1e-3;

    /// <summary>The share of what the tolerance allows that integration may use.</summary>
    private const double IntegrationShare = 0.1;

    /// <summary>One result for each solid of the first model, in its order, and then one for each that the second adds.</summary>
    /// <param name="before">The entities of the first model, matched.</param>
    /// <param name="after">Those of the second.</param>
    public SolidDiff[] Run(ComparedEntity[] before, ComparedEntity[] after)
    {
        SolidBody?[] partners = new SolidPairing(first.Solids, before, second.Solids, after).Partners(cancellation);
        IEnumerable<SolidDiff> added = second.Solids.Except(partners.OfType<SolidBody>())
            .Select(solid => new SolidDiff(IsLoose(solid, after, first) ? SolidFate.Loose : SolidFate.Added, null, solid));
        return [.. AllCores.Map(partners.Length, i => DiffOf(first.Solids[i], partners[i]), null, cancellation), .. added];

        SolidDiff DiffOf(SolidBody solid, SolidBody? partner) => partner is null
            ? new SolidDiff(IsLoose(solid, before, second) ? SolidFate.Loose : SolidFate.Missing, solid, null)
            : Compare(solid, partner);
    }

    /// <summary>Most formats and writers keep no solids, so a model without any says nothing of them, unless it was sewn.</summary>
    private static bool IsLoose(SolidBody solid, ComparedEntity[] entities, CadModel other) =>
        other is { Solids.Count: 0, Sewing: null } && solid.FaceIndices.Any(face => entities[face].Deviation is not null);

    private SolidDiff Compare(SolidBody solid, SolidBody partner)
    {
        // A solid's volume is at most its area times the model's size.
        double accuracy = Real.Clamp(IntegrationShare * tolerance / first.Size, SolidMoments.DefaultAccuracy, AreaAccuracy);
        double cube = Math.Pow(second.Unit.Millimetres() / first.Unit.Millimetres(), 3);
        Estimate? before = SolidMoments.Of(solid.Solid, accuracy, cancellation)?.Volume;
        Estimate? after = SolidMoments.Of(partner.Solid, accuracy, cancellation)?.Volume;
        double? allowed = (tolerance * solid.Solid.AreaTo(AreaAccuracy, cancellation).Value) + before?.Error + (cube * after?.Error);
        double? difference = before?.Value - (cube * after?.Value);
        bool isKept = difference is double known ? Math.Abs(known) <= allowed : before is null && after is null;
        return new SolidDiff(isKept ? SolidFate.Kept : SolidFate.Changed, solid, partner)
        {
            FirstVolume = before?.Value,
            SecondVolume = cube * after?.Value,
            VolumeTolerance = allowed,
        };
    }
}
