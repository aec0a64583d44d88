namespace CadSplines.Interchange.Json;

/// <summary>Reads and writes the members for line types and line weights. Each is written only where it differs from its default.</summary>
internal static class JsonLineStyles
{
    private const string DefaultWeight = "default";

    public static void WriteTable(JsonOutput json, CadModel model)
    {
        if (model.LineTypeScale != 1)
        {
            json.NewLine().Name("lineTypeScale").Number(model.LineTypeScale);
        }

        if (model.LineTypes.Count == 0)
        {
            return;
        }

        json.NewLine().Name("lineTypes").Open('[');
        foreach (LineType type in model.LineTypes)
        {
            json.NewLine().Open('{').Name("name").Text(type.Name).Name("description").Text(type.Description);
            json.Name("pattern").Numbers([.. type.Pattern]).Close('}');
        }

        json.Close(']', onNewLine: true);
    }

    public static JsonOutput Write(JsonOutput json, Layer layer) => Write(json, layer.LineType, layer.LineWeight);

    public static JsonOutput Write(JsonOutput json, CadEntity entity)
    {
        Write(json, entity.LineType, entity.LineWeight);
        if (entity is { LineWeight: null, HasDefaultLineWeight: true })
        {
            json.Name("lineWeight").Text(DefaultWeight);
        }

        return entity.LineTypeScale == 1 ? json : json.Name("lineTypeScale").Number(entity.LineTypeScale);
    }

    public static void ReadTable(JsonFields root, ReadContext context)
    {
        context.LineTypeScale = ScaleOf(root);
        HashSet<string> names = new(LineType.NameComparer);
        foreach (JsonValue item in root.Optional("lineTypes")?.Items() ?? [])
        {
            context.LineTypes.Add(JsonFields.Read(item, context.Log, null, fields => ReadLineType(fields, names)));
        }
    }

    public static Layer WithLineStyle(this Layer layer, JsonFields fields) =>
        layer with { LineType = fields.Optional("lineType")?.Text(), LineWeight = WeightOf(fields.Optional("lineWeight")) };

    public static CadEntity WithLineStyle(this CadEntity entity, JsonFields fields)
    {
        JsonValue? weight = fields.Optional("lineWeight");
        return entity with
        {
            LineType = fields.Optional("lineType")?.Text(),
            LineTypeScale = ScaleOf(fields),
            LineWeight = WeightOf(weight),
            HasDefaultLineWeight = weight is { IsText: true },
        };
    }

    private static JsonOutput Write(JsonOutput json, string? lineType, double? weight)
    {
        if (lineType is not null)
        {
            json.Name("lineType").Text(lineType);
        }

        return weight is double millimetres ? json.Name("lineWeight").Number(millimetres) : json;
    }

    private static LineType ReadLineType(JsonFields fields, HashSet<string> names)
    {
        JsonValue name = fields.Required("name");
        if (name.Text().Length == 0 || !names.Add(name.Text()))
        {
            throw name.Expected("a name that is not empty and that no other line type has");
        }

        IEnumerable<double> pattern = fields.Optional("pattern")?.Items().Select(Length) ?? [];
        return new LineType(name.Text(), pattern) { Description = fields.Optional("description")?.Text() ?? "" };

        static double Length(JsonValue value) =>
            Math.Abs(value.Number()) <= Real.Largest ? value.Number() : throw value.Expected("a length of at most 1e100");
    }

    private static double ScaleOf(JsonFields fields) => fields.Optional("lineTypeScale") switch
    {
        null => 1,
        JsonValue scale => LineType.IsScale(scale.Number()) ? scale.Number() : throw scale.Expected("a factor above 0, up to 1e100"),
    };

    private static double? WeightOf(JsonValue? stated)
    {
        if (stated is not JsonValue weight || (weight.IsText && weight.Text() == DefaultWeight))
        {
            return null;
        }

        return !weight.IsText && weight.Number() is >= 0 and <= Real.Largest
            ? weight.Number()
            : throw weight.Expected($"a line weight of 0 to 1e100 millimetres, or \"{DefaultWeight}\"");
    }
}
