namespace CadSplines.Validation.Rules;

/// <summary>A degree that many programs approximate or refuse.</summary>
internal sealed class HighDegreeRule() : Rule("high-degree", Quantity.Count, "G-CU-HD", "G-SU-HD")
{
    /// <summary>High enough for the splines that CAD systems commonly write. A profile can state a stricter receiver's limit.</summary>
    private const int DefaultHighestDegree = 11;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        double highest = Threshold(context, DefaultHighestDegree);
        (int degree, string subject) = entity switch
        {
            CurveEntity curve => (curve.Curve.Degree, "curve's degree"),
            FaceEntity { Surface: var surface } when surface.DegreeU >= surface.DegreeV => (surface.DegreeU, "surface's degree in u"),
            FaceEntity face => (face.Surface.DegreeV, "surface's degree in v"),
            _ => (0, ""),
        };
        if (degree > highest)
        {
            string message = Invariant($"The {subject} is {degree}, above {highest}.");
            yield return Found(Severity.Warning, message, entity) with { Value = degree, Threshold = highest };
        }
    }
}
