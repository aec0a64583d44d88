using System.Text;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>A test that writes one file of products, and reads it.</summary>
public abstract class ProductTest
{
    private protected StepProducts Text { get; } = new();

    protected static ReadResult ReadText(string text) => CadFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    /// <summary>The ends of the free curves, rounded, such as "0 0 0 > 1 0 0".</summary>
    protected static string[] Wires(ReadResult read)
    {
        return [.. read.Model.Entities.OfType<CurveEntity>().Select(each => $"{Of(each.Curve.StartPoint)} > {Of(each.Curve.EndPoint)}")];

        static string Of(Point3 point) => FormattableString.Invariant($"{Round(point.X)} {Round(point.Y)} {Round(point.Z)}");

        static decimal Round(double value) => (decimal)Math.Round(value, 9);
    }

    protected ReadResult Read(ReadOptions options = null) => CadFile.Read(Text.ToStream(), options);

    /// <summary>Reads a file that should raise nothing and lose nothing.</summary>
    protected ReadResult ReadSound()
    {
        ReadResult read = Read();
        Assert.DoesNotContain(read.Diagnostics, note => note.Severity != Severity.Info);
        Assert.False(read.Report.LostGeometry);
        return read;
    }

    private protected StepProducts.Product WirePart(string name = "wire", string context = null) =>
        Text.Part(name, [Text.Set(Text.Wire())], context);
}
