namespace CadSplines.Meshing;

/// <summary>Decides whether a chord of a face's boundary is short enough.</summary>
internal readonly struct ChordTest(SampledSurface surface, MeshCriteria criteria)
{
    /// <summary>Bounds the splitting of a chord that cannot get within its limits, as at a cusp.</summary>
    private const int MaxSplitDepth = 24;

    /// <summary>A chord shorter than this many allowed deviations is not split for its normals: the twist is too small to show.</summary>
    private const double LeastTwistedLength = 4;

    /// <summary>The parameter at which a chord must be split, or null if it passes, and how far it was sampled from its curve.</summary>
    /// <param name="chord">The chord.</param>
    /// <param name="depth">How many splits have led to it.</param>
    public (double? SplitAt, double Deviation) Of(in Chord chord, int depth)
    {
        (double sag, double splitAt) = chord.Measure();
        bool maySplit = depth < MaxSplitDepth;
        if (maySplit && sag > criteria.MaxBoundaryDeviation)
        {
            return (splitAt, sag);
        }

        if (maySplit && surface.Analytic is not AnalyticPlane && IsTooLongForSurface(chord))
        {
            return (chord.Range.Middle, sag);
        }

        return (null, Math.Max(sag, chord.SagAtEnds));
    }

    /// <summary>Whether the image of the straight line in (u, v) is far from a chord, or the normal turns too much along it.</summary>
    private bool IsTooLongForSurface(in Chord chord)
    {
        (BoundaryVertex from, BoundaryVertex to) = (chord.From, chord.To);
        Uv middle = 0.5 * (from.Uv + to.Uv);
        if (chord.DistanceTo(surface.PointAt(middle)) > criteria.MaxBoundaryDeviation)
        {
            return true;
        }

        bool mayTwist = TurnsTooMuch(from.Normal, to.Normal)
            && from.Point.DistanceTo(to.Point) > LeastTwistedLength * criteria.MaxDeviation;
        if (!mayTwist)
        {
            return false;
        }

        // An end on a crease may have the normal of the other side.
        UvBox cell = surface.SmoothCellOf(middle);
        return TurnsTooMuch(surface.NormalAt(cell.Clamp(from.Uv)), surface.NormalAt(cell.Clamp(to.Uv)));
    }

    private bool TurnsTooMuch(Vec3 one, Vec3 other) => (one - other).Length > criteria.MaxNormalDistance;
}
