using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Tests.Dxf;

/// <summary>A model as it was written, to be read back or taken apart without the reader.</summary>
internal sealed record Written(byte[] Bytes, ConversionReport Report)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>The messages on attributes that were dropped.</summary>
    public string[] Losses => LossesOf(Report);

    public static Written Of(CadModel model, WriteOptions options = null, CadFormat format = CadFormat.Dxf)
    {
        using MemoryStream file = new();
        ConversionReport report = CadFile.Write(model, file, format, options);
        return new(file.ToArray(), report);
    }

    public static CadModel Reported(string name) => CadFile.Read(TestData.PathOf($"reported/dxf/{name}.dxf")).Model;

    public static string[] LossesOf(ConversionReport report) =>
        [.. report.Diagnostics.Where(note => note.Code == "attribute").Select(note => note.Message)];

    public CadModel ReadBack() => Drawing.Read(Bytes).Model;

    /// <summary>The records of a type in an ASCII DXF.</summary>
    public ILookup<int, string>[] Records(string type)
    {
        int record = 0;
        return [.. Text.TrimEnd().Split("\r\n").Chunk(2)
            .Select(pair => (Code: int.Parse(pair[0], CultureInfo.InvariantCulture), Value: pair[1]))
            .GroupBy(pair => pair.Code == 0 ? ++record : record)
            .Select(pairs => pairs.ToLookup(pair => pair.Code, pair => pair.Value))
            .Where(pairs => pairs[0].First() == type)];
    }

    /// <summary>Some groups of the only record of a type.</summary>
    public double[] Numbers(string type, params int[] codes)
    {
        ILookup<int, string> record = Assert.Single(Records(type));
        return [.. codes.SelectMany(code => record[code]).Select(value => double.Parse(value, CultureInfo.InvariantCulture))];
    }
}
