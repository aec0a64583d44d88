namespace CadSplines.Meshing;

/// <summary>A pcurve, clamped to the domain of its surface, and its image in space.</summary>
internal sealed class CurveOnSurface(NurbsCurve pcurve, SampledSurface surface)
{
    /// <summary>Enough halvings to bring any interval down to round-off.</summary>
    private const int BisectionSteps = 60;

    /// <summary>A projection starts close to its foot, and the caller checks the result, so a few steps are enough.</summary>
    private const int MaxProjectionSteps = 8;

    /// <summary>A projection ends with a step below this fraction of the pcurve's domain.</summary>
    private const double RelativeProjectionTolerance = 1e-6;

    /// <summary>A pcurve along an isocurve wavers about it by the digits that its file lacks: this fraction of the domain.</summary>
    private const double RelativeWaver = 1e-7;

    /// <summary>A sample this close to an end of a step, as a fraction of the step, would only repeat that end.</summary>
    private const double LeastSampleSpacing = 1e-6;

    private readonly Interval _domain = pcurve.Domain;

    /// <summary>Rising parameters between which neither the pcurve nor the surface under it can hide a feature.</summary>
    public double[] Samples => field ??= FindSamples();

    public Point3 PointAt(double t) => surface.PointAt(UvAt(t));

    public BoundaryVertex VertexAt(double t) => VertexAt(t, UvAt(t));

    /// <summary>The vertices that any mesh must have, in order: ends, corners, and crossings of a crease or a side of the domain.</summary>
    public List<BoundaryVertex> ForcedVertices()
    {
        List<BoundaryVertex> vertices = Discontinuities.EndsAndCorners(pcurve).ConvertAll(VertexAt);
        UvBox box = UvBox.Of(pcurve.Net.Box), domain = surface.Domain;
        if (!surface.HasCreases && domain.Clamp(box.Min) == box.Min && domain.Clamp(box.Max) == box.Max)
        {
            return vertices;
        }

        double[] us = [domain.U.Start, .. surface.CreasesU, domain.U.End];
        double[] vs = [domain.V.Start, .. surface.CreasesV, domain.V.End];
        AddCrossings(SurfaceDirection.U, us.Between(box.U.Start, box.U.End), vertices);
        AddCrossings(SurfaceDirection.V, vs.Between(box.V.Start, box.V.End), vertices);
        vertices.Sort((a, b) => a.T.CompareTo(b.T));
        return vertices;
    }

    /// <summary>The parameter, within a range, at which the image is nearest to a point. Gauss-Newton from a guess.</summary>
    public double Project(Point3 point, Interval range, double guess)
    {
        Span<Vec3> derivative = stackalloc Vec3[1];
        double t = guess;
        for (int step = 0; step < MaxProjectionSteps; step++)
        {
            Uv uv = Uv.Of(pcurve.DerivativesAt(t, derivative)), velocity = Uv.Of(derivative[0]);
            Jet jet = surface.At(surface.Domain.Clamp(uv));
            Vec3 tangent = (velocity.U * jet.AlongU) + (velocity.V * jet.AlongV);
            double move = tangent.Dot(point - jet.Point) / tangent.LengthSquared;
            if (!Real.IsFinite(move))
            {
                break;
            }

            t = range.Clamp(t + move);
            if (Math.Abs(move) <= RelativeProjectionTolerance * _domain.Length)
            {
                break;
            }
        }

        return t;
    }

    private Uv UnclampedAt(double t) => Uv.Of(pcurve.PointAt(t));

    private Uv UvAt(double t) => surface.Domain.Clamp(UnclampedAt(t));

    private BoundaryVertex VertexAt(double t, Uv uv)
    {
        Jet jet = surface.At(uv);
        return new(t, uv, jet.Point, surface.NormalAt(uv, jet));
    }

    /// <summary>Adds a vertex wherever u, or v, passes clearly from one side of a value to the other.</summary>
    private void AddCrossings(SurfaceDirection direction, ReadOnlySpan<double> isoValues, List<BoundaryVertex> vertices)
    {
        if (isoValues.IsEmpty)
        {
            return;
        }

        double waver = RelativeWaver * surface.Domain[direction].Length;
        double[] values = Array.ConvertAll(Samples, t => UnclampedAt(t)[direction]);
        foreach (double isoValue in isoValues)
        {
            int? lastClear = null;
            for (int i = 0; i < values.Length; i++)
            {
                if (Math.Abs(values[i] - isoValue) <= waver)
                {
                    continue;
                }

                bool isBelow = values[i] < isoValue;
                if (lastClear is int last && (values[last] < isoValue) != isBelow)
                {
                    double t = isBelow
                        ? Bisect(direction, isoValue, below: Samples[i], above: Samples[last])
                        : Bisect(direction, isoValue, below: Samples[last], above: Samples[i]);
                    vertices.Add(VertexAt(t, UvAt(t).With(direction, isoValue)));
                }

                lastClear = i;
            }
        }
    }

    /// <summary>The parameter at which u, or v, has a value, between one at which it is below that and one at which it is above.</summary>
    private double Bisect(SurfaceDirection direction, double isoValue, double below, double above)
    {
        for (int step = 0; step < BisectionSteps; step++)
        {
            double middle = Real.Lerp(below, above, 0.5);
            if (UnclampedAt(middle)[direction] < isoValue)
            {
                below = middle;
            }
            else
            {
                above = middle;
            }
        }

        return above;
    }

    /// <summary>The pcurve's own samples, and roughly where it passes those of the surface.</summary>
    private double[] FindSamples()
    {
        double[] own = SampleParameters.Of(pcurve.Knots);
        List<double> samples = [own[0]];
        Uv from = UvAt(own[0]);
        for (int i = 1; i < own.Length; i++)
        {
            Uv to = UvAt(own[i]);
            Interval step = new(own[i - 1], own[i]);
            AddPassed(surface.SamplesU, new(from.U, to.U), step);
            AddPassed(surface.SamplesV, new(from.V, to.V), step);
            samples.Add(own[i]);
            from = to;
        }

        samples.Sort();
        return [.. samples];

        void AddPassed(double[] surfaceSamples, Interval passed, Interval step)
        {
            foreach (double value in surfaceSamples.Between(passed.Start, passed.End))
            {
                double fraction = passed.FractionOf(value);
                if (fraction is > LeastSampleSpacing and < 1 - LeastSampleSpacing)
                {
                    samples.Add(step.At(fraction));
                }
            }
        }
    }
}
