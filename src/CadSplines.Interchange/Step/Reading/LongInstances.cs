using System.Collections.Concurrent;

namespace CadSplines.Interchange.Step;

/// <summary>What has been read from a file's long instances, so that thousands of edges, faces or items can share one cheaply.</summary>
internal sealed class LongInstances
{
    /// <summary>Most instances are shorter and used once. Keeping them would cost more than reading a few again.</summary>
    private const int LeastBytes = 2048;

    private readonly ConcurrentDictionary<(Instance Source, StepUnits Units, Type Result), Lazy<object>> _read = [];

    public static bool IsLong(Instance instance) => instance.Length >= LeastBytes;

    /// <summary>The result of the first call for an instance, or its fault. Any thread may call this.</summary>
    public T ReadOnce<T>(Instance instance, StepUnits units, Func<T> read)
        where T : class => (T)_read.GetOrAdd((instance, units, typeof(T)), new Lazy<object>(read)).Value;
}
