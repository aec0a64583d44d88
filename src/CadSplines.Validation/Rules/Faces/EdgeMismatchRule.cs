namespace CadSplines.Validation.Rules;

/// <summary>
/// An edge whose stated curve in space is not where its curve in (u, v) puts it, so that programs which prefer the one and the other
/// build different faces. One finding for each face, at the worst place.
/// </summary>
/// <remarks>Each form is measured against all of the other, since writers need not cut the two at the same places.</remarks>
internal sealed class EdgeMismatchRule() : FaceRule("edge-mismatch", Quantity.Length, "G-FA-EG")
{
    protected override IEnumerable<Finding> Check(FaceEntity entity, int index, RuleContext context)
    {
        TrimEdge[] edges = [.. entity.Face.Loops.SelectMany(loop => loop.Edges).Where(edge => edge.SpaceCurve is not null)];
        if (edges.Length == 0)
        {
            yield break;
        }

        (NurbsSurface surface, Outline outline, double threshold) = (entity.Surface, Outline.Of(index, context), Fit(context));
        Lazy<BoxTree> boxes = new(() => new(edges.Select(edge => edge.SpaceCurve!.Net.Box)));
        (Point3 Point, double Miss)[] misses = [.. edges.Select(Worst).Where(worst => worst.Miss > threshold)];
        if (misses.Length > 0)
        {
            (Point3 point, double miss) = misses.OrderByDescending(worst => worst.Miss).First();
            string which =
                misses.Length == 1 ? "An edge's curve in space is" : Invariant($"The curves in space of {misses.Length} edges are");
            string message = Invariant($"{which} up to {miss:G4} from the border that the curves in (u, v) give on the surface.");
            SurfacePoint foot = surface.ClosestPoint(point);
            yield return Found(Severity.Warning, message, entity, new Point3(foot.U, foot.V, 0), miss, threshold) with { Position = point };
        }

        (Point3 Point, double Miss) Worst(TrimEdge edge)
        {
            (NurbsCurve curve, NurbsCurve stated) = (edge.Curve, edge.SpaceCurve!);
            (double s, double away) = Peak.Along(stated, t => outline.Index.DistanceBeyond(stated.PointAt(t), threshold));
            (double t, double back) =
                Peak.Along(curve, t => FromStated(surface.Lift(curve.PointAt(t)), stated, curve.Domain.FractionOf(t)));
            return away >= back ? (stated.PointAt(s), away) : (surface.Lift(curve.PointAt(t)), back);
        }

        // The distance to the nearest stated curve, or 0 if it is within the threshold.
        double FromStated(Point3 point, NurbsCurve own, double fraction)
        {
            double distance = own.PointAt(own.Domain.At(fraction)).DistanceTo(point);
            distance = distance <= threshold ? distance : own.ClosestPoint(point).Distance;
            return distance <= threshold || boxes.Value.Any(new Box3(point, point).Inflate(distance), i =>
                (distance = Math.Min(distance, edges[i].SpaceCurve!.ClosestPoint(point).Distance)) <= threshold) ? 0 : distance;
        }
    }
}
