using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Newton's method for the point of one patch that is nearest the origin, kept within the patch and never going uphill.</summary>
internal static class PatchDescent
{
    private const int MaxEvaluations = 100;

    /// <summary>After a step this short, quadratic convergence leaves an error below rounding.</summary>
    private const double LastStep = 1e-8;

    /// <summary>At a saddle the Hessian's mixed term is cut to this coupling. It is below 1, so that the step leads downhill.</summary>
    private const double SaddleCoupling = 0.9;

    // As fractions of the squared speed: a second derivative below the first is not safe to divide by, and is damped by the second.
    private const double LeastBend = 1e-12, Damping = 1e-3;

    /// <summary>The working space that a layout needs.</summary>
    public static int Room(PatchLayout layout) => (3 * (layout.DegreeV + 1)) + layout.DegreeU + 1;

    /// <summary>Moves a foot downhill, and tells whether it came to rest where no direction within the patch leads further down.</summary>
    public static bool Run(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work, double roundOff, ref Foot foot)
    {
        double u = foot.U, v = foot.V;
        double stepU = 0, stepV = 0, reach = 1, distance = double.PositiveInfinity;
        for (int evaluation = 0; evaluation < MaxEvaluations; evaluation++)
        {
            double nextU = Advance(u, stepU, reach), nextV = Advance(v, stepV, reach);
            Evaluate(patch, layout, work, nextU, nextV, out PatchJet jet);
            double next = jet.Point.Length;
            if (!(next <= distance + roundOff))
            {
                reach /= 4;
                continue;
            }

            (u, v, distance) = (nextU, nextV, next);
            (stepU, stepV) = Step(jet, u, v, roundOff);
            Vec3 move = (stepU * jet.U) + (stepV * jet.V);
            Vec3 secondOrder = (stepU * stepU * jet.UU) + (2 * stepU * stepV * jet.UV) + (stepV * stepV * jet.VV);
            reach = Math.Min(Clearance(u, stepU), Clearance(v, stepV));
            bool isLinear = secondOrder.LengthSquared <= roundOff * roundOff;
            bool isShort = Math.Abs(stepU) + Math.Abs(stepV) <= LastStep || move.LengthSquared <= roundOff * roundOff;
            if (reach == 1 && isLinear && isShort)
            {
                foot = new Foot(foot.Patch, Advance(u, stepU, 1), Advance(v, stepV, 1), (jet.Point + move).Length);
                return true;
            }
        }

        foot = new Foot(foot.Patch, u, v, distance);
        return false;
    }

    /// <summary>The fraction of a step that stays within [0, 1].</summary>
    private static double Clearance(double t, double step) => (t + step) switch
    {
        > 1 => (1 - t) / step,
        < 0 => -t / step,
        _ => 1,
    };

    /// <summary>Takes a fraction of a step, and lands exactly on a boundary if the fraction was cut to reach it.</summary>
    private static double Advance(double t, double step, double fraction)
    {
        if (Leaves(t + step, step) && fraction >= Clearance(t, step))
        {
            return step > 0 ? 1 : 0;
        }

        return Real.Clamp(t + (fraction * step), 0, 1);
    }

    private static bool Leaves(double t, double step) => (t <= 0 && step < 0) || (t >= 1 && step > 0);

    private static (double U, double V) Step(in PatchJet jet, double u, double v, double roundOff)
    {
        double slopeU = jet.Point.Dot(jet.U), slopeV = jet.Point.Dot(jet.V);
        double speedU = jet.U.LengthSquared, speedV = jet.V.LengthSquared;
        double uu = Upward(speedU + jet.Point.Dot(jet.UU), speedU), vv = Upward(speedV + jet.Point.Dot(jet.VV), speedV);

        // A parameter is held where it presses against a boundary, and where it moves nothing, as round a pole.
        bool freeU = speedU > roundOff * roundOff && uu > 0 && !Leaves(u, -slopeU);
        bool freeV = speedV > roundOff * roundOff && vv > 0 && !Leaves(v, -slopeV);
        double aloneU = freeU ? -slopeU / uu : 0, aloneV = freeV ? -slopeV / vv : 0;
        if (!freeU || !freeV)
        {
            return (aloneU, aloneV);
        }

        double uv = jet.U.Dot(jet.V) + jet.Point.Dot(jet.UV);
        double coupling = uv / uu * (uv / vv);
        if (coupling >= 1)
        {
            uv *= Math.Sqrt(SaddleCoupling / coupling);
            coupling = SaddleCoupling;
        }

        double stepU = (aloneU - (uv / uu * aloneV)) / (1 - coupling);
        double stepV = (aloneV - (uv / vv * aloneU)) / (1 - coupling);
        if (Leaves(u, stepU))
        {
            return (0, aloneV);
        }

        return Leaves(v, stepV) ? (aloneU, 0) : (stepU, stepV);
    }

    /// <summary>A second derivative that is safe to divide by: near a maximum, Newton's own step would lead up to it.</summary>
    private static double Upward(double bend, double squaredSpeed) =>
        bend > LeastBend * squaredSpeed ? bend : (Damping * squaredSpeed) - bend;

    private static void Evaluate(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work, double u, double v, out PatchJet jet)
    {
        int width = layout.DegreeV + 1;
        Span<Lane4> values = work[..width], slopes = work.Slice(width, width), bends = work.Slice(2 * width, width);
        Span<Lane4> column = work.Slice(3 * width, layout.DegreeU + 1);
        for (int j = 0; j < width; j++)
        {
            for (int i = 0; i < column.Length; i++)
            {
                column[i] = patch[(i * width) + j];
            }

            values[j] = Reduce(column, u, out slopes[j], out bends[j]);
        }

        Lane4 a = Reduce(values, v, out Lane4 av, out Lane4 avv), au = Reduce(slopes, v, out Lane4 auv, out _);
        Lane4 auu = Reduce(bends, v, out _, out _);

        // Leibniz's rule on A = w S.
        Lane4 scale = Lane4.All(1 / a.W), s = a * scale, su = (au - (s * au.W)) * scale, sv = (av - (s * av.W)) * scale;
        jet = new PatchJet(
            s.Xyz,
            su.Xyz,
            sv.Xyz,
            ((auu - (su * (2 * au.W)) - (s * auu.W)) * scale).Xyz,
            ((auv - (su * av.W) - (sv * au.W) - (s * auv.W)) * scale).Xyz,
            ((avv - (sv * (2 * av.W)) - (s * avv.W)) * scale).Xyz);
    }

    /// <summary>The value and two derivatives by de Casteljau's algorithm, which overwrites the points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 Reduce(Span<Lane4> points, double t, out Lane4 slope, out Lane4 bend)
    {
        int degree = points.Length - 1;
        if (degree < 2)
        {
            slope = points[degree] - points[0];
            bend = default;
            return Lane4.Lerp(points[0], points[degree], t);
        }

        for (int count = degree; count > 2; count--)
        {
            for (int i = 0; i < count; i++)
            {
                points[i] = Lane4.Lerp(points[i], points[i + 1], t);
            }
        }

        Lane4 first = Lane4.Lerp(points[0], points[1], t), second = Lane4.Lerp(points[1], points[2], t);
        bend = (points[2] - points[1] - (points[1] - points[0])) * (degree * (degree - 1));
        slope = (second - first) * degree;
        return Lane4.Lerp(first, second, t);
    }

    /// <summary>A point of the patch with its first and second partial derivatives.</summary>
    private readonly record struct PatchJet(Vec3 Point, Vec3 U, Vec3 V, Vec3 UU, Vec3 UV, Vec3 VV);
}
