namespace CadSplines.Validation.Rules;

/// <summary>A trim loop whose edges do not meet in space. One finding for each loop, at its widest gap.</summary>
internal sealed class OpenLoopRule() : FaceRule("open-loop", Quantity.Length, "G-LO-LG")
{
    protected override IEnumerable<Finding> Check(FaceEntity entity, int index, RuleContext context)
    {
        (NurbsSurface surface, double threshold) = (entity.Surface, Fit(context));
        Outline.Loop[] loops = entity.Face.IsTrimmed ? Outline.Of(index, context).Loops : [];
        for (int i = 0; i < loops.Length; i++)
        {
            Outline.Loop loop = loops[i];
            Outline.Gap[] open = [.. loop.Gaps.Where(gap => Width(gap) > threshold && !IsSeam(gap, loop, surface, threshold))];
            if (open.OrderByDescending(Width).FirstOrDefault() is not { } widest)
            {
                continue;
            }

            string places = open.Length == 1 ? "" : Invariant($", the widest of {open.Length} gaps");
            string inSpace = widest is { Before.SpaceCurve: { } before, After.SpaceCurve: { } after }
                && before.EndPoint.DistanceTo(after.StartPoint) <= threshold
                ? " Its curves in space meet there; those in (u, v) do not."
                : "";
            string message = Invariant($"There is a gap of {Width(widest):G4} in {Outline.NameOf(i)}{places}.{inSpace}");
            yield return Found(Grade(Width(widest), loop, context), message, entity, widest.From, Width(widest), threshold);
        }

        // A pole that is left out has no width in space.
        double Width(Outline.Gap gap) => surface.Lift(gap.From).DistanceTo(surface.Lift(gap.To));
    }

    /// <summary>Whether a gap runs along the seam of a face that goes right round its surface, where there is no border to state.</summary>
    private static bool IsSeam(Outline.Gap gap, Outline.Loop loop, NurbsSurface surface, double threshold)
    {
        return SurfaceDirections.Both.Any(axis => surface.DomainAlong(axis) is var domain
            && (Separates(axis, domain.Start, domain.End) || Separates(axis, domain.End, domain.Start))
            && surface.IsClosedWithin(axis, threshold));

        bool Separates(SurfaceDirection axis, double side, double opposite) => IsOn(gap.From, axis, side) && IsOn(gap.To, axis, side)
            && loop.Edges.SelectMany(edge => edge.Arcs).Any(arc => IsOn(arc.Start, axis, opposite));

        bool IsOn(Point3 place, SurfaceDirection axis, double side) =>
            new ScanLine(place, place.With(axis, side), 0).LengthOn(surface) <= threshold;
    }
}
