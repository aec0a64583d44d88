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

    /// <summary>A warning if reading and writing together took an entity beyond its tolerance; otherwise null.</summary>
    public Diagnostic? WarningFor(EntityOutcome written)
    {
        double read = SpentOnReading(written.Origin);
        double deviation = read + (written.Deviation ?? 0);
        if (written.Fidelity == Fidelity.Skipped || PromisedTo(written) is not double tolerance || deviation <= tolerance * RoundOffFactor)
        {
            return null;
        }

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
