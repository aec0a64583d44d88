namespace CadSplines.Interchange;

/// <summary>Writes a file so that it is either whole or untouched.</summary>
internal static class AtomicFile
{
    /// <inheritdoc cref="WriteIf"/>
    public static T Write<T>(string path, Func<Stream, T> write, CancellationToken cancellation = default) =>
        WriteIf(path, write, isWorthKeeping: _ => true, cancellation);

    /// <summary>Cancelling removes the temporary file before it returns, so the process may end without waiting for the writer.</summary>
    public static T WriteIf<T>(string path, Func<Stream, T> write, Func<T, bool> isWorthKeeping, CancellationToken cancellation)
    {
        string target = Path.GetFullPath(path);
        // Beside the target, since a rename is atomic only within one volume.
        string temporary = Path.Combine(Path.GetDirectoryName(target) ?? "", $".cadsplines-{Path.GetRandomFileName()}.tmp");
        // Cancellation calls Discard on another thread, which must not come between the check and the creation or the rename.
        object gate = new();
        using CancellationTokenRegistration onCancel = cancellation.Register(Discard);
        try
        {
            T result;
            using (FileStream file = Create())
            {
                using BufferedStream stream = new(new OutputStream(file), 1 << 16);
                result = write(stream);
                stream.Flush();
                // A full disk may be reported only on flushing, and the old file must survive that.
                file.Flush(flushToDisk: File.Exists(target));
            }

            if (isWorthKeeping(result))
            {
                Commit();
            }

            return result;
        }
        finally
        {
            Discard();
        }

        FileStream Create()
        {
            lock (gate)
            {
                cancellation.ThrowIfCancellationRequested();
                return new(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 1);
            }
        }

        void Commit()
        {
            lock (gate)
            {
                cancellation.ThrowIfCancellationRequested();
                if (File.Exists(target))
                {
                    File.Replace(temporary, target, destinationBackupFileName: null);
                }
                else
                {
                    File.Move(temporary, target);
                }
            }
        }

        void Discard()
        {
            lock (gate)
            {
                try
                {
                    File.Delete(temporary);
                }
                catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
                {
                    // It must not hide the fault that stopped the writing, nor be thrown at whoever cancels.
                }
            }
        }
    }
}
