using System.Security.Cryptography;
using System.Text;

namespace CadSplines.Architecture.Tests;

/// <summary>
/// The build fails if a symbol in a PublicAPI.Shipped record is gone. These tests close the two ways round that: editing the record,
/// and declaring the removal.
/// </summary>
public class ShippedApiTests
{
    private static readonly string Source = Path.Combine(TestData.RepositoryRoot, "src");

    // A release appends its symbols to the records, and adds a row for each record that grew. No row is ever changed.
    // For a new row: wc -l RECORD; sha256sum RECORD | cut -c 1-32
    [Theory]
    [InlineData("0.1.0", "CadSplines.Interchange/PublicAPI.Shipped.net10.0.txt", 5, "1b5d93bbd5324e23411ea4c98e8a1579")]
    [InlineData("0.1.0", "CadSplines.Interchange/PublicAPI.Shipped.net8.0.txt", 5, "1b5d93bbd5324e23411ea4c98e8a1579")]
    [InlineData("0.1.0", "CadSplines.Interchange/PublicAPI.Shipped.netstandard2.0.txt", 5, "9fc253b80244328eeaff361d45fe8903")]
    [InlineData("0.1.0", "CadSplines.Interchange/PublicAPI.Shipped.txt", 366, "d5567ba68b18265f52f78d78a8047e55")]
    [InlineData("0.1.0", "CadSplines.Meshing/PublicAPI.Shipped.txt", 17, "93f8051402334733256a4a31998b2ee0")]
    [InlineData("0.1.0", "CadSplines.Validation/PublicAPI.Shipped.txt", 196, "d3e868ada01068965bc8e88fc03d94cd")]
    [InlineData("0.1.0", "CadSplines/PublicAPI.Shipped.txt", 758, "6e64d732454f4468ed46c91587d810e0")]
    public void A_record_starts_with_the_lines_that_were_released(string release, string record, int lines, string checksum)
    {
        string text = string.Concat(File.ReadLines(Path.Combine(Source, record)).Take(lines).Select(line => line + "\n"));
        string actual = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

        Assert.True(actual.StartsWith(checksum, StringComparison.Ordinal), $"The first {lines} lines of {record} differ from {release}.");
    }

    [Fact]
    public void No_record_declares_a_removal()
    {
        string[] records = Directory.GetFiles(Source, "PublicAPI.*.txt", SearchOption.AllDirectories);

        Assert.NotEmpty(records);
        Assert.DoesNotContain(records.SelectMany(File.ReadLines), line => line.Contains("*REMOVED*", StringComparison.Ordinal));
    }
}
