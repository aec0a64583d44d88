namespace CadSplines.Validation.Rules;

/// <summary>Finds the first earlier entity that lies on an entity and covers all of it.</summary>
/// <remarks>
/// Such entities have the same tight box. The tree holds one point of each box and not the box itself, so that nested and crossing
/// entities, whose boxes all overlap, are not offered to each other.
/// </remarks>
internal sealed class DuplicateSearch
{
    /// <summary>
    /// Caps the distance at this fraction of the entity's size. In a run of short lines each is within the threshold of the next,
    /// and yet none is a copy.
    /// </summary>
    private const double MaxRelativeDistance = 0.1;

    /// <summary>Keeps the distance positive for an entity of no size.</summary>
    private const double LeastDistance = 1e-100;

    /// <summary>Where on a box's diagonal its point lies. Off the centre, it tells concentric entities apart.</summary>
    private const double KeyFraction = 0.618;

    /// <summary>In distances. Duplicates lie up to one distance apart, and each of their boxes is accurate to one more.</summary>
    private const double BoxSlack = 3;

    private readonly RuleContext _context;
    private readonly double _threshold;

    // An entity that stands alone neither is a copy nor has one. Only the others are measured, and have a slot in these.
    private readonly int[] _measured;
    private readonly Box3[] _boxes;
    private readonly BoxTree _keys;

    public DuplicateSearch(RuleContext context, double threshold)
    {
        (_context, _threshold) = (context, threshold);
        BoxTree hulls = context.Index;
        bool[] hasNeighbour = AllCores.Map(Entities.Count, HasNeighbour, cancellation: context.Cancellation);
        _measured = [.. Enumerable.Range(0, Entities.Count).Where(index => hasNeighbour[index] && Entities[index] is not MeshEntity)];
        _boxes = AllCores.Map(_measured.Length, slot => TightBox(_measured[slot]), cancellation: context.Cancellation);
        _keys = new BoxTree(Array.ConvertAll(_boxes, box => Point3.Lerp(box.Min, box.Max, KeyFraction)));

        bool HasNeighbour(int index) => hulls.Any(hulls[index].Inflate(BoxSlack * threshold), other => other != index);
    }

    private IReadOnlyList<CadEntity> Entities => _context.Model.Entities;

    /// <summary>How near another must be to coincide with an entity.</summary>
    public double DistanceFor(int index)
    {
        if (Entities[index] is PointEntity)
        {
            return _threshold;
        }

        double cap = Math.Max(MaxRelativeDistance * Entities[index].RoughBounds.Diagonal, LeastDistance);
        return Math.Min(_threshold, cap);
    }

    /// <summary>The first entity before the given one that coincides with it; null if there is none.</summary>
    public Match? FirstBefore(int index)
    {
        int slot = Array.BinarySearch(_measured, index);
        return slot < 0 || _boxes[slot].IsEmpty ? null : FirstBeforeSlot(slot);
    }

    /// <summary>How an entity coincides with another; null if it does not.</summary>
    public Match? Compare(int index, int other) =>
        Coincidence.Of(Entities[index], Entities[other], DistanceFor(index), _context.Cancellation) is { } found ? new(other, found) : null;

    /// <summary>Whether two entities have the same box within a distance.</summary>
    public bool HaveSameBox(int index, int other, double distance) => AreEqual(BoxOf(index), BoxOf(other), BoxSlack * distance);

    private static bool AreEqual(Box3 first, Box3 second, double slack) =>
        (first.Min - second.Min).LargestComponent <= slack && (first.Max - second.Max).LargestComponent <= slack;

    private Match? FirstBeforeSlot(int slot)
    {
        // The tree offers only slots before the best so far, so the last match is the first in the model.
        Match? first = null;
        double slack = BoxSlack * DistanceFor(_measured[slot]);
        _keys.First(_keys[slot].Inflate(slack), below: slot, other =>
        {
            Match? match = AreEqual(_boxes[slot], _boxes[other], slack) ? Compare(_measured[slot], _measured[other]) : null;
            first = match ?? first;
            return match is not null;
        });
        return first;
    }

    private Box3 BoxOf(int index) => Array.BinarySearch(_measured, index) is >= 0 and int slot ? _boxes[slot] : TightBox(index);

    private Box3 TightBox(int index) => Entities[index] switch
    {
        CurveEntity curve => curve.Curve.Bounds(DistanceFor(index)),
        FaceEntity face => face.Face.Bounds(DistanceFor(index)),
        var point => point.RoughBounds,
    };

    /// <summary>The entity that another one lies on, and how.</summary>
    public sealed record Match(int Other, Coincidence Coincidence);
}
