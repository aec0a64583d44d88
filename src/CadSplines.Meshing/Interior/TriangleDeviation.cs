namespace CadSplines.Meshing;

/// <summary>Measures how far one triangle at a time stands off the surface.</summary>
/// <remarks>
/// Each sample is projected to its foot on the surface, so an uneven parameterisation costs no triangles. The feet of a mesh without
/// folds cover the face, so the same distances hold from the face to the mesh. Near a fold a foot could land on another part of the
/// surface, so there nothing is projected: the triangle must be close to its own part, and each side to its own curve.
/// </remarks>
internal sealed class TriangleDeviation(SampledSurface surface, MeshCriteria criteria)
{
    /// <summary>A projection that needs more steps than this is taken as the sign of a fold.</summary>
    private const int MaxProjectionSteps = 5;

    /// <summary>The length of the sum of three unit normals that are about 35° apart. With more between them, a fold is possible.</summary>
    private const double LeastNormalSum = 2.8;

    /// <summary>A projection ends within this fraction of the allowed deviation: a closer foot would change no decision.</summary>
    private const double CloseEnoughFraction = 0.5;

    /// <summary>A projection ends when cos² between offset and normal reaches this. The distance is then about 1 % too large.</summary>
    private const double ConvergedCosineSquared = 0.98;

    /// <summary>The fraction of the way to a corner over which a sample's slope is taken to go on: nearly to the next sample.</summary>
    private const double SlopeReach = 0.2;

    /// <summary>A peak above the mesh's deviation is taken to have a sample on its flank above this fraction of that.</summary>
    private const double FlankFraction = 0.65;

    /// <summary>Speeds at the corners that differ by more than this ratio show a short knot span or a heavy weight.</summary>
    private const double UnevenSpeedRatio = 4;

    /// <summary>The parts into which close sampling divides a side.</summary>
    private const int CloseParts = 8;

    private readonly SurfaceVertex[] _corners = new SurfaceVertex[3];
    private Vec3 _normalSum;

    /// <summary>The analytic surface, if the triangle covers so little of it that no projection is needed, and no peak can hide.</summary>
    private AnalyticSurface? _analytic;

    /// <summary>The samples whose slope is worth a look. Lower ones are on no flank, and higher ones split the triangle anyway.</summary>
    private Interval _telling;

    /// <summary>The rectangle between creases that holds the triangle.</summary>
    public UvBox Cell { get; private set; }

    /// <summary>Twice the area, along the triangle's normal.</summary>
    public Vec3 Cross => (this[1].Point - this[0].Point).Cross(this[2].Point - this[0].Point);

    /// <summary>Whether the triangle lies face down or stands on edge, judged by the normals at its corners.</summary>
    public bool IsFlipped => Directions.Disagree(Cross, _normalSum);

    /// <summary>Whether the corners, or any sample so far, show that the triangle is flipped or the surface may fold under it.</summary>
    public bool MayBeFolded { get; private set; }

    /// <summary>The most that the height and the slope of a sample so far suggest near it, and where that sample is.</summary>
    public (double Deviation, Uv Place) Suspected { get; private set; }

    /// <summary>Whether the surface's speed changes so much under the triangle that it may bend sharply between samples.</summary>
    public bool HasUnevenSpeed =>
        AreUneven(this[0].SpeedU, this[1].SpeedU, this[2].SpeedU) || AreUneven(this[0].SpeedV, this[1].SpeedV, this[2].SpeedV);

    public Uv Centroid => SurfaceVertex.Centroid(this[0], this[1], this[2]);

    /// <summary>A corner, counted modulo 3. Side i runs from corner i to the next.</summary>
    public ref readonly SurfaceVertex this[int corner] => ref _corners[corner % 3];

