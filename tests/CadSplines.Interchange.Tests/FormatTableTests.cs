namespace CadSplines.Interchange.Tests;

public class FormatTableTests
{
    private static readonly CadModel Model = new(
        LengthUnit.Millimetre,
        [FormSamples.Line, new MeshEntity(new TriangleMesh([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)], [new(0, 1, 2)]))]);

    public static TheoryData<CadFormat> All => [.. Enum.GetValues<CadFormat>()];

    [Theory]
    [MemberData(nameof(All))]
    public void Every_format_has_an_extension(CadFormat format) => Assert.Equal(format, CadFile.FormatOf($"part.{format}"));

    [Fact]
    public void Every_format_has_a_writer_of_its_own()
    {
        string[] files = [.. Enum.GetValues<CadFormat>().Select(Written)];
        Assert.All(files, Assert.NotEmpty);
        Assert.Distinct(files);
    }

    [Fact]
    public void A_value_that_is_no_format_is_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => Written((CadFormat)99));

    private static string Written(CadFormat format)
    {
        using MemoryStream file = new();
        CadFile.Write(Model, file, format, new() { Timestamp = DateTimeOffset.UnixEpoch });
        return Convert.ToHexString(file.ToArray());
    }
}
