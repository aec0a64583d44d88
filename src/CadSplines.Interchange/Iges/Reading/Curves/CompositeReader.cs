namespace CadSplines.Interchange.Iges;

/// <summary>Reads the composite curve, type 102. Nested composites are flattened.</summary>
internal static class CompositeReader
{
    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        int count = parameters.Count("members");
        List<CurveSegment> segments = new(count);
        for (int i = 0; i < count; i++)
        {
            // A point among the members adds nothing, to the shape or to the parameter.
            DirectoryEntry member = parameters.Part();
            if (member.Type is not (EntityType.Point or EntityType.ConnectPoint))
            {
                segments.AddRange(reader.ReadCurve(member).Segments);
            }
        }

        return new IgesCurve(segments, Start: 0);
    }
}
