using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The closest point of one patch, if it beats the best so far, however the distance ties or degenerates.</summary>
/// <remarks>
/// The patch is halved until each part is settled by its <see cref="SquaredDistance"/>: it comes no nearer than the best so far, or it
/// slopes towards one boundary, or it is convex and Newton's method has found its only minimum. Each part is squared anew, so round-off
/// shrinks with the part.
/// </remarks>
internal ref struct PatchSearch(int patch, SquaredDistance square, Span<Lane4> descentWork, double roundOff, double margin, Foot best)
{
    /// <summary>Enough to halve both directions down to rounding.</summary>
    private const int MaxDepth = 108;

    /// <summary>
    /// Where the distance is equally least along a curve oblique to u and v, halving never settles a part. So the gain that counts as
    /// too small doubles every so many splits.
    /// </summary>
    private const int SplitsPerDoubling = 256;

    /// <summary>Nearly every search is done within so many splits, and is spared the further tests that a long one makes.</summary>
    private const int UsualSplits = 64;

    /// <summary>Corners miss the floor of a narrow valley, and a poor foot rules little out. An occasional descent finds it.</summary>
    private const int SplitsPerDescent = 8;

    private readonly Span<Lane4> _descentWork = descentWork;
    private SquaredDistance _square = square;
    private Foot _best = best;
    private int _splits;

    /// <summary>The gain in distance that is too small to search for.</summary>
    private double _margin = margin;

    private readonly bool IsSlow => _splits >= UsualSplits;

    /// <summary>The room for a patch and its parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(PatchLayout layout) => (MaxDepth + 2) * layout.Size;

    /// <summary>Moves a foot to the nearest corner of a patch, if that is nearer.</summary>
    [MethodImpl(Compile.Optimised | MethodImplOptions.NoInlining)]
    public static bool OfferCorners(ReadOnlySpan<Lane4> points, PatchLayout layout, int patch, ref Foot foot)
    {
        int last = layout.Size - 1, rowEnd = layout.DegreeV;
        Lane4.Transpose(points[0], points[rowEnd], points[last - rowEnd], points[last], out Lane4 x, out Lane4 y, out Lane4 z, out Lane4 w);
        Lane4 scale = Lane4.All(1) / w;
        x *= scale;
        y *= scale;
        z *= scale;
        Lane4 squares = (x * x) + (y * y) + (z * z);
        double least = squares.Least, distance = Math.Sqrt(least);
        if (!(distance < foot.Distance))
        {
            return false;
        }

        int corner = squares.IndexOf(least);
        foot = new Foot(patch, corner / 2, corner % 2, distance);
        return true;
    }

    /// <summary>Returns the best foot, in this patch or not. It overwrites the patch's points and all that follows them.</summary>
    public Foot Run(Span<Lane4> points, PatchLayout layout)
    {
        VisitPart(points, layout, Interval.Unit, Interval.Unit, 0);
        return _best;
    }

    /// <summary>Searches the part whose points begin <paramref name="part"/>. It may overwrite them and all that follows.</summary>
    private void VisitPart(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, int depth)
    {
        Foot corner = _best;
        if (OfferCorners(part, layout, patch, ref corner))
        {
            Offer(corner, u, v);
        }

        int searchedBoundary = 0;
        while (_best.Distance > _margin && depth < MaxDepth)
        {
            double distance = _best.Distance;
            if (IsSlow && SeparatingPlane.KeepsBeyond(part, layout, distance - _margin))
            {
                return;
            }

            _square.Set(part, layout);
            if (!_square.MayBeWithin(distance - _margin))
            {
                return;
            }

            _square.Trends(out Trend inU, out Trend inV);

            // The boundary that the distance falls towards: ±1 across u, ±2 across v, positive at the start; 0 if there is none.
            int boundary = inU.Sign != 0 ? inU.Sign : 2 * inV.Sign;
            if (boundary == 0 || (searchedBoundary != 0 && boundary != searchedBoundary))
            {
                _square.Lowest(out double lowU, out double lowV);
                if (!_square.IsConvex(inU, inV) || !TrySettle(part, layout, u, v, new Foot(patch, lowU, lowV)))
                {
                    if (IsSlow && _splits % SplitsPerDescent == 0)
                    {
                        Descend(part, layout, u, v, new Foot(patch, lowU, lowV));
                    }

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
    private bool TrySettle(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, Foot foot)
    {
        foot = Descend(part, layout, u, v, foot);
        if (!foot.IsAtRest || !_square.MayBeWithin(foot.Distance))
        {
            return foot.IsAtRest;
        }

        _square.Trends(out Trend inU, out Trend inV);
        return _square.IsConvex(inU, inV);
    }

    private Foot Descend(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, Foot foot)
    {
        PatchDescent.Run(part, layout, _descentWork, roundOff, ref foot);
        Offer(foot, u, v);
        return foot;
    }

    private void VisitBoundary(Span<Lane4> part, PatchLayout layout, Interval u, Interval v, int depth, bool alongU, bool atStart)
    {
        PatchLayout boundary = alongU ? layout.AtFixedU : layout.AtFixedV;
        int first = layout.Boundary(alongU, !atStart, out int stride);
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

    /// <summary>Takes a foot that is given in fractions of a part, if it is the best so far.</summary>
    private void Offer(Foot foot, Interval u, Interval v)
    {
        if (foot.Distance < _best.Distance)
        {
            _best = new Foot(patch, u.At(foot.U), v.At(foot.V), foot.Distance);
        }
    }
}
