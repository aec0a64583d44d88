namespace CadSplines.Interchange.Json;

/// <summary>Writes the model as JSON, number for number, with an entity to a line. docs/json.md describes the format.</summary>
internal static class JsonModelWriter
{
    public const string FormatName = "cadsplines";

    /// <summary>Raise it with any change that an older reader would misread, and keep reading every earlier one.</summary>
    public const int Version = 1;

    public static void Write(WriteContext context, Stream stream)
    {
        JsonOutput json = new JsonOutput(stream).Open('{');
        json.NewLine().Name("format").Text(FormatName).NewLine().Name("version").Integer(Version);
        json.NewLine().Name("unit").Text(context.Model.Unit.Symbol());
        UnitHints(json, context.Model);
        JsonLineStyles.WriteTable(json, context.Model);
        json.NewLine().Name("layers").Open('[');
        foreach (Layer layer in context.Model.Layers)
        {
            Appearance(json.NewLine().Open('{').Name("name").Text(layer.Name), layer.Colour, layer.IsVisible);
            JsonLineStyles.Write(json, layer).Close('}');
        }

        JsonAssembly.Write(json.Close(']', onNewLine: true), context.Model);
        json.NewLine().Name("entities").Open('[');
        foreach (CadEntity entity in context.Meter.Through(context.Model.Entities))
        {
            Entity(json.NewLine().Open('{'), entity).Close('}');
            context.Log.Exact(entity.Origin!);
        }

        JsonBodyWriter.Write(json.Close(']', onNewLine: true), context.Model.Bodies);
        json.Close('}', onNewLine: true).Finish();
    }

    public static string NameOf(CurveForm form) => form.ToString().ToLowerInvariant();

    private static void UnitHints(JsonOutput json, CadModel model)
    {
        if (model.IsImperial is bool isImperial)
        {
            json.NewLine().Name("measurement").Text(isImperial ? "imperial" : "metric");
        }

        if (model.Resolution is > 0 and <= Real.Largest)
        {
            json.NewLine().Name("resolution").Number(model.Resolution);
        }
    }

    private static JsonOutput Entity(JsonOutput json, CadEntity entity) => entity switch
    {
        PointEntity { Point: var point } => Attributes(json, "point", entity).Name("point").Numbers(point.X, point.Y, point.Z),
        CurveEntity curve => Curve(Attributes(json, "curve", entity), curve),
        FaceEntity face => Face(Attributes(json, "face", entity), face.Face),
        _ => Mesh(Attributes(json, "mesh", entity), ((MeshEntity)entity).Mesh),
    };

    private static JsonOutput Attributes(JsonOutput json, string type, CadEntity entity)
    {
        json.Name("type").Text(type).Name("layer").Text(entity.Layer);
        if (entity.Name is not null)
        {
            json.Name("name").Text(entity.Name);
        }

        return JsonLineStyles.Write(Appearance(json, entity.Colour, entity.IsVisible), entity);
    }

    private static JsonOutput Appearance(JsonOutput json, Colour? colour, bool visible)
    {
        if (colour is { } own)
        {
            json.Name("colour").Text(own.ToString());
        }

        if (colour?.PaletteIndex is { } index)
        {
            json.Name("paletteIndex").Integer(index);
        }

        return visible ? json : json.Name("visible").Boolean(false);
    }

    private static JsonOutput Curve(JsonOutput json, CurveEntity entity)
    {
        json.Name("form").Text(NameOf(entity.Form));
        return Curve(JsonClosure.Write(json, entity), entity.Curve);
    }

    public static JsonOutput Curve(JsonOutput json, NurbsCurve curve)
    {
        json.Name("degree").Integer(curve.Degree).Name("knots").Numbers(curve.Knots.AsSpan());
        Points(json.Name("points"), curve.ControlPoints);
        return curve.Weights.IsEmpty ? json : json.Name("weights").Numbers(curve.Weights);
    }

    private static JsonOutput Face(JsonOutput json, TrimmedSurface face)
    {
        NurbsSurface surface = face.Surface;
        json.Name("degreeU").Integer(surface.DegreeU).Name("degreeV").Integer(surface.DegreeV);
        json.Name("knotsU").Numbers(surface.KnotsU.AsSpan()).Name("knotsV").Numbers(surface.KnotsV.AsSpan());
        IEnumerable<int> rows = Enumerable.Range(0, surface.CountU).Select(i => i * surface.CountV);
        List(json.Name("points"), rows, first => Points(json, surface.ControlPoints.Slice(first, surface.CountV)));
        if (!surface.Weights.IsEmpty)
        {
            List(json.Name("weights"), rows, first => json.Numbers(surface.Weights.Slice(first, surface.CountV)));
        }

        if (face.HasOuter)
        {
            Loop(json.Name("outer"), face.Outer);
        }

        return face.Holes.Count == 0 ? json : List(json.Name("holes"), face.Holes, hole => Loop(json, hole));
    }

    private static JsonOutput Loop(JsonOutput json, TrimLoop loop) => List(json, loop.Edges, edge =>
    {
        Curve(json.Open('{').Name("uv").Open('{'), edge.Curve).Close('}');
        if (edge.SpaceCurve is { } curve)
        {
            Curve(json.Name("space").Open('{'), curve).Close('}');
        }

        json.Close('}');
    });

    private static JsonOutput Mesh(JsonOutput json, TriangleMesh mesh)
    {
        Points(json.Name("vertices"), mesh.Vertices);
        List(json.Name("triangles"), mesh.Triangles.ToArray(), t => json.Open('[').Integer(t.A).Integer(t.B).Integer(t.C).Close(']'));
        return mesh.Normals.IsEmpty ? json : List(json.Name("normals"), mesh.Normals.ToArray(), n => json.Numbers(n.X, n.Y, n.Z));
    }

    public static JsonOutput Points(JsonOutput json, ReadOnlySpan<Point3> points)
    {
        json.Open('[');
        foreach (Point3 point in points)
        {
            json.Numbers(point.X, point.Y, point.Z);
        }

        return json.Close(']');
    }

    public static JsonOutput List<T>(JsonOutput json, IEnumerable<T> items, Action<T> write)
    {
        json.Open('[');
        foreach (T item in items)
        {
            write(item);
        }

        return json.Close(']');
    }
}
