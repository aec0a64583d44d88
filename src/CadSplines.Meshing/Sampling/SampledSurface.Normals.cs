namespace CadSplines.Meshing;

internal sealed partial class SampledSurface
{
    /// <summary>Below this ratio of the area element to the squared derivatives, their cross product is the file's round-off.</summary>
    private const double LeastRegularity = 1e-6;

    /// <summary>The step away from a pole, as a fraction of the patch. It clears a pole that was stated to few digits.</summary>
    private const double PoleStep = 1e-4;

    /// <summary>The first step away from a stationary point, as a fraction of the patch. Short, to stay close to its normal.</summary>
    private const double FirstStationaryStep = 1.0 / 4096;

    /// <summary>Each further step is this much longer, so that six reach a quarter of the patch.</summary>
    private const double StationaryStepGrowth = 4;

    /// <summary>A parameter has left its stationary point once its speed has grown by this factor. Along a pole it never does.</summary>
    private const double LeastSpeedGain = 2;

    public Vec3 NormalAt(Uv uv) => NormalAt(uv, At(uv));

    /// <summary>The unit normal. At a singular point it is that of a point near by, and where the surface has no area it is zero.</summary>
    public Vec3 NormalAt(Uv uv, in Jet jet)
    {
        if (LesserSpeed(jet) < _leastFeature && TryNormalPastStationaryPoint(uv, jet, out Vec3 normal))
        {
            return normal;
        }

        if (IsRegular(jet) && jet.Cross.TryNormalize(out normal))
        {
            return normal;
        }

        return NormalBesidePole(uv, jet);
    }

    /// <summary>The speed of the slower parameter, as the distance that it would cover over its whole domain.</summary>
    private double LesserSpeed(in Jet jet) => Math.Min(jet.AlongU.Length * Domain.U.Length, jet.AlongV.Length * Domain.V.Length);

    private bool IsSlowerInU(in Jet jet) => jet.AlongU.Length * Domain.U.Length < jet.AlongV.Length * Domain.V.Length;

    private bool IsRegular(in Jet jet)
    {
        Vec3 u = jet.AlongU * Domain.U.Length, v = jet.AlongV * Domain.V.Length;
        return u.Cross(v).Length > LeastRegularity * (u.LengthSquared + v.LengthSquared);
    }

    /// <summary>
    /// Where control points repeat, a derivative vanishes and its direction is the round-off of their digits. This finds the normal at
    /// the first point along that parameter where the surface clearly moves again.
    /// </summary>
    private bool TryNormalPastStationaryPoint(Uv uv, in Jet jet, out Vec3 normal)
    {
        for (double step = FirstStationaryStep; step < 0.5; step *= StationaryStepGrowth)
        {
            Uv inner = MoveInwards(uv, step);
            Jet beside = At(IsSlowerInU(jet) ? uv with { U = inner.U } : uv with { V = inner.V });
            if (LesserSpeed(beside) > Math.Max(_leastFeature, LeastSpeedGain * LesserSpeed(jet)))
            {
                return beside.Cross.TryNormalize(out normal);
            }
        }

        normal = Vec3.Zero;
        return false;
    }

    /// <summary>The normal a little way along the isocurve that leaves the pole, or failing that a little way into the patch.</summary>
    private Vec3 NormalBesidePole(Uv uv, in Jet jet)
    {
        Uv inner = MoveInwards(uv, PoleStep);
        Uv alongIsocurve = IsSlowerInU(jet) ? uv with { V = inner.V } : uv with { U = inner.U };
        if (At(alongIsocurve).Cross.TryNormalize(out Vec3 normal))
        {
            return normal;
        }

        return At(inner).Cross.TryNormalize(out normal) ? normal : Vec3.Zero;
    }
}
