using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The closest point of a curve or a surface, by descent and then branch and bound.</summary>
/// <remarks>
/// Newton's method finds a local minimum, starting in the patch with the nearest box. Boxes then rule out most patches, and the sign of
/// the <see cref="SquaredDistance"/> most others. For the rest a <see cref="MinimumProof"/> shows that they come no nearer, or finds a
/// point to descend from anew. What that leaves undecided, such as a tie, goes to the slower <see cref="PatchSearch"/>.
/// </remarks>
internal ref struct ClosestSearch
{
    /// <summary>Bounds a descent from patch to patch, with room for a path that winds.</summary>
    private const int CrossingsPerSpan = 4;

    /// <summary>A patch that takes more proofs than this, each for a better foot, is left to the slower search.</summary>
    private const int MaxAttempts = 5;

    /// <summary>Working space above this many lanes (2 MB), which only extreme degrees need, is not kept.</summary>
    private const int LongestKept = 1 << 16;

    [ThreadStatic]
    private static Lane4[]? _keptWork;

    private readonly PatchTree _tree;
    private readonly PatchLayout _layout;
    private readonly Point3 _point;

    /// <summary>The loaded patch as offsets from the point, and then room for its parts.</summary>
    private readonly Span<Lane4> _offsets;

    private readonly Span<Lane4> _descentWork;
    private SquaredDistance _square;
    private Foot _best;

    /// <summary>The round-off in the loaded patch, and the gain in distance that is too small to search it for.</summary>
    private double _roundOff, _margin;

    /// <summary>A bound on |A|² in the loaded patch.</summary>
    private double _mostSquare;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ClosestSearch(PatchTree tree, in Point3 point)
    {
        _tree = tree;
        _layout = tree.Layout;
        _point = point;
        _best.Distance = double.PositiveInfinity;
        int square = SquaredDistance.Room(_layout), descent = PatchDescent.Room(_layout), parts = PatchSearch.Room(_layout);
        Lane4[]? work = _keptWork;
        if (work is null || work.Length < square + descent + parts)
        {
            work = new Lane4[square + descent + parts];
            _keptWork = work.Length <= LongestKept ? work : null;
        }

        _square = new SquaredDistance(_layout, new Span<Lane4>(work, 0, square));
        _descentWork = new Span<Lane4>(work, square, descent);
        _offsets = new Span<Lane4>(work, square + descent, parts);
    }

    /// <summary>The closest point of all.</summary>
    public static Foot Global(PatchTree tree, in Point3 point)
    {
        ClosestSearch search = new(tree, point);
        search.VisitNode(0);
        if (!search._best.IsAtRest)
        {
            // This also gives the parameters all their digits.
            search.DescendFromBest();
        }

        return search._best;
    }

    /// <summary>The point that is reached by going downhill from a seed.</summary>
    public static Foot Local(PatchTree tree, in Point3 point, Foot seed)
    {
        ClosestSearch search = new(tree, point);
        search.Load(seed.Patch);
        search.Descend(ref seed, overSeams: false);
        return seed;
    }

    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    private void Load(int patch)
    {
        _roundOff = 4 * Real.Epsilon * _tree.Load(patch, _point, _offsets, out _mostSquare);
        _margin = (2 * _roundOff) + (_tree.Resolution / 32);
    }

    /// <summary>Searches the children of a node, the nearest first, while their boxes are nearer than the best so far.</summary>
    [MethodImpl(Compile.Optimised)]
    private void VisitNode(int node)
    {
        Lane4 squares = _tree.Boxes.SquaredDistances(node, _point);
        for (double least = squares.Least; least < _best.Distance * _best.Distance; least = squares.Least)
        {
            int lane = squares.IndexOf(least), child = _tree.Boxes.Child(node, lane);
            squares = squares.With(lane, double.PositiveInfinity);
            if (child >= 0)
            {
                VisitNode(child);
            }
            else if (!TrySettle(~child))
            {
                SearchThoroughly(~child);
            }
        }
    }

    /// <summary>Descends to a local minimum, and again from each nearer point that turns up, until the patch can hold no more.</summary>
    [MethodImpl(Compile.Optimised)]
    private bool TrySettle(int patch)
    {
        // A descent may load other patches.
        Load(patch);
        double margin = _margin, mostSquare = _mostSquare;
        _square.Set(_offsets, _layout);
        if (!_best.IsAtRest)
        {
            PatchSearch.OfferCorners(_offsets, _layout, patch, ref _best);
        }

        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            // Convexity settles the foot's own patch only at the foot's very distance.
            bool holdsFoot = _best.IsAtRest && _best.Patch == patch;
            double distance = _best.Distance;
            if (distance <= margin || !_square.MayBeWithin(holdsFoot ? distance : distance - margin))
            {
                return true;
            }

            Foot seed = new(patch, 0, 0);
            if (_best.IsAtRest)
            {
                MinimumProof proof = new(_layout, mostSquare + (distance * distance), holdsFoot ? _best.U : double.NaN, _best.V);
                if (proof.Holds(_square.Excess))
                {
                    return true;
                }

                seed.U = proof.NearerU;
                seed.V = proof.NearerV;
            }
            else
            {
                _square.Lowest(out seed.U, out seed.V);
            }

            if (double.IsNaN(seed.U))
            {
                return false;
            }

            if (attempt > 0)
            {
                Load(patch);
            }

            Descend(ref seed, overSeams: true);
            if (seed.Distance < _best.Distance)
            {
                _best = seed;
            }
            else if (!_best.IsAtRest)
            {
                DescendFromBest();
            }
            else
            {
                return false;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SearchThoroughly(int patch)
    {
        Load(patch);
        _best = new PatchSearch(patch, _square, _descentWork, _roundOff, _margin, _best).Run(_offsets, _layout);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DescendFromBest()
    {
        Load(_best.Patch);
        Descend(ref _best, overSeams: true);
    }

    /// <summary>Descends in the foot's patch, which must be loaded, and on from patch to patch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Descend(ref Foot foot, bool overSeams)
    {
        PatchDescent.Run(_offsets, _layout, _descentWork, _roundOff, ref foot);
        if (foot.U is 0 or 1 || (_layout.DegreeV > 0 && foot.V is 0 or 1))
        {
            CrossWhileGaining(ref foot, overSeams);
        }
    }

    private void CrossWhileGaining(ref Foot foot, bool overSeams)
    {
        int mostCrossings = CrossingsPerSpan * _tree.SpanCount;
        for (int crossings = 0; crossings < mostCrossings; crossings++)
        {
            bool gainedInU = Cross(ref foot, SurfaceDirection.U, overSeams);
            bool gainedInV = Cross(ref foot, SurfaceDirection.V, overSeams);
            if (!gainedInU && !gainedInV)
            {
                break;
            }
        }
    }

    /// <summary>Goes on beyond a boundary, and tells whether that gained anything.</summary>
    /// <remarks>Next to a minimum the distance is level to rounding, so it is the slope that decides on which side the foot lies.</remarks>
    private bool Cross(ref Foot foot, SurfaceDirection direction, bool overSeams)
    {
        if (!_tree.TryCross(foot, direction, overSeams, out Foot beyond))
        {
            return false;
        }

        double startU = beyond.U, startV = beyond.V, distance = foot.Distance;
        Load(beyond.Patch);
        PatchDescent.Run(_offsets, _layout, _descentWork, _roundOff, ref beyond);
        bool entered = direction == SurfaceDirection.U ? beyond.U != startU : beyond.V != startV;
        if (entered && beyond.Distance <= distance + _margin)
        {
            foot = beyond;
        }

        return entered && beyond.Distance < distance - _roundOff;
    }
}