    /// <summary>Starts on a new triangle, in a mesh whose deviation so far is given.</summary>
    public void Set(in SurfaceVertex a, in SurfaceVertex b, in SurfaceVertex c, double meshDeviation)
    {
        _telling = new(FlankFraction * meshDeviation, criteria.MaxDeviation);
        (_corners[0], _corners[1], _corners[2]) = (a, b, c);
        Cell = surface.SmoothCellOf(Centroid);
        if (surface.HasCreases)
        {
            for (int i = 0; i < 3; i++)
            {
                _corners[i] = _corners[i].SeenFrom(Cell, surface);
            }
        }

        _normalSum = this[0].Normal + this[1].Normal + this[2].Normal;
        MayBeFolded = IsFlipped || _normalSum.LengthSquared < LeastNormalSum * LeastNormalSum;
        Suspected = default;
        _analytic = surface.Analytic is { } analytic && !MayBeFolded && !HasUnevenSpeed && IsShortInUv() ? analytic : null;
    }

    public double Length(int side) => this[side].Point.DistanceTo(this[side + 1].Point);

    public int LongestSide()
    {
        if (Length(2) > Math.Max(Length(0), Length(1)))
        {
            return 2;
        }

        return Length(1) > Length(0) ? 1 : 0;
    }

    /// <summary>The deviation at a fraction of the way along a side.</summary>
    public double OnSide(int side, double fraction) => MayBeFolded || surface.IsAlongCrease(this[side].Uv, this[side + 1].Uv)
        ? FromSurfaceToSide(this[side], this[side + 1], fraction)
        : AtBarycentric(side, fraction, 0);

    /// <summary>The largest deviation of a side at its quarter points and on the sampled isocurves. Its middle is left out.</summary>
    public double AlongSide(int side)
    {
        ref readonly SurfaceVertex from = ref this[side], to = ref this[side + 1];
        double worst = Math.Max(OnSide(side, 0.25), OnSide(side, 0.75));
        if (_analytic is not null)
        {
            return worst;
        }

        foreach (double u in surface.SamplesU.Between(from.Uv.U, to.Uv.U))
        {
            worst = Math.Max(worst, FromSurfaceToSide(from, to, (u - from.Uv.U) / (to.Uv.U - from.Uv.U)));
        }

        foreach (double v in surface.SamplesV.Between(from.Uv.V, to.Uv.V))
        {
            worst = Math.Max(worst, FromSurfaceToSide(from, to, (v - from.Uv.V) / (to.Uv.V - from.Uv.V)));
        }

        return worst;
    }

    /// <summary>The largest deviation at and round the centroid, and wherever two sampled isocurves cross inside the triangle.</summary>
    /// <param name="stopAbove">Sampling ends once the result exceeds this.</param>
    public double Inside(double stopAbove)
    {
        double worst = AtBarycentric(0, 0.25, 0.25);
        worst = Math.Max(worst, AtBarycentric(1, 0.25, 0.25));
        worst = Math.Max(worst, AtBarycentric(2, 0.25, 0.25));
        worst = Math.Max(worst, AtBarycentric(0, 1 / 3.0, 1 / 3.0));
        if (_analytic is not null)
        {
            return worst;
        }

        double a = this[0].Uv.U, b = this[1].Uv.U, c = this[2].Uv.U;
        foreach (double u in surface.SamplesU.Between(Math.Min(a, Math.Min(b, c)), Math.Max(a, Math.Max(b, c))))
        {
            Interval vs = RangeOfVAt(u);
            foreach (double v in surface.SamplesV.Between(vs.Start, vs.End))
            {
                if (worst > stopAbove)
                {
                    return worst;
                }

                worst = Math.Max(worst, FromSurfaceToTriangle(new(u, v)));
            }
        }

        return worst;
    }

