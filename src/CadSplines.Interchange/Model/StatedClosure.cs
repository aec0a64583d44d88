namespace CadSplines.Interchange;

/// <summary>
/// How a file flagged a spline's ends. Some programs draw one set of numbers differently by these flags, so they are passed on.
/// </summary>
[Flags]
internal enum StatedClosure : byte
{
    Open = 0,
    Closed = 1,
    Periodic = 2,

    /// <summary>The last control points repeat the first.</summary>
    Wrapped = 4,
}
