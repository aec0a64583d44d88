using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The area of a face: the integral of |Su × Sv| over its <see cref="FaceStrips"/>.</summary>
internal static class FaceArea
{
    /// <summary>Beyond this many Gauss nodes, halving a strip gains more than a higher rule.</summary>
    private const int MaxNodes = 20;

    /// <summary>The error is estimated from a rule with this many more nodes.</summary>
    private const int ExtraNodes = 3;

    /// <summary>Integrates until the error is within <paramref name="absolute"/> plus <paramref name="relative"/> times the area.</summary>
    public static Estimate Of(TrimmedSurface face, double absolute, double relative)
    {
        AdaptiveIntegral<Strip> integral = new(Measure, (strip, direction) => strip.Halve(direction));
        double gross = 0;
        foreach (Strip strip in FaceStrips.Of(face))
        {
            gross += Math.Abs(integral.Add(strip));
        }

        double roundOff = gross * FaceStrips.RelativeRoundOff(face.Surface);
        Estimate area = integral.Refine(absolute, relative, roundOff);

        // Loops that are not clipped count a hole's part outside the face as negative. So do those of a face that is all hole.
        double ofOverlaps = face.StatedBoundary.IsTangled ? gross : 0;
        return new Estimate(Math.Max(area.Value, 0), area.Error + roundOff + ofOverlaps);
    }

    private static (Estimate Area, SurfaceDirection Worse) Measure(Strip strip)
    {
        BezierPatch patch = strip.Cell.Patch;
        int across = AreaElement.WholeQuads(Math.Min(patch.DegreeU + 3, MaxNodes));
        int along = Math.Min(patch.DegreeV + strip.Arc.Piece.DegreeU + 2, MaxNodes);
        GaussRule coarseAcross = GaussRule.Of(across), fineAcross = GaussRule.Of(AreaElement.WholeQuads(across + ExtraNodes));
        (double coarse, double finerAcross) = Integrate(strip, GaussRule.Of(along), coarseAcross, fineAcross);
        double gainAcross = finerAcross - coarse;
        double gainAlong = Integrate(strip, GaussRule.Of(along + ExtraNodes), coarseAcross, otherAcross: null).Area - coarse;
        double ofRules = Math.Abs(gainAcross) + Math.Abs(gainAlong);
        SurfaceDirection worse = Math.Abs(gainAcross) >= Math.Abs(gainAlong) ? U : V;

        // Thousands of strips may share a patch, and nearly all are done at the first try.
        bool isHalved = strip.Along != Interval.Unit || strip.Across != Interval.Unit;
        (double ofFold, SurfaceDirection acrossFold) = isHalved || strip.Cell.IsFolded ? FoldErrorOf(strip) : default;
        return (new Estimate(coarse + gainAcross + gainAlong, ofRules + ofFold), ofFold > ofRules ? acrossFold : worse);
    }

    private static (double Error, SurfaceDirection Across) FoldErrorOf(Strip strip)
    {
        Span<Vec3> normals = stackalloc Vec3[FoldError.Samples * FoldError.Samples];
        for (int line = 0; line < FoldError.Samples; line++)
        {
            (double start, double width, _) = MoveTo(strip, line / (FoldError.Samples - 1.0));
            strip.Cell.Element.Normals(start, width, normals[(line * FoldError.Samples)..]);
        }

        return FoldError.Of(normals);
    }

    /// <summary>The strip's area by one rule along the arc and one across, and by another across, which shares the lines.</summary>
    private static (double Area, double ByOther) Integrate(Strip strip, GaussRule along, GaussRule across, GaussRule? otherAcross)
    {
        AreaElement element = strip.Cell.Element;
        double area = 0, byOther = 0;
        for (int a = 0; a < along.Nodes.Length; a++)
        {
            (double start, double width, bool falls) = MoveTo(strip, along.Nodes[a]);
            double weight = falls ? -along.Weights[a] : along.Weights[a];
            area += weight * element.Integrate(start, width, across);
            byOther += otherAcross is null ? 0 : weight * element.Integrate(start, width, otherAcross);
        }

        return (area * strip.Count, byOther * strip.Count);
    }

    /// <summary>Puts the cell's element on the line at a fraction of the way along, and gives the strip's part of that line.</summary>
    private static (double Start, double Width, bool Falls) MoveTo(Strip strip, double fraction)
    {
        (double v, double rate, double start, double width) = strip.LineAt(fraction);
        strip.Cell.Element.MoveTo(v, rate);
        return (start, width, rate < 0);
    }
}
