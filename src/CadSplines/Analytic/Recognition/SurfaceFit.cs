namespace CadSplines;

/// <summary>Fits each kind of analytic surface to samples, in their coordinates. Whether it fits well is for the caller to judge.</summary>
/// <remarks>
/// The normals of a surface of revolution meet its axis, which gives the axis by linear algebra (Pottmann and Randrup). About that axis
/// the points lie on a line or a circle. Nothing depends on how the surface is parameterised.
/// </remarks>
internal sealed class SurfaceFit(SurfaceSamples samples)
{
    /// <summary>Rounded control points disturb normals far more than points. For a miss in this range the axis is corrected.</summary>
    private static readonly Interval _improvableMiss = new(1e-14, 1e-3);

    private const int GaussNewtonSteps = 3;

    /// <summary>A step that leaves more than this fraction of the miss has reached the surface's own distance from the form.</summary>
    private const double StalledFraction = 0.5;

    /// <summary>The step of a difference quotient: about the square root of the round-off.</summary>
    private const double DifferenceStep = 1e-7;

    /// <summary>An axis can be shifted and tilted in two directions each.</summary>
    private const int FreedomsOfAxis = 4;

    private Point3[] Points => samples.Points;

    private Vec3[] Normals => samples.Normals;

    /// <summary>The best surface of each kind, the simplest first. Each is fitted only when it is asked for.</summary>
    public IEnumerable<AnalyticSurface> Candidates() =>
        new Func<AnalyticSurface?>[] { Plane, Cylinder, Cone, Sphere, Torus }.Select(fit => fit()).OfType<AnalyticSurface>();

    private static Frame Moved(Frame axis, double[] step)
    {
        Point3 origin = axis.Origin + (step[0] * axis.X) + (step[1] * axis.Y);
        Vec3 tilted = axis.Z + (step[2] * axis.X) + (step[3] * axis.Y);
        return tilted.TryNormalize(out Vec3 z) ? Frame.About(origin, z, axis.X) ?? axis : axis;
    }

    private AnalyticPlane? Plane()
    {
        // Across a thin strip the normals tell the plane better, and otherwise the points do.
        Vec3?[] normals = [SmallFits.MostPerpendicular(Points.Select(point => point - Point3.Origin)), Normals[0]];
        return normals.OfType<Vec3>()
            .Select(normal => new AnalyticPlane(Frame.About(Point3.Origin, normal.Dot(Normals[0]) < 0 ? -normal : normal)))
            .OrderBy(samples.DistanceFrom)
            .First();
    }

    private AnalyticSurface? Cylinder() => Revolved(SmallFits.MostPerpendicular(Normals), CylinderAbout);

    /// <summary>A cone's normals all make one angle with its axis.</summary>
    private AnalyticSurface? Cone() => Revolved(SmallFits.MostPerpendicular(Normals.Select(normal => normal - Normals[0])), ConeAbout);

    private AnalyticSphere Sphere()
    {
        (Point3 centre, double radius) = SmallFits.Sphere(Points);
        return new AnalyticSphere(Frame.About(centre, Vec3.UnitZ), radius);
    }

    /// <summary>The normals' moments p × n are a linear function of n along the axis, so what such a fit leaves is across it.</summary>
    private AnalyticSurface? Torus()
    {
        Vec3[] moments = [.. Points.Select((point, i) => (point - Point3.Origin).Cross(Normals[i]))];
        Vec3 x = Regression(moment => moment.X), y = Regression(moment => moment.Y), z = Regression(moment => moment.Z);
        IEnumerable<Vec3> rests = Normals.Select((normal, i) => moments[i] - new Vec3(x.Dot(normal), y.Dot(normal), z.Dot(normal)));
        return Revolved(SmallFits.MostPerpendicular(rests), TorusAbout);

        Vec3 Regression(Func<Vec3, double> component)
        {
            double[] factors = SmallFits.Solve(3, Normals.Select((normal, i) => (SmallFits.Components(normal), component(moments[i]))));
            return new Vec3(factors[0], factors[1], factors[2]);
        }
    }