    /// <summary>The largest deviation on a lattice that is twice as close as the usual samples. Boundary chords are left out.</summary>
    public double Closely(ReadOnlySpan<bool> isInteriorSide)
    {
        _telling = new(0, double.MaxValue);
        double worst = 0;
        for (int i = 1; i < CloseParts; i++)
        {
            for (int side = 0; side < 3; side++)
            {
                worst = Math.Max(worst, isInteriorSide[side] ? OnSide(side, (double)i / CloseParts) : 0);
            }

            for (int j = 1; i + j < CloseParts; j++)
            {
                worst = Math.Max(worst, AtBarycentric(0, (double)i / CloseParts, (double)j / CloseParts));
            }
        }

        return worst;
    }

    /// <summary>Takes a point of the surface, and measures at the triangle's point nearest to it.</summary>
    public double FromSurfaceToTriangle(Uv uv)
    {
        Jet jet = surface.At(uv);
        return DistanceToSurface(NearestOnTriangle(jet.Point), uv, jet);
    }

    private static bool AreUneven(double a, double b, double c) =>
        Math.Max(a, Math.Max(b, c)) > UnevenSpeedRatio * Math.Min(a, Math.Min(b, c));

    private static Point3 NearestOnSegment(Point3 from, Point3 to, Point3 point)
    {
        double fraction = (to - from).Dot(point - from) / (to - from).LengthSquared;
        return fraction > 0 ? Point3.Lerp(from, to, Math.Min(fraction, 1)) : from;
    }

    /// <summary>The weighted mean of three values.</summary>
    private static double Mean(double a, double weightA, double b, double weightB, double c, double weightC) =>
        a + (((weightB * (b - a)) + (weightC * (c - a))) / (weightA + weightB + weightC));

    /// <summary>Whether the triangle crosses at most one sampled isocurve each way. On an arc those are at most 30° apart.</summary>
    private bool IsShortInUv()
    {
        (Uv a, Uv b, Uv c) = (this[0].Uv, this[1].Uv, this[2].Uv);
        return Crossed(surface.SamplesU, a.U, b.U, c.U) <= 1 && Crossed(surface.SamplesV, a.V, b.V, c.V) <= 1;

        static int Crossed(double[] samples, double a, double b, double c) =>
            samples.Between(Math.Min(a, Math.Min(b, c)), Math.Max(a, Math.Max(b, c))).Length;
    }

    /// <summary>The values of v that the triangle has at a value of u strictly between its extremes.</summary>
    private Interval RangeOfVAt(double u)
    {
        double least = double.MaxValue, most = double.MinValue;
        for (int side = 0; side < 3; side++)
        {
            Uv from = this[side].Uv, to = this[side + 1].Uv;
            if ((from.U < u) != (to.U < u))
            {
                double v = Real.Lerp(from.V, to.V, (u - from.U) / (to.U - from.U));
                least = Math.Min(least, v);
                most = Math.Max(most, v);
            }
        }

        return new(least, most);
    }

    /// <summary>The deviation at the point with these barycentric coordinates for the two corners that follow a given one.</summary>
    private double AtBarycentric(int corner, double second, double third)
    {
        ref readonly SurfaceVertex a = ref this[corner], b = ref this[corner + 1], c = ref this[corner + 2];
        double first = 1 - second - third;
        if (MayBeFolded)
        {
            return FromSurfaceToTriangle(Cell.Clamp((first * a.Uv) + (second * b.Uv) + (third * c.Uv)));
        }

        Point3 point = a.Point + (second * (b.Point - a.Point)) + (third * (c.Point - a.Point));
        if (_analytic is not null)
        {
            return Math.Abs(_analytic.SignedDistanceTo(point));
        }

        // Weighting by speed finds the foot at once on a cone, and ignores the parameter that means nothing at a pole.
        double u = Mean(a.Uv.U, first * a.SpeedU, b.Uv.U, second * b.SpeedU, c.Uv.U, third * c.SpeedU);
        double v = Mean(a.Uv.V, first * a.SpeedV, b.Uv.V, second * b.SpeedV, c.Uv.V, third * c.SpeedV);
        Uv guess = Cell.Clamp(new(u, v));
        return DistanceToSurface(point, guess, surface.At(guess));
    }

