namespace CadSplines;

/// <summary>Finds the pieces of one curve that may touch, where they lie too densely for boxes, as in a tight spiral.</summary>
/// <remarks>
/// A binary space partition. A cell whose pieces run side by side is split along one of them, in its <see cref="CurvedFrame"/>, which
/// halves their number and cuts none. Any other cell is cut by a plane across its longest side, and the pieces are clipped to the halves.
/// Pieces within the distance of each other always share a cell.
/// </remarks>
internal sealed class PiecePartition(List<CurvePiece> pieces, double distance, Func<int, int, bool> offer, CancellationToken cancellation)
{
    /// <summary>So few fragments are compared pair by pair.</summary>
    private const int LeafSize = 8;

    /// <summary>In distances. Most fragments of a narrower cell lie on any border that is drawn through it.</summary>
    private const double NarrowestCell = 32;

    /// <summary>A cell may reach so many half chords from the middle of its guide. Farther out, the guide's polynomial runs wild.</summary>
    private const double GuideReach = 2;

    // A good guide leaves little of its cell beyond its ends, and has a thickness in its own frame of so many distances.
    private const double GoodGuideReach = 1.25, GoodGuideWidth = 0.5;

    // Beyond these, the polynomials of a curved frame cost more than they save, or could overflow.
    private const int HighestCurvedDegree = 11;
    private const double WidestWeightRatio = 1e6, LargestStretch = 2;

    // A step measures one fragment. A spiral takes under a hundred for each piece; a curve that takes more than this is given up.
    private const int FreeSteps = 500_000, StepsPerPiece = 1000;

    private const int BoxTestsPerStep = 16;
    private const int MaxDepth = 200;

    /// <summary>Chebyshev points for a guide of degree 6, whose error falls 128-fold when a cell's length is halved.</summary>
    private static readonly double[] GuideFractions = [.. Enumerable.Range(0, 7).Select(i => (1 - Math.Cos(Math.PI * i / 6)) / 2)];

    private readonly bool _mayBend =
        pieces[0].Patch.DegreeU <= HighestCurvedDegree && pieces.TrueForAll(piece => piece.Patch.WeightRatio <= WidestWeightRatio);

    // Those of the current cell's fragments, each with a margin of half the distance.
    private readonly Box3[] _boxes = new Box3[pieces.Count];
    private long _stepsLeft = FreeSteps + ((long)StepsPerPiece * pieces.Count);

    /// <summary>
    /// Offers each pair that may touch at least once, the earlier piece first. False if an offer was declined, or the work ran out.
    /// </summary>
    public bool TryOfferPairs() => Search([.. pieces.Select((piece, index) => new Fragment(index, piece.Patch))], depth: 0);

    private static double Width(Box3 box) => Math.Max(box.Max.Y - box.Min.Y, box.Max.Z - box.Min.Z);

    private static double ChordLength(BezierPatch patch) => (patch.Points[^1].Project() - patch.Points[0].Project()).Length;

    /// <summary>The longest of a few fragments, since clipping leaves slivers. Their place varies, so no order stays bad.</summary>
    private static int GuideOf(List<Fragment> cell, int depth)
    {
        const double GoldenRatio = 0.618034;
        double place = 0.25 + (0.5 * (depth * GoldenRatio % 1));
        int first = (int)(Math.Max(0, cell.Count - LeafSize) * place);
        int longest = first;
        for (int i = first + 1; i < Math.Min(first + LeafSize, cell.Count); i++)
        {
            longest = ChordLength(cell[i].Patch) > ChordLength(cell[longest].Patch) ? i : longest;
        }

        return longest;
    }

    private static CurvedFrame FrameOf(BezierPatch guide)
    {
        Span<Point3> points = stackalloc Point3[GuideFractions.Length];
        double[] binomials = Bernstein.Binomials(guide.DegreeU);
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = guide.Origin + Bernstein.Value(guide.Points, binomials, GuideFractions[i]).Project();
        }

