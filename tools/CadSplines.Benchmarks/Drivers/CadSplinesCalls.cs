using CadSplines.Meshing;
using static CadSplines.Benchmarks.DriverRequest;
using static CadSplines.Benchmarks.NumberFile;

namespace CadSplines.Benchmarks;

/// <summary>Our side of the library benchmarks. It evaluates nothing before the timed work, which may be a first call.</summary>
internal static class CadSplinesCalls
{
    public static Dictionary<string, (string Name, Action<DriverRequest> Run)> All => new()
    {
        ["curve-points"] = ("PointsAt", PointsAt),
        ["curve-point"] = ("PointAt", PointAt),
        ["curve-derivatives"] = ("FirstDerivativesAt", FirstDerivativesAt),
        ["curve-derivative"] = ("DerivativeAt", DerivativeAt),
        ["curve-closest"] = ("ClosestPoint", ClosestOnCurve),
        ["curve-refine"] = ("Refine", Refine),
        ["curve-elevate"] = ("ElevateDegree", ElevateDegree),
        ["surface-points"] = ("PointsOnGrid", PointsOnGrid),
        ["surface-normals"] = ("NormalsOnGrid", NormalsOnGrid),
        ["surface-normal"] = ("NormalAt", NormalAt),
        ["surface-closest"] = ("ClosestPoint", ClosestOnSurface),
        ["iges-read"] = ("CadFile.Read", ReadIges),
        ["iges-write"] = ("CadFile.Write", WriteIges),
        ["iges-mesh"] = ("ToMesh", Mesh),
        ["dxf-read"] = ("CadFile.Read", ReadDxf),
        ["dxf-write"] = ("CadFile.Write", WriteDxf),
    };

    public static (NurbsCurve Curve, double[] Parameters) CurveOf(DriverRequest request)
    {
        GeometryFile file = new(request.Inputs[0]);
        return (file.Curve(), file.Parameters());
    }

    private static (NurbsSurface Surface, double[] Parameters) SurfaceOf(DriverRequest request)
    {
        GeometryFile file = new(request.Inputs[0]);
        return (file.Surface(), file.Parameters());
    }

    private static void PointsAt(DriverRequest request)
    {
        (NurbsCurve curve, double[] ts) = CurveOf(request);
        Point3[] points = Buffer<Point3>(ts.Length);
        request.Run(() => curve.PointsAt(ts, points), () => Coordinates(points));
    }

    private static void PointAt(DriverRequest request)
    {
        (NurbsCurve curve, double[] ts) = CurveOf(request);
        Point3[] points = Buffer<Point3>(ts.Length);
        request.Run(Work, () => Coordinates(points));

        void Work()
        {
            for (int i = 0; i < ts.Length; i++)
            {
                points[i] = curve.PointAt(ts[i]);
            }
        }
    }

    private static void FirstDerivativesAt(DriverRequest request)
    {
        (NurbsCurve curve, double[] ts) = CurveOf(request);
        Vec3[] derivatives = Buffer<Vec3>(ts.Length);
        request.Run(() => curve.FirstDerivativesAt(ts, derivatives), () => Coordinates(derivatives));
    }

    private static void DerivativeAt(DriverRequest request)
    {
        (NurbsCurve curve, double[] ts) = CurveOf(request);
        Vec3[] derivatives = Buffer<Vec3>(ts.Length);
        request.Run(Work, () => Coordinates(derivatives));

        void Work()
        {
            for (int i = 0; i < ts.Length; i++)
            {
                derivatives[i] = curve.DerivativeAt(ts[i]);
            }
        }
    }

    private static void PointsOnGrid(DriverRequest request)
    {
        (NurbsSurface surface, double[] ts) = SurfaceOf(request);
        Point3[] points = Buffer<Point3>(ts.Length * ts.Length);
        request.Run(() => surface.PointsOnGrid(ts, ts, points), () => Coordinates(points));
    }

    private static void NormalsOnGrid(DriverRequest request)
    {
        (NurbsSurface surface, double[] ts) = SurfaceOf(request);
        Vec3[] normals = Buffer<Vec3>(ts.Length * ts.Length);
        request.Run(() => surface.NormalsOnGrid(ts, ts, normals), () => Coordinates(normals));
    }

