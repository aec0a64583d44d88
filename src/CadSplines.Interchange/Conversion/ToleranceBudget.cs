using System.Collections.Concurrent;

namespace CadSplines.Interchange;

/// <summary>Each entity's tolerance in one write, and how much of it reading has already spent. In the output's unit.</summary>
/// <param name="model">The model, scaled to the output's unit.</param>
/// <param name="stated">The caller's tolerance; null for the default, which is measured only if something asks for it.</param>
internal sealed class ToleranceBudget(CadModel model, double? stated)
{
    /// <summary>The default before its caps, as a fraction of the model's diagonal: finer than a plot shows, yet a modest mesh.</summary>
    private const double DefaultRelativeToModel = 1e-4;

    /// <summary>No default is a smaller fraction of its curve, so that a road in a site plan keeps to some thousand chords.</summary>
    private const double FinestRelativeToCurve = 1e-6;

    /// <summary>A mesh grows much faster than a polyline, so its cap in millimetres is this much wider.</summary>
    private const double MeshCapFactor = 100;

    /// <summary>Deviations that add up to exactly the tolerance may exceed it by round-off.</summary>
    private const double RoundOffFactor = 1 + (4 * Real.Epsilon);

    private readonly Lazy<double> _ofModel = new(() => stated ?? UncappedDefault(model));

    /// <summary>The largest default that each origin's entities were given.</summary>
    private readonly ConcurrentDictionary<EntityOrigin, double> _defaults = new();

    /// <summary>The origins whose faces were moved to meet their neighbours, by more than the mesher can neglect.</summary>
    private readonly HashSet<EntityOrigin> _gapped = [];

    /// <summary>The tolerance before any cap: the scale against which a fault of the whole file is judged.</summary>
    public double OfModel => _ofModel.Value;

    /// <summary>The tolerance of a curve that is neither tiny nor vast.</summary>
    public double OfCurves => stated ?? Math.Min(OfModel, ToleranceCaps.In(model.Unit));

    /// <summary>How far the curves that are written for an entity may lie from what was read.</summary>
    public double LeftFor(CadEntity entity) =>
        LeftOf(stated ?? DefaultFor(entity, ToleranceCaps.In(model.Unit), FinestRelativeToCurve), entity);

    /// <summary>How far a mesh may lie from its face. The cap in millimetres asks no more than the face would get alone.</summary>
    public double LeftForMesh(FaceEntity face) =>
        LeftOf(stated ?? DefaultFor(face, MeshCapFactor * ToleranceCaps.In(model.Unit), DefaultRelativeToModel), face);

    /// <summary>Notes how far a face's boundary was moved to meet its neighbours.</summary>
    public void NoteGap(EntityOrigin face, double gap)
    {
        if (gap > 0)
        {
            _gapped.Add(face.Counted);
        }
    }

    /// <summary>A warning for each entity that has ended beyond its tolerance, but one for all that gaps took there.</summary>
    public IEnumerable<Diagnostic> WarningsFor(IEnumerable<EntityOutcome> written)
    {
        ILookup<bool, EntityOutcome> byGap = written.Where(IsBeyondTolerance).ToLookup(
            outcome => _gapped.Contains(outcome.Origin) && SpentOnReading(outcome.Origin) < PromisedTo(outcome));
        IEnumerable<Diagnostic> warnings = byGap[false].Select(WarningFor);
        return byGap[true].Any() ? warnings.Append(WarningOfGaps([.. byGap[true]])) : warnings;
    }

    private bool IsBeyondTolerance(EntityOutcome written) =>
        written.Fidelity != Fidelity.Skipped && DeviationOf(written) > PromisedTo(written) * RoundOffFactor;

    private double DeviationOf(EntityOutcome written) => SpentOnReading(written.Origin) + (written.Deviation ?? 0);

    /// <summary>A small face has a default of its own, which is no promise that it meets its neighbours so closely.</summary>
    private Diagnostic WarningOfGaps(EntityOutcome[] beyond)
    {
        EntityOutcome worst = beyond.OrderByDescending(DeviationOf).First();
        string others = beyond.Length > 1 ? Invariant($" It is the worst of {beyond.Length} entities.") : "";
        (double deviation, double? tolerance) = (DeviationOf(worst), PromisedTo(worst));
        string message = Invariant($"Closing the gaps between faces moves its mesh {deviation:G3} off; the tolerance is {tolerance:G3}.");
        Severity severity = deviation > OfModel ? Severity.Warning : Severity.Info;
        return new Diagnostic(severity, DiagnosticCodes.Tolerance, message + others, worst.Origin);
    }

    private Diagnostic WarningFor(EntityOutcome written)
    {
        (double read, double deviation, double? tolerance) = (SpentOnReading(written.Origin), DeviationOf(written), PromisedTo(written));
        string message = read >= tolerance
            ? Invariant($"Reading it already approximated it by {read:G3}, which is beyond the tolerance of {tolerance:G3}.")
            : Invariant($"It is approximated within {deviation:G3}; the tolerance of {tolerance:G3} is out of reach.");
        return new Diagnostic(Severity.Warning, DiagnosticCodes.Tolerance, message, written.Origin);
    }

    // Tight bounds, since a small face may lie on a vast surface. A model with no extent has no scale but its unit.
    private static double UncappedDefault(CadModel model)
    {
        double tolerance = DefaultRelativeToModel * ModelBounds.Of(Outliers.Without(model)).Diagonal;
        return tolerance > 0 ? tolerance : DefaultRelativeToModel;
    }

    /// <param name="entity">The entity.</param>
    /// <param name="unitCap">The cap in millimetres, in the model's unit.</param>
    /// <param name="finestByUnit">The fraction of the entity's size below which that cap does not go.</param>
    private double DefaultFor(CadEntity entity, double unitCap, double finestByUnit)
    {
        double size = ToleranceCaps.SizeOf(entity);
        double cap = Math.Min(ToleranceCaps.ForSize(size), Math.Max(unitCap, finestByUnit * size));

        // An outlier may be much larger than the main part, whose size the model's tolerance follows.
        double tolerance = Math.Min(cap, Math.Max(OfModel, FinestRelativeToCurve * size));
        _defaults.AddOrUpdate(entity.Origin!.Counted, tolerance, (_, earlier) => Math.Max(earlier, tolerance));
        return tolerance;
    }

    /// <summary>A default promises nothing about an entity that was only read and written.</summary>
    private double? PromisedTo(EntityOutcome written) =>
        stated ?? (written.Deviation > 0 && _defaults.TryGetValue(written.Origin, out double tolerance) ? tolerance : null);

    /// <summary>What reading has left of a tolerance; all of it where reading took more.</summary>
    private double LeftOf(double tolerance, CadEntity entity)
    {
        double spent = SpentOnReading(entity.Origin!);
        return spent < tolerance ? tolerance - spent : tolerance;
    }

    private double SpentOnReading(EntityOrigin origin) =>
        model.Approximations.TryGetValue(origin.Counted, out double deviation) ? deviation : 0;
}
