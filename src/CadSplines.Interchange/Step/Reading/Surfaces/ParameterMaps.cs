namespace CadSplines.Interchange.Step;

/// <summary>What becomes of a <see cref="ParameterMap"/> when its surface is edited.</summary>
internal static class ParameterMaps
{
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
