namespace CadSplines.Interchange.Tests.Hardening;

public sealed class InterruptionTests : IDisposable
{
    private static readonly CadModel Model = new(LengthUnit.Millimetre, Enumerable.Range(0, 300).Select(i =>
        new CurveEntity(NurbsCurve.Bezier([new(i, 0, 0), new(i, 1, 0), new(i + 1, 1, 0)]))));

    private readonly string _folder = Directory.CreateTempSubdirectory("cadsplines-").FullName;

    public static TheoryData<CadFormat> Formats => [.. Enum.GetValues<CadFormat>()];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [MemberData(nameof(Formats))]
    public void Writing_tells_its_progress_and_stops_when_cancelled(CadFormat format) =>
        AssertLongCall((progress, token) => CadFile.Write(Model, Stream.Null, format, new() { Progress = progress }, token));

    [Theory]
    [InlineData(CadFormat.Dxf)]
    [InlineData(CadFormat.Iges)]
    [InlineData(CadFormat.Json)]
    [InlineData(CadFormat.Step)]
    public void Reading_tells_its_progress_and_stops_when_cancelled(CadFormat format)
    {
        string path = Path.Combine(_folder, $"part.{format}");
        CadFile.Write(Model, path);
        AssertLongCall((progress, token) => CadFile.Read(path, new() { Progress = progress }, token));
    }

    [Fact]
    public void A_summary_tells_its_progress_and_stops_when_cancelled() =>
        AssertLongCall((progress, token) => ModelSummary.Of(Model, progress, token));

    [Fact]
    public void Cancelling_removes_the_temporary_file_before_the_writer_has_noticed()
    {
        string path = Existing();
        using CancellationTokenSource source = new();
        Listener interrupt = new(_ =>
        {
            Assert.Equal(2, Directory.GetFiles(_folder).Length);
            source.Cancel();
            AssertUntouched(path);
        });
        Assert.ThrowsAny<OperationCanceledException>(() => CadFile.Write(Model, path, new() { Progress = interrupt }, source.Token));
        AssertUntouched(path);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_disk_that_fills_is_an_io_exception_and_costs_no_file(CadFormat format)
    {
        string path = Existing();
        Assert.Throws<IOException>(() => AtomicFile.Write(path, file => CadFile.Write(Model, new FullDisk(file), format)));
        AssertUntouched(path);
    }

    [Fact]
    public void A_target_that_cannot_be_replaced_leaves_nothing_beside_it()
    {
        string path = Directory.CreateDirectory(Path.Combine(_folder, "part.dxf")).FullName;
        Assert.ThrowsAny<IOException>(() => CadFile.Write(Model, path));
        Assert.Empty(Directory.GetFiles(_folder));
    }

    private static void AssertLongCall(Action<IProgress<double>, CancellationToken> call)
    {
        List<double> heard = [];
        call(new Listener(heard.Add), default);
        Assert.Equal(heard.Order().Distinct(), heard);
        Assert.True(heard is [> 0, _, _, .., 1], string.Join(' ', heard));

        using CancellationTokenSource source = new();
        Listener halfway = new(done =>
        {
            if (done > 0.5)
            {
                source.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() => call(halfway, source.Token));
    }

    private string Existing()
    {
        string path = Path.Combine(_folder, "part.dxf");
        File.WriteAllText(path, "old");
        return path;
    }

    private void AssertUntouched(string path) =>
        Assert.Equal((path, "old"), (Assert.Single(Directory.GetFiles(_folder)), File.ReadAllText(path)));

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }

    private sealed class FullDisk(Stream file) : MemoryStream
    {
        private int _room = 50;

        public override void Write(byte[] buffer, int offset, int count)
        {
            file.Write(buffer, offset, Math.Min(count, _room));
            _room = Math.Max(0, _room - count);
            if (_room == 0)
            {
                throw new IOException("No space left on device");
            }
        }

        public override void WriteByte(byte value) => Write([value], 0, 1);
    }
}
