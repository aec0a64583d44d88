namespace CadSplines.Validation;

/// <summary>One thing that a repair did to one entity.</summary>
public sealed class RepairChange
{
    internal RepairChange(string kind, string message, CadEntity entity, double deviation) =>
        (Kind, Message, Entity, Deviation) = (kind, message, entity, deviation);

    /// <summary>
    /// A stable name: flag, close-knots, surplus-knots, gap, duplicate, zero-length, loop-direction, sewn, flipped-face or inside-out.
    /// </summary>
    public string Kind { get; }

    /// <summary>A plain sentence.</summary>
    public string Message { get; }

    /// <summary>The entity as it was before the repair.</summary>
    public CadEntity Entity { get; }

    /// <summary>How far this change moved any point, in the model's unit. For a removal, how far it was from what remains.</summary>
    public double Deviation { get; }

    /// <summary>The origin and the message.</summary>
    public override string ToString() => Entity.Origin is null ? Message : $"{Entity.Origin}: {Message}";
}
