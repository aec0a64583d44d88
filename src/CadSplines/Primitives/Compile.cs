using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>How a method is to be compiled, for <see cref="MethodImplAttribute"/>.</summary>
internal static class Compile
{
    /// <summary>
    /// Optimised from the first call. Otherwise the JIT starts with unoptimised code, which a process on one core keeps for seconds,
    /// and a library cannot change that option of its host. The method gives up profile-guided inlining and precompiled code, and
    /// its first call waits for the optimiser, so this is for hot loops only. What such a loop calls must be inlined or marked too.
    /// </summary>
    /// <remarks>This is MethodImplOptions.AggressiveOptimization, which netstandard2.0 does not name and .NET Framework ignores.</remarks>
    public const MethodImplOptions Optimised = (MethodImplOptions)0x200;
}
