namespace CadSplines.Interchange.Iges;

/// <summary>Writes the parameters of B-spline curves (126) and surfaces (128), with flags that the data bear out.</summary>
internal static class SplineWriter
{
    public static void Write(RecordWriter record, NurbsCurve curve, StatedClosure? stated = null)
    {
        StatedClosure closure = StatedClosures.For(curve, stated);
        bool closed = closure.HasAny(StatedClosure.Closed), periodic = closure.HasAny(StatedClosure.Periodic);
        bool planar = curve.TryGetPlane(Math.Max(curve.Net.Resolution, double.Epsilon), out Plane plane);
        int count = curve.ControlPoints.Length;
        record.Integer(count - 1).Integer(curve.Degree)
            .Flag(planar).Flag(closed).Flag(!curve.IsRational).Flag(periodic)
            .Reals(curve.Knots.AsSpan());
        for (int i = 0; i < count; i++)
        {
            record.Real(curve.WeightAt(i));
        }

        foreach (Point3 point in curve.ControlPoints)
        {
            record.Point(point);
        }

        record.Real(curve.Domain.Start).Real(curve.Domain.End).Vector(planar ? plane.Normal : Vec3.Zero);
    }

    public static void Write(RecordWriter record, NurbsSurface surface)
    {
        record.Integer(surface.CountU - 1).Integer(surface.CountV - 1).Integer(surface.DegreeU).Integer(surface.DegreeV)
            .Flag(surface.IsClosed(SurfaceDirection.U)).Flag(surface.IsClosed(SurfaceDirection.V)).Flag(!surface.IsRational)
            .Flag(surface.IsPeriodic(SurfaceDirection.U)).Flag(surface.IsPeriodic(SurfaceDirection.V))
            .Reals(surface.KnotsU.AsSpan()).Reals(surface.KnotsV.AsSpan());

        // The u index runs fastest.
        for (int j = 0; j < surface.CountV; j++)
        {
            for (int i = 0; i < surface.CountU; i++)
            {
                record.Real(surface.WeightAt(i, j));
            }
        }

        for (int j = 0; j < surface.CountV; j++)
        {
            for (int i = 0; i < surface.CountU; i++)
            {
                record.Point(surface.ControlPoint(i, j));
            }
        }

        record.Real(surface.DomainU.Start).Real(surface.DomainU.End).Real(surface.DomainV.Start).Real(surface.DomainV.End);
    }
}
