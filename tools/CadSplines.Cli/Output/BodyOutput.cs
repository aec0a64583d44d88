using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>What info says of solids and shells.</summary>
internal static class BodyOutput
{
    private const int BodiesShown = 12;

    /// <summary>A volume is printed to seven digits, so an error above this fraction of it is printed too.</summary>
    private const double LeastErrorShown = 1e-6;

    public static void Write(Utf8JsonWriter json, CadModel model, ModelSummary summary)
    {
        json.WriteNumber("solids", summary.Solids);
        json.WriteNumber("shells", summary.Shells);
        json.WriteNumber("freeEdges", summary.FreeEdges);
        json.WriteNumber("looseFaces", summary.LooseFaces);
        WriteVolume(json, summary.Volume, summary.Centroid);
        if (model.Sewing is { } sewing)
        {
            json.WriteObject("sewing", () =>
            {
                json.WriteNumber("faces", sewing.Faces);
                json.WriteNumber("flippedFaces", sewing.FlippedFaces);
                json.WriteReal("widestGap", sewing.WidestGap);
                json.WriteReal("tolerance", sewing.Tolerance);
            });
        }

        json.WriteObjects("bodies", summary.Bodies, body =>
        {
            json.WriteString("kind", body.Body is SolidBody ? "solid" : "shell");
            json.WriteText("name", body.Body.Name);
            json.WriteOrigin("entity", body.Body.Origin);
            json.WriteNumber("faces", body.Body.FaceIndices.Count);
            json.WriteNumber("freeEdges", body.FreeEdges);
            json.WriteReal("area", body.Area);
            if (body.Body is SolidBody { Solid: var solid })
            {
                json.WriteNumber("voids", solid.Voids.Count);
                json.WriteNumber("flippedFaces", body.FlippedFaces);
                json.WriteBoolean("orientable", body.Volume is not null);
                WriteVolume(json, body.Volume, body.Centroid);
            }
        });
    }

    /// <summary>The rows of the totals; none for a model without faces.</summary>
    public static IEnumerable<(string Name, string Value)> Rows(CadModel model, ModelSummary summary)
    {
        if (summary.Faces == 0)
        {
            yield break;
        }

        string volume = Volume(summary.Volume, summary.Centroid, model.Unit);
        yield return ("solids", summary.Solids == 0 ? "0" : Invariant($"{summary.Solids}, of {volume}"));
        if (summary.Shells > 0)
        {
            yield return ("shells", Invariant($"{summary.Shells}, with {Wording.Count(summary.FreeEdges, "free edge")}"));
        }

        if (summary.LooseFaces > 0)
        {
            yield return ("loose", $"{Wording.Count(summary.LooseFaces, "face")}; --sew looks for solids among loose faces");
        }

        if (model.Sewing is { Faces: > 0 } sewing)
        {
            string gap = Wording.Deviation(sewing.WidestGap, model.Unit), bound = Wording.Deviation(sewing.Tolerance, model.Unit);
            yield return ("sewn", $"{Wording.Count(sewing.Faces, "face")}; widest gap {gap}, of {bound} allowed");
        }
    }

    /// <summary>A row for each body, unless the totals say all that there is of a single one.</summary>
    public static void PrintList(Terminal terminal, CadModel model, ModelSummary summary)
    {
        if (summary.Bodies is [] or [{ Body.Name: null }])
        {
            return;
        }

        terminal.Result("Bodies");
        foreach (BodySummary body in summary.Bodies.Take(BodiesShown))
        {
            string size = body switch
            {
                { Volume: Estimate volume } => Volume(volume, body.Centroid, model.Unit),
                { Body: SolidBody } => "no volume",
                _ => Wording.Count(body.FreeEdges, "free edge"),
            };
            terminal.Result($"  {Wording.Body(body.Body, model)}: {Wording.Count(body.Body.FaceIndices.Count, "face")}, {size}");
        }

        if (summary.Bodies.Count > BodiesShown)
        {
            terminal.Result(Invariant($"  and {summary.Bodies.Count - BodiesShown} more; --json lists all"));
        }
    }

    /// <summary>One warning for each kind of fault in the orientation of solids, with the first that has it.</summary>
    public static void PrintWarnings(Terminal terminal, CadModel model, ModelSummary summary)
    {
        foreach (IGrouping<string?, BodySummary> faulty in summary.Bodies.GroupBy(FaultOf).Where(bodies => bodies.Key is not null))
        {
            string others = faulty.Count() > 1 ? Invariant($" (and {faulty.Count() - 1} more)") : "";
            terminal.Warn($"warning [orientation] {Wording.Body(faulty.First().Body, model)}{others}: {faulty.Key}");
        }
    }

    private static string? FaultOf(BodySummary body) => body switch
    {
        { Body: SolidBody, Volume: null } => "Its faces cannot be turned to agree on an inside, so it is left out of the volume.",
        { FlippedFaces: 0 } => null,
        _ when body.FlippedFaces == body.Body.FaceIndices.Count => "It is inside out, and was measured as if it were not.",
        _ => "Some of its faces point into the material, and were measured as if turned round.",
    };

    private static void WriteVolume(Utf8JsonWriter json, Estimate? volume, Point3? centroid)
    {
        json.WriteReal("volume", volume?.Value);
        json.WriteReal("volumeError", volume?.Error);
        json.WritePoint("centroid", centroid);
    }

    private static string Volume(Estimate volume, Point3? centroid, LengthUnit unit)
    {
        string error = volume.Error > LeastErrorShown * volume.Value ? Invariant($" (within {volume.Error:g2})") : "";
        string place = centroid is Point3 centre ? $", centroid {Wording.Point(centre)}" : "";
        return $"volume {Wording.Volume(volume.Value, unit)}{error}{place}";
    }
}
