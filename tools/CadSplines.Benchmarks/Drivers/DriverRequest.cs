using System.Diagnostics;
using System.Runtime;

namespace CadSplines.Benchmarks;

/// <summary>The managed drivers' end of the command line that <see cref="Driver"/> describes.</summary>
internal sealed class DriverRequest(bool wantsAnswer, string answerPathOrSeconds, string[] inputs)
{
    /// <summary>A slow call is still repeated so often, since its first run is not warm.</summary>
    private const int LeastWarmRuns = 5;

    public string[] Inputs => inputs;

    public static void Serve(string[] arguments, Dictionary<string, (string Name, Action<DriverRequest> Run)> calls)
    {
        (string name, Action<DriverRequest> run) = calls[arguments[1]];
        if (arguments[0] == "calls")
        {
            Console.WriteLine(name);
        }
        else
        {
            run(new DriverRequest(arguments[0] == "answer", arguments[3], arguments[4..]));
        }
    }

    /// <summary>An array whose pages the system has already supplied, as it has those of a C++ vector.</summary>
    public static T[] Buffer<T>(int length)
    {
        T[] buffer = new T[length];
        Array.Clear(buffer);
        return buffer;
    }

    /// <summary>Only the work is timed. The answer is read from what it has left behind.</summary>
    public void Run(Action work, Func<IEnumerable<double>> answer)
    {
        if (wantsAnswer)
        {
            work();
            NumberFile.Write(answerPathOrSeconds, answer());
        }
        else
        {
            double budget = double.Parse(answerPathOrSeconds, null);
            Console.WriteLine(budget > 0 ? WarmSeconds(work, budget) : Seconds(work));
        }
    }

    /// <summary>For work that returns its result.</summary>
    public void Run<T>(Func<T> work, Func<T, IEnumerable<double>> answer)
    {
        T? result = default;
        Run(() => result = work(), () => answer(result!));
    }

    private static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }

    /// <summary>Tiered compilation takes several steps, so the budget starts again whenever the JIT has compiled something.</summary>
    private static double WarmSeconds(Action work, double budget)
    {
        double least = double.MaxValue, settledFor = 0;
        for (int runs = 0; runs < LeastWarmRuns || settledFor < budget; runs++)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            double seconds = Seconds(work);
            least = Math.Min(least, seconds);
            settledFor = JitInfo.GetCompiledMethodCount() == compiled ? settledFor + seconds : 0;
        }

        return least;
    }
}
