namespace CadSplines;

/// <summary>Lengths in (u, v), whose two parameters need not have the same scale.</summary>
/// <param name="Scale">The lengths of unit steps in u and in v.</param>
internal readonly record struct UvMetric(Uv Scale)
{
    /// <summary>The metric in which a given step in u, and one in v, have the length 1.</summary>
    public static UvMetric InUnitsOf(Uv steps) => new(new Uv(1 / steps.U, 1 / steps.V));

    public Vec3 Scaled(Uv step) => new(step.U * Scale.U, step.V * Scale.V, 0);

    public Box3 Scaled(UvBox box) => new(Point3.Origin + Scaled(box.Min), Point3.Origin + Scaled(box.Max));

    public double Distance(Uv from, Uv to) => Scaled(to - from).Length;

    /// <summary>The step of a given length at a right angle to the left of a direction; none if the direction is zero.</summary>
    public Uv LeftOf(Uv direction, double length) =>
        Scaled(direction).TryNormalize(out Vec3 unit) ? length * new Uv(-unit.Y / Scale.U, unit.X / Scale.V) : default;

    /// <summary>The range of the distances of an arc's control points to the left of another's chord. Its own is its fat line.</summary>
    public Interval Offsets(TrimArc arc, TrimArc chord)
    {
        Vec3 along = Scaled(chord.End - chord.Start).TryNormalize(out Vec3 unit) ? unit : Vec3.UnitX;
        double least = double.MaxValue, most = double.MinValue;
        foreach (Lane4 point in arc.Piece.Points)
        {
            double offset = along.Cross(Scaled(Uv.Of(arc.Piece.Origin) - chord.Start + Uv.Of(point.Project()))).Z;
            least = Math.Min(least, offset);
            most = Math.Max(most, offset);
        }

        return new Interval(least, most);
    }
}
