namespace CadSplines.Benchmarks;

/// <summary>Evaluation, closest points and edits, on a curve of 100 control points and a surface of 20 by 20.</summary>
internal static class KernelContests
{
    private const int Million = 1_000_000, Many = 200_000, Queries = 500;

    /// <summary>A peer's distance that is larger by this much belongs to another local minimum, not to a looser convergence.</summary>
    private const double MissDistance = 1e-6;

    public static IEnumerable<Contest> All(OpenCascade occt)
    {
        yield return Ordered(occt, 3) with { Goal = 6 };
        yield return Scattered(occt, 3) with { Goal = 4 };
        yield return Grid(occt, 3) with { Goal = 15 };
        yield return ClosestOnCurve(occt, 3) with { Goal = 20 };
        yield return ClosestOnSurface(occt, 3) with { Goal = 10 };
        foreach (Contest contest in Others(occt))
        {
            yield return contest;
        }

        foreach (Func<OpenCascade, int, Contest> make in new[] { Ordered, Scattered, Grid, ClosestOnCurve, ClosestOnSurface })
        {
            foreach (int degree in new[] { 2, 5, 9 })
            {
                yield return make(occt, degree);
            }
        }
    }

    private static IEnumerable<Contest> Others(OpenCascade occt)
    {
        NurbsCurve curve = Workloads.Curve();
        NurbsSurface surface = Workloads.Surface();
        double[] ts = Workloads.Ordered(curve.Domain, Many), us = Workloads.Ordered(surface.DomainU, 400);
        Vec3[] slopes = new Vec3[ts.Length], normals = new Vec3[us.Length * us.Length];
        yield return new("Curve derivative, ordered", ts.Length, Entrant.Ours(Derivatives, Flat), occt.On(curve, "derivatives", ts));
        yield return new("Surface normal, on a grid", normals.Length, Entrant.Ours(Normals, Flat), occt.On(surface, "normals", us));

        double[] added = [.. Workloads.Scattered(curve.Domain, 100).Order()];
        yield return new("Refine by 100 knots", 1, Entrant.Ours(() => curve.Refine(added), Flat), occt.On(curve, "refine", added));
        yield return new("Elevate the degree by 1", 1, Entrant.Ours(() => curve.ElevateDegree(), Flat), occt.On(curve, "elevate", [1]));

        Vec3[] Derivatives()
        {
            for (int i = 0; i < ts.Length; i++)
            {
                slopes[i] = curve.DerivativeAt(ts[i]);
            }

            return slopes;
        }

        Vec3[] Normals()
        {
            for (int k = 0; k < normals.Length; k++)
            {
                normals[k] = surface.NormalAt(us[k / us.Length], us[k % us.Length]);
            }

            return normals;
        }
    }

    private static Contest Ordered(OpenCascade occt, int degree)
    {
        NurbsCurve curve = Workloads.Curve(degree);
        double[] ts = Workloads.Ordered(curve.Domain, Million);
        Point3[] points = new Point3[ts.Length];
        Entrant[] rhino = degree == 3 ? [OpenNurbs.PointsAt(curve, ts)] : [];
        return new($"`PointsAt`, ordered, degree {degree}", ts.Length, Entrant.Ours(Work, Flat), [occt.On(curve, "points", ts), .. rhino]);

        Point3[] Work()
        {
            curve.PointsAt(ts, points);
            return points;
        }
    }

    private static Contest Scattered(OpenCascade occt, int degree)
    {
        NurbsCurve curve = Workloads.Curve(degree);
        double[] ts = Workloads.Scattered(curve.Domain, Many);
        Point3[] points = new Point3[ts.Length];
        Entrant[] rhino = degree == 3 ? [OpenNurbs.PointsAt(curve, ts)] : [];
        return new($"`PointAt`, at random, degree {degree}", ts.Length, Entrant.Ours(Work, Flat), [occt.On(curve, "points", ts), .. rhino]);

        Point3[] Work()
        {
            for (int i = 0; i < ts.Length; i++)
            {
                points[i] = curve.PointAt(ts[i]);
            }

            return points;
        }
    }

    private static Contest Grid(OpenCascade occt, int degree)
    {
        NurbsSurface surface = Workloads.Surface(degree);
        double[] ts = Workloads.Ordered(surface.DomainU, 1000);
        Point3[] points = new Point3[Million];
        return new($"`PointsOnGrid`, 1000 by 1000, degree {degree}", Million, Entrant.Ours(Work, Flat), occt.On(surface, "grid", ts));

        Point3[] Work()
        {
            surface.PointsOnGrid(ts, ts, points);
            return points;
        }
    }

    private static Contest ClosestOnCurve(OpenCascade occt, int degree)
    {
        NurbsCurve curve = Workloads.Curve(degree);
        Point3[] points = Workloads.PointsAround(curve.Bounds(), Queries);
        Entrant ours = Entrant.Ours(() => Array.ConvertAll(points, point => curve.ClosestPoint(point).Distance), distances => distances);
        Entrant peer = occt.On(curve, "closest", Flat(points));
        return new($"Closest point on the curve, degree {degree}", Queries, ours, peer) { Check = NoneNearer };
    }

    private static Contest ClosestOnSurface(OpenCascade occt, int degree)
    {
        NurbsSurface surface = Workloads.Surface(degree);
        Point3[] points = Workloads.PointsAround(surface.Bounds(), Queries);
        Entrant ours = Entrant.Ours(() => Array.ConvertAll(points, point => surface.ClosestPoint(point).Distance), distances => distances);
        Entrant peer = occt.On(surface, "closest", Flat(points));
        return new($"Closest point on the surface, degree {degree}", Queries, ours, peer) { Check = NoneNearer };
    }

    /// <summary>
    /// Our distances are to points of the geometry. So where a peer's is larger the peer has missed, and where it is less we have.
    /// </summary>
    private static string NoneNearer(double[] ours, double[] theirs)
    {
        Contest.Within(Contest.RoundOff)(ours, [.. ours.Zip(theirs, Math.Min)]);
        return $"The peer misses {ours.Where((distance, i) => theirs[i] > distance + MissDistance).Count()} of {ours.Length}";
    }

    private static IEnumerable<double> Flat(Point3[] points) => points.SelectMany(point => new[] { point.X, point.Y, point.Z });

    private static IEnumerable<double> Flat(Vec3[] vectors) => vectors.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z });

    private static IEnumerable<double> Flat(NurbsCurve curve) => Flat(curve.ControlPoints.ToArray());
}
