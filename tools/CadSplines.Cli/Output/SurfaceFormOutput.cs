using System.Text.Json;

namespace CadSplines.Cli.Output;

/// <summary>What info says of the kinds of surface on which faces lie.</summary>
internal static class SurfaceFormOutput
{
    public static void Write(Utf8JsonWriter json, CadModel model) => json.WriteObject("faceForms", () =>
    {
        foreach ((SurfaceForm form, int count) in Counts(model))
        {
            json.WriteNumber(Wording.Key(form), count);
        }
    });

    /// <summary>The forms that occur, such as "plane (6), cylinder (1)".</summary>
    public static string[] Names(CadModel model) =>
        [.. Counts(model).Where(row => row.Count > 0).Select(row => Invariant($"{Wording.Key(row.Form)} ({row.Count})"))];

    private static IEnumerable<(SurfaceForm Form, int Count)> Counts(CadModel model)
    {
        FaceEntity[] faces = [.. model.Entities.OfType<FaceEntity>()];
        SurfaceForm[] forms = new SurfaceForm[faces.Length];
        Parallel.For(0, faces.Length, i => forms[i] = faces[i].Form);
        return Enum.GetValues<SurfaceForm>().Select(form => (form, forms.Count(other => other == form)));
    }
}
