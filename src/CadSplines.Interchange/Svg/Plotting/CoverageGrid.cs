namespace CadSplines.Interchange.Svg;

/// <summary>The squares of a page that are drawn on. What reaches no new square can be left out, which bounds a plot's size.</summary>
internal sealed class CoverageGrid(Point2 page, double cell)
{
    private readonly bool[,] _covered = new bool[(int)(page.X / cell) + 1, (int)(page.Y / cell) + 1];

    /// <summary>How far a point of a segment that was left out may lie from one that was drawn: half a step and a diagonal.</summary>
    public double Reach => (0.25 + Math.Sqrt(2)) * cell;

    /// <summary>Covers the square of a point, and tells whether it was blank.</summary>
    public bool Cover(Point2 point)
    {
        ref bool isCovered = ref _covered[Index(point.X, 0), Index(point.Y, 1)];
        bool wasBlank = !isCovered;
        isCovered = true;
        return wasBlank;
    }

    /// <summary>Covers the squares along a segment, and tells whether any was blank.</summary>
    public bool Cover(Point2 from, Point2 to)
    {
        bool isNew = Cover(from);
        int steps = (int)Math.Ceiling(2 * Math.Min(from.DistanceTo(to), page.X + page.Y) / cell);
        for (int i = 1; i <= steps; i++)
        {
            isNew |= Cover(new(Real.Lerp(from.X, to.X, (double)i / steps), Real.Lerp(from.Y, to.Y, (double)i / steps)));
        }

        return isNew;
    }

    private int Index(double coordinate, int axis) => (int)Real.Clamp(coordinate / cell, 0, _covered.GetLength(axis) - 1);
}
