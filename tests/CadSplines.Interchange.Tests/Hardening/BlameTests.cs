using CadSplines.Interchange.Tests.Dxf;

namespace CadSplines.Interchange.Tests.Hardening;

/// <summary>A file is blamed for its own faults, with their true cause, and for no fault of the program.</summary>
public class BlameTests
{
    private static readonly CadModel Lines = new(LengthUnit.Millimetre, Enumerable.Repeat(FormSamples.Line, 300));

    [Theory]
    [InlineData(CadFormat.Dxf)]
    [InlineData(CadFormat.Iges)]
    [InlineData(CadFormat.Json)]
    public void A_fault_in_a_progress_callback_reaches_the_reader_s_caller(CadFormat format)
    {
        using MemoryStream file = new();
        CadFile.Write(Lines, file, format);

        // Exceptions of the types that readers catch, in each stage of the reading.
        Exception refusal = Assert.ThrowsAny<ArgumentException>(() => NurbsCurve.Circle(Point3.Origin, Vec3.Zero, 1));
        Exception[] faults = [new ArgumentException("A bug."), new FormatException("A bug."), refusal];
        foreach (Exception fault in faults)
        {
            foreach (double from in (double[])[0, 0.5, 0.9])
            {
                file.Position = 0;
                Assert.Same(fault, Record.Exception(() => CadFile.Read(file, new() { Progress = new FailingOnce(from, fault) })));
            }
        }
    }

    [Theory]
    [InlineData(CadFormat.Stl)]
    [InlineData(CadFormat.Obj)]
    [InlineData(CadFormat.Dxf)]
    public void A_fault_in_a_mesher_reaches_the_writer_s_caller(CadFormat format)
    {
        KnotVector knots = KnotVector.Clamped(1, 2);
        FaceEntity square = new(new NurbsSurface(knots, knots, [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)]));
        ArgumentException fault = new("A bug.");
        WriteOptions options = new() { Surfaces = SurfaceOutput.Mesh, Mesher = (_, _) => throw fault };

        Assert.Same(fault, Record.Exception(() => CadFile.Write(new(LengthUnit.Millimetre, [square]), Stream.Null, format, options)));
    }

    [Fact]
    public void An_entity_without_an_origin_is_the_reader_s_bug() =>
        Assert.Throws<InvalidOperationException>(() => new ReadContext(new()).Add(FormSamples.Line));

    [Theory]
    [InlineData("0 CIRCLE 10 1e100 20 2 40 1e100")]
    [InlineData("0 LWPOLYLINE 10 0 20 0 42 1e50 10 1e99 20 0")]
    public void A_dxf_entity_that_the_kernel_refuses_gives_the_kernel_s_reason(string entity)
    {
        string message = Drawing.Read(entity).OnlyDiagnostic(Severity.Error, "not-finite").Message;
        Assert.StartsWith("Its numbers give no geometry: ", message);
        Assert.Contains("1e100", message);
    }

    /// <summary>Throws only once, so that a reader that swallowed the fault would finish.</summary>
    private sealed class FailingOnce(double from, Exception fault) : IProgress<double>
    {
        private bool _hasFailed;

        public void Report(double value)
        {
            if (value >= from && !_hasFailed)
            {
                _hasFailed = true;
                throw fault;
            }
        }
    }
}
