namespace CadSplines.Interchange.Step;

/// <summary>SURFACE_OF_REVOLUTION: C(v) turned by the angle u.</summary>
/// <remarks>
/// A profile that meets the axis is cut there, so that a face which runs up to the axis finds a pole. A face gets the side that reaches
/// furthest from the axis, unless its edges lie on another.
/// </remarks>
internal sealed class RevolvedSurface(SweptProfile profile, Frame axis) : IUnboundedSurface
{
    /// <summary>A point within this fraction of the profile's size from the axis is on it.</summary>
    private const double RelativePoleTolerance = 1e-9;

    /// <summary>Of sides whose reaches are within this factor, as the halves of a circle round its diameter, the first is taken.</summary>
    private const double ClearlyFurther = 1.001;

    /// <summary>A line that is further than this many times a face's size from meeting the axis is not followed up to it.</summary>
    private const double ApexReach = 100;

    /// <summary>The sine of the angle within which a line is along its axis, or at right angles to it.</summary>
    private const double AngleTolerance = 1e-9;

    public static StatedSurface Read(Instance surface, GeometryReader reader)
    {
        Parameters parameters = surface.Read("REPRESENTATION_ITEM", "SWEPT_SURFACE", "SURFACE_OF_REVOLUTION").Skip();
        SweptProfile profile = new(reader.Curve(parameters.Reference()));
        (Point3 origin, Vec3 direction) = Placements.Axis(parameters.Reference(), reader.Units);
        Frame axis = Frame.About(origin, direction);
        if (Array.TrueForAll(profile.Nominal.Net.Points, point => axis.RadiusOf(point) <= ToleranceOf(profile.Nominal)))
        {
            throw surface.Broken(DiagnosticCodes.Geometry, "Its curve lies along its axis.");
        }

        RevolvedSurface revolved = new(profile, axis);
        ParameterMap mapU = ParameterMap.OfAngle(new UnitArc(0, UnitArc.FullTurn)) with { Scale = reader.Units.Angle };
        return profile.IsBounded
            ? revolved.Bounded(mapU)
            : new StatedSurface(revolved.ToNurbs(Extent.Nominal), mapU, profile.Map) { Unbounded = revolved };
    }

    /// <summary>A clamped profile with those of its ends that are at the axis exactly on it.</summary>
    public static NurbsCurve WithPoles(NurbsCurve curve, Frame axis)
    {
        Point3[] points = [.. curve.Net.Points];
        points[0] = OnAxisIfNear(points[0]);
        points[^1] = OnAxisIfNear(points[^1]);
        return new NurbsCurve(curve.Knots, new ControlNet(points, curve.Net.Weights));

        Point3 OnAxisIfNear(Point3 point) =>
            axis.RadiusOf(point) <= 2 * ToleranceOf(curve) ? axis.Origin + (axis.HeightOf(point) * axis.Z) : point;
    }

    public NurbsSurface ToNurbs(Extent extent)
    {
        if (profile.IsEndlessLine)
        {
            return Revolve(WithPoles(profile.Covering(RangeOfLine(extent)), axis));
        }

        NurbsCurve curve = profile.Covering(profile.RangeOfConic(extent, SurfaceDirection.V, InMeridian));
        NurbsSurface[] sides = [.. SidesOf(curve, CutsOf(curve)).Select(Revolve).Reverse()];
        double[] misses = Array.ConvertAll(sides, MissOf);
        return sides[Array.FindIndex(misses, miss => miss <= (ClearlyFurther * misses.Min()) + ToleranceOf(curve))];

        double MissOf(NurbsSurface side) => extent.Points.Length > 0
            ? side.ClosestPoint(extent.Points[0]).Distance
            : Math.Abs(side.DomainV.Clamp(extent.Parameters.V.Middle) - extent.Parameters.V.Middle);
    }

    private static double ToleranceOf(NurbsCurve curve) => (RelativePoleTolerance * curve.Net.Box.Diagonal) + curve.Net.Resolution;

