namespace CadSplines.Benchmarks;

/// <summary>A measurement cannot be made: an option is wrong, a program failed, or two answers differ.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
