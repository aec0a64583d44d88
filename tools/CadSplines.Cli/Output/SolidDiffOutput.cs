using System.Text.Json;
using CadSplines.Validation;

namespace CadSplines.Cli.Output;

/// <summary>What diff and roundtrip say of solids.</summary>
internal static class SolidDiffOutput
{
    public static void Write(Utf8JsonWriter json, IEnumerable<SolidDiff> solids) => json.WriteObjects("solids", solids, solid =>
    {
        json.WriteString("fate", Wording.Key(solid.Fate));
        WriteSide("first", solid.First, solid.FirstVolume);
        WriteSide("second", solid.Second, solid.SecondVolume);
        json.WriteReal("volumeTolerance", solid.VolumeTolerance);

        void WriteSide(string name, SolidBody? body, double? volume) => json.WriteObject(name, body is null ? null : () =>
        {
            json.WriteText("name", body.Name);
            json.WriteOrigin("entity", body.Origin);
            json.WriteNumber("faces", body.FaceIndices.Count);
            json.WriteReal("volume", volume);
        });
    });

    /// <summary>One row for all that were kept, and one for each that was changed, is missing or was added.</summary>
    /// <param name="terminal">Where to print.</param>
    /// <param name="solids">The results.</param>
    /// <param name="unit">The unit of their volumes.</param>
    /// <param name="nameOf">Names a result's solid.</param>
    public static void Print(Terminal terminal, IEnumerable<SolidDiff> solids, LengthUnit unit, Func<SolidDiff, string> nameOf)
    {
        ILookup<SolidFate, SolidDiff> fates = solids.ToLookup(solid => solid.Fate);
        if (fates[SolidFate.Kept].ToArray() is [_, ..] kept)
        {
            string volume = Wording.Volume(kept.Sum(solid => solid.FirstVolume ?? 0), unit);
            string largest = Invariant($"{kept.Max(solid => Math.Abs(solid.FirstVolume - solid.SecondVolume ?? 0)):g2}");
            string subject = kept.Length == 1 ? "solid" : "solids";
            terminal.Result(ReportText.Row(kept.Length, "kept", $"{subject} of volume {volume}, to within {largest}"));
        }

        ComparisonOutput.PrintRows(terminal, "changed", [.. fates[SolidFate.Changed]], _ => 1, solid =>
            $"{nameOf(solid)}: its volume was {VolumeOf(solid.FirstVolume)}, and is {VolumeOf(solid.SecondVolume)}");
        ComparisonOutput.PrintRows(terminal, "missing", [.. fates[SolidFate.Missing]], _ => 1, solid => $"{nameOf(solid)}, as a solid");
        ComparisonOutput.PrintRows(terminal, "added", [.. fates[SolidFate.Added]], _ => 1, solid => $"{nameOf(solid)}, as a solid");

        // All digits that the tolerance may turn on.
        string VolumeOf(double? volume) => volume is double known ? Wording.Volume(known, unit, digits: 10) : "undefined";
    }
}
