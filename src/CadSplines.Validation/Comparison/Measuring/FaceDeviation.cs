using static CadSplines.SurfaceDirection;

namespace CadSplines.Validation.Comparison;

/// <summary>The deviation between two faces, whichever way their u and v run.</summary>
/// <remarks>
/// If the surfaces agree within s at equal parameters, the loops within d in (u, v), and a step in (u, v) moves a point at most
/// L times as far, then the faces agree within s + L d.
/// </remarks>
internal static class FaceDeviation
{
    private static readonly (double U, double V)[] Fractions = [(0.13, 0.31), (0.83, 0.23), (0.41, 0.91)];

    public static Deviation Between(TrimmedSurface first, TrimmedSurface second, double tolerance)
    {
        NurbsSurface surface = first.Surface;
        Layout layout = Enumerable.Range(0, 8).Select(bits => new Layout((bits & 4) != 0, (bits & 2) != 0, (bits & 1) != 0))
            .OrderBy(each => SampledGap(surface, second.Surface, each)).First();
        NurbsSurface aligned = layout.Apply(second.Surface);
        NetShift shift = NetShift.Between(surface.Patches, aligned.Patches, tolerance);
        double surfaces = shift.Largest > tolerance && (shift.IsEdit || SampledGap(surface, second.Surface, layout) <= tolerance)
            ? Math.Min(shift.Largest, SurfaceBound(surface, aligned))
            : shift.Largest;
        (TrimEdge Own, TrimEdge Other)[][]? loops = Real.IsFinite(surfaces) ? PairedLoops(first, second, layout) : null;
        double trims = loops is null ? double.PositiveInfinity : TrimBound(loops, surface);
        Deviation shape = surfaces + trims <= tolerance || (shift.IsEdit && trims <= tolerance)
            ? Deviation.Proven(surfaces + trims)
            : Deviation.Best(surfaces + trims, FaceDistance.Between(first, second, tolerance, surfaces <= tolerance), tolerance);
        double edit = loops is null || shape.Distance > tolerance
            ? 0
            : loops.Select(edges => LoopEdit.Between(edges, surface, tolerance)).DefaultIfEmpty().Max();
        return edit > tolerance ? new(edit, IsMeasured: true) : shape;
    }

    private static double SurfaceBound(NurbsSurface first, NurbsSurface second)
    {
        try
        {
            return first.DeviationFrom(second);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // The second's knots cannot be told apart on the first's domain.
            return double.PositiveInfinity;
        }
    }

    private static double SampledGap(NurbsSurface first, NurbsSurface second, Layout layout) => Fractions.Max(at =>
    {
        Point3 own = new(second.DomainU.At(at.U), second.DomainV.At(at.V), 0);
        return second.Lift(own).DistanceTo(first.Lift(layout.Map(second, first, own)));
    });

    /// <summary>L d.</summary>
    private static double TrimBound((TrimEdge Own, TrimEdge Other)[][] loops, NurbsSurface surface)
    {
        double gap = loops.SelectMany(edges => edges, (_, pair) => CurveDeviation.Bound(pair.Own.Curve, pair.Other.Curve))
            .DefaultIfEmpty().Max();
        return gap == 0 ? 0 : gap * Stretch(surface);
    }

    /// <summary>The loops edge for edge in their order, all in the first face's parameters; null if their counts differ.</summary>
    private static (TrimEdge Own, TrimEdge Other)[][]? PairedLoops(TrimmedSurface first, TrimmedSurface second, Layout layout)
    {
        if (!first.IsTrimmed && !second.IsTrimmed)
        {
            return [];
        }

        if (!first.Loops.Select(loop => loop.Edges.Count).SequenceEqual(second.Loops.Select(loop => loop.Edges.Count)))
        {
            return null;
        }

        bool sameParameters = layout == default
            && (first.Surface.DomainU, first.Surface.DomainV) == (second.Surface.DomainU, second.Surface.DomainV);
        return [.. first.Loops.Zip(second.Loops, (own, other) => Pair(own, layout.Mirrors ? other.Reverse() : other))];

        (TrimEdge, TrimEdge)[] Pair(TrimLoop own, TrimLoop other)
        {
            TrimEdge[] edges = [.. other.Edges.Select(edge => sameParameters ? edge : new TrimEdge(Mapped(edge.Curve), edge.SpaceCurve))];
            Point3 start = own.Edges[0].Curve.StartPoint;
            int turn = Enumerable.Range(0, edges.Length).OrderBy(i => edges[i].Curve.StartPoint.DistanceTo(start)).First();
            return [.. own.Edges.Select((edge, i) => (edge, edges[(i + turn) % edges.Length]))];
        }

        NurbsCurve Mapped(NurbsCurve edge) => new(
            edge.Knots,
            new ControlNet(Array.ConvertAll(edge.Net.Points, at => layout.Map(second.Surface, first.Surface, at)), edge.Net.Weights));
    }

    /// <summary>L. On a Bézier patch S' = Σ B'ᵢ wᵢ (Pᵢ − S) / w, and Σ |B'ᵢ| ≤ 2 p. A torn surface has none.</summary>
    private static double Stretch(NurbsSurface surface) => IsTorn(surface.KnotsU) || IsTorn(surface.KnotsV)
        ? double.PositiveInfinity
        : double.Epsilon + surface.Patches.All().Max(patch =>
            2 * patch.WeightRatio * patch.Box.Diagonal * ((patch.DegreeU / patch.DomainU.Length) + (patch.DegreeV / patch.DomainV.Length)));

    private static bool IsTorn(KnotVector knots) =>
        knots.Breaks().Any(t => t > knots.Domain.Start && t < knots.Domain.End && knots.ExactMultiplicity(t) > knots.Degree);

    /// <summary>One of the eight ways in which two rectangles of parameters cover each other: swap u and v, then reverse either.</summary>
    private readonly record struct Layout(bool Swaps, bool ReversesU, bool ReversesV)
    {
        public bool Mirrors => Swaps ^ ReversesU ^ ReversesV;

        public NurbsSurface Apply(NurbsSurface surface)
        {
            surface = Swaps ? surface.Transpose() : surface;
            surface = ReversesU ? surface.Reverse(U) : surface;
            return ReversesV ? surface.Reverse(V) : surface;
        }

        public Point3 Map(NurbsSurface from, NurbsSurface to, Point3 parameters)
        {
            (double u, double v) = (from.DomainU.FractionOf(parameters.X), from.DomainV.FractionOf(parameters.Y));
            (u, v) = Swaps ? (v, u) : (u, v);
            return new(to.DomainU.At(ReversesU ? 1 - u : u), to.DomainV.At(ReversesV ? 1 - v : v), 0);
        }
    }
}
