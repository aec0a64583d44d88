namespace CadSplines.Validation.Repair;

/// <summary>Turns trim loops the right way round, and closes small gaps between their edges' pcurves and 3D curves.</summary>
internal static class LoopHealing
{
    private const int Samples = 64;

    /// <summary>A gap below this fraction of the domain is in the last digits that files print, and not worth a change.</summary>
    private const double RelativeRoundOff = 1e-9;

    /// <summary>Covers the peak of a deviation between two samples.</summary>
    private const double SamplingMargin = 1.1;

    /// <param name="repair">The entity.</param>
    /// <param name="tolerance">How far an edge may move.</param>
    /// <param name="bridged">
    /// For a face that stays in its body, the gaps in (u, v) that are left to its vertices. Its 3D curves are those of the body's edges,
    /// which it cannot change alone. Null for any other face.
    /// </param>
    public static void Heal(EntityRepair repair, double tolerance, double? bridged)
    {
        if (repair.Entity is not FaceEntity { Face: { IsTrimmed: true } face } entity)
        {
            return;
        }

        int turned = Enumerable.Range(0, face.Loops.Count).Count(face.WasReversed);
        if (turned > 0)
        {
            string message = Invariant($"Loops are turned so that the face lies to their left: {turned}.");
            entity = With(entity, face.Loops);
            repair.TryChange(entity, 0, "loop-direction", message);
        }

        TrimEdge[][] loops = [.. face.Loops.Select(loop => loop.Edges.ToArray())];
        double[] moves = [.. loops.SelectMany(edges => Close(edges, face.Surface, tolerance, bridged))];
        if (moves.Length > 0)
        {
            string message = Invariant($"Gaps between the edges of its loops are closed: {moves.Length}.");
            repair.TryChange(With(entity, [.. loops.Select(edges => new TrimLoop(edges))]), moves.Max(), "gap", message);
        }
    }

    private static FaceEntity With(FaceEntity entity, IReadOnlyList<TrimLoop> loops) =>
        entity with { Face = new TrimmedSurface(entity.Surface, entity.Face.HasOuter ? loops[0] : null, loops.Skip(1)) };

    /// <summary>Closes gaps halfway, in place. Returns, for each, how far at most its two edges have moved in space in all.</summary>
    private static List<double> Close(TrimEdge[] edges, NurbsSurface surface, double tolerance, double? bridged)
    {
        TrimEdge[] stated = [.. edges];
        double uvRoundOff = RelativeRoundOff * Math.Min(surface.DomainU.Length, surface.DomainV.Length);
        List<double> moves = [];
        for (int i = 0; i < edges.Length; i++)
        {
            int next = (i + 1) % edges.Length;
            if (Joined(edges[i].Curve, edges[next].Curve, uvRoundOff) is var (before, after))
            {
                // Along a pole a wide gap in (u, v) is none in space, yet closing it would drag the edges across the face.
                double moved = Math.Max(MoveOn(surface, stated[i].Curve, before), MoveOn(surface, stated[next].Curve, after));
                Accept(new TrimEdge(before, edges[i].SpaceCurve), new TrimEdge(after, edges[next].SpaceCurve), moved);
            }

            double roundOff = EndGaps.RoundOff(tolerance, surface.Net);
            if (bridged is null && JoinedInSpace(edges[i], edges[next], surface, roundOff) is var (ending, starting))
            {
                double moved = Math.Max(MoveOf(stated[i].SpaceCurve, ending), MoveOf(stated[next].SpaceCurve, starting));
                Accept(new TrimEdge(edges[i].Curve, ending), new TrimEdge(edges[next].Curve, starting), moved);
            }

            void Accept(TrimEdge left, TrimEdge right, double moved)
            {
                if (moved <= EndGaps.LargestMove * tolerance && (bridged is null || moved > bridged))
                {
                    edges[i] = left;
                    edges[next] = right;
                    moves.Add(moved);
                }
            }
        }

        return moves;
    }

    /// <summary>
    /// The two curves, which may be one, with the first's end and the second's start at their midpoint; null if they meet.
    /// </summary>
    private static (NurbsCurve Before, NurbsCurve After)? Joined(NurbsCurve first, NurbsCurve second, double roundOff)
    {
        if (first.EndPoint.DistanceTo(second.StartPoint) <= Math.Max(roundOff, first.Net.Resolution))
        {
            return null;
        }

        Point3 middle = Point3.Lerp(first.EndPoint, second.StartPoint, 0.5);
        NurbsCurve before = CurveEndMover.MoveControlPoint(first, atStart: false, middle);
        NurbsCurve after = CurveEndMover.MoveControlPoint(first == second ? before : second, atStart: true, middle);
        return (first == second ? after : before, after);
    }

    /// <summary>An edge without a 3D curve lies on the surface, so its neighbour's 3D curve goes the whole way to it.</summary>
    private static (NurbsCurve? Before, NurbsCurve? After)? JoinedInSpace(
        TrimEdge before, TrimEdge after, NurbsSurface surface, double roundOff)
    {
        return (before.SpaceCurve, after.SpaceCurve) switch
        {
            ({ } first, { } second) => ((NurbsCurve?, NurbsCurve?)?)Joined(first, second, roundOff),
            ({ } first, null) when MovedTo(first, atStart: false, after.Curve.StartUv) is { } moved => (moved, null),
            (null, { } second) when MovedTo(second, atStart: true, before.Curve.EndUv) is { } moved => (null, moved),
            _ => null,
        };

        NurbsCurve? MovedTo(NurbsCurve curve, bool atStart, Uv uv)
        {
            Point3 end = atStart ? curve.StartPoint : curve.EndPoint, target = surface.PointAt(uv);
            return target.DistanceTo(end) > roundOff ? CurveEndMover.MoveControlPoint(curve, atStart, target) : null;
        }
    }

    private static double MoveOf(NurbsCurve? from, NurbsCurve? to) => from is null || to is null ? 0 : from.DeviationFrom(to);

    /// <summary>How far a pcurve has moved in space, sampled on its first and last spans, where alone it differs.</summary>
    private static double MoveOn(NurbsSurface surface, NurbsCurve from, NurbsCurve to)
    {
        double[] breaks = from.Knots.Breaks();
        return SamplingMargin * new[] { new Interval(breaks[0], breaks[1]), new Interval(breaks[^2], breaks[^1]) }
            .SelectMany(span => Enumerable.Range(0, Samples + 1).Select(i => span.At((double)i / Samples)))
            .Max(t => ExtendedSurface.PointAt(surface, from.UvAt(t)).DistanceTo(ExtendedSurface.PointAt(surface, to.UvAt(t))));
    }
}
