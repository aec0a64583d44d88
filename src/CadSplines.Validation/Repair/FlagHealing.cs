namespace CadSplines.Validation.Repair;

/// <summary>
/// Drops stated flags that the geometry contradicts. That corrects them, since writers then derive them from the geometry.
/// </summary>
internal static class FlagHealing
{
    public static void Heal(EntityRepair repair)
    {
        if (repair.Entity is not { StatedFlags: { } stated } entity)
        {
            return;
        }

        CadEntity healed = entity is CurveEntity curve && ContradictsClosure(curve, stated)
            ? curve with { StatedFlags = null, StatedClosure = null }
            : entity with { StatedFlags = null };
        foreach (Flag flag in FlagsOf(entity, stated).Where(flag => flag.IsContradicted))
        {
            string message = $"The flag '{flag.Name}' is {(flag.Actual ? "set" : "cleared")}, as the numbers say.";
            repair.TryChange(healed, 0, "flag", message);
        }
    }

    private static bool ContradictsClosure(CurveEntity entity, StatedFlags stated) =>
        entity.Curve.IsClosed ? stated is { Closed: false, AllowsOpenLoop: false } : entity.StatedClosure > StatedClosure.Open;

    private static Flag[] FlagsOf(CadEntity entity, StatedFlags stated) => entity switch
    {
        CurveEntity { Curve: var curve } =>
        [
            // A DXF loop that is flagged open stays so, since some programs draw another curve once it is flagged closed.
            new("closed", stated.AllowsOpenLoop ? OnlyIfSet(stated.Closed) : stated.Closed, curve.IsClosed),
            new("periodic", OnlyIfSet(stated.Periodic), curve.IsClosed),
            new("rational", stated.Rational, curve.IsRational),
            new("planar", OnlyIfSet(stated.Planar), curve.TryGetPlane(curve.Net.DefaultTolerance, out _)),
        ],
        FaceEntity { Surface: var surface } =>
        [
            new("closed in u", stated.Closed, surface.IsClosed(SurfaceDirection.U)),
            new("closed in v", stated.ClosedInV, surface.IsClosed(SurfaceDirection.V)),
            new("rational", stated.Rational, surface.IsRational),
        ],
        _ => [],
    };

    /// <summary>
    /// For a flag that states nothing when it is clear: a closed curve need not be flagged periodic, nor a flat one planar.
    /// </summary>
    private static bool? OnlyIfSet(bool? flag) => flag == true ? true : null;

    private readonly record struct Flag(string Name, bool? Stated, bool Actual)
    {
        public bool IsContradicted => Stated is bool stated && stated != Actual;
    }
}
