namespace CadSplines.Validation.Comparison;

/// <summary>The deviation between two faces, whichever way their u and v run.</summary>
/// <remarks>
/// If the surfaces agree within s at equal parameters, the pcurves within d, and a step in (u, v) moves a point at most L times as
/// far, then the faces agree within s + L d. Where that bound is too wide to be of use, the distance is measured.
/// </remarks>
internal static class FaceDeviation
{
    /// <summary>Fractions of the domain that no symmetry of the square maps on to each other.</summary>
    private static readonly Uv[] SampleFractions = [new(0.13, 0.31), new(0.83, 0.23), new(0.41, 0.91)];

    public static Deviation Between(TrimmedSurface first, TrimmedSurface second, double tolerance)
    {
        NurbsSurface surface = first.Surface;
        DomainSymmetry symmetry = DomainSymmetry.All.OrderBy(each => SampledGap(surface, second.Surface, each)).First();
        NurbsSurface aligned = symmetry.Apply(second.Surface);
        NetShift shift = NetShift.Between(surface.Patches, aligned.Patches, tolerance);
        double surfaceBound = shift.Largest;
        if (surfaceBound > tolerance && (shift.IsEdit || SampledGap(surface, second.Surface, symmetry) <= tolerance))
        {
            surfaceBound = Math.Min(surfaceBound, BoundOnCommonKnots(surface, aligned));
        }

        (TrimEdge Own, TrimEdge Other)[][]? loops = Real.IsFinite(surfaceBound) ? PairedLoops(first, second, symmetry) : null;
        double trimBound = loops is null ? double.PositiveInfinity : TrimBound(loops, surface);
        double bound = surfaceBound + trimBound;
        bool isBoundTight = bound <= tolerance || (shift.IsEdit && trimBound <= tolerance);
        Deviation deviation = isBoundTight ? Deviation.Proven(bound) : Deviation.Best(bound, Measure(), tolerance);
        if (loops is null || deviation.Distance > tolerance)
        {
            return deviation;
        }

        double edit = loops.Select(edges => LoopEdit.Between(edges, surface, tolerance)).DefaultIfEmpty().Max();
        return edit > tolerance ? new Deviation(edit, IsMeasured: true) : deviation;

        double Measure() =>
            new FaceDistance(Deviation.Accuracy(tolerance, 0), tolerance).Between(first, second, surfacesAgree: surfaceBound <= tolerance);
    }

    private static double BoundOnCommonKnots(NurbsSurface first, NurbsSurface second)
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

    private static double SampledGap(NurbsSurface first, NurbsSurface second, DomainSymmetry symmetry) => SampleFractions.Max(fractions =>
    {
        Uv uv = new(second.DomainU.At(fractions.U), second.DomainV.At(fractions.V));
        return second.PointAt(uv).DistanceTo(first.PointAt(symmetry.Map(uv, second.Domain, first.Domain)));
    });

    /// <summary>L d.</summary>
    private static double TrimBound((TrimEdge Own, TrimEdge Other)[][] loops, NurbsSurface surface)
    {
        double gap = loops.SelectMany(edges => edges, (_, pair) => CurveDeviation.Bound(pair.Own.Curve, pair.Other.Curve))
            .DefaultIfEmpty().Max();
        return gap == 0 ? 0 : gap * LipschitzConstant(surface);
    }

    /// <summary>The loops edge for edge in their order, all in the first face's parameters; null if their counts differ.</summary>
    private static (TrimEdge Own, TrimEdge Other)[][]? PairedLoops(TrimmedSurface first, TrimmedSurface second, DomainSymmetry symmetry)
    {
        if (!first.IsTrimmed && !second.IsTrimmed)
        {
            return [];
        }

        if (!first.Loops.Select(loop => loop.Edges.Count).SequenceEqual(second.Loops.Select(loop => loop.Edges.Count)))
        {
            return null;
        }

        UvBox ownDomain = first.Surface.Domain, otherDomain = second.Surface.Domain;
        bool sameParameters = symmetry == default && ownDomain == otherDomain;
        return [.. first.Loops.Zip(second.Loops, (own, other) => Pair(own, symmetry.Mirrors ? other.Reverse() : other))];

        (TrimEdge, TrimEdge)[] Pair(TrimLoop own, TrimLoop other)
        {
            TrimEdge[] edges = [.. other.Edges.Select(edge => sameParameters ? edge : new TrimEdge(Mapped(edge.Curve), edge.SpaceCurve))];
            Uv start = own.Edges[0].Curve.StartUv;
            int offset = Enumerable.Range(0, edges.Length).OrderBy(i => edges[i].Curve.StartUv.DistanceTo(start)).First();
            return [.. own.Edges.Select((edge, i) => (edge, edges[(i + offset) % edges.Length]))];
        }

        NurbsCurve Mapped(NurbsCurve pcurve)
        {
            Point3[] points = Array.ConvertAll(pcurve.Net.Points, point => symmetry.Map(Uv.Of(point), otherDomain, ownDomain).ToPoint3());
            return new NurbsCurve(pcurve.Knots, new ControlNet(points, pcurve.Net.Weights));
        }
    }

    /// <summary>L. On a Bézier patch S' = Σ B'ᵢ wᵢ (Pᵢ − S) / w, and Σ |B'ᵢ| ≤ 2 p. A surface that may jump has none.</summary>
    private static double LipschitzConstant(NurbsSurface surface)
    {
        if (surface.KnotsU.MayJump() || surface.KnotsV.MayJump())
        {
            return double.PositiveInfinity;
        }

        // Never 0, since it multiplies a gap that may be infinite.
        return double.Epsilon + surface.Patches.All().Max(patch =>
            2 * patch.WeightRatio * patch.Box.Diagonal * ((patch.DegreeU / patch.DomainU.Length) + (patch.DegreeV / patch.DomainV.Length)));
    }
}
