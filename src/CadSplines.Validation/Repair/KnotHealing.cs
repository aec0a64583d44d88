using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Repair;

/// <summary>Closes gaps at knots, merges knots that are nearly equal, and removes knots that do not affect the shape.</summary>
internal static class KnotHealing
{
    /// <summary>In tolerances. A knot whose removal moves the shape by more is part of the design.</summary>
    private const double SurplusKnotMove = 0.01;

    /// <summary>In tolerances: how far merging or removing knots may move the shape. The rest is kept for closing gaps.</summary>
    private const double LargestMove = 0.2;

    /// <summary>Bounds the time spent on merging knots one by one, since each try compares the whole spline.</summary>
    private const int MaxSingleMerges = 64;

    public static void Heal(EntityRepair repair, double tolerance)
    {
        // Lines, arcs and polylines are left alone: their knots follow from their form, and are written to no file.
        if (repair.Entity is CurveEntity { Form: CurveForm.Spline } curve)
        {
            new Healer<NurbsCurve>(repair, curve.Curve, new CurveKnotEditor(curve), tolerance).Run();
        }
        else if (repair.Entity is FaceEntity face)
        {
            new Healer<NurbsSurface>(repair, face.Surface, new SurfaceKnotEditor(face), tolerance).Run();
        }
    }

    /// <summary>The distinct knots of the domain that lie too near the one before, as the rule close-knots judges by default.</summary>
    private static double[] CloseKnots(KnotVector knots)
    {
        double[] breaks = knots.Breaks();
        double leastSpan = CloseKnotsRule.DefaultRatio * knots.Domain.Length / (breaks.Length - 1);
        return [.. breaks.Skip(1).Where((knot, i) => knot - breaks[i] < leastSpan)];
    }

    /// <summary>The knot vector with each given knot moved onto the one before it; null if nothing moves or no span is left.</summary>
    private static KnotVector? Merged(KnotVector knots, double[] closeKnots)
    {
        HashSet<double> moving = [.. closeKnots];
        double[] merged = [.. knots];
        for (int i = 1; i < merged.Length; i++)
        {
            if (moving.Contains(knots[i]))
            {
                merged[i] = merged[i - 1];
            }
        }

        double mergedEnd = merged[knots.PointCount];
        if (mergedEnd == knots.Domain.Start || merged.SequenceEqual(knots))
        {
            return null;
        }

        // The domain must not shrink. If its end was merged with an earlier knot, both go to the end.
        return new KnotVector(knots.Degree, [.. merged.Select(knot => knot == mergedEnd ? knots.Domain.End : knot)]);
    }

    private sealed class Healer<TSpline>(EntityRepair repair, TSpline original, IKnotEditor<TSpline> editor, double tolerance)
        where TSpline : class
    {
        private TSpline _spline = original;

        private double Allowance => LargestMove * tolerance;

        public void Run()
        {
            CloseGaps();
            for (int direction = 0; direction < editor.KnotsOf(_spline).Length; direction++)
            {
                MergeCloseKnots(direction);
            }

            RemoveSurplusKnots();
        }

        /// <summary>Splitting at breaks joins those within the tolerance, so a single new piece is the spline without its gaps.</summary>
        private void CloseGaps()
        {
            if (editor.SplitAtBreaks(_spline, tolerance) is [TSpline joined] && !ReferenceEquals(joined, _spline))
            {
                double deviation = editor.Deviation(_spline, joined);
                TryChange(joined, deviation, "gap", "Pieces that lay apart or doubled a point at a knot are joined.");
            }
        }

        /// <summary>Merges all close knots at once if it can, and otherwise as many as it can one by one.</summary>
        private void MergeCloseKnots(int direction)
        {
            double[] closeKnots = CloseKnots(editor.KnotsOf(_spline)[direction]);
            if (closeKnots.Length == 0 || TryMerge(direction, closeKnots))
            {
                return;
            }

            foreach (double knot in closeKnots.Take(MaxSingleMerges))
            {
                TryMerge(direction, [knot]);
            }
        }

        private bool TryMerge(int direction, double[] closeKnots)
        {
            if (Merged(editor.KnotsOf(_spline)[direction], closeKnots) is not { } knots)
            {
                return false;
            }

            // Merging can raise a knot to full multiplicity. The gap that this opens must be small enough to close.
            if (editor.SplitAtBreaks(editor.WithKnots(_spline, direction, knots), Allowance) is not [TSpline merged])
            {
                return false;
            }

            double deviation = editor.Deviation(_spline, merged);
            string message = Invariant($"Knots are merged with a neighbour all but equal: {closeKnots.Length}, from {closeKnots[0]}.");
            return deviation <= Allowance && TryChange(merged, deviation, "close-knots", message);
        }

        /// <summary>
        /// Removal is repeated until it finds nothing, or a second repair would find more. If that moves the shape too far in all,
        /// no knot is removed.
        /// </summary>
        private void RemoveSurplusKnots()
        {
            int removed = 0;
            double deviation = 0;
            KnotRemoval<TSpline> step = editor.RemoveKnots(_spline, SurplusKnotMove * tolerance);
            while (step.Removed > 0 && deviation <= Allowance)
            {
                removed += step.Removed;
                deviation += step.Deviation;
                step = editor.RemoveKnots(step.Value, SurplusKnotMove * tolerance);
            }

            if (removed > 0 && deviation <= Allowance)
            {
                TryChange(step.Value, deviation, "surplus-knots", Invariant($"Knots that shape nothing are removed: {removed}."));
            }
        }

        private bool TryChange(TSpline changed, double deviation, string kind, string message)
        {
            if (!repair.TryChange(editor.ToEntity(changed), deviation, kind, message))
            {
                return false;
            }

            _spline = changed;
            return true;
        }
    }
}
