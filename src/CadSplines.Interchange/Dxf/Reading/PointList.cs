using System.Runtime.InteropServices;

namespace CadSplines.Interchange.Dxf;

/// <summary>Gathers points from their coordinates' pairs: X under a code from 10 to 18, Y under that + 10, and maybe Z.</summary>
internal sealed class PointList
{
    private readonly GrowingArray<Point3> _points = new();
    private int _lastAxis;

    public int Count => _points.Count;

    /// <exception cref="BrokenRecordException">The last point has no Y.</exception>
    public ReadOnlySpan<Point3> Items => Count > 0 && _lastAxis == 0 ? throw Incomplete(Count - 1, "Y") : _points.Items;

    public void Clear() => _points.Clear();

    /// <exception cref="BrokenRecordException">The value is no number, or a point lacks its X or its Y.</exception>
    public void Add(Record record, Pair pair)
    {
        double value = record.Real(pair);
        int axis = pair.Code / 10 - 1;
        bool lacksY = Count > 0 && _lastAxis == 0;
        bool isInOrder = axis switch
        {
            0 => !lacksY,
            1 => lacksY,
            _ => Count > 0 && _lastAxis == 1,
        };
        if (!isInOrder)
        {
            throw lacksY ? Incomplete(Count - 1, "Y") : Incomplete(Count, "X");
        }

        _lastAxis = axis;
        if (axis == 0)
        {
            _points.Add(Point3.Origin);
        }

        MemoryMarshal.Cast<Point3, double>(_points.Items)[^(3 - axis)] = value;
    }

    private static BrokenRecordException Incomplete(int index, string axis) =>
        new(DiagnosticCodes.Syntax, Invariant($"Point {index} has no {axis} coordinate."));
}
