namespace CadSplines.Interchange.Step;

/// <summary>What becomes of a <see cref="ParameterMap"/> when its surface is edited.</summary>
internal static class ParameterMaps
{
    /// <summary>The affine steps of a surface's two maps, as a map of pcurves.</summary>
    public static Transform3 AffineStep(StatedSurface surface)
    {
        (ParameterMap u, ParameterMap v) = (surface.MapU, surface.MapV);
        return Transform3.FromAxes(new Point3(u.Offset, v.Offset, 0), u.Scale * Vec3.UnitX, v.Scale * Vec3.UnitY, Vec3.UnitZ);
    }

    /// <summary>The surface for pcurves that have taken that step. Only such can choose the piece of an endless surface.</summary>
    public static StatedSurface AfterAffineStep(StatedSurface surface) =>
        surface with { MapU = surface.MapU with { Offset = 0, Scale = 1 }, MapV = surface.MapV with { Offset = 0, Scale = 1 } };

    /// <summary>The map for a closed direction whose seam is moved: it goes on beyond the domain, period after period.</summary>
    public static ParameterMap Periodic(ParameterMap map, Interval period)
    {
        return map.Reparameterisation is { } within ? map with { Reparameterisation = Continued } : map;

        double Continued(double t)
        {
            double shift = period.Length * Math.Floor(period.FractionOf(t));
            return within(t - shift) + shift;
        }
    }

    /// <summary>The map for a direction that is reversed over its domain.</summary>
    public static ParameterMap Reversed(ParameterMap map, Interval domain)
    {
        double sum = domain.Start + domain.End;
        Func<double, double>? mirrored = map.Reparameterisation is { } forwards ? t => sum - forwards(sum - t) : null;
        return map with { Offset = sum - map.Offset, Scale = -map.Scale, Reparameterisation = mirrored };
    }
}
