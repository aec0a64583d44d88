namespace CadSplines.Validation.Repair;

/// <summary>
/// Moves curve ends that nearly meet to one point, unless another end is so near that it is unclear which belong together.
/// </summary>
internal static class EndGaps
{
    /// <summary>In tolerances: how far closing a gap may move a curve. The rest of the tolerance is kept for healing its knots.</summary>
    public const double LargestMove = 0.75;

    /// <summary>In tolerances. Ends that far apart stay more than a tolerance apart, however each of them moves.</summary>
    private const double Clearance = 1 + (2 * LargestMove);

    /// <summary>In tolerances. Writing and reading a file can open a gap this small again, so closing it would never be final.</summary>
    private const double RelativeRoundOff = 1e-6;

    /// <summary>The largest gap that is only round-off, and is left as it is.</summary>
    public static double RoundOff(double tolerance, ControlNet net) => Math.Max(RelativeRoundOff * tolerance, net.Resolution);

    public static void Close(EntityRepair[] repairs, double tolerance, CancellationToken cancellation)
    {
        EntityRepair[] open = [.. repairs.Where(repair => repair.Entity is CurveEntity { Curve.IsClosed: false })];
        End EndAt(int slot) => new(open[slot / 2], AtStart: slot % 2 == 0);

        // Ends at exactly the same point form one node, so that a thousand lines from one centre cost one search.
        DistinctPoints nodes = new(2 * open.Length, slot => EndAt(slot).Point);
        BoxTree tree = new(nodes.Points);
        for (int i = 0; i < tree.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();

            // A cluster is handled once, from its first node. For the others this search stops at the first earlier node.
            if (tree.Any(tree[i].Inflate(tolerance), other => other < i))
            {
                continue;
            }

            Point3 point = nodes.Points[i];
            int[] cluster = [.. tree.Near(point, tolerance).Where(other => point.DistanceTo(nodes.Points[other]) <= tolerance)];
            Box3 box = Box3.Around([.. cluster.Select(member => nodes.Points[member])]);
            bool isSmallGap = cluster.Length > 1 && box.Diagonal <= tolerance;
            if (isSmallGap && tree.Touching(box.Inflate(Clearance * tolerance)).Count == cluster.Length)
            {
                CloseCluster([.. cluster.SelectMany(nodes.ItemsAt).Select(EndAt)], box.Centre, tolerance);
            }
        }
    }

    /// <summary>Moves all of the ends to one point, or moves none.</summary>
    private static void CloseCluster(End[] ends, Point3 centre, double tolerance)
    {
        bool alreadyMeet = ends.All(end => end.Point.DistanceTo(ends[0].Point) <= RoundOff(tolerance, end.Entity.Curve.Net));
        if (alreadyMeet || ends.Any(end => end.Repair.IsPinned))
        {
            return;
        }

        bool ranOutOfTolerance = false;
        foreach (Point3 target in Targets(ends, centre))
        {
            if (MovesTo(target, ends, tolerance) is not { } moves)
            {
                continue;
            }

            if (moves.TrueForAll(move => move.Repair.HasToleranceFor(move.Entity, move.Deviation)))
            {
                string message = Invariant($"An end is moved to {target}, to close a gap.");
                moves.ForEach(move => move.Repair.TryChange(move.Entity, move.Deviation, "gap", message));
                return;
            }

            ranOutOfTolerance = true;
        }

        if (ranOutOfTolerance)
        {
            Array.ForEach(ends, end => end.Repair.MarkOutOfTolerance());
        }
    }

    /// <summary>
    /// Where the ends might meet, best first: at an end that cannot move, where most of them already meet, or in the centre.
    /// </summary>
    private static Point3[] Targets(End[] ends, Point3 centre)
    {
        IEnumerable<Point3> immovable = ends.Where(end => !CurveEndMover.CanMove(end.Entity)).Select(end => end.Point);
        IEnumerable<Point3> shared = ends.GroupBy(end => end.Point)
            .Where(node => node.Count() > 1)
            .OrderByDescending(node => node.Count())
            .Select(node => node.Key);
        return [.. immovable.Take(1), .. shared.Take(1), centre];
    }

    /// <summary>The curves that would change with their ends at the target; null if one cannot get there.</summary>
    private static List<Move>? MovesTo(Point3 target, End[] ends, double tolerance)
    {
        List<Move> moves = [];
        foreach (IGrouping<EntityRepair, End> endsOfCurve in ends.GroupBy(end => end.Repair))
        {
            if (MoveTo(target, [.. endsOfCurve], tolerance) is not { } move || move.Deviation > LargestMove * tolerance)
            {
                return null;
            }

            if (move.Deviation > 0)
            {
                moves.Add(move);
            }
        }

        return moves;
    }

    /// <summary>A curve with one or both of its ends at the target; null if it would lose its form.</summary>
    private static Move? MoveTo(Point3 target, End[] endsOfCurve, double tolerance)
    {
        CurveEntity original = endsOfCurve[0].Entity;
        ControlNet net = original.Curve.Net;
        bool cannotClose = original.Form is CurveForm.Arc or CurveForm.Line || net.Box.Diagonal <= Clearance * tolerance;
        bool wouldCollapse = endsOfCurve.Length == 2 && cannotClose;

        CurveEntity entity = original;
        double deviation = 0;
        foreach (End end in endsOfCurve.Where(end => end.Point.DistanceTo(target) > RoundOff(tolerance, net) / 2))
        {
            if (wouldCollapse || !CurveEndMover.CanMove(original) || CurveEndMover.Move(entity, end.AtStart, target) is not { } moved)
            {
                return null;
            }

            entity = entity with { Curve = moved.Value, StatedFlags = null };
            deviation = Math.Max(deviation, moved.Deviation);
        }

        return new Move(endsOfCurve[0].Repair, entity, deviation);
    }

    private readonly record struct Move(EntityRepair Repair, CurveEntity Entity, double Deviation);

    private readonly record struct End(EntityRepair Repair, bool AtStart)
    {
        public CurveEntity Entity => (CurveEntity)Repair.Entity!;

        public Point3 Point => AtStart ? Entity.Curve.StartPoint : Entity.Curve.EndPoint;
    }
}
