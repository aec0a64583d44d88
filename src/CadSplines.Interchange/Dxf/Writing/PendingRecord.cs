namespace CadSplines.Interchange.Dxf;

/// <summary>An entity's record, ready to be written. All are planned first, since the header states how many handles they take.</summary>
/// <param name="Type">The record's type.</param>
/// <param name="WriteGroups">Writes what follows the attributes.</param>
internal sealed record PendingRecord(string Type, Action<PairWriter> WriteGroups)
{
    /// <summary>The VERTEX records that follow a POLYLINE.</summary>
    public int VertexCount { get; init; }

    public Action<PairWriter, int>? WriteVertex { get; init; }

    /// <summary>Its own, and one for each vertex and for the SEQEND.</summary>
    public int HandleCount => VertexCount == 0 ? 1 : VertexCount + 2;
}
