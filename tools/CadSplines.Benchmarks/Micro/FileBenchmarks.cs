using BenchmarkDotNet.Attributes;

namespace CadSplines.Benchmarks;

/// <summary>Times and allocations of the readers and writers on 2,000 splines in memory, for tuning.</summary>
[MemoryDiagnoser]
public class FileBenchmarks
{
    private readonly CadModel _model = Workloads.Splines(2_000);
    private byte[] _file = [];

    [Params(CadFormat.Dxf, CadFormat.Iges, CadFormat.Json)]
    public CadFormat Format { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        using MemoryStream file = new();
        CadFile.Write(_model, file, Format);
        _file = file.ToArray();
    }

    [Benchmark]
    public ReadResult Read() => CadFile.Read(new MemoryStream(_file));

    [Benchmark]
    public ConversionReport Write() => CadFile.Write(_model, Stream.Null, Format);
}
