namespace CadSplines.Validation.Comparison;

/// <summary>How one face of a <see cref="FaceGroup"/> lies on the other model's faces in it, measured by sampling.</summary>
/// <remarks>
/// Samples inside a face would miss a small piece that the other model lacks. Its rim gives it away: each point of a face's boundary must
/// be on a boundary in the other model too, or else on a cut, which is the boundary of a second piece as well.
/// </remarks>
/// <param name="Distance">The largest distance of what is within reach.</param>
/// <param name="Surplus">A face of either model that goes on where the other model's end, and a point at which it does.</param>
internal readonly record struct Coverage(double Distance, (MatchItem Face, Point3 Point)? Surplus = null)
{
    public static Coverage Of(int face, FaceSet own, FaceSet others)
    {
        MatchItem item = own.Items[face];
        double accuracy = Deviation.Accuracy(item.Owner.Tolerance, 0);
        FaceDistance distance = new(accuracy, item.Owner.Tolerance, limit: own.Reach);

        // A search ends at the first sample beyond reach.
        Point3 last = default;
        double ofInterior = distance.FromInterior(own[face], point => others.DistanceTo(last = point, accuracy));
        if (ofInterior > own.Reach)
        {
            return new Coverage(0, (item, last));
        }

        double ofBoundary = distance.FromBoundary(own[face], point => AsBoundaryOrCut(last = point));
        if (ofBoundary > own.Reach)
        {
            MatchItem surplus = others.Holding(last).Select(other => others.Items[other]).FirstOrDefault() ?? item;
            return new Coverage(ofInterior, (surplus, last));
        }

        return new Coverage(Math.Max(ofInterior, ofBoundary));

        double AsBoundaryOrCut(Point3 point)
        {
            double asBoundary = others.DistanceToBoundary(point);
            if (asBoundary <= accuracy)
            {
                return asBoundary;
            }

            double asCut = Math.Max(own.DistanceToBoundary(point, except: face), others.DistanceTo(point, accuracy));
            return Math.Min(asBoundary, asCut);
        }
    }
}
