using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The B-splines at a block of a grid's values of v, laid out so that four neighbours are evaluated at once.</summary>
/// <param name="basis">For each four values, one lane for each of the q + 1 B-splines.</param>
/// <param name="firstColumns">For each value, the index of the first of those.</param>
/// <param name="columns">Room for the q + 1 control points of the present run, with u already contracted.</param>
internal readonly ref struct GridBlock(Span<Lane4> basis, Span<int> firstColumns, Span<Lane4> columns)
{
    /// <summary>16 kB, which fits the first-level cache together with the results being written.</summary>
    public const int MostLanes = 512;

    private readonly Span<Lane4> _basis = basis;
    private readonly Span<int> _firstColumns = firstColumns;

    public Span<Lane4> Columns { get; } = columns;

    public int FirstColumn(int j) => _firstColumns[j];

    public void Set(int j, int firstColumn, ReadOnlySpan<double> values)
    {
        _firstColumns[j] = firstColumn;
        Span<double> own = BasisOf(j);
        for (int k = 0; k < values.Length; k++)
        {
            own[4 * k] = values[k];
        }
    }

    /// <summary>Evaluates from j on while the values stay in one span, and returns where that ends.</summary>
    public int Run(int j, Point3 origin, Span<Point3> line)
    {
        int column = _firstColumns[j], end = j + 1;
        while (end < line.Length && _firstColumns[end] == column)
        {
            end++;
        }

        while (j < end)
        {
            if (Lane4.IsAccelerated && j % 4 == 0 && j + 4 <= end)
            {
                int count = (end - j) / 4 * 4;
                Quads(_basis[(j / 4 * Columns.Length)..], Columns, origin, line.Slice(j, count));
                j += count;
            }
            else
            {
                line[j] = Single(BasisOf(j), Columns).Project(Lane4.Of(origin));
                j++;
            }
        }

        return end;
    }

    private static Lane4 Single(ReadOnlySpan<double> basis, ReadOnlySpan<Lane4> columns)
    {
        Lane4 sum = columns[0] * basis[0];
        for (int k = 1; k < columns.Length; k++)
        {
            sum += columns[k] * basis[4 * k];
        }

        return sum;
    }

    /// <summary>Four points at a time, by the very operations of <see cref="Single"/>.</summary>
    private static void Quads(ReadOnlySpan<Lane4> basis, ReadOnlySpan<Lane4> columns, Point3 origin, Span<Point3> results)
    {
        ReadOnlySpan<LaneFields> points = MemoryMarshal.Cast<Lane4, LaneFields>(columns);
        Lane4 originX = Lane4.All(origin.X), originY = Lane4.All(origin.Y), originZ = Lane4.All(origin.Z), one = Lane4.All(1);
        for (; results.Length >= 4; results = results[4..], basis = basis[points.Length..])
        {
            ReadOnlySpan<Lane4> own = basis[..points.Length];
            Lane4 x = own[0] * points[0].X, y = own[0] * points[0].Y, z = own[0] * points[0].Z, w = own[0] * points[0].W;
            for (int k = 1; k < points.Length; k++)
            {
                Lane4 factor = own[k];
                ref readonly LaneFields point = ref points[k];
                x += factor * point.X;
                y += factor * point.Y;
                z += factor * point.Z;
                w += factor * point.W;
            }

            Lane4 scale = one / w;
            Lane4.Store(originX + (x * scale), originY + (y * scale), originZ + (z * scale), results);
        }
    }

    /// <summary>The B-splines of one value are every fourth number from here.</summary>
    private Span<double> BasisOf(int j) => MemoryMarshal.Cast<Lane4, double>(_basis)[((j / 4 * 4 * Columns.Length) + (j % 4))..];
}
