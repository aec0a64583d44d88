using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>A face's share of the moments of its shell, by the divergence theorem: those of the cone from the origin to the face.</summary>
/// <remarks>Unlike the area element, the integrands stay smooth where a surface folds over.</remarks>
internal sealed class FaceMoments
{
    /// <summary>Beyond this many Gauss nodes, halving a strip gains more than a higher rule.</summary>
    private const int MaxNodes = 20;

    /// <summary>The coarse rule has this many nodes beyond the degrees, and the fine one as many again.</summary>
    private const int ExtraNodes = 3;

    /// <summary>How far rounding may move a face, in units of the last place of its coordinates.</summary>
    private const double RoundOffUlps = 2;

    private readonly MomentFrame _frame;
    private readonly CancellationToken _cancellation;
    private Moments _total;

    private FaceMoments(MomentFrame frame, CancellationToken cancellation) => (_frame, _cancellation) = (frame, cancellation);

    /// <summary>Integrates until the error is within <paramref name="absolute"/> plus <paramref name="relative"/> times the area.</summary>
    public static MomentEstimate Of(
        TrimmedSurface face, MomentFrame frame, double absolute, double relative, CancellationToken cancellation) =>
        new FaceMoments(frame, cancellation).Integrate(face, absolute, relative);

    private static GaussRule Across(Strip strip, int extra) =>
        GaussRule.Of(AreaElement.WholeQuads(Math.Min(strip.Cell.Patch.DegreeU + ExtraNodes, MaxNodes)) + AreaElement.WholeQuads(extra));

    private static GaussRule Along(Strip strip, int extra) => GaussRule.Of(Math.Min(strip.DegreeAlong + ExtraNodes, MaxNodes) + extra);

    private MomentEstimate Integrate(TrimmedSurface face, double absolute, double relative)
    {
        // The direction in which to halve costs a third rule, so it is found only for the strips that are halved.
        AdaptiveIntegral<Part> integral = new(part => (new Estimate(part.Area, part.Error), default), (part, _) => Halve(part));
        double gross = 0;
        foreach (IGrouping<StripCell, Strip> strips in FaceStrips.Of(face).GroupBy(strip => strip.Cell))
        {
            MomentElement element = new(strips.Key.Patch, _frame);
            gross += strips.Sum(strip => integral.Add(Include(strip, element)));
        }

        double ofCoordinates = RoundOffUlps * Real.Epsilon * face.Surface.Net.Box.Union(Point3.Origin).Diagonal / _frame.Unit;
        double roundOff = gross * (FaceStrips.RelativeRoundOff(face.Surface) + ofCoordinates);
        double ofRules = integral.Refine(absolute, relative, roundOff).Error;

        // Loops that are not clipped count a hole's part outside the face as negative.
        double ofOverlaps = face.IsTangled ? gross : 0;
        return new MomentEstimate(_total, ofRules + roundOff + ofOverlaps);
    }

    /// <summary>Measures a strip, and adds it to the total.</summary>
    private Part Include(Strip strip, MomentElement element)
    {
        _cancellation.ThrowIfCancellationRequested();
        Moments coarse = element.Integrate(strip, Along(strip, 0), Across(strip, 0)).Moments;
        (Moments fine, double area) = element.Integrate(strip, Along(strip, ExtraNodes), Across(strip, ExtraNodes));
        _total += fine;
        return new Part(strip, element, fine, area, (fine - coarse).Largest);
    }

    private (Part Before, Part After) Halve(Part part)
    {
        (Strip strip, MomentElement element, Moments fine, _, double error) = part;
        double errorAcross = (fine - element.Integrate(strip, Along(strip, ExtraNodes), Across(strip, 0)).Moments).Largest;
        (Strip before, Strip after) = strip.Halve(errorAcross > error / 2 ? U : V);
        _total -= fine;
        return (Include(before, element), Include(after, element));
    }

    private sealed record Part(Strip Strip, MomentElement Element, Moments Moments, double Area, double Error);
}
