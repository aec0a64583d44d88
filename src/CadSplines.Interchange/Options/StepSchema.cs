namespace CadSplines.Interchange;

/// <summary>The application protocols of STEP that can be written. The geometry is the same in each.</summary>
public enum StepSchema
{
    /// <summary>ISO 10303-214, automotive design: the older, which more programs read.</summary>
    Ap214,

    /// <summary>ISO 10303-242, managed model-based 3D engineering: its successor.</summary>
    Ap242,
}
