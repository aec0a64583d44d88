namespace CadSplines.Interchange.Step;

/// <summary>Reads CURVE_BOUNDED_SURFACE as a face. Its boundaries are composite curves, of pcurves or of curves in space.</summary>
internal static class CurveBoundedSurface
{
    public static CadEntity[] Read(Instance face, GeometryReader reader)
    {
        Parameters parameters = face.Read("REPRESENTATION_ITEM", "CURVE_BOUNDED_SURFACE").Skip();
        Instance basis = parameters.Reference();
        StatedSurface surface = reader.Surface(basis);

        // A degenerate pcurve marks a pole, which needs no loop.
        Instance[] boundaries =
            [.. parameters.References().Where(each => !each.Kind.Contains("DEGENERATE_PCURVE")).OrderByDescending(IsOuter)];
        bool hasImplicitOuter = parameters.Flag() && !Array.Exists(boundaries, IsOuter) && surface.Unbounded is null;
        StatedLoop[] loops = Array.ConvertAll(boundaries, boundary => ReadLoop(boundary, basis, surface, reader));
        LoopRoles roles = hasImplicitOuter ? LoopRoles.Holes
            : boundaries.Count(IsOuter) == 1 ? LoopRoles.FirstIsOuter
            : LoopRoles.FaceToTheLeft;

        BuiltFace built = FaceBuilder.Build(ParameterMaps.AfterAffineStep(surface), loops, roles);
        foreach (FaceNote note in built.Notes)
        {
            reader.Notes.Record(note, reader.Units.Uncertainty);
        }

        return [.. built.Parts.Select(part => new FaceEntity(part))];
    }

    private static bool IsOuter(Instance boundary) => boundary.Is("OUTER_BOUNDARY_CURVE");

    /// <summary>A boundary that is all pcurves on the face's own surface is taken as it stands. Any other is taken in space.</summary>
    private static StatedLoop ReadLoop(Instance boundary, Instance basis, StatedSurface surface, GeometryReader reader)
    {
        (Instance Parent, bool SameSense)[] segments = CompositeCurve.IsComposite(boundary) ? CompositeCurve.SegmentsOf(boundary) : [];
        if (segments.Length == 0 || !Array.TrueForAll(segments, segment => CurveOnSurface.LiesOn(segment.Parent, basis)))
        {
            return new StatedLoop([], [.. PiecesOf(boundary, reader.Curve(boundary), sameSense: true)]);
        }

        Transform3 step = ParameterMaps.AffineStep(surface);
        IEnumerable<NurbsCurve> pcurves =
            segments.SelectMany(each => PiecesOf(each.Parent, CurveOnSurface.ReadInParameters(each.Parent, reader), each.SameSense));
        return new StatedLoop([.. pcurves.Select(pcurve => pcurve.Transform(step))], []);
    }

    private static IEnumerable<NurbsCurve> PiecesOf(Instance source, StepCurve curve, bool sameSense)
    {
        IEnumerable<CurvePart> parts = curve.IsBounded ? curve.Pieces() : throw source.IsNo("bounded curve");
        IEnumerable<NurbsCurve> pieces = parts.Select(part => part.Curve).Where(piece => !piece.IsPoint);
        return sameSense ? pieces : pieces.Reverse().Select(piece => piece.Reverse());
    }
}
