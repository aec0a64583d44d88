namespace CadSplines.Topology;

/// <summary>A face in <see cref="ShellTables"/>.</summary>
/// <param name="Geometry">The trimmed surface.</param>
/// <param name="Loops">The loops of its clipped <see cref="FaceBoundary"/>, in which a trim may be cut into several coedges.</param>
internal sealed record FaceRow(TrimmedSurface Geometry, CoedgeRow[][] Loops)
{
    /// <summary>The face with its normal turned round, and its loops running the other way.</summary>
    public FaceRow Flip() => new(Geometry.Flip(), Array.ConvertAll(Loops, Reverse));

    private CoedgeRow[] Reverse(CoedgeRow[] loop)
    {
        CoedgeRow[] reversed = new CoedgeRow[loop.Length];
        for (int i = 0; i < loop.Length; i++)
        {
            (NurbsCurve pcurve, _, int? edge, bool isReversed) = loop[i];
            int end = loop[(i + 1) % loop.Length].Start;
            NurbsCurve flipped = Pcurves.Flip(pcurve, Geometry.SumOfEndsInU);
            reversed[^(i + 1)] = new CoedgeRow(flipped, end, edge, edge is not null && !isReversed);
        }

        return reversed;
    }
}
