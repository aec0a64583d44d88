using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace CadSplines.Benchmarks;

/// <summary>The hardware and system that the figures belong to.</summary>
internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static string Description =>
        $"{Processor}{Vectors}, {Cores}, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    private static string Processor
    {
        get
        {
            IEnumerable<string> lines = File.Exists(CpuInfo) ? File.ReadLines(CpuInfo) : [];
            string? model = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
            return model?.Split(':', 2)[1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}";
        }
    }

    private static string Vectors => Avx512F.IsSupported ? " with AVX-512" : Avx2.IsSupported ? " with AVX2" : "";

    private static string Cores => Environment.ProcessorCount == 1 ? "1 core" : $"{Environment.ProcessorCount} cores";
}
