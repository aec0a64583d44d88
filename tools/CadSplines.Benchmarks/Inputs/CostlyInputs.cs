namespace CadSplines.Benchmarks;

/// <summary>Small files that would make a plain algorithm take quadratic time or worse.</summary>
internal static class CostlyInputs
{
    private static readonly Transform3 Tilt = Transform3.Rotation(new Vec3(1, 2, 3), 0.7);

    /// <summary>A cubic of eight spans to a turn, between radii 10 and 100. Each span's box holds parts of many turns.</summary>
    public static CadModel Spiral(int turns)
    {
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, 8 * turns)
               let radius = 10 + (90.0 * i / (8 * turns))
               select new Point3(radius * Math.Cos(i * Math.PI / 4), radius * Math.Sin(i * Math.PI / 4), 0),
        ];
        return Model([new CurveEntity(new NurbsCurve(KnotVector.Clamped(3, points.Length), points))]);
    }

    /// <summary>Flat sheets a metre square, 0.05 mm apart.</summary>
    public static CadModel Stack(int count) => Model(Sheets(count, bulge: 0));

    /// <summary>The same sheets bent and tilted, so that the boxes of their edges all overlap.</summary>
    public static CadModel CurvedStack(int count) => Model(Sheets(count, bulge: 200).Select(sheet => sheet.Transform(Tilt)));

    public static CadModel CurveOfDegree100(int spans) =>
        Model([new CurveEntity(Workloads.Curve(degree: 100, count: 100 + spans, rational: false))]);

    /// <summary>One Bézier patch. Its control points grow with the square of the degree.</summary>
    public static CadModel Patch(int degree) => Model([new FaceEntity(Workloads.Surface(degree, count: degree + 1))]);

    /// <summary>A DXF of some 200 bytes: one line, in a block that is inserted as a square array.</summary>
    public static void WriteArray(int count, string path)
    {
        int side = (int)Math.Round(Math.Sqrt(count));
        string line = "0 LINE 8 0 10 0 20 0 11 1 21 1";
        string blocks = $"0 SECTION 2 BLOCKS 0 BLOCK 2 b 10 0 20 0 {line} 0 ENDBLK 0 ENDSEC";
        string entities = $"0 SECTION 2 ENTITIES 0 INSERT 2 b 10 0 20 0 70 {side} 71 {side} 44 2 45 2 0 ENDSEC";
        File.WriteAllLines(path, $"{blocks} {entities} 0 EOF".Split(' '));
    }

    private static IEnumerable<CadEntity> Sheets(int count, double bulge) =>
        from i in Enumerable.Range(0, count)
        let height = 0.05 * i
        let edge = NurbsCurve.Bezier([new(0, 0, height), new(500, 0, height + bulge), new(1000, 0, height)])
        select new FaceEntity(NurbsSurface.Extrude(edge, new Vec3(0, 1000, 0)));

    private static CadModel Model(IEnumerable<CadEntity> entities) => new(LengthUnit.Millimetre, entities);
}
