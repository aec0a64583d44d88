namespace CadSplines.Validation.Repair;

/// <summary>Brings curves' ends that nearly meet to one point, where no other end is near enough to make that doubtful.</summary>
internal static class EndGaps
{
    /// <summary>Of the tolerance. The rest is kept for the knots.</summary>
    public const double LargestMove = 0.75;

    /// <summary>In tolerances. Ends that far apart stay more than a tolerance apart, however each of them moves.</summary>
    private const double Isolation = 1 + (2 * LargestMove);

    /// <summary>A gap up to this is rounding, which writing and reading a file may bring back.</summary>
    public static double RoundOff(double tolerance, ControlNet net) => Math.Max(1e-6 * tolerance, net.Resolution);

    public static void Close(EntityRepair[] repairs, double tolerance, CancellationToken cancellation)
    {
        // Ends at the very same point are one site, so a thousand spokes cost one search.
        IGrouping<Point3, End>[] sites =
        [
            .. repairs.Where(repair => repair.Entity is CurveEntity { Curve.IsClosed: false })
                .SelectMany(repair => new End[] { new(repair, AtStart: true), new(repair, AtStart: false) })
                .GroupBy(end => end.Point),
        ];
        BoxTree index = new(sites.Select(site => new Box3(site.Key, site.Key)));
        for (int i = 0; i < sites.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Point3 here = sites[i].Key;

            // Only the first site of a cluster acts, and it stops looking at the first sign that it need not.
            if (!index.Any(new Box3(here, here).Inflate(tolerance), other => other < i))
            {
                int[] cluster = [.. index.Near(here, tolerance).Where(other => here.DistanceTo(sites[other].Key) <= tolerance)];
                Box3 box = Box3.Around([.. cluster.Select(member => sites[member].Key)]);
                if (cluster.Length > 1 && box.Diagonal <= tolerance
                    && index.Touching(box.Inflate(Isolation * tolerance)).Count == cluster.Length)
                {
                    Gather([.. cluster.SelectMany(member => sites[member])], box.Centre, tolerance);
                }
            }
        }
    }

    /// <summary>
    /// Tries the place of an end that cannot move, then that on which most agree, then the middle. All ends move, or none.
    /// </summary>
    private static void Gather(End[] ends, Point3 middle, double tolerance)
    {
        if (ends.Any(end => end.Repair.IsPinned)
            || ends.All(end => end.Point.DistanceTo(ends[0].Point) <= RoundOff(tolerance, end.Entity.Curve.Net)))
        {
            return;
        }

        Point3[] targets =
        [
            .. ends.Where(end => !CurveEnds.CanMove(end.Entity)).Select(end => end.Point).Take(1),
            .. ends.GroupBy(end => end.Point).Where(site => site.Count() > 1)
                .OrderByDescending(site => site.Count()).Select(site => site.Key).Take(1),
            middle,
        ];
        bool isPossible = false;
        foreach (Point3 target in targets)
        {
            if (MovesTo(target, ends, tolerance) is not { } moves)
            {
                continue;
            }

            isPossible = true;
            if (moves.TrueForAll(move => move.Repair.CanAfford(move.Entity, move.Deviation)))
            {
                string message = Invariant($"An end is moved to {target}, to close a gap.");
                moves.ForEach(move => move.Repair.TryChange(move.Entity, move.Deviation, "gap", message));
                return;
            }
        }

        if (isPossible)
        {
            Array.ForEach(ends, end => end.Repair.MarkStuck());
        }
    }

    /// <summary>What each curve would become with its ends at the target; null if one cannot get there.</summary>
    private static List<Move>? MovesTo(Point3 target, End[] ends, double tolerance)
    {
        List<Move> moves = [];
        foreach (IGrouping<EntityRepair, End> own in ends.GroupBy(end => end.Repair))
        {
            CurveEntity entity = own.First().Entity;
            double deviation = 0;
            bool collapses = own.Count() == 2
                && (entity.Form is CurveForm.Arc or CurveForm.Line || entity.Curve.Net.Box.Diagonal <= Isolation * tolerance);
            foreach (End end in own.Where(end => end.Point.DistanceTo(target) > RoundOff(tolerance, end.Entity.Curve.Net) / 2))
            {
                if (collapses || !CurveEnds.CanMove(end.Entity) || CurveEnds.Move(entity, end.AtStart, target) is not { } moved)
                {
                    return null;
                }

                (entity, deviation) = (entity with { Curve = moved.Value, StatedFlags = null }, Math.Max(deviation, moved.Deviation));
            }

            if (deviation > LargestMove * tolerance)
            {
                return null;
            }

            moves.Add(new Move(own.Key, entity, deviation));
        }

        return moves.FindAll(move => move.Deviation > 0);
    }

    private readonly record struct Move(EntityRepair Repair, CurveEntity Entity, double Deviation);

    private readonly record struct End(EntityRepair Repair, bool AtStart)
    {
        public CurveEntity Entity => (CurveEntity)Repair.Entity!;

        public Point3 Point => AtStart ? Entity.Curve.StartPoint : Entity.Curve.EndPoint;
    }
}
