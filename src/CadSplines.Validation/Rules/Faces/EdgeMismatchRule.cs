namespace CadSplines.Validation.Rules;

/// <summary>
/// An edge whose stated 3D curve is not where its pcurve puts it, so that programs which prefer the one and the other build different
/// faces. One finding for each face, at the worst place.
/// </summary>
/// <remarks>Each form is measured against all of the other, since writers need not cut the two at the same places.</remarks>
internal sealed class EdgeMismatchRule() : FaceRule("edge-mismatch", Quantity.Length, "G-FA-EG")
{
    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) =>
        entity is FaceEntity face ? Check(face, index, context) : [];

    private static IEnumerable<(Point3 Point, double Miss)> MissesOfTrims(TrimmedSurface face, double threshold)
    {
        TrimEdge[] edges = [.. face.Loops.SelectMany(loop => loop.Edges).Where(edge => edge.SpaceCurve is not null)];
        return edges.Select(new EdgeComparison(face, edges, threshold).Worst);
    }

    /// <summary>The edges of a stated body, for a face that does not hold their curves itself.</summary>
    private static IEnumerable<(Point3 Point, double Miss)> MissesOfBodyEdges(int index, double threshold, RuleContext context)
    {
        if (context.Bodies.ShellOf(index) is not { Body.Origin: not null })
        {
            return [];
        }

        Face face = context.Bodies.FaceOf(index)!;
        return face.Coedges.Select(coedge => coedge.Edge?.StatedCurve).OfType<NurbsCurve>().Distinct().Select(Worst);

        (Point3, double) Worst(NurbsCurve curve)
        {
            (double at, double miss) =
                SampledMaximum.Along(curve, t => face.Geometry.Boundary.Index.DistanceBeyond(curve.PointAt(t), threshold));
            return (curve.PointAt(at), miss);
        }
    }

    private IEnumerable<Finding> Check(FaceEntity entity, int index, RuleContext context)
    {
        double threshold = FitThreshold(context);
        bool hasAllCurves = entity.Face.Loops.All(loop => loop.Edges.All(edge => edge.SpaceCurve is not null));
        (Point3 Point, double Miss)[] misses = [.. MissesOfTrims(entity.Face, threshold).Where(worst => worst.Miss > threshold)];
        if (misses.Length == 0 && !hasAllCurves)
        {
            misses = [.. MissesOfBodyEdges(index, threshold, context).Where(worst => worst.Miss > threshold)];
        }

        if (misses.Length == 0)
        {
            yield break;
        }

        (Point3 point, double miss) = misses.OrderByDescending(worst => worst.Miss).First();
        string which = misses.Length == 1 ? "An edge's curve in space is" : Invariant($"The curves in space of {misses.Length} edges are");
        string message = Invariant($"{which} up to {miss:G4} from the border that the curves in (u, v) give on the surface.");
        SurfacePoint foot = entity.Surface.ClosestPoint(point);
        yield return Found(Severity.Warning, message, entity, new Uv(foot.U, foot.V), miss, threshold) with { Position = point };
    }

    /// <summary>Compares the two forms of those edges of a face that have both. Distances within the threshold count as 0.</summary>
    private sealed class EdgeComparison(TrimmedSurface face, TrimEdge[] edges, double threshold)
    {
        private BoxTree SpaceCurveBoxes => field ??= new BoxTree(edges.Select(edge => edge.SpaceCurve!.Net.Box));

        public (Point3 Point, double Miss) Worst(TrimEdge edge)
        {
            NurbsCurve pcurve = edge.Curve, spaceCurve = edge.SpaceCurve!;
            (double s, double offPcurves) =
                SampledMaximum.Along(spaceCurve, t => face.StatedBoundary.Index.DistanceBeyond(spaceCurve.PointAt(t), threshold));
            (double t, double offSpaceCurves) =
                SampledMaximum.Along(pcurve, t => DistanceFromSpaceCurves(OnSurface(t), spaceCurve, pcurve.Domain.FractionOf(t)));
            return offPcurves >= offSpaceCurves ? (spaceCurve.PointAt(s), offPcurves) : (OnSurface(t), offSpaceCurves);

            Point3 OnSurface(double t) => face.Surface.PointAt(pcurve.UvAt(t));
        }

        /// <summary>Tries the cheapest first: the edge's own curve at the same fraction, then all of it, then the other curves.</summary>
        private double DistanceFromSpaceCurves(Point3 point, NurbsCurve own, double fraction)
        {
            if (own.PointAt(own.Domain.At(fraction)).DistanceTo(point) <= threshold || own.ClosestPoint(point).Distance <= threshold)
            {
                return 0;
            }

            double distance = SpaceCurveBoxes.LeastDistance(point, i => edges[i].SpaceCurve!.ClosestPoint(point).Distance);
            return distance <= threshold ? 0 : distance;
        }
    }
}
