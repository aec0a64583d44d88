namespace CadSplines.Validation.Rules;

/// <summary>Finds where the arcs of a face's loops cross in (u, v), by halving them until they are apart or straight.</summary>
internal sealed class LoopCrossings
{
    private const int MaxDepth = 48;

    /// <summary>Arcs that run along each other cross anywhere and nowhere. So many halvings are spent on one pair.</summary>
    private const int MaxHalvings = 2000;

    private readonly Vec3 _speeds;
    private readonly double _straight;
    private int _halvings;

    /// <param name="surface">The face's surface.</param>
    /// <param name="outline">Its loops.</param>
    /// <param name="accuracy">An arc that strays less than this from its chord, in space, is taken for it.</param>
    public LoopCrossings(NurbsSurface surface, Outline outline, double accuracy)
    {
        (int Loop, TrimArc Arc)[] arcs =
            [.. outline.Loops.SelectMany((loop, i) => loop.Edges.SelectMany(edge => edge.Arcs).Select(arc => (i, arc)))];
        (_speeds, _straight) = (Speeds(surface, arcs.Select(item => item.Arc.Start)), accuracy);
        BoxTree boxes = new(arcs.Select(item => new Box3(item.Arc.Start, item.Arc.Start).Union(item.Arc.End)));
        for (int i = 0; i < arcs.Length && All.Count < MaxHalvings + arcs.Length; i++)
        {
            foreach (int j in boxes.Touching(boxes[i]).Where(j => j > i))
            {
                _halvings = 0;
                Search(arcs[i].Arc, arcs[j].Arc, 0, place => All.Add(new(arcs[i].Loop, arcs[i].Arc, arcs[j].Loop, arcs[j].Arc, place)));
            }
        }
    }

    /// <summary>The crossings; of a hopeless tangle, only some thousands.</summary>
    public List<Crossing> All { get; } = [];

    /// <summary>The greatest lengths in space of unit steps in u and in v, at some places.</summary>
    private static Vec3 Speeds(NurbsSurface surface, IEnumerable<Point3> places)
    {
        Span<Vec3> derivatives = stackalloc Vec3[4];
        Vec3 most = Vec3.Zero;
        foreach ((double u, double v, _) in places.Append(new(surface.DomainU.Middle, surface.DomainV.Middle, 0)))
        {
            surface.DerivativesAt(u, v, 1, 1, derivatives);
            most = new(Math.Max(most.X, derivatives[2].Length), Math.Max(most.Y, derivatives[1].Length), 0);
        }

        return most;
    }

    // Arcs are monotone, so their ends span their boxes.
    private static bool Overlap(TrimArc first, TrimArc second, SurfaceDirection axis) =>
        first.Range(axis).Start <= second.Range(axis).End && second.Range(axis).Start <= first.Range(axis).End;

    private static (TrimArc Before, TrimArc After) Halves(TrimArc arc) => arc.Split(0.5, arc.At(0.5).Point);

    private void Search(TrimArc first, TrimArc second, int depth, Action<Point3> found)
    {
        if (!Overlap(first, second, SurfaceDirection.U) || !Overlap(first, second, SurfaceDirection.V))
        {
            return;
        }

        (Interval own, Interval across) = (Offsets(first, first), Offsets(second, first));
        (Interval otherOwn, Interval otherAcross) = (Offsets(second, second), Offsets(first, second));

        if (across.Start > own.End || across.End < own.Start || otherAcross.Start > otherOwn.End || otherAcross.End < otherOwn.Start)
        {
            return;
        }

        if (Math.Max(own.Length, otherOwn.Length) <= _straight || depth == MaxDepth || ++_halvings > MaxHalvings)
        {
            CrossChords(first, second, found);
            return;
        }

        (TrimArc bent, TrimArc other) = own.Length > otherOwn.Length ? (first, second) : (second, first);
        (TrimArc before, TrimArc after) = Halves(bent);
        Search(before, other, depth + 1, found);
        Search(after, other, depth + 1, found);
    }

    // Loops may also pass through each other at a corner, so ends count, except that which joins two arcs of a loop.
    private void CrossChords(TrimArc first, TrimArc second, Action<Point3> found)
    {
        Vec3 along = first.End - first.Start, otherAlong = second.End - second.Start, offset = second.Start - first.Start;
        double area = along.Cross(otherAlong).Z, s = offset.Cross(otherAlong).Z / area, t = offset.Cross(along).Z / area;
        if (Interval.Unit.Contains(s) && Interval.Unit.Contains(t) && !Meet(first.End, second.Start) && !Meet(second.End, first.Start))
        {
            found(first.Start + (s * along));
        }

        bool Meet(Point3 end, Point3 start) => Scaled(end - start).Length <= 1e-6 * _straight;
    }

    /// <summary>The range of the distances of an arc's control points to the left of another's chord, roughly as in space.</summary>
    private Interval Offsets(TrimArc arc, TrimArc chord)
    {
        Vec3 along = Scaled(chord.End - chord.Start).TryNormalize(out Vec3 unit) ? unit : Vec3.UnitX;
        (double least, double most) = (double.MaxValue, double.MinValue);
        foreach (Lane4 point in arc.Piece.Points)
        {
            double offset = along.Cross(Scaled(arc.Piece.Origin - chord.Start + point.Project())).Z;
            (least, most) = (Math.Min(least, offset), Math.Max(most, offset));
        }

        double slack = 1e-6 * _straight;
        return new Interval(least - slack, most + slack);
    }

    private Vec3 Scaled(Vec3 step) => new(step.X * _speeds.X, step.Y * _speeds.Y, 0);

    /// <summary>Two arcs, with the numbers of their loops, and the parameters at which they cross.</summary>
    public sealed record Crossing(int FirstLoop, TrimArc First, int SecondLoop, TrimArc Second, Point3 Place);
}
