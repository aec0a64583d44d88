namespace CadSplines.Validation.Comparison;

/// <summary>Pairs the solids of two models by the faces that were matched.</summary>
/// <remarks>
/// Where bodies touch, a face may have been matched with its neighbour's copy of it. So a solid is paired with one that has its box, if
/// there is any, however few faces they share.
/// </remarks>
/// <param name="first">The solids of the first model.</param>
/// <param name="before">Its entities, matched.</param>
/// <param name="second">The solids of the second model.</param>
/// <param name="after">Its entities.</param>
internal sealed class SolidPairing(
    IReadOnlyList<SolidBody> first, ComparedEntity[] before, IReadOnlyList<SolidBody> second, ComparedEntity[] after)
{
    /// <summary>The corners of two boxes agree within so many tolerances: one along each axis, and room for round-off.</summary>
    private const double BoxMargin = 3;

    private readonly SolidBody?[] _partners = new SolidBody?[first.Count];
    private readonly bool[] _isTaken = new bool[second.Count];

    /// <summary>For each solid of the first model, one of the second or null.</summary>
    public SolidBody?[] Partners(CancellationToken cancellation)
    {
        (int First, int Second)[] sharing = PairsThatShareFaces();
        if (sharing.Length > 0 && Math.Max(first.Count, second.Count) > 1)
        {
            PairByBoxes(sharing, cancellation);
        }

        Array.ForEach(sharing, PairIfFree);
        return _partners;
    }

    /// <summary>Those that share the most come first.</summary>
    private (int First, int Second)[] PairsThatShareFaces()
    {
        Dictionary<ComparedEntity, int> solidOf = Enumerable.Range(0, second.Count)
            .SelectMany(solid => second[solid].FaceIndices, (solid, face) => (solid, face))
            .ToDictionary(pair => after[pair.face], pair => pair.solid);
        IEnumerable<(int, int)> pairs =
            from solid in Enumerable.Range(0, first.Count)
            from face in first[solid].FaceIndices
            from counterpart in before[face].Counterparts()
            where solidOf.ContainsKey(counterpart)
            group face by (solid, solidOf[counterpart]) into shared
            orderby shared.Count() descending
            select shared.Key;
        return [.. pairs];
    }

    private void PairByBoxes((int First, int Second)[] sharing, CancellationToken cancellation)
    {
        double[] margins = [.. first.Select(solid => BoxMargin * solid.FaceIndices.Max(face => before[face].Tolerance))];
        Box3[] boxes = AllCores.Map(first.Count, i => BoxOf(first[i], before), null, cancellation);
        Box3[] otherBoxes = AllCores.Map(second.Count, i => BoxOf(second[i], after), null, cancellation);
        Array.ForEach(Array.FindAll(sharing, pair => HaveOneBox(pair.First, pair.Second)), PairIfFree);

        BoxTree corners = new(otherBoxes.Select(box => box.IsEmpty ? box : new Box3(box.Min, box.Min)));
        foreach (int solid in Enumerable.Range(0, first.Count).Where(solid => _partners[solid] is null && !boxes[solid].IsEmpty))
        {
            cancellation.ThrowIfCancellationRequested();
            Box3 corner = new Box3(boxes[solid].Min, boxes[solid].Min).Inflate(margins[solid]);
            if (corners.First(corner, second.Count, other => !_isTaken[other] && HaveOneBox(solid, other)) is int partner)
            {
                PairIfFree((solid, partner));
            }
        }

        bool HaveOneBox(int solid, int other) =>
            !boxes[solid].IsEmpty
            && boxes[solid].Min.DistanceTo(otherBoxes[other].Min) <= margins[solid]
            && boxes[solid].Max.DistanceTo(otherBoxes[other].Max) <= margins[solid];
    }

    /// <summary>Empty unless every face was matched: a solid of another shape may have the same box.</summary>
    private static Box3 BoxOf(SolidBody solid, ComparedEntity[] entities)
    {
        ComparedEntity[] faces = [.. solid.FaceIndices.Select(face => entities[face])];
        bool isMatched = Array.TrueForAll(faces, face => face.Deviation is not null);
        return isMatched ? ModelBounds.Of([.. faces.Select(face => face.Geometry!)]) : Box3.Empty;
    }

    private void PairIfFree((int First, int Second) pair)
    {
        if (_partners[pair.First] is null && !_isTaken[pair.Second])
        {
            _partners[pair.First] = second[pair.Second];
            _isTaken[pair.Second] = true;
        }
    }
}
