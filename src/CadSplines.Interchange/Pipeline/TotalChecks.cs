namespace CadSplines.Interchange;

/// <summary>Holds the running total of a file's entities to its <see cref="ReadLimits"/>.</summary>
internal static class TotalChecks
{
    public static bool Admit(this ReadLimits limits, ResourceCount total) =>
        total.Entities <= limits.MaxEntities && total.Points <= limits.MaxTotalPoints && total.Triangles <= limits.MaxTriangles;

    /// <exception cref="CadFileException">The total, as it stands at the place, is past a limit.</exception>
    public static void CheckTotal(this ReadLimits limits, ResourceCount total, object place)
    {
        if (total.Entities > limits.MaxEntities)
        {
            throw limits.TooManyEntities(place);
        }

        if (total.Points > limits.MaxTotalPoints)
        {
            throw limits.TooManyPointsInAll(place);
        }

        if (total.Triangles > limits.MaxTriangles)
        {
            throw limits.TooManyTriangles(place);
        }
    }
}
