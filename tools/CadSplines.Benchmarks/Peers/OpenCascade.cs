using System.Runtime.InteropServices;

namespace CadSplines.Benchmarks;

/// <summary>Compiles the C++ driver on first use, and hands it the very numbers that CadSplines gets.</summary>
internal sealed class OpenCascade(Workspace workspace)
{
    private static readonly string[] Libraries =
        ["TKernel", "TKMath", "TKG3d", "TKGeomBase", "TKGeomAlgo", "TKBRep", "TKTopAlgo", "TKMesh", "TKXSBase", "TKIGES"];

    private string Driver => field ??= Compile();

    public Entrant On(NurbsCurve curve, string work, IEnumerable<double> arguments) =>
        Enter("curve-" + work, () => Save(
            [.. Axis(curve.Knots), .. Net(curve.ControlPoints.ToArray(), curve.Weights.ToArray()), .. arguments]));

    public Entrant On(NurbsSurface surface, string work, IEnumerable<double> arguments) => Enter("surface-" + work, () => Save(
        [.. Axis(surface.KnotsU), .. Axis(surface.KnotsV),
        .. Net(surface.ControlPoints.ToArray(), surface.Weights.ToArray()), .. arguments]));

    public Entrant On(string igesFile, string work, params double[] arguments) =>
        Enter("iges-" + work, () => igesFile, [.. arguments.Select(argument => $"{argument}")]);

    private static IEnumerable<double> Axis(KnotVector knots) =>
        [knots.Degree, knots.PointCount, knots.Breaks().Length, .. knots.Breaks().SelectMany(t => new[] { t, knots.Multiplicity(t) })];

    private static IEnumerable<double> Net(Point3[] points, double[] weights) =>
        points.SelectMany((p, i) => new[] { p.X, p.Y, p.Z, weights[i] });

    private Entrant Enter(string work, Func<string> input, params string[] arguments)
    {
        return new Entrant("Open CASCADE", Answer, () => Run(budget: "1"));

        double Run(string budget) =>
            Workspace.LastNumbers(Workspace.Run(Driver, [work, input(), workspace.PathOf("answer"), budget, .. arguments]))[0];

        double[] Answer()
        {
            Run(budget: "0");
            return MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(workspace.PathOf("answer"))).ToArray();
        }
    }

    private string Save(double[] numbers)
    {
        File.WriteAllBytes(workspace.PathOf("input"), MemoryMarshal.AsBytes(numbers.AsSpan()));
        return workspace.PathOf("input");
    }

    private static string Compile()
    {
        string source = Workspace.PeerFile("occt_peer.cpp"), program = Workspace.PeerFile("occt_peer");
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(source))
        {
            Workspace.Run(
                "g++",
                ["-O2", "-march=native", "-std=c++17", "-w", "-I/usr/include/opencascade", source, "-o", program,
                .. Libraries.Select(name => "-l" + name)]);
        }

        return program;
    }
}
