namespace CadSplines.Interchange;

/// <summary>Choices for writing a file.</summary>
public sealed record WriteOptions
{
    /// <summary>The unit to scale to. By default the model's own, or millimetres if the format cannot name that.</summary>
    public LengthUnit? Unit { get; init; }

    /// <summary>
    /// How far an approximation may lie from its source, in the output's unit. By default 1e-4 of the diagonal of the model's bounds,
    /// and for a curve no more than 1e-3 of its own size. What reading the model approximated counts towards it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a finite number above 0.</exception>
    public double? Tolerance { get; init => field = value is { } tolerance ? Guard.ToleranceOption(tolerance) : null; }

    /// <summary>What curves are turned into, those that stand for faces included. The trims of a face that is kept do not change.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public CurveOutput Curves { get; init => field = Guard.Defined(value); }

    /// <summary>What stands for a face. By default the face itself, or its boundary curves if the format has no faces.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public SurfaceOutput? Surfaces { get; init => field = value is { } surfaces ? Guard.Defined(surfaces) : null; }

    /// <summary>How solids and shells are written. By default IGES gets faces and STEP gets B-reps. Other formats ignore it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public SolidOutput? Solids { get; init => field = value is { } solids ? Guard.Defined(solids) : null; }

    /// <summary>
    /// Whether loose faces are sewn first, and bodies turned right side out. By default they are where bodies are written as such: for
    /// <see cref="SolidOutput.Brep"/>, and for meshes of shells. The widest gap that is closed is that of <see cref="CadModel.Sew"/>,
    /// or <see cref="Tolerance"/> if that is wider. With true, a stated <see cref="Tolerance"/> is the bound either way.
    /// </summary>
    public bool? Sew { get; init; }

    /// <summary>
    /// Makes the triangles for a face within a tolerance: with CadSplines.Meshing, <c>(face, tolerance) => face.ToMesh(tolerance)</c>.
    /// </summary>
    /// <remarks>
    /// Without it or a <see cref="ShellMesher"/>, writing a face as STL, as OBJ or as <see cref="SurfaceOutput.Mesh"/> throws an
    /// <see cref="ArgumentException"/>.
    /// It is called from several threads at once. If it throws <see cref="InvalidOperationException"/>, that face is reported as skipped.
    /// </remarks>
    public Func<TrimmedSurface, double, Approximation<TriangleMesh>>? Mesher { get; init; }

    /// <summary>
    /// Makes the triangles for a shell, given each face's tolerance, so that solids stay closed: with CadSplines.Meshing,
    /// <c>(shell, toleranceOf, cancellation) => shell.ToMesh(toleranceOf, null, cancellation)</c>.
    /// </summary>
    /// <remarks>
    /// With it, loose faces are sewn unless <see cref="Sew"/> is false; those that stay loose go to <see cref="Mesher"/>. It is called
    /// from several threads at once. Its <see cref="ShellMesh.Failures"/> are reported as skipped.
    /// </remarks>
    public Func<Shell, Func<Face, double>, CancellationToken, Approximation<ShellMesh>>? ShellMesher { get; init; }

    /// <summary>How many isocurves a wireframe has in each direction of a face. By default 3.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not 0 to 10,000.</exception>
    public int Isocurves { get; init => field = Guard.InRange(value, 0, TrimmedSurface.MostIsocurves); } = TrimmedSurface.DefaultIsocurves;

    /// <summary>The time written into the file. By default that of SOURCE_DATE_EPOCH, or else the present.</summary>
    public DateTimeOffset? Timestamp { get; init; }

    /// <summary>
    /// The release of a DXF. By default the oldest from R2000 that holds the model's colours, names, meshes and unit as they are.
    /// What a chosen release cannot hold is named in the report. Other formats ignore it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value names no release.</exception>
    public DxfVersion? DxfVersion { get; init => field = value is { } version ? Guard.Defined(version) : null; }

    /// <summary>Whether a DXF is binary, which is smaller and quicker, but is read by fewer programs. Other formats ignore it.</summary>
    public bool Binary { get; init; }

    /// <summary>The application protocol of a STEP file. By default AP214. Other formats ignore it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not defined.</exception>
    public StepSchema StepSchema { get; init => field = Guard.Defined(value); }

    /// <summary>Receives how much is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
