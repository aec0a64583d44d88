namespace CadSplines.Interchange.Iges;

/// <summary>Reads the rectangular array, type 412, and the circular one, type 414. Copies are translated, never rotated.</summary>
internal static class ArrayReader
{
    // The numbers of the parameters that say how many copies there are. A list is its length, its flag and its positions.
    private const int ColumnsField = 6;
    private const int RowsField = 7;
    private const int RectangularListField = 11;
    private const int CircularPositionsField = 2;
    private const int CircularListField = 9;

    /// <summary>The flag of a list whose positions are those that have a copy, not those that lack one.</summary>
    private const int ListsShown = 0;

    /// <summary>Positions count from 1, up each column in turn. The grid is rotated about its first position.</summary>
    public static Instance ReadRectangular(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry part = parameters.Part();
        Transform3 scaling = InstanceReaders.ReadScale(parameters);
        Vec3 corner = parameters.FiniteVector();
        int columns = ReadCount(parameters, "a number of columns");
        int rows = ReadCount(parameters, "a number of rows");
        double columnSpacing = parameters.FiniteReal();
        double rowSpacing = parameters.FiniteReal();
        Transform3 grid = Transform3.Translation(corner) * Transform3.Rotation(Vec3.UnitZ, parameters.FiniteReal());
        return new Instance(ReadShown(parameters, (long)columns * rows).Select(position => (part, MapOf(position))));

        Transform3 MapOf(long position)
        {
            long column = position / rows, row = position % rows;
            Point3 place = grid.Apply(new Point3(column * columnSpacing, row * rowSpacing, 0));
            return Transform3.Translation(place - Point3.Origin) * scaling;
        }
    }

    public static Instance ReadCircular(Parameters parameters, EntityReader reader)
    {
        DirectoryEntry part = parameters.Part();
        int count = ReadCount(parameters, "a number of positions");
        Vec3 centre = parameters.FiniteVector();
        double radius = parameters.FiniteReal();
        double startAngle = parameters.FiniteReal();
        double step = parameters.FiniteReal();
        return new Instance(ReadShown(parameters, count).Select(position => (part, MapOf(position))));

        Transform3 MapOf(long position)
        {
            double angle = startAngle + (position * step);
            return Transform3.Translation(centre + (radius * new Vec3(Math.Cos(angle), Math.Sin(angle), 0)));
        }
    }

    /// <summary>A bound on the positions that reading an array goes through, known before it is read.</summary>
    /// <exception cref="BrokenEntityException">A count is no integer.</exception>
    public static double PositionsOf(DirectoryEntry array, IgesRecord record)
    {
        bool isRectangular = array.Type == EntityType.RectangularArray;
        double all = isRectangular
            ? (double)record.Integer(ColumnsField) * record.Integer(RowsField)
            : record.Integer(CircularPositionsField);
        int listField = isRectangular ? RectangularListField : CircularListField;
        int listed = record.Integer(listField);
        return listed > 0 && record.Integer(listField + 1) == ListsShown ? Math.Min(all, listed) : all;
    }

    private static int ReadCount(Parameters parameters, string meaning) => parameters.AtLeast(1, meaning, DiagnosticCodes.StatedCount);

    /// <summary>The positions that have a copy, from 0: those of the list, or all but those, or all if it is empty.</summary>
    private static IEnumerable<long> ReadShown(Parameters parameters, long count)
    {
        int length = parameters.Count("listed positions");
        bool listsShown = parameters.Integer() == ListsShown && length > 0;
        SortedSet<long> listed = [.. Enumerable.Range(0, length).Select(_ => parameters.Integer() - 1L)];
        if (length > 0 && (listed.Min < 0 || listed.Max >= count))
        {
            long outside = listed.Min < 0 ? listed.Min : listed.Max;
            string message = Invariant($"It lists position {outside + 1}; expected 1 to {count}.");
            throw new BrokenEntityException(DiagnosticCodes.Reference, message);
        }

        return listsShown ? listed : AllBut(listed, count);
    }

    private static IEnumerable<long> AllBut(SortedSet<long> listed, long count)
    {
        for (long position = 0; position < count; position++)
        {
            if (!listed.Contains(position))
            {
                yield return position;
            }
        }
    }
}
