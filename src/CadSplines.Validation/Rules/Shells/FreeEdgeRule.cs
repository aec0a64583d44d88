namespace CadSplines.Validation.Rules;

/// <summary>A hole or a crack in a shell that is nearly closed, or stated to be closed. One finding for each, not for each edge.</summary>
internal sealed class FreeEdgeRule() : ShellRule(Code, Quantity.Length, "G-SH-FR")
{
    public const string Code = "free-edge";

    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        HashSet<Rim> reported = [];
        foreach (Opening opening in FreeEdges.In(context).OpeningsOf(shell).Where(opening => WidthOf(opening) >= Threshold(context, 0)))
        {
            // A crack that goes all the way round has a rim on each side.
            if (opening.Crack is null || !reported.Contains(opening.Crack.OppositeRim))
            {
                reported.Add(opening.Rim);
                yield return Report(opening, shell, context);
            }
        }
    }

    private static double WidthOf(Opening opening) => opening.Crack?.Width ?? opening.Rim.Size;

    /// <summary>A solid that is not closed is no usable geometry, unless its faces do meet, or one was lost on reading.</summary>
    private static Severity SeverityOf(Opening opening, PlacedShell shell, RuleContext context)
    {
        bool isTheFilesFault = shell.IsStatedClosed && context.Reading is not { LostGeometry: true };
        return isTheFilesFault && WidthOf(opening) > context.Fit ? Severity.Error : Severity.Warning;
    }

    private Finding Report(Opening opening, PlacedShell shell, RuleContext context)
    {
        (Rim rim, Crack? crack) = opening;
        string subject = shell.IsStatedClosed ? "Its shell is stated to be closed" : "Its shell is nearly closed";
        string fault = crack switch
        {
            null => Invariant($"a hole {rim.Size:G4} across"),
            _ when crack.Width <= context.Fit => "faces that meet without sharing an edge",
            _ => Invariant($"a crack up to {crack.Width:G4} wide"),
        };
        string message = Invariant($"{subject}, but has {fault}. Free edges: {rim.Coedges.Length}, of length {rim.Length:G4}.");
        Coedge longest = rim.Coedges.OrderByDescending(coedge => BoundarySpan.SizeOf(coedge.Image.Spans)).First();
        FaceEntity entity = EntityOf((crack?.At.Coedge ?? longest).Face, shell, context);
        FaceEntity? opposite = crack is null ? null : EntityOf(crack.OppositeFace, shell, context);
        return Found(SeverityOf(opening, shell, context), message, entity, crack?.At.Place.Uv ?? MiddleOf(longest)) with
        {
            Other = ReferenceEquals(opposite, entity) ? null : opposite,
            Value = WidthOf(opening),
        };
    }
}
