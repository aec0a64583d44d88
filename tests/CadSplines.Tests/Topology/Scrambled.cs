namespace CadSplines.Tests.Topology;

/// <summary>Does to the faces of a solid what exporters do: splits, flips, shifts and shuffles them.</summary>
internal static class Scrambled
{
    /// <summary>Splits each untrimmed face at random, up to a depth, so that its neighbours meet it in T-junctions.</summary>
    public static TrimmedSurface[] Split(IEnumerable<TrimmedSurface> faces, Random random, int depth) =>
        [.. faces.SelectMany(face =>
            face.IsTrimmed ? [face] : Split(face.Surface, face.Surface.DomainU, face.Surface.DomainV, random, depth))];

    /// <summary>Moves each face by up to a distance, flips half of them, and shuffles them.</summary>
    public static TrimmedSurface[] Loosen(IEnumerable<TrimmedSurface> faces, Random random, double jitter)
    {
        TrimmedSurface[] loose =
        [
            .. faces
                .Select(face => face.Transform(Transform3.Translation(jitter * random.NextDouble() * Direction(random))))
                .Select(face => random.Next(2) == 0 ? face.Flip() : face),
        ];
        random.Shuffle(loose);
        return loose;
    }

    /// <summary>A turn, a scale, and a move by up to a hundred times that scale.</summary>
    public static Transform3 Placement(Random random, double scale) =>
        Transform3.Scaling(scale)
        * Transform3.Translation(100 * random.NextDouble() * Direction(random))
        * Transform3.Rotation(Direction(random), 6 * random.NextDouble());

    private static Vec3 Direction(Random random) =>
        new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Normalized();

    private static IEnumerable<TrimmedSurface> Split(NurbsSurface surface, Interval u, Interval v, Random random, int depth)
    {
        if (depth == 0 || random.Next(4) == 0)
        {
            return [new TrimmedSurface(surface, TrimLoop.Rectangle(u, v))];
        }

        double fraction = 0.25 + (0.5 * random.NextDouble());
        return random.Next(2) == 0
            ? [.. Part(u with { End = u.At(fraction) }, v), .. Part(u with { Start = u.At(fraction) }, v)]
            : [.. Part(u, v with { End = v.At(fraction) }), .. Part(u, v with { Start = v.At(fraction) })];

        IEnumerable<TrimmedSurface> Part(Interval partU, Interval partV) => Split(surface, partU, partV, random, depth - 1);
    }
}