        return CurvedFrame.Through(points) ?? CurvedFrame.World;
    }

    private bool Search(List<Fragment> cell, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        _stepsLeft -= cell.Count;
        if (_stepsLeft < 0 || cell.Count < 2)
        {
            return _stepsLeft >= 0;
        }

        int guide = GuideOf(cell, depth);
        CurvedFrame frame = FrameOf(cell[guide].Patch);
        Box3 extent = MeasureStraight(cell, frame);
        Interval along = new(extent.Min.X, extent.Max.X);
        double reach = Math.Max(-along.Start, along.End) / _boxes[guide].Max.X, stretch = frame.Stretch(along);
        bool isShort = reach <= GuideReach;
        bool isCurved = isShort && _mayBend && stretch <= LargestStretch;
        Box3 measured = isCurved ? MeasureCurved(cell, frame, stretch) : extent;

        bool isSmall = cell.Count <= LeafSize;
        if (isShort && !isSmall && depth < MaxDepth && SplitBeside(cell, guide) is var (below, above))
        {
            return Search(below, depth + 1) && Search(above, depth + 1);
        }

        // A cut costs far less than the search of a pair that only a poor guide has left together.
        bool isLong = along.Length > NarrowestCell * distance;
        bool isGuideGood = isCurved && reach <= GoodGuideReach && Width(_boxes[guide]) <= (stretch + GoodGuideWidth) * distance;
        bool isCutWorthwhile = _mayBend && isLong && !isGuideGood && (!isSmall || HasCloseStrands(cell));
        bool isNarrow = Width(measured) <= NarrowestCell * distance && (isShort || !isLong);
        if (depth == MaxDepth || ((isSmall || isNarrow) && !isCutWorthwhile))
        {
            return OfferPairs(cell);
        }

        int axis = extent.LongestAxis;
        double middle = extent.Centre.Coordinate(axis);
        return Search(Clip(cell, frame, axis, middle, side: -1), depth + 1)
            && Search(Clip(cell, frame, axis, middle, side: 1), depth + 1);
    }

    /// <summary>Fills in the boxes of a cell's fragments without the frame's bend, and returns the box round them.</summary>
    private Box3 MeasureStraight(List<Fragment> cell, CurvedFrame frame)
    {
        Box3 all = Box3.Empty;
        for (int i = 0; i < cell.Count; i++)
        {
            _boxes[i] = frame.StraightBoxOf(cell[i].Patch).Inflate(distance / 2);
            all = all.Union(_boxes[i]);
        }

        return all;
    }

    /// <summary>Measures y and z of the boxes from the guide instead, and returns the box round them.</summary>
    private Box3 MeasureCurved(List<Fragment> cell, CurvedFrame frame, double stretch)
    {
        Box3 all = Box3.Empty;
        for (int i = 0; i < cell.Count; i++)
        {
            Box3 offsets = frame.OffsetsFromGuide(cell[i].Patch).Inflate(stretch * distance / 2);
            _boxes[i] = new Box3(offsets.Min with { X = _boxes[i].Min.X }, offsets.Max with { X = _boxes[i].Max.X });
            all = all.Union(_boxes[i]);
        }

        return all;
    }

    /// <summary>Whether the boxes of any two fragments meet that do not follow each other.</summary>
    private bool HasCloseStrands(List<Fragment> cell)
    {
        for (int j = 1; j < cell.Count; j++)
        {
            for (int i = 0; cell[i].Piece + 1 < cell[j].Piece; i++)
            {
                if (_boxes[i].Intersects(_boxes[j]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The fragments on either side of a side of the guide's box; null if too many would be on both.</summary>
    private (List<Fragment> Below, List<Fragment> Above)? SplitBeside(List<Fragment> cell, int guide)
    {
        Box3 box = _boxes[guide];
        foreach ((int axis, double border) in (ReadOnlySpan<(int, double)>)[(1, box.Max.Y), (1, box.Min.Y), (2, box.Max.Z), (2, box.Min.Z)])
        {
            List<Fragment> below = [], above = [];
            for (int i = 0; i < cell.Count; i++)
            {
                if (_boxes[i].Min.Coordinate(axis) <= border)
                {
                    below.Add(cell[i]);
                }

                if (_boxes[i].Max.Coordinate(axis) > border)
                {
                    above.Add(cell[i]);
                }
            }

            // The guide and the slivers at its two ends may be on both sides of any border.
            int onBoth = below.Count + above.Count - cell.Count;
            int setApart = cell.Count - Math.Max(below.Count, above.Count);
            if (setApart > cell.Count / 64 && onBoth <= 3 + (setApart / 8))
            {
                return (below, above);
            }
        }

        return null;
    }

    /// <summary>What there is of the fragments on one side of a plane, or within half the distance of it.</summary>
    private List<Fragment> Clip(List<Fragment> cell, CurvedFrame frame, int axis, double plane, int side)
    {
        List<Fragment> kept = [];
        Span<double> heights = stackalloc double[cell[0].Patch.Points.Length];
        foreach (Fragment fragment in cell)
        {
            for (int i = 0; i < heights.Length; i++)
            {
                Lane4 point = frame.ControlPoint(fragment.Patch, i);
                double height = (Point3.Origin + point.Xyz).Coordinate(axis) - (point.W * plane);
                heights[i] = (side * height) + (point.W * distance / 2);
            }

            if (BezierClipping.NotNegative(heights) is { } part)
            {
                kept.Add(fragment with { Patch = BezierClipping.Part(fragment.Patch, part) });
            }
        }

        return kept;
    }

    private bool OfferPairs(List<Fragment> cell)
    {
        for (int i = 0; i < cell.Count && _stepsLeft >= 0; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            _stepsLeft -= (cell.Count - i) / BoxTestsPerStep;
            for (int j = i + 1; j < cell.Count; j++)
            {
                if (_boxes[i].Intersects(_boxes[j]) && !offer(cell[i].Piece, cell[j].Piece))
                {
                    return false;
                }
            }
        }

        return _stepsLeft >= 0;
    }

    /// <summary>The part of a piece that lies in a cell. A cell lists its fragments in the curve's order.</summary>
    private readonly record struct Fragment(int Piece, BezierPatch Patch);
}
