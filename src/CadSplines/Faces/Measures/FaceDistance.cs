using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>The two-sided (Hausdorff) distance between two faces, and that between their boundaries, measured by sampling.</summary>
/// <remarks>
/// The boundaries count on their own, since the rim of a hole that was filled or moved away still lies on the other face. Seams and
/// singular trims do not count: they may lie anywhere. The cost follows the part of a surface that the face uses, not the whole.
/// </remarks>
/// <param name="accuracy">Distances below this are not refined.</param>
/// <param name="tolerance">A trim that is a seam or a point to within this does not count either.</param>
/// <param name="limit">The search stops at the first distance above this, for a caller who only asks whether faces coincide.</param>
internal sealed class FaceDistance(double accuracy, double tolerance = 0, double limit = double.PositiveInfinity)
{
    private const int SamplesPerSpan = 4;
    private const int SamplesAcrossFace = 8;
    private const int MostSamplesAcrossPatch = 6;

    /// <summary>Narrows the place of the largest distance to 1/4096 of the samples' spacing.</summary>
    private const int Halvings = 12;

    /// <summary>Points all over a face, however narrow: evenly spaced on the parts inside it of evenly spaced isocurves.</summary>
    public static IEnumerable<Uv> InteriorPoints(TrimmedSurface face) =>
        from u in Spread(face.Region.Box.U, SamplesAcrossFace)
        from inside in face.IntervalsInside(U, u)
        from v in Spread(inside, SamplesAcrossFace)
        select new Uv(u, v);

    /// <param name="first">One face.</param>
    /// <param name="second">The other.</param>
    /// <param name="surfacesAgree">Whether the surfaces are known to agree, so that they need not be sampled patch by patch.</param>
    public double Between(TrimmedSurface first, TrimmedSurface second, bool surfacesAgree = false)
    {
        Func<double>[] measures =
        [
            () => FromBoundary(first, second.Boundary.Index.DistanceTo),
            () => FromBoundary(second, first.Boundary.Index.DistanceTo),
            () => FromInterior(first, point => second.ClosestPoint(point).Distance, surfacesAgree),
            () => FromInterior(second, point => first.ClosestPoint(point).Distance, surfacesAgree),
        ];
        double farthest = 0;
        for (int i = 0; i < measures.Length && farthest <= limit; i++)
        {
            farthest = Math.Max(farthest, measures[i]());
        }

        return farthest;
    }

    /// <summary>The largest distance from a face's boundary to anything, given the distance from a point to that.</summary>
    public double FromBoundary(TrimmedSurface face, Func<Point3, double> distanceTo)
    {
        IEnumerable<BoundarySample> samples =
            from trim in face.Boundary.Trims
            where trim.Kind == TrimKind.Boundary && trim.Size > tolerance
            from span in trim.Spans
            from fraction in Spread(Interval.Unit, SamplesPerSpan)
            select new BoundarySample(trim, span, fraction, Reach: 0.5 / SamplesPerSpan);
        return Largest(samples, DistanceAt);

        double DistanceAt(BoundarySample sample)
        {
            double fraction = Interval.Unit.Clamp(sample.Fraction);
            double distance = distanceTo(sample.Span.PointAt(fraction));
            return distance > accuracy && face.Boundary.IsSeamWithin(tolerance, sample.Trim, sample.Span, fraction) ? 0 : distance;
        }
    }

    /// <summary>The same from the inside of a face.</summary>
    public double FromInterior(TrimmedSurface face, Func<Point3, double> distanceTo, bool surfacesAgree = false)
    {
        NurbsSurface surface = face.Surface;
        Uv reach = HalfSpacing(face.Region.Box, SamplesAcrossFace);

        // One point of the loops too, since a face without area has no others.
        IEnumerable<Uv> points = InteriorPoints(face).Append(face.Region.Arcs[0].Start);
        IEnumerable<InteriorSample> samples = points.Select(uv => new InteriorSample(uv, reach));
        if (!surfacesAgree)
        {
            int count = Math.Min(Math.Max(surface.DegreeU, surface.DegreeV) + 1, MostSamplesAcrossPatch);
            samples = samples.Concat(
                from patch in face.Patches
                from u in Spread(patch.DomainU, count)
                from v in Spread(patch.DomainV, count)
                select new InteriorSample(new Uv(u, v), HalfSpacing(new UvBox(patch.DomainU, patch.DomainV), count)));
        }

        return Largest(samples, sample => DistanceAt(sample.Uv));

        double DistanceAt(Uv uv) => face.Region.Contains(uv.U, uv.V) ? distanceTo(surface.PointAt(uv)) : 0;
    }

    private static IEnumerable<double> Spread(Interval range, int count) =>
        Enumerable.Range(0, count).Select(i => range.At((i + 0.5) / count));

    private static Uv HalfSpacing(UvBox box, int count) => 0.5 / count * (box.Max - box.Min);

    /// <summary>The largest distance at some samples, raised by a compass search round the best of them.</summary>
    private double Largest<T>(IEnumerable<T> samples, Func<T, double> distanceAt)
        where T : struct, ISample<T>
    {
        double largest = 0;
        T best = default;
        Consider(samples);
        for (int halving = 0; halving < Halvings && largest > accuracy && largest <= limit; halving++)
        {
            T centre = best;
            best = centre.Narrowed();
            Consider(centre.Neighbours().Select(neighbour => neighbour.Narrowed()));
        }

        return largest;

        void Consider(IEnumerable<T> candidates)
        {
            foreach (T candidate in candidates.TakeWhile(_ => largest <= limit))
            {
                double distance = distanceAt(candidate);
                if (distance > largest)
                {
                    largest = distance;
                    best = candidate;
                }
            }
        }
    }

    /// <summary>A place with a reach: half the way to the next sample.</summary>
    private interface ISample<T>
    {
        /// <summary>The same place with half the reach.</summary>
        T Narrowed();

        /// <summary>The places one reach away.</summary>
        T[] Neighbours();
    }

    private readonly record struct BoundarySample(Trim Trim, BoundarySpan Span, double Fraction, double Reach) : ISample<BoundarySample>
    {
        public BoundarySample Narrowed() => this with { Reach = Reach / 2 };

        public BoundarySample[] Neighbours() => [this with { Fraction = Fraction - Reach }, this with { Fraction = Fraction + Reach }];
    }

    private readonly record struct InteriorSample(Uv Uv, Uv Reach) : ISample<InteriorSample>
    {
        public InteriorSample Narrowed() => this with { Reach = 0.5 * Reach };

        public InteriorSample[] Neighbours() => [Moved(-Reach.U, 0), Moved(Reach.U, 0), Moved(0, -Reach.V), Moved(0, Reach.V)];

        private InteriorSample Moved(double u, double v) => this with { Uv = Uv + new Uv(u, v) };
    }
}
