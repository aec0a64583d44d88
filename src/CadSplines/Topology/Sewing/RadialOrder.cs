using Evidence = (int Mates, int Connected, int SidesAgreeing);

namespace CadSplines.Topology;

/// <summary>Decides which faces belong together at an edge that more than two share, as where bodies touch.</summary>
/// <remarks>
/// Round the edge, material and air alternate, so only faces that are next to each other can be mates. That leaves two choices, and
/// more where faces coincide and so have no order. They are ranked by how they agree with what is already sewn.
/// </remarks>
internal sealed class RadialOrder
{
    /// <summary>Of so many pairs of coincident faces, both orders are tried. Four are where four boxes meet.</summary>
    private const int MostSwaps = 4;

    /// <summary>One choice is tighter than another only if its gaps are this many times narrower.</summary>
    private const double ClearlyTighter = 4;

    private readonly MatchGroup _group;
    private readonly double _resolution;

    /// <summary>The members anticlockwise about the first one's direction. Those whose faces coincide are in one bundle.</summary>
    private readonly List<List<int>> _bundles = [];

    private readonly double[] _angles;

    /// <summary>Whether each member runs the same way as the first. Its face's normal then points anticlockwise.</summary>
    private readonly bool[] _runsAlong;

    public RadialOrder(MatchGroup group, double resolution)
    {
        _group = group;
        _resolution = resolution;
        Vec3 axis = group.Probe.Span.Chord;
        (Vec3 x, Vec3 y) = UnitArc.AxesAbout(axis.TryNormalize(out Vec3 unit) ? unit : Vec3.UnitZ);
        _angles = [.. group.Wings.Select(wing => wing.Direction).Select(direction => Math.Atan2(direction.Dot(y), direction.Dot(x)))];
        _runsAlong = Array.ConvertAll(group.Feet, foot => foot.Span.Chord.Dot(axis) > 0);
        for (int member = 0; member < group.Members.Length; member++)
        {
            List<int>? bundle = _bundles.Find(bundle => group.Wings[bundle[0]].CoincidesWith(group.Wings[member]));
            if (bundle is null)
            {
                _bundles.Add([member]);
            }
            else
            {
                bundle.Add(member);
            }
        }

        _bundles = [.. _bundles.OrderBy(bundle => _angles[bundle[0]]).Select(WithCopiesTogether)];

        List<int> WithCopiesTogether(List<int> bundle) =>
            bundle.Count <= 2
                ? bundle
                : [.. bundle.GroupBy(member => group.Members[member].Coedge.Face.BoundaryBox()).SelectMany(all => all)];
    }

    public MatchGroup Group => _group;

    /// <summary>Whether more than two of the faces coincide, so that some are copies.</summary>
    public bool HasPile => _bundles.Exists(bundle => bundle.Count > 2);

    /// <summary>The best choice, and whether what is already sewn speaks for it more than for any other.</summary>
    public (Pairing Best, bool IsEvident) Choose(FacePatches patches)
    {
        int count = _group.Members.Length;
        Pairing[] choices = [.. Arrangements().SelectMany(bundles => PairingsOf(bundles, patches))];
        Evidence bestEvidence = choices.Max(choice => choice.Evidence);

        // Bodies that run into each other alternate round the edge. Only what is already sewn can tell them apart.
        int[] inPatches = [.. Enumerable.Range(0, count).OrderBy(member => patches.Find(_group.Members[member].Face).Root)];
        Pairing byPatch = Pair(inPatches, patches);
        if (byPatch.Evidence.Connected == count / 2 && bestEvidence.Connected < count / 2)
        {
            return (byPatch with { IsRadial = false }, true);
        }

        Pairing[] tied = Array.FindAll(choices, choice => choice.Evidence == bestEvidence);
        double tight = (ClearlyTighter * tied.Min(choice => choice.Gaps)) + _resolution;
        Pairing best = tied.Where(choice => choice.Gaps <= tight).OrderByDescending(choice => choice.Preference).First();
        return (best, Array.TrueForAll(tied, choice => choice.HasSameMatesAs(best)));
    }

    /// <summary>Records on which side of each joined face the material is. Only coincident faces show that for certain.</summary>
    public void RecordSides(Pairing pairing, FacePatches patches)
    {
        if (!pairing.IsRadial || _bundles.Count == _group.Members.Length)
        {
            return;
        }

        foreach ((int before, int after) in pairing.Mates)
        {
            patches.SetPointsInwards(_group.Members[before].Face, PointsInwards(before, isBefore: true));
            patches.SetPointsInwards(_group.Members[after].Face, PointsInwards(after, isBefore: false));
        }
    }

