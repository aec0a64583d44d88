using CadSplines.Validation.Comparison;

namespace CadSplines.Validation;

/// <summary>Compares two models by their geometry, whatever their units and the order, direction and seams of their entities.</summary>
/// <remarks>
/// Curves and meshes may be split or joined. Faces match one to one: a face that was cut in two is missing, and its halves are added.
/// </remarks>
public static class ModelDiff
{
    private const double DefaultShareOfSize = 1e-6;

    /// <summary>Compares what was read from two files. Files of which some geometry could not be read never count as the same.</summary>
    /// <exception cref="ArgumentNullException">A read result is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DiffReport Compare(
        ReadResult first, ReadResult second, DiffOptions? options = null, CancellationToken cancellation = default)
    {
        bool whole = !Guard.NotNull(first).Report.LostGeometry & !Guard.NotNull(second).Report.LostGeometry;
        return Compare(first.Model, second.Model, options ?? new(), whole, cancellation);
    }

    /// <summary>Compares two models. A unitless one counts as millimetres.</summary>
    /// <exception cref="ArgumentNullException">A model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DiffReport Compare(
        CadModel first, CadModel second, DiffOptions? options = null, CancellationToken cancellation = default) =>
        Compare(Guard.NotNull(first), Guard.NotNull(second), options ?? new(), sourcesAreWhole: true, cancellation);

    private static DiffReport Compare(
        CadModel first, CadModel second, DiffOptions options, bool sourcesAreWhole, CancellationToken cancellation)
    {
        CadModel ruler = first.Entities.Count > 0 ? first : second;
        double tolerance = options.Tolerance ?? ModelTolerance.Of(ruler, DefaultShareOfSize);
        ComparedEntity[] before = SubjectsOf(first, first.Unit), after = SubjectsOf(second, first.Unit);
        Matcher.Run(before, after, tolerance, first.Size, options.Progress, cancellation);
        EntityDiff[] entities =
        [
            .. before.Select(subject => ResultOf(subject, EntityFate.Missing, tolerance)),
            .. after.Where(subject => subject.Unmatched is not null).Select(subject => ResultOf(subject, EntityFate.Added, tolerance)),
        ];
        return new DiffReport(Array.AsReadOnly(entities), tolerance, sourcesAreWhole);

        ComparedEntity[] SubjectsOf(CadModel model, LengthUnit unit) => AllCores.Map(
            model.Entities.Count,
            index => ComparedEntity.Of(model.Entities[index], model, unit, options.GeometryOnly),
            cancellation: cancellation);
    }

    private static EntityDiff ResultOf(ComparedEntity subject, EntityFate unmatched, double tolerance)
    {
        ComparedEntity[] partners = subject.Partners();
        EntityFate fate = subject.Unmatched is not null ? unmatched
            : subject.Deviation?.Distance > tolerance ? EntityFate.Moved
            : EntityFate.Kept;
        return new EntityDiff(subject.Entity, fate)
        {
            Counterparts = Array.ConvertAll(partners, partner => partner.Entity),
            Deviation = subject.Deviation?.Distance,
            IsMeasured = subject.Deviation?.IsMeasured ?? false,
            Position = subject.Unmatched,
            Changes = fate == EntityFate.Added || Array.TrueForAll(partners, partner => partner.Attributes == subject.Attributes)
                ? []
                : [.. partners.SelectMany(partner => subject.Attributes.ChangesTo(partner.Attributes)).Distinct()],
        };
    }
}
