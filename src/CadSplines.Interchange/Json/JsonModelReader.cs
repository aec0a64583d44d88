using System.Globalization;

namespace CadSplines.Interchange.Json;

/// <summary>Reads the JSON form of the model: its version, unit and tables, and each entity's attributes.</summary>
internal static class JsonModelReader
{
    private const int BytesToRecognise = 4096;

    public static bool Recognises(ReadOnlySpan<byte> content) => Opening(content) is [(byte)'{', ..];

    public static bool OpensWithName(ReadOnlySpan<byte> content) =>
        Opening(content) is [(byte)'{', .. var rest] && NumberText.Trim(rest) is [(byte)'"', ..];

    public static void Read(ReadOnlyMemory<byte> content, ReadContext context)
    {
        Parts parts = ReadDocument(content, context);
        List<(int Index, CadEntity Entity)?> entities = [];
        context.Meter.Stage(1);
        foreach (JsonValue value in parts.Entities)
        {
            context.Meter.Report(value.Progress);
            int index = context.EntityCount;
            entities.Add(Add(value, entities.Count, context) is { } entity ? (index, entity) : null);
        }

        if (parts.Bodies is { } bodies)
        {
            new JsonBodyReader(context, entities).Read(bodies);
        }

        JsonAssembly.Read(parts.Assembly, entities.Select(entity => entity?.Index), context);
    }

    /// <summary>Reads all but the entities, the bodies and the assembly, which it returns. A fault here costs the file.</summary>
    private static Parts ReadDocument(ReadOnlyMemory<byte> content, ReadContext context)
    {
        try
        {
            JsonValue document = JsonSyntax.Parse(content, context.Limits);
            return JsonFields.Read(document, context.Log, null, root => ReadRoot(root, context));
        }
        catch (FormatException fault)
        {
            throw new CadFileException(fault.Message, fault);
        }
    }

    private static Parts ReadRoot(JsonFields root, ReadContext context)
    {
        if (root.Optional("format") is not { IsText: true } format || format.Text() != JsonModelWriter.FormatName)
        {
            throw new CadFileException($"The file is JSON, but no model: it lacks \"format\": \"{JsonModelWriter.FormatName}\".");
        }

        JsonValue version = root.Required("version");
        if (version.Integer() is < 1 or > JsonModelWriter.Version)
        {
            throw version.Expected(Invariant($"a version that this release reads, up to {JsonModelWriter.Version}"));
        }

        if (root.Optional("unit") is { } unit)
        {
            context.Unit = LengthUnits.TryParse(unit.Text(), out LengthUnit known)
                ? known
                : throw unit.Expected("a unit such as \"mm\" or \"in\"");
        }

        ReadUnitHints(root, context);
        JsonLineStyles.ReadTable(root, context);
        HashSet<string> names = new(StringComparer.Ordinal);
        foreach (JsonValue item in root.Optional("layers")?.Items() ?? [])
        {
            context.Layers.Add(JsonFields.Read(item, context.Log, null, fields => ReadLayer(fields, names).WithLineStyle(fields)));
        }

        return new Parts(root.Required("entities").Items(), root.Optional("bodies"), root.Optional("assembly"));
    }

    private static void ReadUnitHints(JsonFields root, ReadContext context)
    {
        if (root.Optional("measurement") is { } measurement)
        {
            context.IsImperial = measurement.Text() switch
            {
                "imperial" => true,
                "metric" => false,
                _ => throw measurement.Expected("\"imperial\" or \"metric\""),
            };
        }

        if (root.Optional("resolution") is { } resolution)
        {
            double length = resolution.Number();
            context.Resolution = length is >= 0 and <= Real.Largest ? length : throw resolution.Expected("a length of 0 to 1e100");
        }
    }

    private static Layer ReadLayer(JsonFields fields, HashSet<string> names)
    {
        JsonValue name = fields.Required("name");
        return names.Add(name.Text())
            ? new Layer(name.Text()) { Colour = ColourOf(fields), IsVisible = fields.Optional("visible")?.Boolean() ?? true }
            : throw name.Expected("a name that no other layer has");
    }

    private static ReadOnlySpan<byte> Opening(ReadOnlySpan<byte> content) =>
        NumberText.Trim(JsonSyntax.ToUtf8(content[..Math.Min(content.Length, BytesToRecognise)].ToArray()).Span);

    /// <summary>Adds an entity and returns it; null if it is broken.</summary>
    private static CadEntity? Add(JsonValue value, int position, ReadContext context)
    {
        EntityOrigin origin = new("entity") { Line = value.Line, Handle = Invariant($"{position}") };
        CadEntity? entity = null;
        foreach ((string code, string message) in JsonFaults.Of(() => entity = JsonFields.Read(value, context.Log, origin, Read)))
        {
            context.Log.Broken(origin, code, message);
        }

        if (entity is not null)
        {
            context.Add(entity);
        }

        return entity;

        CadEntity Read(JsonFields fields) => new JsonGeometryReader(context.Log, origin).Read(fields).WithLineStyle(fields) with
        {
            Origin = origin,
            Layer = fields.Optional("layer")?.Text() ?? Layer.DefaultName,
            Name = fields.Optional("name")?.Text(),
            Colour = ColourOf(fields),
            IsVisible = fields.Optional("visible")?.Boolean() ?? true,
        };
    }

    private static Colour? ColourOf(JsonFields fields)
    {
        if (fields.Optional("colour") is not { } colour)
        {
            return null;
        }

        string text = colour.Text();
        if (text.Length != 7 || text[0] != '#'
            || !int.TryParse(text[1..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb))
        {
            throw colour.Expected("a colour such as \"#ff8000\"");
        }

        byte? palette = fields.Optional("paletteIndex") is { } index ? PaletteIndex(index) : null;
        return new Colour((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb) { PaletteIndex = palette };
    }

    private static byte PaletteIndex(JsonValue value)
    {
        int index = value.Integer();
        return index is >= 1 and <= 255 ? (byte)index : throw value.Expected("a palette index from 1 to 255");
    }

    /// <summary>The members of the file in which a fault costs only the item that has it.</summary>
    private sealed record Parts(IEnumerable<JsonValue> Entities, JsonValue? Bodies, JsonValue? Assembly);
}
