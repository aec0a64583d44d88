using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Newton's method for the point of one patch that is nearest the origin, kept within the patch and never going uphill.</summary>
internal static class PatchDescent
{
    private const int MaxEvaluations = 100;

    /// <summary>After a step this short, quadratic convergence leaves an error below rounding.</summary>
    private const double LastStep = 1e-8;

    /// <summary>
    /// The same for a step that is not Newton's own. Where the Hessian is singular, it gains only a digit or so; and along a boundary,
    /// even a short step can set the other parameter free.
    /// </summary>
    private const double LastSlowStep = 1e-13;

    /// <summary>At a saddle the Hessian's mixed term is cut to a coupling between this and 1, so that the step leads downhill.</summary>
    private const double SaddleCoupling = 0.9;

    // As fractions of the squared speed: a second derivative below the first is not safe to divide by, and is damped by the second.
    private const double LeastBend = 1e-12, Damping = 1e-3;

    /// <summary>The working space that a layout needs: three orders of derivative for each row, and three by three in the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(PatchLayout layout) => (3 * (layout.DegreeU + 1)) + 9;

    /// <summary>Moves a foot downhill. It comes to rest where no direction within the patch leads further down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work, double roundOff, ref Foot foot)
    {
        if (layout.SquareHeight == 1)
        {
            OnCurve(patch[..layout.Size], layout, roundOff, ref foot);
        }
        else
        {
            OnPatch(patch, layout, work, roundOff, ref foot);
        }
    }

    /// <summary>The steps of <see cref="OnPatch"/> where one of the two parameters moves nothing.</summary>
    [MethodImpl(Compile.Optimised)]
    private static void OnCurve(ReadOnlySpan<Lane4> points, PatchLayout layout, double roundOff, ref Foot foot)
    {
        bool alongU = layout.DegreeV == 0, atRest = false;
        double[] binomials = alongU ? layout.BendBinomialsU : layout.BendBinomialsV;
        double t = alongU ? foot.U : foot.V, next = t, step = 0, reach = 1, distance = double.PositiveInfinity;
        for (int evaluation = 0; evaluation < MaxEvaluations && !atRest; evaluation++)
        {
            Lane4 a = Bernstein.ValueSlopeAndBend(points, binomials, next, out Lane4 at, out Lane4 att);
            Lane4 scale = Lane4.All(1 / a.W), wt = Lane4.All(at.W);
            Lane4 s = a * scale, st = (at - (s * wt)) * scale, stt = (att - (st * (wt + wt)) - (s * att.W)) * scale;
            Lane4 products = Sums(s * s, s * st, st * st, s * stt);
            double reached = Math.Sqrt(products.X), slope = products.Y, speed = products.Z;
            if (reached <= distance + roundOff)
            {
                (t, distance) = (next, reached);
                double bend = Upward(speed + products.W, speed);
                step = speed > roundOff * roundOff && bend > 0 && !Leaves(t, -slope) ? -slope / bend : 0;
                reach = Clearance(t, step);
                if (reach == 1 && (Math.Abs(step) <= LastStep || step * step * speed <= roundOff * roundOff))
                {
                    Lane4 secondOrder = stt * (step * step), end = s + (st * step);
                    Lane4 squares = Sums(secondOrder * secondOrder, end * end, default, default);
                    atRest = squares.X <= roundOff * roundOff;
                    distance = atRest ? Math.Sqrt(squares.Y) : distance;
                }
            }
            else
            {
                reach /= 4;
            }

            next = Advance(t, step, reach);
        }

        ref double parameter = ref alongU ? ref foot.U : ref foot.V;
        (parameter, foot.Distance, foot.IsAtRest) = (atRest ? next : t, distance, atRest);
    }

