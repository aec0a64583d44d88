namespace CadSplines.Meshing;

/// <summary>The test by which triangles and normals face the same way or not.</summary>
internal static class Directions
{
    /// <summary>cos² 60°. The limit is well short of a right angle, so that a triangle that stands on edge fails too.</summary>
    private const double LeastCosineSquared = 0.25;

    /// <summary>Whether two vectors of any length are more than 60° apart. A zero vector disagrees with none.</summary>
    public static bool Disagree(Vec3 one, Vec3 other)
    {
        double dot = one.Dot(other);
        return dot / LeastCosineSquared * Math.Abs(dot) < one.LengthSquared * other.LengthSquared;
    }
}