    private StatedSurface Bounded(ParameterMap mapU)
    {
        (NurbsCurve curve, ParameterMap mapV) = (profile.Nominal, profile.Map);
        double[] cuts = CutsOf(curve);
        if (cuts.Length == 0)
        {
            return new StatedSurface(Revolve(curve), mapU, mapV);
        }

        // The side that holds the start of a closed profile comes first, and in one piece.
        if (curve.IsClosed && axis.RadiusOf(curve.StartPoint) > ToleranceOf(curve))
        {
            Interval period = curve.Domain;
            mapV = ParameterMaps.Periodic(mapV, period);
            curve = curve.MoveSeam(cuts[^1]).WithDomain(new Interval(cuts[^1] - period.Length, cuts[^1]));
            cuts = cuts.AsSpan(0, cuts.Length - 1).ToArray();
        }

        NurbsCurve[] sides = SidesOf(curve, cuts);
        double[] reaches = Array.ConvertAll(sides, side => axis.RadiusOf(side.PointAt(side.Domain.Middle)));
        double furthest = reaches.Max();
        NurbsCurve main = sides[Array.FindIndex(reaches, reach => ClearlyFurther * reach >= furthest)];
        return new StatedSurface(Revolve(main), mapU, mapV) { Whole = sides.Length > 1 ? Revolve(curve) : null };
    }

    /// <summary>The parameters at which a curve meets the axis, other than at its ends, in rising order.</summary>
    private double[] CutsOf(NurbsCurve curve)
    {
        Point3 outermost = curve.Net.Points.OrderByDescending(axis.RadiusOf).First();
        Vec3 outwards = axis.Towards(outermost);
        double tolerance = ToleranceOf(curve);
        if (Array.TrueForAll(curve.Net.Points, point => (point - axis.Origin).Dot(outwards) > tolerance))
        {
            return [];
        }

        Interval inner = new(curve.Domain.At(SurfaceTolerance.Relative), curve.Domain.At(1 - SurfaceTolerance.Relative));
        return
        [
            .. curve.Intersect(new Plane(axis.Origin, outwards), tolerance)
                .Where(meeting => meeting.Part.Length == 0 && inner.Contains(meeting.Parameter))
                .Where(meeting => axis.RadiusOf(meeting.Point) <= 2 * tolerance)
                .Select(meeting => meeting.Parameter),
        ];
    }

    private NurbsCurve[] SidesOf(NurbsCurve curve, double[] cuts)
    {
        double[] ends = [curve.Domain.Start, .. cuts, curve.Domain.End];
        return [.. ends.Skip(1).Select((end, i) => WithPoles(curve.Trim(new Interval(ends[i], end)), axis))];
    }

    /// <summary>The range of an endless line that an extent needs. It sweeps a cylinder, a cone, a plane or a hyperboloid.</summary>
    private Interval RangeOfLine(Extent extent)
    {
        (Point3 origin, Vec3 velocity) = profile.Line;
        double speed = velocity.Length, rise = velocity.Dot(axis.Z);
        Vec3 across = velocity - (rise * axis.Z);
        bool isLevel = Math.Abs(rise) <= AngleTolerance * speed;
        Interval range = isLevel ? new(-Real.Largest, Real.Largest) : extent.RangeAlong(SurfaceDirection.V, origin, axis.Z / rise);
        if (across.Length <= AngleTolerance * speed)
        {
            return range;
        }

        // The line is nearest to the axis at the waist. On a flat cone the radius limits it better than the height does.
        double waist = (axis.Origin - origin).Dot(across) / across.LengthSquared;
        double byPoints = (extent.Points.Select(axis.RadiusOf).DefaultIfEmpty().Max() + extent.Margin) / across.Length;
        Interval stated = extent.Parameters.IsEmpty ? new(waist, waist) : extent.Parameters.V;
        double reach = ClearlyFurther * Math.Max(byPoints, Math.Max(Math.Abs(stated.Start - waist), Math.Abs(stated.End - waist)));
        bool meetsAxis = axis.RadiusOf(origin + (waist * velocity)) <= RelativePoleTolerance * speed * (Math.Abs(waist) + reach);
        if (!meetsAxis && !isLevel)
        {
            return range;
        }

        // A level line sweeps the same plane from either side of the waist: then the side is that of its own origin.
        double inside = !isLevel ? range.Middle : extent.Parameters.IsEmpty ? 0 : stated.Middle;
        double side = inside >= waist ? 1 : -1;
        double near = Math.Min(side * (range.Start - waist), side * (range.End - waist));
        double far = Math.Min(Math.Max(side * (range.Start - waist), side * (range.End - waist)), reach);
        near = near * speed < ApexReach * extent.Size ? 0 : near;
        return side > 0 ? new Interval(waist + near, waist + far) : new Interval(waist - far, waist - near);
    }

    private Vec3 InMeridian(Point3 point) => new(axis.RadiusOf(point), 0, axis.HeightOf(point));

    private NurbsSurface Revolve(NurbsCurve curve) => NurbsSurface.Revolve(curve, axis.Origin, axis.Z).Transpose();
}