    [MethodImpl(Compile.Optimised)]
    private static void OnPatch(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work, double roundOff, ref Foot foot)
    {
        double u = foot.U, v = foot.V, nextU = u, nextV = v;
        double stepU = 0, stepV = 0, reach = 1, distance = double.PositiveInfinity;
        for (int evaluation = 0; evaluation < MaxEvaluations; evaluation++)
        {
            Evaluate(patch, layout, work, nextU, nextV, out PatchJet jet);
            bool isLast = false;
            if (jet.Distance <= distance + roundOff)
            {
                (u, v, distance) = (nextU, nextV, jet.Distance);
                double lastStep = Step(jet, u, v, roundOff, out stepU, out stepV) ? LastStep : LastSlowStep;
                double clearU = Clearance(u, stepU), clearV = Clearance(v, stepV);
                reach = clearU < clearV ? clearU : clearV;
                isLast = reach == 1 && IsLastStep(jet, stepU, stepV, lastStep, roundOff, ref distance);
            }
            else
            {
                reach /= 4;
            }

            nextU = Advance(u, stepU, reach);
            nextV = Advance(v, stepV, reach);
            if (isLast)
            {
                (foot.U, foot.V, foot.Distance, foot.IsAtRest) = (nextU, nextV, distance, true);
                return;
            }
        }

        (foot.U, foot.V, foot.Distance, foot.IsAtRest) = (u, v, distance, false);
    }

    /// <summary>Whether a step needs no evaluation after it. If so, the distance becomes that at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLastStep(in PatchJet jet, double stepU, double stepV, double lastStep, double roundOff, ref double distance)
    {
        Lane4 move = (jet.U * stepU) + (jet.V * stepV), end = jet.Point + move;
        Lane4 secondOrder = (jet.UU * (stepU * stepU)) + (jet.UV * (2 * stepU * stepV)) + (jet.VV * (stepV * stepV));
        Lane4 squares = Sums(move * move, secondOrder * secondOrder, end * end, default);
        bool isLinear = squares.Y <= roundOff * roundOff;
        if (isLinear && (Math.Abs(stepU) + Math.Abs(stepV) <= lastStep || squares.X <= roundOff * roundOff))
        {
            distance = Math.Sqrt(squares.Z);
            return true;
        }

        return false;
    }

    /// <summary>The fraction of a step that stays within [0, 1].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Clearance(double t, double step) => (t + step) switch
    {
        > 1 => (1 - t) / step,
        < 0 => -t / step,
        _ => 1,
    };

