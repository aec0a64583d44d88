namespace CadSplines;

/// <summary>Two pieces of curves, and the contacts between them. Offsets are measured from the first one's origin.</summary>
internal readonly struct PiecePair(CurvePiece first, CurvePiece second)
{
    /// <summary>The cone of a piece that is nearly straight, in radians.</summary>
    private const double SmallAngle = 0.1;

    /// <summary>At this angle and above, curves stay within a tolerance of each other for only a few times its length.</summary>
    private const double CleanCrossing = 0.6;

    private readonly Vec3 _shift = second.Patch.Origin - first.Patch.Origin;

    public bool AreStraightEnough => Math.Max(first.Cone, second.Cone) <= SmallAngle;

    /// <summary>A lower bound on their distance.</summary>
    public double Clearance =>
        first.Chord.DistanceTo(new Segment(second.Chord.Start + _shift, second.Chord.End + _shift)) - first.Radius - second.Radius;

    /// <summary>Adds the contacts of two pieces that are straight enough.</summary>
    public void Collect(List<Contact> contacts, double tolerance, double roundOff)
    {
        double cosine = first.Direction.Dot(second.Direction);
        bool sideBySide = Math.Abs(cosine) > Math.Cos(first.Cone + second.Cone + CleanCrossing);
        if (sideBySide && TryCollectStretches(contacts, cosine < 0, tolerance, roundOff))
        {
            return;
        }

        // No tangents are parallel, or only ends can touch: either way the distance has one minimum.
        PiecePair pair = this;
        ContactSample nearest = FromFirst(Bracket.Rising(pair.Receding));
        if (nearest.Distance <= tolerance)
        {
            ContactSample[] ends = [FromFirst(0), FromFirst(1), FromSecond(0), FromSecond(1)];
            contacts.Add(new Contact(nearest, ends.Where(end => end.Distance <= tolerance)));
        }
    }

    /// <summary>False if there is no stretch, but the ends may touch.</summary>
    private bool TryCollectStretches(List<Contact> contacts, bool reversed, double tolerance, double roundOff)
    {
        (double start, double otherStart) = Abreast(0, reversed ? 1 : 0);
        (double end, double otherEnd) = Abreast(1, reversed ? 0 : 1);
        if (start >= end || otherStart == otherEnd)
        {
            return false;
        }

        PiecePair pair = this;
        ContactSample head = Sample(start, otherStart), tail = Sample(end, otherEnd);
        List<Interval> stretches = GapFunction.Within(fraction => Probe(fraction).Gap, new Interval(start, end), tolerance, roundOff);
        contacts.AddRange(stretches.Select(stretch => new Contact(Probe, stretch, reversed)));
        return stretches.Count > 0 || Math.Min(head.Distance, tail.Distance) > 2 * tolerance;

        ContactSample Probe(double fraction)
        {
            if (fraction == start)
            {
                return head;
            }

            return fraction == end ? tail : pair.FromFirst(fraction);
        }
    }

    /// <summary>The fractions on both where they begin or cease to run side by side, given the two ends that lie that way.</summary>
    private (double First, double Second) Abreast(double end, double otherEnd)
    {
        double foot = FootOnSecond(end);
        if (foot != otherEnd)
        {
            return (end, foot);
        }

        CurvePiece piece = first;
        (Vec3 otherPoint, Vec3 otherTangent) = second.At(otherEnd);
        Vec3 point = otherPoint + _shift;
        Vec3 tangent = end == otherEnd ? otherTangent : -otherTangent;
        return (Bracket.Rising(fraction => (piece.At(fraction).Offset - point).Dot(tangent)), otherEnd);
    }

    /// <summary>Positive where the distance grows along the first piece.</summary>
    private double Receding(double fraction)
    {
        (Vec3 point, Vec3 tangent) = first.At(fraction);
        return (point - _shift - second.At(second.Foot(point - _shift)).Offset).Dot(tangent);
    }

    private double FootOnSecond(double fraction) => second.Foot(first.At(fraction).Offset - _shift);

    private ContactSample FromFirst(double fraction) => Sample(fraction, FootOnSecond(fraction));

    private ContactSample FromSecond(double fraction) => Sample(first.Foot(second.At(fraction).Offset + _shift), fraction);

    private ContactSample Sample(double fraction, double otherFraction)
    {
        (Vec3 point, Vec3 tangent) = first.At(fraction);
        (Vec3 other, Vec3 otherTangent) = second.At(otherFraction);
        Vec3 gap = point - _shift - other;

        // Inside the second piece, whatever the gap has along it is the rounding of the foot.
        return new ContactSample(
            first.Patch.Origin + point,
            first.PlaceOf(fraction, point),
            second.PlaceOf(otherFraction, other),
            otherFraction is > 0 and < 1 ? Across(gap) : gap,
            Across(tangent));

        Vec3 Across(Vec3 vector) => vector - (vector.Dot(otherTangent) * otherTangent);
    }
}
