namespace CadSplines.Validation.Comparison;

/// <summary>Faces of two models that overlap each other, directly or in a chain, and may be one surface that is cut differently.</summary>
/// <param name="Overlaps">The pairs of a face of the first model and one of the second that overlap.</param>
internal sealed record FaceGroup((MatchItem First, MatchItem Second)[] Overlaps)
{
    /// <summary>Every so many of a face's interior points are tried. It shares no factor with their number in a row.</summary>
    private const int SampleStep = 7;

    public MatchItem[] First { get; } = [.. Overlaps.Select(pair => pair.First).Distinct()];

    public MatchItem[] Second { get; } = [.. Overlaps.Select(pair => pair.Second).Distinct()];

    /// <summary>The groups in which some face overlaps several. A pair of single faces is none.</summary>
    public static FaceGroup[] Among(FaceSet first, FaceSet second, CancellationToken cancellation)
    {
        int[][] ofFirst = AllCores.Map(first.Items.Count, face => Overlapped(first[face], second), null, cancellation);
        int[][] ofSecond = AllCores.Map(second.Items.Count, face => Overlapped(second[face], first), null, cancellation);
        (int First, int Second)[] pairs =
        [
            .. ofFirst.SelectMany((others, face) => others.Select(other => (face, other)))
                .Union(ofSecond.SelectMany((others, face) => others.Select(other => (other, face))))
                .OrderBy(pair => pair),
        ];
        DisjointSets sets = new(ofFirst.Length + ofSecond.Length);
        Array.ForEach(pairs, pair => sets.Union(pair.First, ofFirst.Length + pair.Second));
        return
        [
            .. from pair in pairs
               group (first.Items[pair.First], second.Items[pair.Second]) by sets.Find(pair.First) into overlaps
               where overlaps.Count() > 1
               select new FaceGroup([.. overlaps]),
        ];
    }

    /// <summary>The other faces on which a face lies; none if a few samples show that it leaves them.</summary>
    private static int[] Overlapped(TrimmedSurface face, FaceSet others)
    {
        HashSet<int> found = [];

        // One point of the loops serves a face without area.
        IEnumerable<Uv> inside = FaceDistance.InteriorPoints(face).Where((_, i) => i % SampleStep == 0);
        foreach (Uv uv in inside.DefaultIfEmpty(face.Region.Arcs[0].Start))
        {
            int[] holding = [.. others.Holding(face.Surface.PointAt(uv))];
            if (holding.Length == 0)
            {
                return [];
            }

            found.UnionWith(holding);
        }

        // An overlap that is too narrow for those samples has one face's boundary inside the other.
        IEnumerable<Point3> onBoundary = face.Boundary.Trims.Select(trim => trim.Spans[trim.Spans.Length / 2].PointAt(0.5));
        found.UnionWith(onBoundary.Where(point => others.DistanceToBoundary(point) > others.Reach).SelectMany(others.Holding));
        return [.. found];
    }
}
