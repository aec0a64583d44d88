namespace CadSplines.Interchange;

/// <summary>The tolerance of one write, and how much of it reading has already spent on each entity. In the output's unit.</summary>
/// <param name="model">The model, scaled to the output's unit.</param>
/// <param name="stated">The caller's tolerance; null for the default, which is measured only if something asks for it.</param>
internal sealed class ToleranceBudget(CadModel model, double? stated)
{
    /// <summary>The default, as a fraction of the model's diagonal: finer than a plot shows, and still a modest mesh.</summary>
    private const double DefaultRelativeToModel = 1e-4;

    /// <summary>Deviations that add up to exactly the tolerance may exceed it by round-off.</summary>
    private const double RoundOffFactor = 1 + (4 * Real.Epsilon);

    private readonly Lazy<double> _total = new(() => stated ?? DefaultFor(model));

    /// <summary>How far an approximation may lie from its source.</summary>
    public double Total => _total.Value;

    /// <summary>What is left after reading an entity; all of it where reading took more.</summary>
    public double LeftFor(CadEntity entity)
    {
        double spent = SpentOnReading(entity.Origin!);
        return spent < Total ? Total - spent : Total;
    }

    /// <summary>A warning if reading and writing together took an entity beyond the tolerance; otherwise null.</summary>
    public Diagnostic? WarningFor(EntityOutcome written)
    {
        // A default tolerance promises nothing about an entity that was only read and written.
        bool isPromised = stated is not null || (written.Deviation > 0 && _total.IsValueCreated);
        double read = SpentOnReading(written.Origin);
        double deviation = read + (written.Deviation ?? 0);
        bool isMissed = written.Fidelity != Fidelity.Skipped && isPromised && deviation > Total * RoundOffFactor;
        if (!isMissed)
        {
            return null;
        }

        string message = read >= Total
            ? Invariant($"Reading it already approximated it by {read:G3}, which is beyond the tolerance of {Total:G3}.")
            : Invariant($"It is approximated within {deviation:G3}; the tolerance of {Total:G3} is out of reach.");
        return new Diagnostic(Severity.Warning, DiagnosticCodes.Tolerance, message, written.Origin);
    }

    // Tight bounds, since a small face may lie on a vast surface. A model with no extent has no scale but its unit.
    private static double DefaultFor(CadModel model)
    {
        double tolerance = DefaultRelativeToModel * ModelBounds.Of(model.Entities).Diagonal;
        return tolerance > 0 ? tolerance : DefaultRelativeToModel;
    }

    private double SpentOnReading(EntityOrigin origin) =>
        model.Approximations.TryGetValue(origin.Counted, out double deviation) ? deviation : 0;
}