    private AnalyticSurface? Revolved(Vec3? direction, Func<Frame, AnalyticSurface> about)
    {
        if (direction is not Vec3 z)
        {
            return null;
        }

        Frame axis = AxisAlong(z);
        AnalyticSurface best = about(axis);
        double miss = samples.DistanceFrom(best);
        for (int step = 0; step < GaussNewtonSteps && _improvableMiss.Contains(miss); step++)
        {
            axis = Corrected(axis, about);
            AnalyticSurface next = about(axis);
            double nextMiss = samples.DistanceFrom(next);
            bool isConverging = nextMiss < StalledFraction * miss;
            (best, miss) = nextMiss < miss ? (next, nextMiss) : (best, miss);
            if (!isConverging)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The line of a direction that the normals meet: (p − a) · (n × z) = 0 for a point a of it.</summary>
    private Frame AxisAlong(Vec3 z)
    {
        Frame frame = Frame.About(Point3.Origin, z);
        double[] place = SmallFits.Solve(2, Points.Select((point, i) =>
        {
            Vec3 tangent = Normals[i].Cross(z);
            return (new[] { tangent.Dot(frame.X), tangent.Dot(frame.Y) }, tangent.Dot(point - Point3.Origin));
        }));
        return frame with { Origin = Point3.Origin + (place[0] * frame.X) + (place[1] * frame.Y) };
    }

    /// <summary>One Gauss-Newton step on the points' distances. Only the axis is varied: the profile is fitted anew about each.</summary>
    private Frame Corrected(Frame axis, Func<Frame, AnalyticSurface> about)
    {
        AnalyticSurface present = about(axis);
        AnalyticSurface[] varied = [.. Enumerable.Range(0, FreedomsOfAxis).Select(Varied)];
        return Moved(axis, SmallFits.Solve(FreedomsOfAxis, Points.Select(point =>
        {
            double distance = present.SignedDistanceTo(point);
            return (Array.ConvertAll(varied, other => (other.SignedDistanceTo(point) - distance) / DifferenceStep), -distance);
        })));

        AnalyticSurface Varied(int freedom)
        {
            double[] step = new double[FreedomsOfAxis];
            step[freedom] = DifferenceStep;
            return about(Moved(axis, step));
        }
    }

    private AnalyticCylinder CylinderAbout(Frame axis) => new(axis, Points.Average(axis.RadiusOf));

    /// <summary>The ruling is the principal axis of the profile's points.</summary>
    private AnalyticCone ConeAbout(Frame axis)
    {
        Point3[] profile = ProfileAbout(axis);
        Point3 middle = SurfaceSamples.Mean(profile);
        Vec3[] offsets = Array.ConvertAll(profile, point => point - middle);
        double mixed = offsets.Sum(offset => offset.X * offset.Z);
        double excess = offsets.Sum(offset => (offset.Z * offset.Z) - (offset.X * offset.X));
        double halfAngle = Math.Atan2(2 * mixed, excess) / 2;
        Frame frame = Frame.About(axis.Origin + (middle.Z * axis.Z), halfAngle < 0 ? -axis.Z : axis.Z);
        return new AnalyticCone(frame, middle.X, Math.Abs(halfAngle));
    }

    private AnalyticTorus TorusAbout(Frame axis)
    {
        (Point3 centre, double radius) = SmallFits.Sphere(ProfileAbout(axis));
        return new AnalyticTorus(axis with { Origin = axis.Origin + (centre.Z * axis.Z) }, centre.X, radius);
    }

    /// <summary>The points turned about an axis into its XZ plane.</summary>
    private Point3[] ProfileAbout(Frame axis) =>
        Array.ConvertAll(Points, point => new Point3(axis.RadiusOf(point), 0, axis.HeightOf(point)));
}
