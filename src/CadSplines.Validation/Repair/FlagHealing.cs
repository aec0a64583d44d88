namespace CadSplines.Validation.Repair;

/// <summary>Drops stored flags that the numbers contradict. Writers derive every flag from the numbers.</summary>
internal static class FlagHealing
{
    public static void Heal(EntityRepair repair)
    {
        if (repair.Entity is not { StatedFlags: { } claims } entity)
        {
            return;
        }

        (string Name, bool? Claimed, bool Actual)[] flags = entity switch
        {
            CurveEntity { Curve: var curve } =>
            [
                ("closed", claims.Closed, curve.IsClosed),
                ("periodic", claims.Periodic == true ? true : null, curve.IsClosed),
                ("rational", claims.Rational, curve.IsRational),
                ("planar", claims.Planar == true ? true : null, curve.TryGetPlane(curve.Net.DefaultTolerance, out _)),
            ],
            FaceEntity { Surface: var surface } =>
            [
                ("closed in u", claims.Closed, surface.IsClosed(SurfaceDirection.U)),
                ("closed in v", claims.ClosedInV, surface.IsClosed(SurfaceDirection.V)),
                ("rational", claims.Rational, surface.IsRational),
            ],
            _ => [],
        };
        foreach ((string name, _, bool actual) in flags.Where(flag => flag.Claimed == !flag.Actual))
        {
            string message = $"The flag '{name}' is {(actual ? "set" : "cleared")}, as the numbers say.";
            repair.TryChange(entity with { StatedFlags = null }, 0, "flag", message);
        }
    }
}
