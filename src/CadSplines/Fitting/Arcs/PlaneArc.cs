namespace CadSplines;

/// <summary>A straight segment or a circular arc of up to half a turn, measured from its start: its centre may be out of reach.</summary>
/// <param name="Start">The first point.</param>
/// <param name="End">The last point.</param>
/// <param name="Normal">The unit normal of its plane.</param>
/// <param name="HalfSweep">The angle from the first tangent to the chord, anticlockwise about the normal.</param>
internal readonly record struct PlaneArc(Point3 Start, Point3 End, Vec3 Normal, double HalfSweep)
{
    /// <summary>In radians: directions that agree this well count as tangent, and one arc does for two.</summary>
    private const double TangentAngle = 1e-8;

    /// <summary>The widest angle between a tangent and the chord. Two such steps go round a circle with room to spare.</summary>
    private const double WidestAngle = 2.2;

    public Vec3 Chord => End - Start;

    public double Bulge => Math.Tan(HalfSweep / 2);

    /// <summary>Positive if the arc turns left.</summary>
    public double Curvature => 2 * Math.Sin(HalfSweep) / Chord.Length;

    public Vec3 StartTangent => Direction(-HalfSweep);

    public Vec3 EndTangent => Direction(HalfSweep);

    /// <summary>
    /// The arc that leaves and arrives in two directions, or else the two of equal chord; null if they would turn too far.
    /// </summary>
    /// <remarks>The joints of all biarcs lie on the arc between the ends whose sweep is the turn from one direction to the other.</remarks>
    public static PlaneArc[]? Between(Point3 start, Vec3 leaving, Point3 end, Vec3 arriving, Vec3 normal)
    {
        Vec3 chord = end - start;
        double first = Angle(leaving, chord), last = Angle(chord, arriving);
        if (Math.Abs(first - last) <= TangentAngle && Math.Abs(first) <= UnitArc.QuarterTurn + TangentAngle)
        {
            return [new(start, end, normal, Math.Abs(first) <= TangentAngle ? 0 : (first + last) / 2)];
        }

        double lead = ((3 * first) - last) / 4, trail = ((3 * last) - first) / 4;
        Point3 joint = Point3.Lerp(start, end, 0.5) + (Math.Tan((first + last) / 4) / 2 * chord.Cross(normal));
        bool followsChord = Math.Max(Math.Abs(first), Math.Abs(last)) <= WidestAngle;
        bool withinHalfTurns = Math.Max(Math.Abs(lead), Math.Abs(trail)) <= UnitArc.QuarterTurn;
        return followsChord && withinHalfTurns ? [new(start, joint, normal, lead), new(joint, end, normal, trail)] : null;

        double Angle(Vec3 from, Vec3 to) => Math.Atan2(from.Cross(to).Dot(normal), from.Dot(to));
    }

    private Vec3 Direction(double angle) => ((Math.Cos(angle) * Chord) + (Math.Sin(angle) * Normal.Cross(Chord))) / Chord.Length;
}