    /// <summary>Takes the surface's point at a fraction of a side in (u, v), and measures at the side's point nearest to it.</summary>
    private double FromSurfaceToSide(in SurfaceVertex from, in SurfaceVertex to, double fraction)
    {
        Uv uv = Cell.Clamp(Uv.Lerp(from.Uv, to.Uv, fraction));
        Jet jet = surface.At(uv);
        Point3 nearest = NearestOnSegment(from.Point, to.Point, jet.Point);

        // A side along a crease must follow the crease itself: if it strays along the surface, no neighbour covers what it leaves out.
        return surface.IsAlongCrease(from.Uv, to.Uv) ? nearest.DistanceTo(jet.Point) : DistanceToSurface(nearest, uv, jet);
    }

    /// <summary>Carries a sample's deviation on along the tangent plane, towards the corner that is furthest from that plane.</summary>
    private void Extrapolate(double deviation, Uv uv, Point3 foot, Vec3 towardsTriangle)
    {
        double first = towardsTriangle.Dot(_corners[0].Point - foot);
        double second = towardsTriangle.Dot(_corners[1].Point - foot);
        double third = towardsTriangle.Dot(_corners[2].Point - foot);
        double atCorner = Math.Max(first, Math.Max(second, third)) / towardsTriangle.Length;
        double nearBy = deviation + (SlopeReach * (atCorner - deviation));
        if (nearBy > Suspected.Deviation)
        {
            Suspected = (nearBy, uv);
        }
    }

    private Point3 NearestOnTriangle(Point3 point)
    {
        Vec3 cross = Cross;
        Point3 nearest = this[0].Point;
        bool isOverInterior = cross.LengthSquared > 0;
        for (int side = 0; side < 3; side++)
        {
            Point3 from = this[side].Point, to = this[side + 1].Point;
            bool isBeyondSide = (to - from).Cross(point - from).Dot(cross) <= 0;
            if (isBeyondSide)
            {
                isOverInterior = false;
                Point3 onSide = NearestOnSegment(from, to, point);
                if (onSide.DistanceTo(point) < nearest.DistanceTo(point))
                {
                    nearest = onSide;
                }
            }
        }

        return isOverInterior ? point - (cross * (cross.Dot(point - nearest) / cross.LengthSquared)) : nearest;
    }

    /// <summary>Gauss-Newton projection from a start and its jet. Each step gives an upper bound, so it is safe to stop early.</summary>
    private double DistanceToSurface(Point3 point, Uv uv, Jet jet)
    {
        double closeEnough = CloseEnoughFraction * criteria.MaxDeviation;
        double leastSquared = double.MaxValue;
        for (int step = 0; ; step++)
        {
            Vec3 offset = point - jet.Point, normal = jet.Cross;
            double offsetSquared = offset.LengthSquared, normalSquared = normal.LengthSquared, alongNormal = offset.Dot(normal);
            leastSquared = Math.Min(leastSquared, offsetSquared);
            if (step == MaxProjectionSteps || Directions.Disagree(normal, _normalSum))
            {
                MayBeFolded = true;
            }

            bool hasConverged = alongNormal * alongNormal >= ConvergedCosineSquared * offsetSquared * normalSquared;
            if (MayBeFolded || hasConverged || leastSquared <= closeEnough * closeEnough)
            {
                double distance = Math.Sqrt(leastSquared);
                if (distance >= _telling.Start && distance <= _telling.End)
                {
                    Extrapolate(distance, uv, jet.Point, alongNormal < 0 ? -normal : normal);
                }

                return distance;
            }

            // The offset's components along the two derivatives, by Cramer's rule.
            Uv move = new(offset.Cross(jet.AlongV).Dot(normal) / normalSquared, jet.AlongU.Cross(offset).Dot(normal) / normalSquared);
            Uv next = uv + move;
            if (Real.IsFinite(next.U + next.V))
            {
                uv = Cell.Clamp(next);
            }

            jet = surface.At(uv);
        }
    }
}
