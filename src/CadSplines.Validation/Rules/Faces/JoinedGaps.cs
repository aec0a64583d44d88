namespace CadSplines.Validation.Rules;

/// <summary>Measures the gaps that a shell bridges: between the coedges of an edge, and across a hole closed to a vertex.</summary>
/// <param name="bodies">The topology, which says what to measure against, so that a sound edge costs no search.</param>
/// <param name="threshold">The distance within which boundaries meet.</param>
/// <param name="boundaries">Those of all faces, by their indices in the model. They are asked for only where there is a gap.</param>
internal sealed class JoinedGaps(BodyIndex bodies, double threshold, Lazy<BoundaryTree> boundaries)
{
    /// <summary>The widest gap at each coedge of a face that has one.</summary>
    public FaceGap[] Of(int entity)
    {
        // A sliver that is closed on itself lies within a gap, and bridges none.
        if (bodies.ShellOf(entity) is not { } shell || shell is { Body: SheetBody, Shell: { IsClosed: true, Faces.Count: 1 } })
        {
            return [];
        }

        return [.. bodies.FaceOf(entity)!.Coedges.Select(coedge => WidestAt(coedge, shell)).OfType<FaceGap>()];
    }

    private FaceGap? WidestAt(Coedge coedge, PlacedShell shell)
    {
        if (coedge.Edge is not { } edge)
        {
            return AcrossHole(coedge, shell);
        }

        // Each use answers for its distance from the first, which covers the same edge.
        return coedge == edge.Coedges[0] ? null : Between(coedge, edge.Coedges[0], shell);
    }

    private FaceGap? Between(Coedge coedge, Coedge mate, PlacedShell shell)
    {
        BoundarySpan[] spans = coedge.Image.Spans;
        BoundarySample[] ends = [new(spans[0], 0, spans[0].Start, 0), new(spans[^1], 1, spans[^1].End, 0)];
        (int face, int other) = (shell.EntityOf(coedge.Face), shell.EntityOf(mate.Face));
        FaceGap? widest = null;
        foreach (BoundarySample sample in BoundarySample.Along(spans).Concat(ends))
        {
            TrimFoot foot = mate.Image.Nearest(sample.Point);
            bool isWider = foot.Distance > (widest?.Width ?? threshold) && sample.IsAcrossFrom(foot.Point);

            // The gap may hold a sliver that sewing has passed over.
            if (isWider && NearestTo(sample.Point, threshold, face, shell) is null)
            {
                widest = new FaceGap(face, other, sample.Uv, foot.Distance);
            }
        }

        return widest;
    }

    /// <summary>A gap in the face's own loop is closed to a vertex too, but that is for the rule on loops.</summary>
    private FaceGap? AcrossHole(Coedge coedge, PlacedShell shell)
    {
        double size = coedge.Image.Start.DistanceTo(coedge.Image.End);
        if (size <= threshold)
        {
            return null;
        }

        double middle = coedge.Pcurve.Domain.Middle;
        Point3 point = coedge.Image.PointAt(middle);
        IEnumerable<BoundarySpan> ofLoopGaps =
            coedge.Face.Geometry.Boundary.Trims.Where(trim => !trim.IsStated).SelectMany(trim => trim.Spans);
        int face = shell.EntityOf(coedge.Face);
        if (ofLoopGaps.Any(span => span.LeastDistanceTo(point) <= threshold) || NearestTo(point, size, face, shell) is not { } foot)
        {
            return null;
        }

        double width = foot.Point.DistanceTo(point);
        return width > threshold ? new FaceGap(face, foot.Face, coedge.Pcurve.UvAt(middle), width) : null;
    }

    /// <summary>The nearest boundary of another face of the shell, or of a lone face. A body that only touches fills no gap.</summary>
    private BoundaryTree.Foot? NearestTo(Point3 point, double reach, int face, PlacedShell shell)
    {
        return boundaries.Value.Nearest(point, reach, nearEnough: threshold, other => other != face && MayFill(bodies.ShellOf(other)));

        bool MayFill(PlacedShell? other) => other is null || other == shell || other.Shell.Faces.Count == 1;
    }
}
