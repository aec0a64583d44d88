namespace CadSplines.Interchange;

/// <summary>
/// Writes to an unbuffered file. On Unix, .NET reports one that outgrows its file system or the user's limit as a bad argument; here
/// that is an <see cref="IOException"/>, as a full disk is.
/// </summary>
internal sealed class OutputStream(Stream file) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            file.Write(buffer, offset, count);
        }
        catch (ArgumentOutOfRangeException fault) when (offset >= 0 && count >= 0 && count <= buffer.Length - offset)
        {
            throw new IOException("It would be larger than the system allows.", fault);
        }
    }

    public override void Flush() => file.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
