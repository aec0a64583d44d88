namespace CadSplines.Interchange.Json;

/// <summary>Reads and writes the flags of a spline's ends.</summary>
internal static class JsonClosure
{
    private const string Closed = "closed", Periodic = "periodic", Wrapped = "wrapped";

    /// <summary>Null if no flag is stated. Beside one that is, an absent one is clear.</summary>
    public static StatedClosure? Read(JsonFields fields)
    {
        bool? closed = Flag(Closed), periodic = Flag(Periodic), wrapped = Flag(Wrapped);
        return (closed ?? periodic ?? wrapped) is null ? null : StatedClosures.From(closed == true, periodic == true, wrapped == true);

        bool? Flag(string name) => fields.Optional(name)?.Boolean();
    }

    /// <summary>Writes only flags that the numbers alone would not give, since an older reader warns of each.</summary>
    public static JsonOutput Write(JsonOutput json, CurveEntity entity)
    {
        if (entity.StatedClosure is not { } stated)
        {
            return json;
        }

        StatedClosure closure = StatedClosures.For(entity.Curve, stated);
        if (closure == StatedClosures.For(entity.Curve, stated: null))
        {
            return json;
        }

        json.Name(Closed).Boolean(closure.HasAny(StatedClosure.Closed)).Name(Periodic).Boolean(closure.HasAny(StatedClosure.Periodic));
        return closure.HasAny(StatedClosure.Wrapped) ? json.Name(Wrapped).Boolean(true) : json;
    }
}
