namespace CadSplines.Topology;

/// <summary>How exactly a built face follows its stated edges. It is measured on the face, so a file's resolution plays no part.</summary>
internal sealed class FaceTolerance
{
    /// <summary>As for a seam: a few times the accuracy to which pcurves are fitted, as a fraction of the face's size.</summary>
    private const double LeastFraction = 10 * SurfaceTolerance.Relative;

    public FaceTolerance(StatedFace face, PendingCoedge[] coedges)
    {
        Box3 ofEdges = Box3.Empty;
        for (int i = 0; i < face.Coedges.Count; i++)
        {
            ofEdges = ofEdges.Union(face.Coedges[i].Curve.Net.Box);
        }

        ControlNet surface = face.Parts[0].Surface.Net;
        Size = ofEdges.Diagonal > surface.DefaultTolerance ? ofEdges.Diagonal : surface.Box.Diagonal;
        Least = (LeastFraction * Size) + surface.Resolution;

        // Two points that should be one may each be off by the misfit, in opposite directions.
        double apart = 0, widestGap = SpaceCurveMatcher.RelativeTolerance * Size;
        foreach (PendingCoedge coedge in coedges)
        {
            apart = Math.Max(apart, 2 * MisfitOf(coedge));
        }

        Value = Least + Math.Min(apart, widestGap);
        Reach = Least + Math.Max(apart, widestGap);
    }

    /// <summary>The diagonal of a box round the face's edges, or round its surface if it has none.</summary>
    public double Size { get; }

    /// <summary>The tolerance of a face that has no gaps.</summary>
    public double Least { get; }

    /// <summary>The distance within which the face cannot tell two points of its boundary apart.</summary>
    public double Value { get; }

    /// <summary>How far a trim may lie from the edge that it is taken for.</summary>
    public double Reach { get; }

    private static double MisfitOf(PendingCoedge coedge) => coedge switch
    {
        { SpaceCurve: { } curve } => Math.Max(curve.StartPoint.DistanceTo(coedge.Image.Start), curve.EndPoint.DistanceTo(coedge.Image.End)),
        { Origin: EdgeOrigin.Gap } => coedge.Image.Start.DistanceTo(coedge.Image.End),
        _ => 0,
    };
}