    /// <summary>Takes a fraction of a step, and lands exactly on a boundary if the fraction was cut to reach it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Advance(double t, double step, double fraction)
    {
        if (Leaves(t + step, step) && fraction >= Clearance(t, step))
        {
            return step > 0 ? 1 : 0;
        }

        return Real.Clamp(t + (fraction * step), 0, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Leaves(double t, double step) => (t <= 0 && step < 0) || (t >= 1 && step > 0);

    /// <summary>Finds the next step. False if a parameter is held or the Hessian's mixed term had to be cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Step(in PatchJet jet, double u, double v, double roundOff, out double stepU, out double stepV)
    {
        double slopeU = jet.Slopes.X, slopeV = jet.Slopes.Y, speedU = jet.Bends.X, speedV = jet.Bends.Y;
        double uu = Upward(speedU + jet.Bends.Z, speedU), vv = Upward(speedV + jet.Bends.W, speedV);

        // A parameter is held where it presses against a boundary, and where it moves nothing, as round a pole.
        bool freeU = speedU > roundOff * roundOff && uu > 0 && !Leaves(u, -slopeU);
        bool freeV = speedV > roundOff * roundOff && vv > 0 && !Leaves(v, -slopeV);
        stepU = freeU ? -slopeU / uu : 0;
        stepV = freeV ? -slopeV / vv : 0;
        if (!freeU || !freeV)
        {
            return false;
        }

        double uv = jet.Slopes.Z;
        double coupling = uv / uu * (uv / vv);
        bool isSaddle = coupling >= 1;
        if (isSaddle)
        {
            // Mirrored about 1, a coupling just above it gives the long step that a narrow valley needs.
            double cut = coupling > 1 + LeastBend && 2 - coupling > SaddleCoupling ? 2 - coupling : SaddleCoupling;
            uv *= Math.Sqrt(cut / coupling);
            coupling = cut;
        }

        double jointU = (stepU - (uv / uu * stepV)) / (1 - coupling);
        double jointV = (stepV - (uv / vv * stepU)) / (1 - coupling);
        if (Leaves(u, jointU))
        {
            stepU = 0;
            return false;
        }

        if (Leaves(v, jointV))
        {
            stepV = 0;
            return false;
        }

        (stepU, stepV) = (jointU, jointV);
        return !isSaddle;
    }

    /// <summary>A second derivative that is safe to divide by: near a maximum, Newton's own step would lead up to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Upward(double bend, double squaredSpeed) =>
        bend > LeastBend * squaredSpeed ? bend : (Damping * squaredSpeed) - bend;

    [MethodImpl(Compile.Optimised)]
    private static void Evaluate(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work, double u, double v, out PatchJet jet)
    {
        // The derivative of order k in u and l in v comes to stand at 3k + l.
        Span<Lane4> orders = work[..9], columns = work[9..];
        Reduce(patch, layout.DegreeU + 1, layout.DegreeV, layout.BendBinomialsV, v, columns);
        Reduce(columns, 3, layout.DegreeU, layout.BendBinomialsU, u, orders);

        // Leibniz's rule on A = w S.
        Lane4 a = orders[0], av = orders[1], avv = orders[2], au = orders[3], auv = orders[4], auu = orders[6];
        Lane4 scale = Lane4.All(1 / a.W), wu = Lane4.All(au.W), wv = Lane4.All(av.W);
        Lane4 s = a * scale, su = (au - (s * wu)) * scale, sv = (av - (s * wv)) * scale;
        Lane4 suu = (auu - (su * (wu + wu)) - (s * auu.W)) * scale;
        Lane4 suv = (auv - (su * wv) - (sv * wu) - (s * auv.W)) * scale;
        Lane4 svv = (avv - (sv * (wv + wv)) - (s * avv.W)) * scale;
        jet.Point = s;
        jet.U = su;
        jet.V = sv;
        jet.UU = suu;
        jet.UV = suv;
        jet.VV = svv;
        jet.Slopes = Sums(s * su, s * sv, (su * sv) + (s * suv), s * s);
        jet.Bends = Sums(su * su, sv * sv, s * suu, s * svv);
        jet.Distance = Math.Sqrt(jet.Slopes.W);
    }

    /// <summary>X + Y + Z of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 Sums(Lane4 a, Lane4 b, Lane4 c, Lane4 d)
    {
        Lane4.Transpose(a, b, c, d, out Lane4 x, out Lane4 y, out Lane4 z, out _);
        return x + y + z;
    }

    /// <summary>Evaluates curves that stand one after another. It writes all values, then all first derivatives, then all second.</summary>
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private static void Reduce(ReadOnlySpan<Lane4> curves, int count, int degree, double[] binomials, double t, Span<Lane4> results)
    {
        for (int curve = 0; curve < count; curve++)
        {
            ReadOnlySpan<Lane4> points = curves.Slice(curve * (degree + 1), degree + 1);
            results[curve] = Bernstein.ValueSlopeAndBend(points, binomials, t, out Lane4 slope, out Lane4 bend);
            results[count + curve] = slope;
            results[(2 * count) + curve] = bend;
        }
    }

    /// <summary>A point S of the patch with its partial derivatives, and the products that Newton's method needs.</summary>
    private struct PatchJet
    {
        public Lane4 Point, U, V, UU, UV, VV;

        /// <summary>S · Sᵤ, S · Sᵥ, Sᵤ · Sᵥ + S · Sᵤᵥ and S · S.</summary>
        public Lane4 Slopes;

        /// <summary>Sᵤ · Sᵤ, Sᵥ · Sᵥ, S · Sᵤᵤ and S · Sᵥᵥ.</summary>
        public Lane4 Bends;

        public double Distance;
    }
}
