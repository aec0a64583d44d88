using CadSplines.Validation.Comparison;

namespace CadSplines.Validation;

/// <summary>Compares two models by their geometry, whatever their units and the order, direction and seams of their entities.</summary>
/// <remarks>Curves, faces and meshes may be split or joined. Where both models have solids, those and their volumes must agree.</remarks>
public static class ModelDiff
{
    /// <summary>As a fraction of the first model's size. Files that were written with seven digits or more still compare equal.</summary>
    private const double DefaultRelativeTolerance = 1e-6;

    /// <summary>Compares what was read from two files. Files of which some geometry could not be read never count as the same.</summary>
    /// <exception cref="ArgumentNullException">A read result is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DiffReport Compare(
        ReadResult first, ReadResult second, DiffOptions? options = null, CancellationToken cancellation = default)
    {
        Guard.NotNull(first);
        Guard.NotNull(second);
        bool sourcesAreWhole = !first.Report.LostGeometry && !second.Report.LostGeometry;
        return Compare(first.Model, second.Model, options ?? new(), sourcesAreWhole, cancellation);
    }

    /// <summary>Compares two models. A unitless one counts as millimetres.</summary>
    /// <exception cref="ArgumentNullException">A model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DiffReport Compare(
        CadModel first, CadModel second, DiffOptions? options = null, CancellationToken cancellation = default) =>
        Compare(Guard.NotNull(first), Guard.NotNull(second), options ?? new(), sourcesAreWhole: true, cancellation);

    /// <summary>Compares the solids alone: their faces are matched at one tolerance, and their volumes held to another.</summary>
    internal static SolidDiff[] CompareSolids(
        CadModel first, CadModel second, double ofFaces, double ofVolumes, CancellationToken cancellation)
    {
        (ComparedEntity[] before, ComparedEntity[] after) =
            Match(first, second, ModelTolerance.Stated(ofFaces), new() { GeometryOnly = true }, cancellation);
        return new SolidComparison(first, second, ofVolumes, cancellation).Run(before, after);
    }

    private static DiffReport Compare(
        CadModel first, CadModel second, DiffOptions options, bool sourcesAreWhole, CancellationToken cancellation)
    {
        CadModel reference = first.Entities.Count > 0 ? first : second;
        ModelTolerance tolerance = ModelTolerance.Of(reference, options.Tolerance, DefaultRelativeTolerance);
        (ComparedEntity[] before, ComparedEntity[] after) = Match(first, second, tolerance, options, cancellation);
        EntityDiff[] entities =
        [
            .. before.Select(entity => DiffOf(entity, FateOf(entity))),
            .. after.Where(entity => entity.UnmatchedPoint is not null).Select(entity => DiffOf(entity, EntityFate.Added)),
        ];

        // An outlier is allowed its own round-off, and the tolerance that is reported must hold for all that was kept.
        double keptWithin = entities.Where(entity => entity.Fate == EntityFate.Kept).Max(entity => entity.Deviation) ?? 0;
        double allowed = Math.Max(tolerance.Value, keptWithin);
        SolidDiff[] solids = new SolidComparison(first, second, allowed, cancellation).Run(before, after);
        return new DiffReport(Array.AsReadOnly(entities), Array.AsReadOnly(solids), allowed, sourcesAreWhole);
    }

    private static (ComparedEntity[] Before, ComparedEntity[] After) Match(
        CadModel first, CadModel second, ModelTolerance tolerance, DiffOptions options, CancellationToken cancellation)
    {
        ComparedEntity[] before = Prepare(first), after = Prepare(second);
        new Matcher(tolerance.Value, first.Size, cancellation).Run(before, after, options.Progress);
        return (before, after);

        ComparedEntity[] Prepare(CadModel model)
        {
            ComparedEntity[] entities = AllCores.Map(
                model.Entities.Count,
                index => ComparedEntity.Of(model.Entities[index], model, first.Unit, tolerance, options.GeometryOnly),
                cancellation: cancellation);
            foreach ((PartOccurrence occurrence, _) in AssemblyTree.Flatten(model.Assembly))
            {
                foreach (int index in occurrence.EntityIndices)
                {
                    entities[index].PartName = occurrence.Part.Name;
                }
            }

            return entities;
        }
    }

    /// <summary>What became of an entity of the first model.</summary>
    private static EntityFate FateOf(ComparedEntity entity)
    {
        if (entity.UnmatchedPoint is not null)
        {
            return EntityFate.Missing;
        }

        return entity.Deviation?.Distance > entity.Tolerance ? EntityFate.Moved : EntityFate.Kept;
    }

    private static EntityDiff DiffOf(ComparedEntity compared, EntityFate fate)
    {
        ComparedEntity[] counterparts = compared.Counterparts();
        return new EntityDiff(compared.Entity, fate)
        {
            Counterparts = Array.ConvertAll(counterparts, counterpart => counterpart.Entity),
            Deviation = compared.Deviation?.Distance,
            IsMeasured = compared.Deviation?.IsMeasured ?? false,
            Position = compared.UnmatchedPoint,
            Changes = fate == EntityFate.Added ? [] : ChangesOf(compared.Attributes, counterparts),
        };
    }

    private static AttributeChange[] ChangesOf(DisplayAttributes attributes, ComparedEntity[] counterparts)
    {
        // Most entities keep their attributes, and this saves formatting them.
        if (Array.TrueForAll(counterparts, counterpart => counterpart.Attributes == attributes))
        {
            return [];
        }

        return [.. counterparts.SelectMany(counterpart => attributes.ChangesTo(OwnAttributesOf(counterpart))).Distinct()];

        // STEP has no geometry outside a named part, and an entity that only takes that name has not been renamed.
        DisplayAttributes OwnAttributesOf(ComparedEntity counterpart) =>
            attributes.Name is null && counterpart.Attributes.Name == counterpart.PartName
                ? counterpart.Attributes with { Name = null }
                : counterpart.Attributes;
    }
}
