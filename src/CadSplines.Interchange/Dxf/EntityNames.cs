namespace CadSplines.Interchange.Dxf;

/// <summary>DXF gives entities no names, so a name travels as extended data: the strings under this library's application id.</summary>
internal static class EntityNames
{
    public const string Application = "CADSPLINES";

    // A string of extended data holds 255 bytes, and a character takes up to 7 as an escape.
    private const int PieceLength = 36;

    // An entity holds 16 KB of extended data.
    private const int MostPieces = 60;

    public const int MaxLength = MostPieces * PieceLength;

    public static string? Read(Record record)
    {
        string? name = null;
        bool ours = false;
        foreach (Pair pair in record.ExtendedData)
        {
            if (pair.Code == 1001)
            {
                ours = IsOurs(record, pair);
            }
            else if (ours && pair.Code == 1000)
            {
                name += record.Text(pair);
            }
        }

        return name;
    }

    /// <summary>Whether any other application has extended data on the record.</summary>
    public static bool HasOtherData(Record record)
    {
        foreach (Pair pair in record.ExtendedData)
        {
            if (pair.Code == 1001 && !IsOurs(record, pair))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes the first <see cref="MaxLength"/> characters of a name.</summary>
    public static void Write(PairWriter pairs, string name)
    {
        pairs.Text(1001, Application);
        int start = 0, end = Math.Min(name.Length, MaxLength);
        do
        {
            int length = Math.Min(PieceLength, end - start);
            if (length > 1 && char.IsHighSurrogate(name[start + length - 1]))
            {
                // A surrogate pair stays in one piece.
                length--;
            }

            pairs.Text(1000, name.Substring(start, length));
            start += length;
        }
        while (start < end);
    }

    private static bool IsOurs(Record record, Pair id) => record.Name(id).Equals(Application, StringComparison.OrdinalIgnoreCase);
}
