namespace CadSplines.Validation.Rules;

/// <summary>Decides which of the faces that lie on each other are copies, and which are a contact between bodies.</summary>
/// <remarks>
/// Faces with opposite normals are a contact, and so are faces of different solids, unless all faces of the two solids coincide.
/// Loose faces have normals that mean little, so two of them are a contact too if they are a wall, as <see cref="Walls"/> judges.
/// A face that sewing has joined to nothing is no side of a contact, whatever its normal.
/// </remarks>
internal sealed class FaceCopies
{
    private readonly IReadOnlyList<CadEntity> _entities;
    private readonly DuplicateSearch _search;
    private readonly Func<CadEntity, object> _attributesOf;
    private readonly Func<int, Membership> _membershipOf;
    private readonly FacePiles _piles;
    private readonly Walls _walls;
    private readonly Dictionary<int, int> _originals = [];

    public FaceCopies(RuleContext context, DuplicateSearch search, Func<CadEntity, object> attributesOf, Func<int, Membership> membershipOf)
    {
        (_entities, _search, _attributesOf, _membershipOf) = (context.Model.Entities, search, attributesOf, membershipOf);
        _piles = new FacePiles(context, search);
        _walls = new Walls(context, search, _piles);
        if (_piles.AreAllAlone)
        {
            return;
        }

        HashSet<int> ofRepeatedSolids = MatchRepeatedSolids();
        foreach (IGrouping<int, int> pile in _piles.Faces.Where(face => !ofRepeatedSolids.Contains(face)).GroupBy(_piles.PileOf))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            bool sideOfUnjoined = _piles.IsFlipped(pile.OrderBy(IsUnjoined).First());
            IGrouping<bool, int>[] sides = [.. pile.GroupBy(face => IsUnjoined(face) ? sideOfUnjoined : _piles.IsFlipped(face))];
            foreach (IGrouping<bool, int> side in sides)
            {
                List<(int Copy, int Original)> copies = CopiesAmong(side);
                bool wouldLeaveOne = sides.Length == 1 && copies.Count > 0 && copies.Count == side.Count() - 1;
                bool mayBeWall = wouldLeaveOne && !IsUnjoined(copies[0].Copy);
                foreach ((int copy, int original) in copies.Skip(mayBeWall && _walls.IsWall(pile.Key) ? 1 : 0))
                {
                    _originals[copy] = original;
                }
            }
        }
    }

    /// <summary>Whether a face that is a copy of another is so because its whole solid is.</summary>
    public static bool IsOfRepeatedSolid(Membership copy, Membership original) => copy.Solid is { } solid && solid != original.Solid;

    /// <summary>The face of which a face is a copy; null if it is none.</summary>
    public DuplicateSearch.Match? OriginalOf(int face)
    {
        DuplicateSearch.Match? first = _piles.FirstBefore(face);
        if (!_originals.TryGetValue(face, out int original))
        {
            return null;
        }

        if (first?.Other == original)
        {
            return first;
        }

        // In a pile of near copies a face may be too far from the first, and yet repeat the one next to it.
        bool repeatsNext = first is { Coincidence.IsReversed: false } && KindOf(face).Equals(KindOf(first.Other));
        return _search.Compare(face, original) ?? (repeatsNext ? first : null);
    }

    private object? SolidOf(int face) => _membershipOf(face).Solid;

    private bool IsUnjoined(int face) => _membershipOf(face).IsUnjoined;

    private object AttributesOf(int face) => _attributesOf(_entities[face]);

    private (object? Solid, object Attributes) KindOf(int face) => (SolidOf(face), AttributesOf(face));

    /// <summary>Pairs the faces of each solid that lies on an earlier one with that one's, and returns them.</summary>
    private HashSet<int> MatchRepeatedSolids()
    {
        HashSet<int> repeated = [];
        IEnumerable<int[]> solids = _piles.Faces
            .Where(face => SolidOf(face) is not null)
            .GroupBy(SolidOf)
            .Select(faces => faces.OrderBy(_piles.PileOf).ToArray());
        foreach (IGrouping<string, int[]> alike in solids.GroupBy(faces => string.Join(" ", faces.Select(_piles.PileOf).Distinct())))
        {
            ILookup<(int, object), int> originals = alike.First().ToLookup(face => (_piles.PileOf(face), AttributesOf(face)));
            foreach (int face in alike.Skip(1).SelectMany(faces => faces))
            {
                repeated.Add(face);
                foreach (int original in originals[(_piles.PileOf(face), AttributesOf(face))].Take(1))
                {
                    _originals[face] = original;
                }
            }
        }

        return repeated;
    }

    /// <summary>Of faces with one normal, a solid's can repeat only one of that solid. A loose one repeats any, even a later one.</summary>
    private List<(int Copy, int Original)> CopiesAmong(IEnumerable<int> faces)
    {
        List<(int, int)> copies = [];
        foreach (IGrouping<object, int> alike in faces.OrderBy(face => SolidOf(face) is null).ThenBy(IsUnjoined).GroupBy(AttributesOf))
        {
            foreach (IGrouping<object?, int> body in alike.GroupBy(SolidOf))
            {
                int original = body.Key is null ? alike.First() : body.First();
                copies.AddRange(body.Where(face => face != original).Select(face => (face, original)));
            }
        }

        return copies;
    }
}
