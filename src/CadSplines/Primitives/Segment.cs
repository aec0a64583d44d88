using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A straight segment, which may be a single point.</summary>
internal readonly record struct Segment(Vec3 Start, Vec3 End)
{
    public double DistanceTo(Vec3 point) => OffsetTo(point).Length;

    /// <summary>The vector to a point from the nearest of the segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 OffsetTo(Vec3 point)
    {
        Vec3 along = End - Start, offset = point - Start;
        double square = along.LengthSquared;
        return square > 0 ? offset - (Real.Clamp(offset.Dot(along) / square, 0, 1) * along) : offset;
    }

    public double DistanceTo(Segment other)
    {
        Vec3 along = End - Start, otherAlong = other.End - other.Start, offset = other.Start - Start;

        // Between nearly parallel segments the cross product is mostly rounding, so it is made perpendicular again.
        if (along.Cross(otherAlong).Cross(along).TryNormalize(out Vec3 across) && along.Cross(across).TryNormalize(out Vec3 normal))
        {
            // The common perpendicular counts if each segment has its ends on either side of the other.
            Vec3 otherAcross = normal.Cross(otherAlong);
            if (Math.Sign(offset.Dot(across)) != Math.Sign((other.End - Start).Dot(across))
                && Math.Sign(offset.Dot(otherAcross)) != Math.Sign((other.Start - End).Dot(otherAcross)))
            {
                return Math.Abs(offset.Dot(normal));
            }
        }

        return Math.Min(Math.Min(DistanceTo(other.Start), DistanceTo(other.End)), Math.Min(other.DistanceTo(Start), other.DistanceTo(End)));
    }
}
