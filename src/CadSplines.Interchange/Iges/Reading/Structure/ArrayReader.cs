namespace CadSplines.Interchange.Iges;

/// <summary>Reads the rectangular array, type 412, and the circular one, type 414. Copies are moved, never turned.</summary>
internal static class ArrayReader
{
    /// <summary>Positions count from 1, up each column in turn. The grid turns about its first position.</summary>
    public static Instance ReadRectangular(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry part = parameters.Part();
        Transform3 scaling = InstanceReaders.ReadScale(parameters);
        Point3 corner = parameters.FinitePoint();
        (int columns, int rows) = (Count(parameters, "a number of columns"), Count(parameters, "a number of rows"));
        (double width, double height) = (parameters.FiniteReal(), parameters.FiniteReal());
        Transform3 grid = Transform3.Translation(corner - Point3.Origin) * Transform3.Rotation(Vec3.UnitZ, parameters.FiniteReal());
        return new Instance(Shown(parameters, (long)columns * rows).Select(i =>
            (part, Transform3.Translation(grid.Apply(new Point3(i / rows * width, i % rows * height, 0)) - Point3.Origin) * scaling)));
    }

    public static Instance ReadCircular(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry part = parameters.Part();
        int count = Count(parameters, "a number of positions");
        Vec3 centre = parameters.FinitePoint() - Point3.Origin;
        (double radius, double start, double step) = (parameters.FiniteReal(), parameters.FiniteReal(), parameters.FiniteReal());
        return new Instance(Shown(parameters, count).Select(i => start + (i * step)).Select(angle =>
            (part, Transform3.Translation(centre + (radius * new Vec3(Math.Cos(angle), Math.Sin(angle), 0))))));
    }

    /// <summary>A bound on the positions that reading an array goes through, known before it is read.</summary>
    /// <exception cref="BrokenEntityException">A count is no integer.</exception>
    public static double PositionsOf(DirectoryEntry array, IgesRecord record)
    {
        (double all, int list) = array.Type == EntityType.RectangularArray
            ? ((double)record.Integer(6) * record.Integer(7), 11)
            : (record.Integer(2), 9);
        return record.Integer(list) > 0 && record.Integer(list + 1) == 0 ? Math.Min(all, record.Integer(list)) : all;
    }

    private static int Count(Parameters parameters, string meaning) => parameters.AtLeast(1, meaning, DiagnosticCodes.StatedCount);

    /// <summary>The positions that have a copy, from 0: those of the list, or all but those, or all if it is empty.</summary>
    private static IEnumerable<long> Shown(Parameters parameters, long count)
    {
        int length = parameters.Count("listed positions");
        bool listsShown = parameters.Integer() == 0 && length > 0;
        SortedSet<long> listed = [.. Enumerable.Range(0, length).Select(_ => parameters.Integer() - 1L)];
        if (length > 0 && (listed.Min < 0 || listed.Max >= count))
        {
            string message = Invariant($"It lists position {(listed.Min < 0 ? listed.Min : listed.Max) + 1}; expected 1 to {count}.");
            throw new BrokenEntityException(DiagnosticCodes.Reference, message);
        }

        return listsShown ? listed : Others();

        IEnumerable<long> Others()
        {
            for (long i = 0; i < count; i++)
            {
                if (!listed.Contains(i))
                {
                    yield return i;
                }
            }
        }
    }
}