    private static void NormalAt(DriverRequest request)
    {
        (NurbsSurface surface, double[] ts) = SurfaceOf(request);
        Vec3[] normals = Buffer<Vec3>(ts.Length * ts.Length);
        request.Run(Work, () => Coordinates(normals));

        void Work()
        {
            int filled = 0;
            foreach (double u in ts)
            {
                foreach (double v in ts)
                {
                    normals[filled++] = surface.NormalAt(u, v);
                }
            }
        }
    }

    private static void ClosestOnCurve(DriverRequest request)
    {
        GeometryFile file = new(request.Inputs[0]);
        NurbsCurve curve = file.Curve();
        Distances(request, file.Points(), point => curve.ClosestPoint(point).Distance);
    }

    private static void ClosestOnSurface(DriverRequest request)
    {
        GeometryFile file = new(request.Inputs[0]);
        NurbsSurface surface = file.Surface();
        Distances(request, file.Points(), point => surface.ClosestPoint(point).Distance);
    }

    private static void Distances(DriverRequest request, Point3[] points, Func<Point3, double> distanceTo)
    {
        double[] distances = Buffer<double>(points.Length);
        request.Run(Work, () => distances);

        void Work()
        {
            for (int i = 0; i < points.Length; i++)
            {
                distances[i] = distanceTo(points[i]);
            }
        }
    }

    private static void Refine(DriverRequest request)
    {
        (NurbsCurve curve, double[] knots) = CurveOf(request);
        request.Run(() => curve.Refine(knots), ControlPoints);
    }

    private static void ElevateDegree(DriverRequest request)
    {
        NurbsCurve curve = CurveOf(request).Curve;
        request.Run(() => curve.ElevateDegree(), ControlPoints);
    }

    private static void ReadIges(DriverRequest request) => request.Run(() => CadFile.Read(request.Inputs[0]), AreaOf);

    private static void ReadDxf(DriverRequest request) => request.Run(() => CadFile.Read(request.Inputs[0]), CountAndSum);

    private static void WriteIges(DriverRequest request)
    {
        CadModel model = CadFile.Read(request.Inputs[0]).Model;
        request.Run(Write, file => AreaOf(CadFile.Read(new MemoryStream(file.ToArray()))));

        MemoryStream Write()
        {
            MemoryStream file = new();
            CadFile.Write(model, file, CadFormat.Iges);
            return file;
        }
    }

    private static void WriteDxf(DriverRequest request)
    {
        CadModel model = CadFile.Read(request.Inputs[0]).Model;
        using Workspace workspace = new();
        string copy = workspace.NewPath("dxf");
        request.Run(() => CadFile.Write(model, copy), () => CountAndSum(CadFile.Read(copy)));
    }

    private static void Mesh(DriverRequest request)
    {
        CadModel model = CadFile.Read(request.Inputs[0]).Model.ConvertTo(LengthUnit.Millimetre);
        double chord = double.Parse(request.Inputs[1], null);
        MeshOptions options = new() { Angle = double.Parse(request.Inputs[2], null) };

        // A moved face has no caches yet, so no run profits from the one before.
        Transform3 move = Transform3.Translation(new Vec3(0, 0, chord));
        request.Run(
            () => model.Entities.OfType<FaceEntity>().Select(face => face.Face.Transform(move).ToMesh(chord, options).Value).ToArray(),
            meshes => [meshes.Sum(mesh => mesh.Triangles.Length), meshes.Sum(mesh => mesh.Area())]);
    }

    private static IEnumerable<double> ControlPoints(NurbsCurve curve) => Coordinates(curve.ControlPoints.ToArray());

    private static IEnumerable<double> AreaOf(ReadResult read) => [Sample.Measure(read.Model).Area];

    private static IEnumerable<double> CountAndSum(ReadResult read)
    {
        NurbsCurve[] curves = [.. read.Model.Entities.OfType<CurveEntity>().Select(entity => entity.Curve)];
        return [curves.Length, curves.SelectMany(ControlPoints).Sum()];
    }
}
