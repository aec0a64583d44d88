namespace CadSplines.Validation.Rules;

/// <summary>A sliver: a face that is nowhere wider than the threshold. One that only tapers to a point is not.</summary>
internal sealed class NarrowFaceRule() : FaceRule("narrow-face", Quantity.Length, "G-FA-NA")
{
    private const int StepsAcrossFace = 8;

    protected override IEnumerable<Finding> Check(FaceEntity entity, RuleContext context)
    {
        TrimmedSurface face = entity.Face;
        double threshold = Threshold(context, context.Detail);
        IEnumerable<ScanLine> inside = LinesAcross(face).Where(line => line.Winding > 0);
        if (inside.Any(line => !face.Boundary.Index.Reaches(face.Surface.PointAt(line.Middle), threshold / 2)))
        {
            yield break;
        }

        (Uv place, double width) = ScanLine.Widest(face.Boundary, inside, face.Surface.Net.Resolution)
            ?? (face.Region.Arcs[0].Start, 0);
        string message = width == 0 ? "The face has no area." : Invariant($"The face is a sliver, no more than {width:G4} wide.");
        yield return Found(Severity.Warning, message, entity, place, width, threshold);
    }

    /// <summary>Evenly spaced lines, and then lines through each arc, since a small wide part may lie between the even ones.</summary>
    private static IEnumerable<ScanLine> LinesAcross(TrimmedSurface face)
    {
        UvBox box = face.Region.Box;
        IEnumerable<Uv>[] places =
        [
            Enumerable.Range(0, StepsAcrossFace).Select(i => Uv.Lerp(box.Min, box.Max, (i + 0.5) / StepsAcrossFace)),
            face.Region.Arcs.Select(arc => arc.UvAt(0.5)),
        ];
        return places.SelectMany(some => ScanLine.Through(face.Boundary, [.. some]));
    }
}
