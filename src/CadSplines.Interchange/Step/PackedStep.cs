using System.IO.Compression;

namespace CadSplines.Interchange.Step;

/// <summary>Unpacks a .stpZ, which is a gzip stream from some writers and a zip archive from others.</summary>
internal static class PackedStep
{
    /// <summary>What edition 3 of Part 21 calls the root file of an archive.</summary>
    private const string RootName = "ISO-10303.p21";

    private const int OpeningLength = 1 << 13, MostFilesNamed = 3;

    public static bool MayBe(ReadOnlySpan<byte> opening) => opening is [0x1F, 0x8B, ..] or [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The STEP file within, held to the limit on size; null if what is packed is something else.</summary>
    /// <exception cref="CadFileException">The packing is damaged, holds several STEP files, or unpacks beyond the limit.</exception>
    public static ReadOnlyMemory<byte>? Unpack(ReadOnlyMemory<byte> packed, ReadContext context)
    {
        byte[] bytes = packed.ToArray();
        bool isZip = bytes[0] == 'P';
        try
        {
            return isZip ? FromZip(bytes, context) : FromGzip(bytes, context);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            string program = isZip ? "zip" : "gzip";
            throw new CadFileException($"The file is compressed with {program}, and is damaged, encrypted or cut short.");
        }
    }

    /// <summary>The archive is in memory, so a failure to read or seek comes from a wrong offset in it.</summary>
    private static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or NotSupportedException or ArgumentException or (IOException and not CadFileException);

    private static ReadOnlyMemory<byte>? FromGzip(byte[] packed, ReadContext context)
    {
        if (!HoldsStep(Open))
        {
            return null;
        }

        return Load(Open, context);

        Stream Open() => new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
    }

    private static ReadOnlyMemory<byte>? FromZip(byte[] packed, ReadContext context)
    {
        using ZipArchive archive = new(new MemoryStream(packed), ZipArchiveMode.Read);
        ZipArchiveEntry[] steps = [.. archive.Entries.Where(entry => HoldsStep(entry.Open))];
        if (steps.Length == 0)
        {
            return null;
        }

        ZipArchiveEntry root = (steps.Length == 1 ? steps[0] : Array.Find(steps, entry => entry.FullName == RootName))
            ?? throw new CadFileException($"The file is a zip archive of several STEP files ({NamesOf(steps)}); unpack it first.");
        ReadOnlyMemory<byte> content = Load(root.Open, context);
        if (!HasChecksum(root, packed, Crc32.Of(content.Span)))
        {
            throw new InvalidDataException();
        }

        ZipArchiveEntry[] others = [.. archive.Entries.Where(entry => entry != root && entry.Length > 0)];
        if (others.Length > 0)
        {
            Severity severity = steps.Length > 1 ? Severity.Warning : Severity.Info;
            context.Log.Note(severity, DiagnosticCodes.Reference, $"Other files in the zip archive are not read: {NamesOf(others)}.");
        }

        return content;
    }

    private static bool HoldsStep(Func<Stream> open)
    {
        using BinaryReader reader = new(open());
        return StepReader.Recognises(reader.ReadBytes(OpeningLength));
    }

    private static ReadOnlyMemory<byte> Load(Func<Stream> open, ReadContext context)
    {
        using Stream stream = open();
        return StreamContent.Of(stream, context.Limits, context.Meter.Stage(0));
    }

    private static bool HasChecksum(ZipArchiveEntry entry, byte[] archive, uint checksum) =>
#if NET
        entry.Crc32 == checksum;
#else
        // .NET Standard does not give an entry's checksum, but the four bytes stand in the archive's directory.
        archive.AsSpan().LastIndexOf(BitConverter.GetBytes(checksum)) >= 0;
#endif

    private static string NamesOf(ZipArchiveEntry[] entries)
    {
        IEnumerable<string> names = entries.Take(MostFilesNamed).Select(entry => string.Concat(entry.FullName.Where(IsPrintable)));
        string more = entries.Length > MostFilesNamed ? Invariant($" and {entries.Length - MostFilesNamed} more") : "";
        return string.Join(", ", names) + more;

        static bool IsPrintable(char letter) => !char.IsControl(letter);
    }
}