    private static IEnumerable<int> Rotated(int[] order, int start) => order.Skip(start).Concat(order.Take(start));

    /// <summary>The bundles, with each order of their members that is tried.</summary>
    private IEnumerable<int[][]> Arrangements()
    {
        List<int>[] swappable = [.. _bundles.Where(bundle => bundle.Count > 1).Take(MostSwaps)];
        for (int swaps = 0; swaps < 1 << swappable.Length; swaps++)
        {
            HashSet<List<int>> swapped = [.. swappable.Where((_, i) => ((swaps >> i) & 1) == 1)];
            yield return [.. _bundles.Select(bundle => (swapped.Contains(bundle) ? Enumerable.Reverse(bundle) : bundle).ToArray())];
        }
    }

    private IEnumerable<Pairing> PairingsOf(int[][] bundles, FacePatches patches)
    {
        // Where bodies that touch are each written twice, four faces coincide. Each set of copies then has a radial order of its own.
        if (HasPile && Array.TrueForAll(bundles, bundle => bundle.Length % 2 == 0))
        {
            int[] first = Copies(0), second = Copies(1);
            return Enumerable.Range(0, 2)
                .Select(start => Pair([.. Rotated(first, start), .. Rotated(second, start)], patches) with { IsRadial = false });
        }

        int[] order = [.. bundles.SelectMany(bundle => bundle)];
        return Enumerable.Range(0, order.Length % 2 == 0 ? 2 : order.Length).Select(start => Pair([.. Rotated(order, start)], patches));

        int[] Copies(int parity) => [.. bundles.SelectMany(bundle => bundle.Where((_, i) => i % 2 == parity))];
    }

    /// <summary>Pairs the members off in an order. Those that cannot be mates stay free.</summary>
    private Pairing Pair(int[] order, FacePatches patches)
    {
        List<(int Before, int After)> mates = [];
        int connected = 0, sidesAgreeing = 0, normalsOutwards = 0;
        double gaps = 0, opening = 0;
        for (int i = 0; i + 1 < order.Length; i += 2)
        {
            int before = order[i], after = order[i + 1];
            bool coincide = _bundles.Exists(bundle => bundle.Contains(before) && bundle.Contains(after));
            if (coincide || _group.BoundASliver(before, after) || _group.MatchOf(before, after) is not { } match)
            {
                continue;
            }

            bool? areOpposed = patches.AreOpposed(match.First.Face, match.Second.Face);
            if (areOpposed == match.RunOpposite)
            {
                continue;
            }

            mates.Add((before, after));
            connected += areOpposed is null ? 0 : 1;
            gaps += match.Gap;
            opening += Math.Abs(Math.IEEERemainder(_angles[after] - _angles[before], UnitArc.FullTurn));
            foreach ((int member, bool isBefore) in ((int, bool)[])[(before, true), (after, false)])
            {
                bool pointsInwards = PointsInwards(member, isBefore);
                bool? known = patches.PointsInwards(_group.Members[member].Face);
                sidesAgreeing += known is null ? 0 : (known == pointsInwards ? 1 : -1);
                normalsOutwards += pointsInwards ? 0 : 1;
            }
        }

        // Of three faces, the two that continue each other are the skin, and the third is a wall or a fin.
        double preference = order.Length % 2 == 1 ? opening : normalsOutwards;
        return new Pairing(mates, (mates.Count, connected, sidesAgreeing), gaps, preference);
    }

    /// <summary>The material lies anticlockwise of the face before it, and clockwise of the one after it.</summary>
    private bool PointsInwards(int member, bool isBefore) => _runsAlong[member] == isBefore;

    /// <summary>One way to pair the members off.</summary>
    /// <param name="Mates">The members before and after each wedge of material, anticlockwise.</param>
    /// <param name="Evidence">Counts that speak for it, the weightiest first: mates, mates already connected, and known sides.</param>
    /// <param name="Gaps">The sum of the gaps that it closes.</param>
    /// <param name="Preference">What decides where nothing else does.</param>
    public sealed record Pairing(List<(int Before, int After)> Mates, Evidence Evidence, double Gaps, double Preference)
    {
        /// <summary>Whether mates are next to each other round the edge, so that the material is between them.</summary>
        public bool IsRadial { get; init; } = true;

        public bool HasSameMatesAs(Pairing other) =>
            Mates.TrueForAll(mates => other.Mates.Contains(mates) || other.Mates.Contains((mates.After, mates.Before)));
    }
}
