namespace CadSplines.Topology;

/// <summary>The moments of the cones from the origin to the ruled strips that would close the gaps between a shell's faces.</summary>
/// <remarks>
/// Without them the flux through the gaps is lost, and a volume depends on the origin. They also say how well the faces define it.
/// Moving a face by d changes the volume by ½ ∮ r · (dr × d), and opens a gap of |dr × d|. Twice that bound is taken as the error.
/// </remarks>
internal static class GapMoments
{
    /// <summary>Spans end at the knots of the pcurve, between which a fitted one strays from its mate once or twice.</summary>
    private const int SamplesPerSpan = 3;

    /// <summary>The strips from one use of an edge to each other use.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="runsAgainst">Whether a use runs against the edge once its face is turned outwards. Half of them must.</param>
    /// <param name="frame">The frame of the moments.</param>
    public static MomentEstimate Along(Edge edge, Func<Coedge, bool> runsAgainst, MomentFrame frame)
    {
        Coedge finest = edge.Coedges.Aggregate((best, use) => use.Image.Spans.Length > best.Image.Spans.Length ? use : best);
        return MomentEstimate.Sum(
            from use in edge.Coedges
            where use != finest
            select Between(finest.Image, use.Image, sense: runsAgainst(use) == finest.IsReversed ? -1 : 1, frame));
    }

    /// <summary>The hole that the strips leave at a vertex is within its tolerance. It counts towards the error alone.</summary>
    public static MomentEstimate At(Vertex vertex, MomentFrame frame)
    {
        double radius = vertex.Tolerance / frame.Unit;
        return new MomentEstimate(default, ErrorOf(frame.PositionOf(vertex.Point), Math.PI * radius * radius));
    }

    private static MomentEstimate Between(TrimImage image, TrimImage other, double sense, MomentFrame frame)
    {
        GaussRule rule = GaussRule.Of(SamplesPerSpan);
        Moments sum = default;
        double error = 0;
        foreach (BoundarySpan span in image.Spans)
        {
            for (int node = 0; node < rule.Nodes.Length; node++)
            {
                Point3 point = span.PointAt(rule.Nodes[node]);
                Vec3 gap = (other.Nearest(point).Point - point) / frame.Unit;
                Vec3 step = rule.Weights[node] / frame.Unit * span.Chord;
                Vec3 middle = frame.PositionOf(point) + (gap / 2), area = sense * gap.Cross(step);
                sum += Moments.OfCone(middle, area);
                error += ErrorOf(middle, area.Length);
            }
        }

        return new MomentEstimate(sum, error);
    }

    /// <summary>The frame's unit is only sampled, and beyond it the second moments outgrow the volume.</summary>
    private static double ErrorOf(Vec3 position, double area) => area * position.Length * Math.Max(1, position.LengthSquared);
}
