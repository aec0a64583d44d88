namespace CadSplines.Validation.Repair;

/// <summary>Closes gaps at knots, merges knots that are all but equal, and removes those that shape nothing.</summary>
internal static class KnotHealing
{
    /// <summary>Knots nearer than this share of the mean span were meant to be one.</summary>
    private const double CloseShare = 1e-5;

    /// <summary>Of the tolerance. A knot whose removal moves more than this is part of the design.</summary>
    private const double SurplusShare = 0.01;

    /// <summary>Of the tolerance. The rest is kept for closing gaps.</summary>
    private const double MergeShare = 0.2;

    private const int MostSingleMerges = 64;

    public static void Heal(EntityRepair repair, double tolerance)
    {
        // The knots of a line, an arc or a polyline are those of its form, and no file sees them.
        if (repair.Entity is CurveEntity { Form: CurveForm.Spline } curve)
        {
            Heal(repair, tolerance, curve.Curve, changed => curve with { Curve = changed, StatedFlags = null }, new CurveKnots());
        }
        else if (repair.Entity is FaceEntity face)
        {
            Heal(repair, tolerance, face.Surface, On, new SurfaceKnots());

            FaceEntity On(NurbsSurface changed) => face with { Face = face.Face.On(changed), StatedFlags = null };
        }
    }

    private static void Heal<T>(EntityRepair repair, double tolerance, T shape, Func<T, CadEntity> entityOf, IKnots<T> knots)
        where T : class
    {
        if (knots.SplitAtBreaks(shape, tolerance) is [T joined] && joined != shape)
        {
            Try(joined, knots.Deviation(shape, joined), "gap", "Pieces that lay apart or doubled a point at a knot are joined.");
        }

        for (int axis = 0; axis < knots.Of(shape).Length; axis++)
        {
            double[] close = CloseKnots(knots.Of(shape)[axis]);
            if (close.Length > 0 && !TryMerge(axis, close))
            {
                Array.ForEach([.. close.Take(MostSingleMerges)], knot => TryMerge(axis, [knot]));
            }
        }

        // Each removal has a fresh allowance, so they go on until one finds nothing. If that costs too much, none is made.
        KnotRemoval<T> step = knots.Remove(shape, SurplusShare * tolerance);
        (int removed, double deviation) = (0, 0);
        for (; step.Removed > 0 && deviation <= MergeShare * tolerance; step = knots.Remove(step.Value, SurplusShare * tolerance))
        {
            (removed, deviation) = (removed + step.Removed, deviation + step.Deviation);
        }

        if (removed > 0 && deviation <= MergeShare * tolerance)
        {
            Try(step.Value, deviation, "surplus-knots", Invariant($"Knots that shape nothing are removed: {removed}."));
        }

        bool TryMerge(int axis, double[] moved) =>
            Merged(knots.Of(shape)[axis], moved) is { } merged
            && knots.SplitAtBreaks(knots.With(shape, axis, merged), MergeShare * tolerance) is [T candidate]
            && knots.Deviation(shape, candidate) is var distance && distance <= MergeShare * tolerance
            && Try(
                candidate, distance, "close-knots",
                Invariant($"Knots are merged with a neighbour all but equal: {moved.Length}, from {moved[0]}."));

        bool Try(T changed, double distance, string kind, string message)
        {
            bool done = repair.TryChange(entityOf(changed), distance, kind, message);
            shape = done ? changed : shape;
            return done;
        }
    }

    /// <summary>The distinct knots of the domain that lie too near the one before.</summary>
    private static double[] CloseKnots(KnotVector knots)
    {
        double[] breaks = knots.Breaks();
        return [.. breaks.Skip(1).Where((knot, i) => knot - breaks[i] < CloseShare * knots.Domain.Length / (breaks.Length - 1))];
    }

    /// <summary>
    /// Moves each of some knots onto the one before it; the domain's end stays, and takes that one. Null if nothing moves.
    /// </summary>
    private static KnotVector? Merged(KnotVector knots, double[] moved)
    {
        HashSet<double> closing = [.. moved];
        double[] merged = [.. knots];
        for (int i = 1; i < merged.Length; i++)
        {
            merged[i] = closing.Contains(knots[i]) ? merged[i - 1] : merged[i];
        }

        double last = merged[knots.PointCount], end = knots.Domain.End;
        return last == knots.Domain.Start || merged.SequenceEqual(knots)
            ? null
            : new KnotVector(knots.Degree, [.. merged.Select(knot => knot == last ? end : knot)]);
    }

    /// <summary>What the mending needs of a curve or of a surface.</summary>
    private interface IKnots<T>
        where T : class
    {
        KnotVector[] Of(T shape);

        T With(T shape, int axis, KnotVector knots);

        T[] SplitAtBreaks(T shape, double tolerance);

        KnotRemoval<T> Remove(T shape, double tolerance);

        double Deviation(T first, T second);
    }

    private sealed class CurveKnots : IKnots<NurbsCurve>
    {
        public KnotVector[] Of(NurbsCurve shape) => [shape.Knots];

        public NurbsCurve With(NurbsCurve shape, int axis, KnotVector knots) => new(knots, shape.Net);

        public NurbsCurve[] SplitAtBreaks(NurbsCurve shape, double tolerance) => shape.SplitAtBreaks(tolerance);

        public KnotRemoval<NurbsCurve> Remove(NurbsCurve shape, double tolerance) => shape.RemoveKnots(tolerance);

        public double Deviation(NurbsCurve first, NurbsCurve second) => first.DeviationFrom(second);
    }

    private sealed class SurfaceKnots : IKnots<NurbsSurface>
    {
        public KnotVector[] Of(NurbsSurface shape) => [shape.KnotsU, shape.KnotsV];

        public NurbsSurface With(NurbsSurface shape, int axis, KnotVector knots) =>
            axis == 0 ? new(knots, shape.KnotsV, shape.Net) : new(shape.KnotsU, knots, shape.Net);

        public NurbsSurface[] SplitAtBreaks(NurbsSurface shape, double tolerance) => shape.SplitAtBreaks(tolerance);

        public KnotRemoval<NurbsSurface> Remove(NurbsSurface shape, double tolerance) => shape.RemoveKnots(tolerance);

        public double Deviation(NurbsSurface first, NurbsSurface second) => first.DeviationFrom(second);
    }
}
