namespace CadSplines.Interchange.Json;

/// <summary>Reads the geometry of one entity of a JSON model.</summary>
internal sealed class JsonGeometryReader(TransferLog log, EntityOrigin origin)
{
    public CadEntity Read(JsonFields fields)
    {
        JsonValue type = fields.Required("type");
        return type.Text() switch
        {
            "point" => new PointEntity(Point(fields.Required("point"))),
            "curve" => new CurveEntity(Curve(fields), fields.Optional("form") is { } form ? Form(form) : CurveForm.Spline)
            {
                StatedClosure = JsonClosure.Read(fields),
            },
            "face" => new FaceEntity(new TrimmedSurface(
                Surface(fields),
                fields.Optional("outer") is { } outer ? Loop(outer) : null,
                fields.Optional("holes")?.Items().Select(Loop))),
            "mesh" => new MeshEntity(new TriangleMesh(
                Points(fields.Required("vertices")),
                [.. fields.Required("triangles").Items().Select(Triangle)],
                [.. (fields.Optional("normals") is { } normals ? Points(normals) : []).Select(tip => tip - Point3.Origin)])),
            _ => throw type.Expected("the type \"point\", \"curve\", \"face\" or \"mesh\""),
        };
    }

    private static CurveForm Form(JsonValue value)
    {
        CurveForm[] forms = [.. Enumerable.Range(0, (int)CurveForm.Ellipse + 1).Select(number => (CurveForm)number)];
        int index = Array.FindIndex(forms, form => JsonModelWriter.NameOf(form) == value.Text());
        return index >= 0
            ? forms[index]
            : throw value.Expected("one of the forms " + string.Join(", ", forms.Select(JsonModelWriter.NameOf)));
    }

    public static Point3 Point(JsonValue value) => value.Numbers() switch
    {
        [double x, double y] => new Point3(x, y, 0),
        [double x, double y, double z] => new Point3(x, y, z),
        _ => throw value.Expected("a point of two or three numbers"),
    };

    private static Point3[] Points(JsonValue list) => [.. list.Items().Select(Point)];

    private static Triangle Triangle(JsonValue value) =>
        value.Items().ToArray() is [var a, var b, var c]
            ? new(a.Integer(), b.Integer(), c.Integer())
            : throw value.Expected("three indices");

    /// <summary>Absent knots are clamped and uniform.</summary>
    private static double[] Knots(JsonValue? stated, int degree, int count)
    {
        if (stated is JsonValue knots)
        {
            return knots.Numbers();
        }

        // If no knots could suit the degree or the count, placeholders let the spline's check name that defect.
        if (degree is < 0 or > KnotVector.MaxDegree)
        {
            return [];
        }

        return count > degree ? [.. KnotVector.Clamped(degree, count)] : new double[count + degree + 1];
    }

    private static NurbsCurve Curve(JsonFields fields)
    {
        int degree = fields.Required("degree").Integer();
        Point3[] points = Points(fields.Required("points"));
        double[] knots = Knots(fields.Optional("knots"), degree, points.Length);
        return NurbsCurve.TryCreate(degree, knots, points, fields.Optional("weights")?.Numbers(), out NurbsCurve? curve, out var defects)
            ? curve
            : throw new DefectsException(defects);
    }

    private static NurbsSurface Surface(JsonFields fields)
    {
        int degreeU = fields.Required("degreeU").Integer(), degreeV = fields.Required("degreeV").Integer();
        Point3[,] points = Table(fields.Required("points"), Points);
        double[,]? weights = fields.Optional("weights") is { } stated ? Table(stated, row => row.Numbers()) : null;
        double[] knotsU = Knots(fields.Optional("knotsU"), degreeU, points.GetLength(0));
        double[] knotsV = Knots(fields.Optional("knotsV"), degreeV, points.GetLength(1));
        return NurbsSurface.TryCreate(degreeU, degreeV, knotsU, knotsV, points, weights, out NurbsSurface? surface, out var defects)
            ? surface
            : throw new DefectsException(defects);
    }

    private static T[,] Table<T>(JsonValue value, Func<JsonValue, T[]> readRow)
    {
        List<T[]> rows = [];
        foreach (JsonValue item in value.Items())
        {
            rows.Add(readRow(item));
            if (rows[^1].Length != rows[0].Length)
            {
                throw item.Expected(Invariant($"a row of {rows[0].Length} like the first, not of {rows[^1].Length}"));
            }
        }

        T[,] table = new T[rows.Count, rows.Count == 0 ? 0 : rows[0].Length];
        for (int i = 0; i < rows.Count; i++)
        {
            for (int j = 0; j < rows[i].Length; j++)
            {
                table[i, j] = rows[i][j];
            }
        }

        return table;
    }

    private TrimLoop Loop(JsonValue edges) => new(edges.Items().Select(edge => JsonFields.Read(edge, log, origin, Trim)));

    private TrimEdge Trim(JsonFields fields)
    {
        NurbsCurve pcurve = Nested(fields.Required("uv"));
        return new TrimEdge(pcurve, fields.Optional("space") is { } space ? Nested(space) : null);
    }

    public NurbsCurve Nested(JsonValue curve) => JsonFields.Read(curve, log, origin, Curve);

    /// <summary>Ends the reading of one entity, and never leaves the reader.</summary>
    internal sealed class DefectsException(IReadOnlyList<SplineDefect> defects) : Exception
    {
        public IReadOnlyList<SplineDefect> Defects { get; } = defects;
    }
}
