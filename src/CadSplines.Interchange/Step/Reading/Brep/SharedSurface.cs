namespace CadSplines.Interchange.Step;

/// <summary>A surface of a body. It is read once, for all the faces that lie on it.</summary>
/// <param name="source">The surface.</param>
/// <param name="face">A face that lies on it.</param>
internal sealed class SharedSurface(Instance source, Instance face)
{
    /// <summary>What befell it, which befalls each of its faces.</summary>
    public ItemPiece Notes { get; } = new(face);

    /// <summary>Null until it is read, and if it is lost.</summary>
    public StatedSurface? Value { get; private set; }

    /// <summary>Any thread may call this.</summary>
    public void Read(ItemContext context) => Notes.Try(() => Value = SurfaceReader.Read(source, context, Notes));
}
