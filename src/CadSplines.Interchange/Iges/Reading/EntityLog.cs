namespace CadSplines.Interchange.Iges;

/// <summary>The transfer log for one independent entity, or one placed copy of it. What befalls its parts is recorded as its own.</summary>
internal sealed class EntityLog(TransferLog log, EntityOrigin origin)
{
    public EntityOrigin Origin => origin;

    public void Warn(string code, string message) => log.Note(Severity.Warning, code, message, origin);

    /// <summary>Records what the entity loses besides geometry.</summary>
    public void Remark(string remark) => log.Exact(origin, remark);

    /// <summary>Records that the entity is not exact. The deviation is in the model's space, and null if it is not known.</summary>
    public void Approximated(double? deviation, string reason) => log.Approximated(origin, deviation, reason);

    /// <summary>Records that the entity is lost, and names the part at fault if that is not the entity itself.</summary>
    public void Broken(DirectoryEntry entry, BrokenEntityException broken)
    {
        string place = broken.Culprit is { } part && part != entry ? $"In its {EntityKinds.OriginOf(part)}: " : "";
        foreach ((string code, string message) in broken.Faults)
        {
            log.Broken(origin, code, place + message);
        }
    }

    /// <summary>The log for a part that has an outcome of its own.</summary>
    public EntityLog For(DirectoryEntry part) => new(log, EntityKinds.OriginOf(part, origin));

    /// <summary>The log for a face of this solid or shell. Its diagnostics name the face, and its outcome is the solid's.</summary>
    public EntityLog ForFace(DirectoryEntry face) => new(log, EntityKinds.OriginOf(face, origin, isFaceOfParent: true));
}
