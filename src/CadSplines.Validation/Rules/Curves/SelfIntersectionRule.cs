namespace CadSplines.Validation.Rules;

/// <summary>A curve that crosses, touches or retraces itself. An open polyline is often drawn so on purpose.</summary>
internal sealed class SelfIntersectionRule() : Rule("self-intersection", Quantity.Length, "G-CU-IS")
{
    private const int FirstSpans = 64, Growth = 8, MostSpansApart = 4;
    private const double ShareOfSize = 0.02;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (entity is not CurveEntity { Form: CurveForm.Spline or CurveForm.Polyline, Curve: var curve } own)
        {
            return [];
        }

        // Within many spans or much of the curve's size, each span touches all those around it, and the search would try every pair.
        double most = Math.Min(MostSpansApart * MeanSpan(curve), ShareOfSize * own.RoughBounds.Diagonal);
        double distance = Math.Min(Threshold(context, context.Detail), most);
        if (distance == 0 || Advances(curve.ControlPoints, distance))
        {
            return [];
        }

        (IReadOnlyList<CurveIntersection> contacts, bool all) = Search(curve, distance, context.Cancellation);
        Severity severity = context.SettingOf(Name).Severity
            ?? (CurveJoint.IsPolyline(own) && !curve.IsClosedWithin(distance) ? Severity.Info : Severity.Warning);
        int shown = severity == Severity.Info ? 1 : FlawRule.MostPlaces;
        string rest = contacts.Count > shown ? Invariant($", the first of {(all ? "" : "at least ")}{contacts.Count} such places") : "";
        return contacts.Take(shown).Select((contact, rank) =>
            Found(severity, $"The curve {Describe(contact)}{(rank == 0 ? rest : "")}.", own, contact.Parameter) with
            {
                Value = contact.Point.DistanceTo(curve.PointAt(contact.OtherParameter)),
                Threshold = distance,
            });
    }

    private static double MeanSpan(NurbsCurve curve)
    {
        ReadOnlySpan<Point3> polygon = curve.ControlPoints;
        double length = 0;
        for (int i = 1; i < polygon.Length; i++)
        {
            length += polygon[i].DistanceTo(polygon[i - 1]);
        }

        return length / curve.Knots.Spans.Count;
    }

    // A graph over its chord, as measured data often is, cannot come back to itself however wildly it swings.
    private static bool Advances(ReadOnlySpan<Point3> polygon, double distance)
    {
        bool advances = (polygon[^1] - polygon[0]).TryNormalize(out Vec3 direction);
        for (int i = 1; i < polygon.Length && advances; i++)
        {
            advances = (polygon[i] - polygon[i - 1]).Dot(direction) > distance;
        }

        return advances;
    }

    // A scribble of n spans crosses itself n² times. Ever longer beginnings of it stop the search once there is enough to report.
    private static (IReadOnlyList<CurveIntersection> Contacts, bool All) Search(NurbsCurve curve, double distance, CancellationToken token)
    {
        double[] breaks = curve.Knots.Breaks();
        for (long spans = FirstSpans; 2 * spans < breaks.Length; spans *= Growth)
        {
            IReadOnlyList<CurveIntersection> early = curve.Trim(new Interval(breaks[0], breaks[spans])).SelfIntersections(distance, token);
            if (early.Count > FlawRule.MostPlaces)
            {
                return (early, false);
            }
        }

        return (curve.SelfIntersections(distance, token), true);
    }

    private static string Describe(CurveIntersection contact) => contact.Kind switch
    {
        IntersectionKind.Overlap => Invariant($"retraces itself from t = {contact.Part.Start:G7} to {contact.Part.End:G7}"),
        _ => Invariant($"meets itself at t = {contact.Parameter:G7} and t = {contact.OtherParameter:G7}"),
    };
}
