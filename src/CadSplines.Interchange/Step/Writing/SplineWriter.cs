namespace CadSplines.Interchange.Step;

/// <summary>Writes B-spline curves and surfaces with their own knots, points and weights.</summary>
/// <remarks>Whether one crosses itself is left unknown. A rational one is a complex instance: no one entity has its data.</remarks>
internal sealed class SplineWriter(Part21Writer file, PlacementWriter placements)
{
    private static ReadOnlySpan<byte> Unspecified => ".UNSPECIFIED."u8;

    /// <summary>Whether the schema allows some knots: only the first and the last may stand more often than the degree.</summary>
    public static bool CanState(KnotVector knots)
    {
        ReadOnlySpan<double> inner = knots.AsSpan()[1..^1];
        for (int i = knots.Degree; i < inner.Length; i++)
        {
            double knot = inner[i];
            if (knot == inner[i - knots.Degree])
            {
                return false;
            }
        }

        return true;
    }

    /// <param name="curve">A curve without breaks.</param>
    /// <param name="name">Its name, if it has one.</param>
    public int Add(NurbsCurve curve, string? name)
    {
        // What is left to object to lies beyond the ends of the domain.
        curve = CanState(curve.Knots) ? curve : curve.Clamp();
        int[] points = placements.AddPoints(curve.ControlPoints);
        bool hasWeights = !curve.Weights.IsEmpty;
        _ = hasWeights
            ? file.BeginComplex("BOUNDED_CURVE"u8).Part("B_SPLINE_CURVE"u8)
            : file.BeginNamed("B_SPLINE_CURVE_WITH_KNOTS"u8, name);
        file.Integer(curve.Degree).ListOf(points).Token(Unspecified).Flag(curve.IsClosed).Unknown();
        if (hasWeights)
        {
            file.Part("B_SPLINE_CURVE_WITH_KNOTS"u8);
        }

        WriteMultiplicities(curve.Knots);
        WriteDistinct(curve.Knots);
        file.Token(Unspecified);
        if (hasWeights)
        {
            file.Part("CURVE"u8).Part("GEOMETRIC_REPRESENTATION_ITEM"u8).Part("RATIONAL_B_SPLINE_CURVE"u8);
            WriteReals(curve.Weights);
            file.Part("REPRESENTATION_ITEM"u8).Text(name);
        }

        return file.End();
    }

    /// <summary>The outer lists run over u, as the rows of the control net do.</summary>
    public int Add(NurbsSurface surface)
    {
        int[] points = placements.AddPoints(surface.ControlPoints);
        bool hasWeights = !surface.Weights.IsEmpty;
        _ = hasWeights
            ? file.BeginComplex("BOUNDED_SURFACE"u8).Part("B_SPLINE_SURFACE"u8)
            : file.BeginNamed("B_SPLINE_SURFACE_WITH_KNOTS"u8);
        file.Integer(surface.DegreeU).Integer(surface.DegreeV).Open();
        for (int first = 0; first < points.Length; first += surface.CountV)
        {
            file.ListOf(points.AsSpan(first, surface.CountV));
        }

        file.Close().Token(Unspecified).Flag(surface.IsClosed(SurfaceDirection.U)).Flag(surface.IsClosed(SurfaceDirection.V)).Unknown();
        if (hasWeights)
        {
            file.Part("B_SPLINE_SURFACE_WITH_KNOTS"u8);
        }

        WriteMultiplicities(surface.KnotsU);
        WriteMultiplicities(surface.KnotsV);
        WriteDistinct(surface.KnotsU);
        WriteDistinct(surface.KnotsV);
        file.Token(Unspecified);
        if (hasWeights)
        {
            file.Part("GEOMETRIC_REPRESENTATION_ITEM"u8).Part("RATIONAL_B_SPLINE_SURFACE"u8).Open();
            for (int first = 0; first < points.Length; first += surface.CountV)
            {
                WriteReals(surface.Weights.Slice(first, surface.CountV));
            }

            file.Close().Part("REPRESENTATION_ITEM"u8).Text("").Part("SURFACE"u8);
        }

        return file.End();
    }

    private void WriteMultiplicities(KnotVector knots)
    {
        file.Open();
        for (int first = 0, next; first < knots.Count; first = next)
        {
            next = knots.CountUpTo(knots[first]);
            file.Integer(next - first);
        }

        file.Close();
    }

    private void WriteDistinct(KnotVector knots)
    {
        file.Open();
        for (int first = 0; first < knots.Count; first = knots.CountUpTo(knots[first]))
        {
            file.Real(knots[first]);
        }

        file.Close();
    }

    private void WriteReals(ReadOnlySpan<double> values)
    {
        file.Open();
        foreach (double value in values)
        {
            file.Real(value);
        }

        file.Close();
    }
}
