using System.Runtime.InteropServices;

namespace CadSplines.Cli;

/// <summary>Lets a signal end the process at once and still leave no temporary file: cancelling a write removes its own.</summary>
internal static class Interruption
{
    /// <summary>SIGXFSZ, on Linux and macOS.</summary>
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    private static readonly CancellationTokenSource Source = new();

    // A shell reports 128 and the signal's number.
    private static readonly (PosixSignal Signal, int Exit)[] Signals =
        [(PosixSignal.SIGHUP, 129), (PosixSignal.SIGINT, 130), (PosixSignal.SIGQUIT, 131), (PosixSignal.SIGTERM, 143)];

    private static int _exit;

    // Never disposed, since the signal may be handled after the run has ended.
    private static PosixSignalRegistration? _fileSizeHandler;

    /// <summary>To be given to every call that writes a file.</summary>
    public static CancellationToken Token => Source.Token;

    /// <summary>Runs the tool. If a signal arrived, the exit code is the signal's, even if the run ends before the process does.</summary>
    public static int Guard(Func<ExitCode> run)
    {
        if (!OperatingSystem.IsWindows())
        {
            // Ignored, the signal becomes a failed write, which is tidied up and reported.
            _fileSizeHandler ??= PosixSignalRegistration.Create(FileSizeExceeded, signal => signal.Cancel = true);
        }

        PosixSignalRegistration[] handlers = [.. Signals.Select(each => PosixSignalRegistration.Create(each.Signal, _ => Stop(each.Exit)))];
        ExitCode exit = run();
        Array.ForEach(handlers, handler => handler.Dispose());
        return Token.IsCancellationRequested ? _exit : (int)exit;
    }

    // Under a lock, so that a second signal does not end the process while the first is still tidying.
    private static void Stop(int exit)
    {
        lock (Signals)
        {
            _exit = exit;
            Source.Cancel();
        }
    }
}
