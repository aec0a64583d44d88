namespace CadSplines.Meshing;

/// <summary>Climbs from a sample of a triangle to a peak of its deviation, by a compass search in (u, v).</summary>
/// <remarks>
/// The margin on samples allows for a cubic. Where the curvature changes much within a triangle, as beside a short knot span or a
/// heavy weight, the deviation can have a narrower peak. The search runs along the triangle's sides, where peaks often lie, and along
/// the isocurves, which sharp bends follow.
/// </remarks>
internal sealed class PeakSearch(TriangleDeviation triangle, SampledSurface surface)
{
    /// <summary>The first and the last step in space, as fractions of the triangle. The first is half the spacing of the samples.</summary>
    private const double FirstStep = 1.0 / 8, LastStep = 1.0 / 32;

    private const int MostRounds = 12;

    /// <summary>The least barycentric distance from a boundary chord, which is measured against its trim and never split here.</summary>
    private const double BoundaryClearance = 1.0 / 16;

    /// <summary>A peak within this barycentric distance of a side is lowered by splitting that side.</summary>
    private const double NearSide = 1.0 / 6;

    /// <summary>For each side, the barycentric distance that the search keeps from it.</summary>
    private readonly double[] _clearances = new double[3];

    private Uv _place;
    private double _peak;

    /// <summary>The side that the last peak is on or near, if there is one.</summary>
    public int? Side
    {
        get
        {
            int nearest = Enumerable.Range(0, 3).OrderBy(side => DistanceFrom(side, _place)).First();
            return DistanceFrom(nearest, _place) < NearSide ? nearest : null;
        }
    }

    /// <summary>The deviation at the peak near the current triangle's suspect sample, or the first that is found above a limit.</summary>
    public double Climb(ReadOnlySpan<bool> isInteriorSide, double stopAbove)
    {
        // Where speeds vary, a triangle stands over parameters beyond its own. Near a fold it is measured against its own alone.
        double interiorClearance = triangle.MayBeFolded ? 0 : -1;
        for (int side = 0; side < 3; side++)
        {
            _clearances[side] = isInteriorSide[side] ? interiorClearance : BoundaryClearance;
        }

        (_place, _peak) = (triangle.Centroid, 0);
        TryMoveTo(triangle.Suspected.Place);

        double step = FirstStep, size = triangle.Length(triangle.LongestSide());
        for (int round = 0; round < MostRounds && step >= LastStep && _peak <= stopAbove; round++)
        {
            double before = _peak;
            Jet jet = surface.At(triangle.Cell.Clamp(_place));
            Uv extent = default;
            for (int side = 0; side < 3; side++)
            {
                Uv along = triangle[side + 1].Uv - triangle[side].Uv;
                extent = new(Math.Max(extent.U, Math.Abs(along.U)), Math.Max(extent.V, Math.Abs(along.V)));
                TryBothWays(along, triangle.Length(side), step, jet);
            }

            TryBothWays(extent with { V = 0 }, size, step, jet);
            TryBothWays(extent with { U = 0 }, size, step, jet);
            step /= _peak > before ? 1 : 2;
        }

        return _peak;
    }

    /// <summary>The barycentric coordinate of the corner opposite a side.</summary>
    private double DistanceFrom(int side, Uv uv)
    {
        Uv start = triangle[side].Uv, along = triangle[side + 1].Uv - start;
        double Height(Uv point) => (along.U * (point.V - start.V)) - (along.V * (point.U - start.U));
        return Height(uv) / Height(triangle[side + 2].Uv);
    }

    /// <summary>Steps are even in space, so they are short in (u, v) where the surface is fast.</summary>
    private void TryBothWays(Uv direction, double length, double step, in Jet jet)
    {
        double speed = ((direction.U * jet.AlongU) + (direction.V * jet.AlongV)).Length;
        Uv move = (speed > length / 2 ? step * length / speed : 2 * step) * direction;
        if (!TryMoveTo(_place + move))
        {
            TryMoveTo(_place - move);
        }
    }

    /// <summary>Moves towards a target as far as the clearances allow, if the deviation is larger there.</summary>
    private bool TryMoveTo(Uv target)
    {
        // A move along a side that the search is on must not be stopped by round-off.
        const double RoundOff = 1e-9;

        double fraction = 1;
        for (int side = 0; side < 3; side++)
        {
            double room = DistanceFrom(side, _place) - _clearances[side], roomAfter = DistanceFrom(side, target) - _clearances[side];
            if (roomAfter < -RoundOff)
            {
                fraction = room > RoundOff ? Math.Min(fraction, room / (room - roomAfter)) : 0;
            }
        }

        Uv reached = Uv.Lerp(_place, target, fraction);
        double deviation = fraction > 0 ? triangle.FromSurfaceToTriangle(triangle.Cell.Clamp(reached)) : 0;
        if (!(deviation > _peak))
        {
            return false;
        }

        (_place, _peak) = (reached, deviation);
        return true;
    }
}
