namespace CadSplines.Interchange.Iges;

/// <summary>Reads IGES 5.3 and earlier. Each independent entity is booked in the log; its parts and attributes share its fate.</summary>
internal static class IgesReader
{
    private const int BytesToRecognise = 8192;

    /// <summary>Whether the content opens with a regular first line or, failing that, soon has two lines that end like IGES.</summary>
    public static bool Recognises(ReadOnlySpan<byte> content)
    {
        CardScanner scanner = new(IgesText.ToSingleBytes(content[..Math.Min(content.Length, BytesToRecognise)].ToArray()).Span);
        for (Card previous = default; scanner.TryRead(out Card card); previous = card)
        {
            if ((previous.Line == 0 && card is { IsRegular: true, Section: 'S' or 'G' or 'C' or 'B', Sequence: 1 })
                || (previous.Section, card.Section) is ('S', 'G') or ('G', 'D') && (card.Sequence == 1 || card.IsRegular))
            {
                return true;
            }
        }

        return false;
    }

    public static void Read(ReadOnlyMemory<byte> content, ReadContext context)
    {
        IgesFile file = new(content, context);
        GlobalSection global = new(file.Global, context);
        context.Unit = global.Unit;
        context.Log.Resolution = global.Resolution;
        Attributes attributes = new(file, context.Log);
        Hierarchy hierarchy = new(file);
        Expansion expansion = new(file, hierarchy, context.Limits);
        expansion.Check();
        EntityReader reader = new(file, global, attributes, hierarchy, expansion, context);
        foreach (DirectoryEntry entry in context.Meter.Through(hierarchy.Roots))
        {
            EntityOrigin origin = EntityKinds.OriginOf(entry);
            if (!TrySkip(entry, origin, hierarchy, context.Log))
            {
                reader.Add(entry, origin);
            }
        }

        context.Layers.AddRange(attributes.Layers);
    }

    /// <summary>Books an entity that is not to be read as geometry of its own.</summary>
    private static bool TrySkip(DirectoryEntry entry, EntityOrigin origin, Hierarchy hierarchy, TransferLog log)
    {
        EntityRole role = EntityKinds.RoleOf(entry);
        if (hierarchy.FaultOf(entry) is { } fault && role == EntityRole.Geometry)
        {
            log.Broken(origin, fault.Code, fault.Message);
        }
        else if (role != EntityRole.Geometry)
        {
            log.SkippedAnnotation(origin, EntityKinds.WhyNotGeometry(entry));
        }
        else if (entry.ClaimsParent && hierarchy.HasUnreadableParents)
        {
            log.SkippedGeometry(origin, "it is a part of an entity that cannot be read");
        }
        else if (entry.Use == EntityUse.Parametric && entry.ClaimsParent)
        {
            log.SkippedAnnotation(origin, "it lies in the parameter space of no surface");
        }
        else
        {
            if (entry.ClaimsParent)
            {
                string message = "It is flagged as a part of another entity, but none points to it.";
                log.Note(Severity.Info, DiagnosticCodes.Reference, message, origin);
            }

            return false;
        }

        return true;
    }
}
