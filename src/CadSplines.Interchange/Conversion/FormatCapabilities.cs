namespace CadSplines.Interchange;

/// <summary>The form in which a format's writer takes a face.</summary>
internal enum FaceSupport
{
    /// <summary>As a trimmed NURBS surface.</summary>
    Nurbs,
    /// <summary>As a mesh.</summary>
    Triangles,
    /// <summary>Not at all, so that its boundary curves stand in for it.</summary>
    None,
}

/// <summary>The form in which a format's writer takes a curve.</summary>
internal enum CurveSupport
{
    /// <summary>In any form.</summary>
    Any,
    /// <summary>As straight segments.</summary>
    Polylines,
    /// <summary>Not at all. The writer reports each curve as skipped.</summary>
    None,
}

/// <summary>How a format's triangles share vertices.</summary>
internal enum MeshSupport
{
    /// <summary>The writer takes a mesh with normals for each face, and shares what it can.</summary>
    ByFace,
    /// <summary>By index within one entity, which has no normals.</summary>
    Indexed,
    /// <summary>By their positions alone, which are rounded to single precision.</summary>
    SinglePrecisionSoup,
}

/// <summary>What a format's writer takes. The model is brought into that form before the writer runs.</summary>
/// <param name="Name">The format's name in messages.</param>
internal sealed record FormatCapabilities(string Name)
{
    /// <summary>Whether the format can state a unit. A model in any other unit is scaled to millimetres.</summary>
    public Func<LengthUnit, bool> CanName { get; init; } = _ => true;

    public FaceSupport Faces { get; init; }

    public CurveSupport Curves { get; init; }

    public MeshSupport Meshes { get; init; }

    /// <summary>Whether the writer keeps the tree of occurrences. Any other gets only the entities, where they are placed.</summary>
    public bool KeepsAssembly { get; init; }

    /// <summary>How bodies are written unless the options say.</summary>
    public SolidOutput DefaultSolids { get; init; }

    /// <summary>What curves become: what the options ask for, unless the format leaves no choice.</summary>
    public CurveOutput CurveOutputFor(WriteOptions options) => Curves == CurveSupport.Polylines ? CurveOutput.Polylines : options.Curves;

    /// <summary>Whether the output holds faces together, as a B-rep or as one mesh, so that loose ones should be sewn.</summary>
    public bool WritesBodies(WriteOptions options) => SurfaceOutputFor(options) switch
    {
        null => (options.Solids ?? DefaultSolids) == SolidOutput.Brep,
        SurfaceOutput.Mesh => options.ShellMesher is not null,
        _ => false,
    };

    /// <summary>What stands for a face; null for the face itself.</summary>
    public SurfaceOutput? SurfaceOutputFor(WriteOptions options)
    {
        // A format without curves could not hold the boundaries or the wireframe that the options may ask for.
        if (options.Surfaces is not null && Curves != CurveSupport.None)
        {
            return options.Surfaces;
        }

        return Faces switch
        {
            FaceSupport.Triangles => SurfaceOutput.Mesh,
            FaceSupport.None => SurfaceOutput.Borders,
            _ => null,
        };
    }
}
