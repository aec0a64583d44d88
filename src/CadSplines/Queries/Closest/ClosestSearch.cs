using Trend = CadSplines.SquaredDistance.Trend;

namespace CadSplines;

/// <summary>The closest point of a curve or a surface, by branch and bound.</summary>
/// <remarks>
/// Boxes rule out most patches. The rest are halved until each part is settled by its <see cref="SquaredDistance"/>: it comes no nearer
/// than the best so far, or it slopes towards one boundary, or it is convex and Newton's method has found its only minimum.
/// </remarks>
internal ref struct ClosestSearch
{
    /// <summary>Enough to halve both directions down to rounding.</summary>
    private const int MaxDepth = 108;

    /// <summary>
    /// Where the distance is equally least along a curve oblique to u and v, halving never settles a part. So the gain that counts as
    /// too small doubles every so many splits.
    /// </summary>
    private const int SplitsPerDoubling = 256;

    /// <summary>Bounds a descent from patch to patch, with room for a path that winds.</summary>
    private const int CrossingsPerSpan = 4;

    private readonly PatchTree _tree;
    private readonly Point3 _point;
    private readonly Lane4[] _rented;
    private readonly Span<Lane4> _squareWork, _descentWork, _parts;
    private Foot _best;
    private int _patch, _splits;

    /// <summary>The round-off in the loaded patch, and the gain in distance that is too small to search it for.</summary>
    private double _roundOff, _margin;

    private ClosestSearch(PatchTree tree, Point3 point)
    {
        int square = SquaredDistance.Room(tree.Layout), descent = PatchDescent.Room(tree.Layout);
        (_tree, _point, _best) = (tree, point, new Foot(0, 0, 0, double.PositiveInfinity));
        _rented = Pool<Lane4>.Rent(square + descent + ((MaxDepth + 2) * tree.Layout.Size));
        _squareWork = _rented.AsSpan(0, square);
        _descentWork = _rented.AsSpan(square, descent);
        _parts = _rented.AsSpan(square + descent);
    }

    /// <summary>The closest point of all.</summary>
    public static Foot Global(PatchTree tree, Point3 point)
    {
        ClosestSearch search = new(tree, point);
        search.VisitNode(0);
        return search.Finish(search._best, overSeams: true);
    }

    /// <summary>The point that is reached by going downhill from a seed.</summary>
    public static Foot Local(PatchTree tree, Point3 point, Foot seed) => new ClosestSearch(tree, point).Finish(seed, overSeams: false);

    /// <summary>Descends from patch to patch, which also gives the parameters all their digits, and hands back the working space.</summary>
    private Foot Finish(Foot foot, bool overSeams)
    {
        foot = Descend(foot);
        int mostCrossings = CrossingsPerSpan * (_tree.Grid.KnotsU.Spans.Count + _tree.Grid.KnotsV.Spans.Count);
        for (int crossings = 0; crossings < mostCrossings; crossings++)
        {
            bool gainedInU = Cross(ref foot, SurfaceDirection.U, overSeams);
            bool gainedInV = Cross(ref foot, SurfaceDirection.V, overSeams);
            if (!gainedInU && !gainedInV)
            {
                break;
            }
        }

        Pool<Lane4>.Return(_rented);
        return foot;
    }

    /// <summary>Goes on beyond a boundary, and tells whether that gained anything.</summary>
    /// <remarks>Next to a minimum the distance is level to rounding, so it is the slope that decides on which side the foot lies.</remarks>
    private bool Cross(ref Foot foot, SurfaceDirection direction, bool overSeams)
    {
        if (!_tree.TryCross(foot, direction, overSeams, out Foot start))
        {
            return false;
        }

        Foot end = Descend(start);
        bool entered = direction == SurfaceDirection.U ? end.U != start.U : end.V != start.V;
        if (entered && end.Distance <= start.Distance + _margin)
        {
            foot = end;
        }

        return entered && end.Distance < start.Distance - _roundOff;
    }

    private Foot Descend(Foot foot)
    {
        Load(foot.Patch);
        PatchDescent.Run(_parts, _tree.Layout, _descentWork, _roundOff, ref foot);
        return foot;
    }

    private void Load(int patch)
    {
        _roundOff = 4 * Real.Epsilon * _tree.Load(patch, _point, _parts);
        _margin = (2 * _roundOff) + (_tree.Resolution / 32);
        _patch = patch;
        _splits = 0;
    }

    private void VisitNode(int index)
    {
        PatchTree.Node[] nodes = _tree.Nodes;
        int near = index + 1, far = nodes[index].Link;
        if (far < 0)
        {
            Load(~far);
            VisitPart(_parts, _tree.Layout, Interval.Unit, Interval.Unit, 0);
            return;
        }

        double toNear = nodes[near].SquaredDistanceTo(_point), toFar = nodes[far].SquaredDistanceTo(_point);
        if (toFar < toNear)
        {
            (near, far, toNear, toFar) = (far, near, toFar, toNear);
        }

        if (toNear < _best.Distance * _best.Distance)
        {
            VisitNode(near);
        }

        if (toFar < _best.Distance * _best.Distance)
        {
            VisitNode(far);
        }
    }

    /// <summary>Searches the part whose points begin <paramref name="part"/>. It may overwrite them and all that follows.</summary>
    private void VisitPart(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, int depth)
    {
        OfferCorners(part, layout, u, v);
        int searchedBoundary = 0;
        while (_best.Distance > _margin && depth < MaxDepth)
        {
            double distance = _best.Distance;
            SquaredDistance square = new(part, layout, _squareWork);
            if (!square.MayBeWithin(distance - _margin))
            {
                return;
            }

            Trend inU = square.Along(SurfaceDirection.U), inV = square.Along(SurfaceDirection.V);

            // The boundary that the distance falls towards: ±1 across u, ±2 across v, positive at the start; 0 if there is none.
            int boundary = inU.Sign != 0 ? inU.Sign : 2 * inV.Sign;
            if (boundary == 0 || (searchedBoundary != 0 && boundary != searchedBoundary))
            {
                (double lowU, double lowV) = square.Lowest();
                if (!square.IsConvex(inU, inV) || !TrySettle(part, layout, square, u, v, new Foot(_patch, lowU, lowV, 0)))
                {
                    bool alongU = layout.DegreeV == 0 || (layout.DegreeU > 0 && inU.Slack >= inV.Slack);
                    VisitHalves(part, layout, u, v, depth, alongU, startFirst: (alongU ? lowU : lowV) < 0.5);
                }

                return;
            }

            if (searchedBoundary == 0)
            {
                VisitBoundary(part, layout, u, v, depth, alongU: inU.Sign != 0, atStart: boundary > 0);
                searchedBoundary = boundary;
            }

            // The slope was proven for one distance only, and must be proven again for a better one.
            if (_best.Distance == distance)
            {
                return;
            }
        }
    }

    /// <summary>If the excess over a local minimum is convex, it is nowhere negative, and that minimum is the part's least.</summary>
    private bool TrySettle(Span<Lane4> part, PatchLayout layout, SquaredDistance square, Interval u, Interval v, Foot foot)
    {
        bool atRest = PatchDescent.Run(part, layout, _descentWork, _roundOff, ref foot);
        Offer(u.At(foot.U), v.At(foot.V), foot.Distance);
        return atRest
            && (!square.MayBeWithin(foot.Distance) || square.IsConvex(square.Along(SurfaceDirection.U), square.Along(SurfaceDirection.V)));
    }

    private void VisitBoundary(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, int depth, bool alongU, bool atStart)
    {
        PatchLayout boundary = alongU ? layout.AtFixedU : layout.AtFixedV;
        (int first, int stride) = layout.Boundary(alongU, !atStart);
        for (int k = 0; k < boundary.Size; k++)
        {
            part[layout.Size + k] = part[first + (k * stride)];
        }

        Interval across = alongU ? u : v;
        across = atStart ? across with { End = across.Start } : across with { Start = across.End };
        VisitPart(part[layout.Size..], boundary, alongU ? across : u, alongU ? v : across, depth + 1);
    }

    private void VisitHalves(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, int depth, bool alongU, bool startFirst)
    {
        _splits++;
        if (_splits % SplitsPerDoubling == 0)
        {
            _margin *= 2;
        }

        // The half that is searched first goes behind the other, which must outlast it.
        Span<Lane4> next = part[layout.Size..];
        Span<Lane4> before = startFirst ? next : part, after = startFirst ? part : next;
        PatchLines lines = PatchLines.Along(alongU, layout.DegreeU, layout.DegreeV);
        for (int line = 0; line < lines.Count; line++)
        {
            int at = line * lines.Step;
            Bernstein.Halve(part[at..], before[at..], after[at..], lines.Degree, lines.Stride);
        }

        Interval whole = alongU ? u : v;
        Interval start = whole with { End = whole.Middle }, end = whole with { Start = whole.Middle };
        Interval first = startFirst ? start : end, second = startFirst ? end : start;
        VisitPart(next, layout, alongU ? first : u, alongU ? v : first, depth + 1);
        VisitPart(part, layout, alongU ? second : u, alongU ? v : second, depth + 1);
    }

    private void OfferCorners(Span<Lane4> part, PatchLayout layout, Interval u, Interval v)
    {
        Offer(u.Start, v.Start, part[0].Project().Length);
        Offer(u.End, v.End, part[layout.Size - 1].Project().Length);
        if (layout.DegreeU > 0 && layout.DegreeV > 0)
        {
            Offer(u.Start, v.End, part[layout.DegreeV].Project().Length);
            Offer(u.End, v.Start, part[layout.Size - 1 - layout.DegreeV].Project().Length);
        }
    }

    private void Offer(double u, double v, double distance)
    {
        if (distance < _best.Distance)
        {
            _best = new Foot(_patch, u, v, distance);
        }
    }
}
