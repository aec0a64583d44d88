namespace CadSplines.Validation.Rules;

/// <summary>
/// A curve that crosses, touches or retraces itself. For an open polyline it is information: many are drawn so on purpose.
/// </summary>
internal sealed class SelfIntersectionRule() : Rule("self-intersection", Quantity.Length, "G-CU-IS")
{
    // Two caps on the distance that counts as touching: in mean spans, and as a fraction of the curve's size. At a larger distance
    // each span would touch all those around it, and the search would try every pair.
    private const int MaxDistanceInSpans = 4;
    private const double MaxRelativeDistance = 0.02;

    // The spans in the first part that is searched alone, and the factor by which that part grows. With so large a factor, the
    // parts add little to the cost of a curve that has to be searched whole.
    private const int FirstPartSpans = 64;
    private const int PartGrowth = 8;

    // Bounds on the pairs of pieces that are searched closely, at up to a millisecond each. A curve that is already known to meet
    // itself gets the first alone: if its turns all touch, the search would go on for hours to say no more.
    private const int MaxPairs = 10_000;
    private const int MaxPairsPerSpan = 8;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (entity is not CurveEntity { Form: CurveForm.Spline or CurveForm.Polyline, Curve: var curve } curveEntity)
        {
            return [];
        }

        double cap = Math.Min(MaxDistanceInSpans * MeanSpanLength(curve), MaxRelativeDistance * entity.RoughBounds.Diagonal);
        double distance = Math.Min(Threshold(context, context.Detail), cap);
        if (distance == 0 || IsMonotone(curve.ControlPoints, distance))
        {
            return [];
        }

        (List<CurveIntersection> contacts, double searchedTo) = Search(curve, distance, context.Cancellation);
        bool isComplete = searchedTo == curve.Domain.End;
        Severity severity = context.SettingOf(Name).Severity ?? DefaultSeverity(curveEntity, distance);
        int reported = FlawRule.PlacesReported(severity);
        string atLeast = isComplete ? "" : "at least ";
        string total = contacts.Count > reported ? Invariant($", the first of {atLeast}{contacts.Count} such places") : "";
        IEnumerable<Finding> findings = contacts.Take(reported).Select((contact, rank) =>
        {
            string message = $"The curve {Describe(contact)}{(rank == 0 ? total : "")}.";
            double gap = contact.Point.DistanceTo(curve.PointAt(contact.OtherParameter));
            return Found(severity, message, curveEntity, contact.Parameter) with { Value = gap, Threshold = distance };
        });
        if (isComplete || contacts.Count > FlawRule.MaxPlaces)
        {
            return findings;
        }

        string cause = Invariant($"beyond t = {searchedTo:G7} too many of its spans lie within {distance:G3} of each other.");
        return findings.Append(UncheckedRule.CutShort(this, entity, cause));
    }

    private static Severity DefaultSeverity(CurveEntity entity, double distance) =>
        CurveJoint.IsPolyline(entity) && !entity.Curve.IsClosedWithin(distance) ? Severity.Info : Severity.Warning;

    /// <summary>The length of the control polygon per span.</summary>
    private static double MeanSpanLength(NurbsCurve curve)
    {
        ReadOnlySpan<Point3> polygon = curve.ControlPoints;
        double length = 0;
        for (int i = 1; i < polygon.Length; i++)
        {
            length += polygon[i].DistanceTo(polygon[i - 1]);
        }

        return length / curve.Knots.Spans.Count;
    }

    /// <summary>
    /// Whether every leg advances by more than the distance, along the chord or along an axis. Such a curve, as measured data often is,
    /// cannot come back to itself however much it oscillates.
    /// </summary>
    private static bool IsMonotone(ReadOnlySpan<Point3> polygon, double distance)
    {
        Vec3 chord = polygon[^1] - polygon[0];
        return Advances(polygon, chord, distance)
            || Advances(polygon, new Vec3(chord.X, 0, 0), distance)
            || Advances(polygon, new Vec3(0, chord.Y, 0), distance)
            || Advances(polygon, new Vec3(0, 0, chord.Z), distance);
    }

    private static bool Advances(ReadOnlySpan<Point3> polygon, Vec3 along, double distance)
    {
        bool advances = along.TryNormalize(out Vec3 direction);
        for (int i = 1; i < polygon.Length && advances; i++)
        {
            advances = (polygon[i] - polygon[i - 1]).Dot(direction) > distance;
        }

        return advances;
    }

    /// <summary>
    /// A curve of n spans can cross itself on the order of n² times. So ever longer parts from its start are searched first, and
    /// the search ends as soon as one has more contacts than can be reported, or too many close pairs of pieces.
    /// </summary>
    private static (List<CurveIntersection> Contacts, double SearchedTo) Search(
        NurbsCurve curve, double distance, CancellationToken cancellation)
    {
        double[] breaks = curve.Knots.Breaks();
        List<CurveIntersection> contacts = [];
        double searchedTo = breaks[0];
        for (long spans = FirstPartSpans; searchedTo < breaks[^1] && contacts.Count <= FlawRule.MaxPlaces; spans *= PartGrowth)
        {
            bool isWhole = 4 * spans >= breaks.Length;
            NurbsCurve part = isWhole ? curve : curve.Trim(new Interval(breaks[0], breaks[spans]));
            long maxPairs = MaxPairs + (contacts.Count == 0 ? (long)MaxPairsPerSpan * part.Knots.Spans.Count : 0);
            if (ContactSearch.Within(part, distance, maxPairs, cancellation) is not { } found)
            {
                break;
            }

            contacts = found;
            searchedTo = part.Domain.End;
        }

        return (contacts, searchedTo);
    }

    private static string Describe(CurveIntersection contact) => contact.Kind switch
    {
        IntersectionKind.Overlap => Invariant($"retraces itself from t = {contact.Part.Start:G7} to {contact.Part.End:G7}"),
        _ => Invariant($"meets itself at t = {contact.Parameter:G7} and t = {contact.OtherParameter:G7}"),
    };
}
