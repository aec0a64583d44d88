namespace CadSplines.Validation.Rules;

/// <summary>An entity far from all the rest. It is seldom intended, and spoils a drawing's extents, nesting and plot.</summary>
internal sealed class OutlierRule() : Rule("outlier", Quantity.Length)
{
    public override IEnumerable<Finding> Check(RuleContext context)
    {
        Box3 main = context.Model.MainBox;
        double threshold = Math.Max(Threshold(context, 0), Outliers.Reach * main.Diagonal);
        foreach (CadEntity entity in context.Model.Entities.Where(entity => Outliers.LiesOutside(entity, main)))
        {
            Point3 centre = entity.RoughBounds.Centre;
            double distance = main.DistanceTo(centre);
            if (distance > threshold)
            {
                string message = Invariant($"It lies {distance:G4} from the rest of the model, which is {main.Diagonal:G4} across.");
                yield return Found(Severity.Warning, message, entity) with { Position = centre, Value = distance, Threshold = threshold };
            }
        }
    }
}
