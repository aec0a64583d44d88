using static System.FormattableString;

namespace CadSplines.Interchange.Tests.Iges;

/// <summary>Builds IGES faces from their parts. Each method adds records and returns the pointer to the last.</summary>
internal class FaceSample
{
    private readonly IgesSample _sample = new();
    private int _last = -1;

    public static FaceEntity OnlyFace(ReadResult read) => Assert.IsType<FaceEntity>(Assert.Single(read.Model.Entities));

    public ReadResult Read() => _sample.Read();

    public TrimmedSurface Face() => OnlyFace(Read()).Face;

    public int Add(FormattableString record, int form = 0, int matrix = 0, string label = "")
    {
        _sample.Add(Invariant(record) + ";", form, matrix, label: label);
        return _last += 2;
    }

    public int Line(Point3 a, Point3 b) => Add($"110,{a.X},{a.Y},{a.Z},{b.X},{b.Y},{b.Z}");

    /// <summary>An arc about the Z axis, between angles in degrees.</summary>
    public int Arc(double radius, double z = 0, double from = 0, double to = 0)
    {
        ((double sin0, double cos0), (double sin1, double cos1)) = (double.SinCosPi(from / 180), double.SinCosPi(to / 180));
        return Add($"100,{z},0,0,{radius * cos0},{radius * sin0},{radius * cos1},{radius * sin1}");
    }

    public int Spline(NurbsCurve curve)
    {
        double[] weights = curve.IsRational ? curve.Weights.ToArray() : [.. curve.ControlPoints.ToArray().Select(_ => 1.0)];
        IEnumerable<double> coordinates = curve.ControlPoints.ToArray().SelectMany(point => new[] { point.X, point.Y, point.Z });
        double[] numbers = [.. curve.Knots, .. weights, .. coordinates, curve.Domain.Start, curve.Domain.End];
        return Add($"126,{weights.Length - 1},{curve.Degree},0,0,0,0,{string.Join(',', numbers.Select(x => Invariant($"{x:R}")))}");
    }

    /// <summary>A 128, of which a range is stated.</summary>
    public int Spline(NurbsSurface surface, Interval u, Interval v)
    {
        int countU = surface.KnotsU.Count - surface.DegreeU - 1, countV = surface.KnotsV.Count - surface.DegreeV - 1;
        int[] order = [.. Enumerable.Range(0, countU * countV).Select(k => (k % countU * countV) + (k / countU))];
        IEnumerable<double> weights = order.Select(k => surface.IsRational ? surface.Weights[k] : 1);
        IEnumerable<double> coordinates = order.Select(k => surface.ControlPoints[k]).SelectMany(at => new[] { at.X, at.Y, at.Z });
        double[] numbers = [.. surface.KnotsU, .. surface.KnotsV, .. weights, .. coordinates, u.Start, u.End, v.Start, v.End];
        string list = string.Join(',', numbers.Select(x => Invariant($"{x:R}")));
        return Add($"128,{countU - 1},{countV - 1},{surface.DegreeU},{surface.DegreeV},0,0,0,0,0,{list}");
    }

    public int Chain(params IEnumerable<NurbsCurve> curves) => Composite([.. curves.Select(Spline)]);

    public int Composite(params int[] members) => Add($"102,{members.Length},{string.Join(',', members)}");

    public int Polygon(params Point3[] corners) =>
        Composite([.. corners.Select((corner, i) => Line(corner, corners[(i + 1) % corners.Length]))]);

    public int Box(double u0, double u1, double v0, double v1) => Polygon(new(u0, v0, 0), new(u1, v0, 0), new(u1, v1, 0), new(u0, v1, 0));

    /// <summary>The surface (u, v, 0) from -10 to 10.</summary>
    public int Sheet() =>
        Add($"128,1,1,1,1,0,0,1,0,0,-10,-10,10,10,-10,-10,10,10,1,1,1,1,-10,-10,0,10,-10,0,-10,10,0,10,10,0,-10,10,-10,10");

    /// <summary>A surface of type 190 to 198 at the origin, with its axis along Z and angles from X.</summary>
    public int Analytic(int type, string sizes = "")
    {
        (int origin, int z, int x) = (Add($"116,0,0,0,0"), Add($"123,0,0,2"), Add($"123,1,0,1"));
        return type switch
        {
            190 => Add($"190,{origin},{z},{x}", form: 1),
            196 => Add($"196,{origin},{sizes},{z},{x}", form: 1),
            _ => Add($"{type},{origin},{z},{sizes},{x}", form: 1),
        };
    }

    /// <summary>The cylinder of radius 2 from z = 0 to 10, as a 120.</summary>
    public int Revolved(double from = 0, double to = 2 * Math.PI) =>
        Add($"120,{Line(default, new(0, 0, 1))},{Line(new(2, 0, 0), new(2, 0, 10))},{from},{to}");

    public int Trim(int surface, int flat, int inSpace = 0, int preference = 0) => Add($"142,0,{surface},{flat},{inSpace},{preference}");

    public int Trimmed(int surface, int flat, int inSpace = 0, int preference = 0) =>
        Add($"144,{surface},1,0,{Trim(surface, flat, inSpace, preference)}");

    /// <summary>A 508 of one edge, from one vertex to another.</summary>
    public int Loop(int curve, Point3 vertex, bool forwards = true)
    {
        int vertices = Add($"502,1,{vertex.X},{vertex.Y},{vertex.Z}", form: 1);
        int edges = Add($"504,1,{curve},{vertices},1,{vertices},1", form: 1);
        return Add($"508,1,0,{edges},1,{(forwards ? 1 : 0)},0", form: 1);
    }

    public int SolidFace(int surface, params int[] loops) => Add($"510,{surface},{loops.Length},0,{string.Join(',', loops)}", form: 1);
}
