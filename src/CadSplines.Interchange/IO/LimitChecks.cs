namespace CadSplines.Interchange;

/// <summary>Holds a file to its <see cref="ReadLimits"/>. Each refusal names the place, the limit and the way to raise it.</summary>
/// <remarks>A place is whatever prints as one, such as an origin, so that no text is made until it is needed.</remarks>
internal static class LimitChecks
{
    public static CadFileException TooLarge(this ReadLimits limits) =>
        Refusal("The file is larger than", limits.MaxFileSize, "bytes", "file-size", nameof(limits.MaxFileSize));

    public static CadFileException TooLong(this ReadLimits limits, string text) =>
        Refusal($"{text} is longer than", limits.MaxLineLength, "bytes", "line-length", nameof(limits.MaxLineLength));

    public static CadFileException TooDeep(this ReadLimits limits, object place) =>
        Refusal($"The {place} is nested beyond", limits.MaxNesting, "levels", "nesting", nameof(limits.MaxNesting));

    public static CadFileException TooManyPoints(this ReadLimits limits, object place) =>
        Refusal(
            $"The {place} is larger than", limits.MaxControlPoints, "control points", "control-points", nameof(limits.MaxControlPoints));

    public static CadFileException TooManyEntities(this ReadLimits limits, object place) =>
        Refusal(Beyond(place), limits.MaxEntities, "entities", "entities", nameof(limits.MaxEntities));

    public static CadFileException TooManyPointsInAll(this ReadLimits limits, object place) =>
        Refusal(Beyond(place), limits.MaxTotalPoints, "control points in all", "total-points", nameof(limits.MaxTotalPoints));

    public static CadFileException TooManyTriangles(this ReadLimits limits, object place) =>
        Refusal(Beyond(place), limits.MaxTriangles, "triangles", "triangles", nameof(limits.MaxTriangles));

    /// <summary>Checks one curve, surface or mesh.</summary>
    public static void CheckSize(this ReadLimits limits, int degree, double points, object place)
    {
        if (degree > limits.MaxDegree)
        {
            throw Refusal(Invariant($"The {place} has degree {degree}, above"), limits.MaxDegree, "", "degree", nameof(limits.MaxDegree));
        }

        if (points > limits.MaxControlPoints)
        {
            throw limits.TooManyPoints(place);
        }
    }

    private static string Beyond(object place) => $"The {place} takes the file beyond";

    private static CadFileException Refusal(string cause, int limit, string unit, string name, string property) =>
        new(Invariant($"{cause} the limit of {limit} {unit}").TrimEnd() + $"; raise it with --limit {name}=N (ReadLimits.{property}).");
}
