using Rg = Rhino.Geometry;

namespace CadSplines.Benchmarks;

/// <summary>Rhino3dm's side. It evaluates one point at a time, and has no closest point.</summary>
internal static class Rhino3dmCalls
{
    public static string Description => $"Rhino3dm {typeof(Rg.NurbsCurve).Assembly.GetName().Version?.ToString(2)}";

    public static Dictionary<string, (string Name, Action<DriverRequest> Run)> All => new()
    {
        ["curve-points"] = ("PointAt", PointAt),
        ["curve-point"] = ("PointAt", PointAt),
    };

    private static void PointAt(DriverRequest request)
    {
        (NurbsCurve curve, double[] ts) = CadSplinesCalls.CurveOf(request);
        using Rg.NurbsCurve twin = TwinOf(curve);
        Rg.Point3d[] points = DriverRequest.Buffer<Rg.Point3d>(ts.Length);
        request.Run(Work, () => points.SelectMany(p => new[] { p.X, p.Y, p.Z }));

        void Work()
        {
            for (int i = 0; i < ts.Length; i++)
            {
                points[i] = twin.PointAt(ts[i]);
            }
        }
    }

    private static Rg.NurbsCurve TwinOf(NurbsCurve curve)
    {
        Rg.NurbsCurve twin = new(3, true, curve.Degree + 1, curve.Knots.PointCount);
        for (int i = 0; i < twin.Knots.Count; i++)
        {
            twin.Knots[i] = curve.Knots[i + 1];
        }

        for (int i = 0; i < twin.Points.Count; i++)
        {
            (double x, double y, double z) = curve.ControlPoints[i];
            double w = curve.WeightAt(i);
            twin.Points.SetPoint(i, new Rg.Point4d(w * x, w * y, w * z, w));
        }

        return twin;
    }
}
