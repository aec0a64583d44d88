namespace CadSplines;

/// <summary>The closest point of a face: the surface's own if the face has it, or else on a loop, or at another minimum inside.</summary>
internal static class FaceClosestPoint
{
    /// <summary>The units in the last place that a coefficient of the squared distance may lose.</summary>
    private const double RoundOffSteps = 64;

    public static SurfacePoint Of(TrimmedSurface face, Point3 point)
    {
        SurfacePoint whole = face.Surface.ClosestPoint(point);
        if (!face.IsTrimmed || face.Region.Contains(whole.U, whole.V))
        {
            return whole;
        }

        SurfacePoint best = OnLoops(face, point);
        double square = best.Distance * best.Distance, size = face.Surface.Net.Box.Diagonal;
        IEnumerable<BezierPatch> near = face.Patches.Where(patch => patch.Box.DistanceTo(point) < best.Distance);
        double roundOff = RoundOffSteps * Real.Epsilon * (square + (size * size));
        IEnumerable<BezierPatch> squaredDistance = near.Select(patch => SquaredDistance(patch, point));
        if (InteriorMinimum.Of(squaredDistance, face.Region, square, roundOff).Place is not { } place)
        {
            return best;
        }

        // The square has half the digits of a small distance; Newton's method restores the rest.
        SurfacePoint polished = face.Surface.ClosestPointNear(point, place.U, place.V);
        SurfacePoint inner = face.Region.Contains(polished.U, polished.V) ? polished : At(face.Surface, place, point);
        return inner.Distance < best.Distance ? inner : best;
    }

    private static SurfacePoint OnLoops(TrimmedSurface face, Point3 point)
    {
        MinHeap<ArcOnSurface> nearestFirst = new();
        foreach (ArcOnSurface arc in face.Boundary.SpaceArcs)
        {
            nearestFirst.Push(arc.Curve.Net.Box.DistanceTo(point), arc);
        }

        SurfacePoint best = At(face.Surface, face.Boundary.SpaceArcs[0].Arc.Start, point);
        while (nearestFirst.Count > 0 && nearestFirst.LeastKey < best.Distance)
        {
            (TrimArc arc, NurbsCurve curve) = nearestFirst.Pop();
            SurfacePoint found = At(face.Surface, arc.UvAt(curve.ClosestPoint(point).Parameter), point);
            best = found.Distance < best.Distance ? found : best;
        }

        return best;
    }

    private static SurfacePoint At(NurbsSurface surface, Uv uv, Point3 from)
    {
        (double u, double v) = surface.Domain.Clamp(uv);
        Point3 point = surface.PointAt(u, v);
        return new SurfacePoint(u, v, point, point.DistanceTo(from));
    }

    /// <summary>|A − w P|² over w², as a patch of twice the degrees.</summary>
    private static BezierPatch SquaredDistance(BezierPatch patch, Point3 point)
    {
        int p = patch.DegreeU, q = patch.DegreeV;
        double[] inU = Bernstein.Binomials(p), inV = Bernstein.Binomials(q);
        double[] outU = Bernstein.Binomials(2 * p), outV = Bernstein.Binomials(2 * q);

        // Coefficients that carry their binomials multiply by convolution.
        Lane4 shift = Lane4.Of(patch.Origin - point, 0);
        Lane4[] scaled = [.. patch.Points.Select((lane, k) => (lane + (shift * lane.W)) * (inU[k / (q + 1)] * inV[k % (q + 1)]))];
        Lane4[] square = new Lane4[outU.Length * outV.Length];
        for (int m = 0; m < scaled.Length; m++)
        {
            for (int n = 0; n < scaled.Length; n++)
            {
                int i = (m / (q + 1)) + (n / (q + 1));
                int j = (m % (q + 1)) + (n % (q + 1));
                square[(i * outV.Length) + j] +=
                    new Lane4(scaled[m].Xyz.Dot(scaled[n].Xyz), 0, 0, scaled[m].W * scaled[n].W) * (1 / outU[i] / outV[j]);
            }
        }

        return patch with { Points = square, DegreeU = 2 * p, DegreeV = 2 * q };
    }
}
