namespace CadSplines;

/// <summary>What can happen while a face is built.</summary>
internal enum FaceNoteKind
{
    /// <summary>Pcurves were fitted again, in the parameters of the surface's NURBS form.</summary>
    PcurvesRefitted,

    /// <summary>3D curves were fitted to the images of pcurves.</summary>
    SpaceCurvesFitted,

    /// <summary>Pcurves were fitted to the projections of 3D curves.</summary>
    SpaceCurvesProjected,

    /// <summary>3D curves that miss the surface by more than the fit were moved on to it.</summary>
    SpaceCurvesMoved,

    /// <summary>Pcurves beyond the surface were moved on to its sides.</summary>
    PcurvesMoved,

    /// <summary>The loop that is named as the outer one lies within a hole, and the two were exchanged.</summary>
    OuterLoopInHole,

    /// <summary>Pcurves run far beyond the surface, and there are no 3D curves to use instead.</summary>
    PcurvesClamped,

    /// <summary>The pcurves lie some distance from the 3D curves, which were used.</summary>
    PcurvesMissSpaceCurves,

    /// <summary>The pcurves cannot be paired with the 3D curves, which were used.</summary>
    PcurvesFollowOtherCurves,

    /// <summary>The 3D curves follow the pcurves but leave a gap of some width, and the pcurves were used.</summary>
    SpaceCurvesLackSide,

    /// <summary>The 3D curves lie some distance off the surface, and the pcurves were used.</summary>
    SpaceCurvesRejected,

    /// <summary>The pcurves miss the 3D curves by the distance, and are used because nothing can be projected on to the surface.</summary>
    SpaceCurvesCannotBeProjected,

    /// <summary>The 3D curves lie some distance off the surface, but had to be used.</summary>
    SpaceCurvesOffSurface,

    /// <summary>There is no face: the surface is unbounded, and there is no outer loop.</summary>
    NothingBoundsSurface,

    /// <summary>There is no face: the loops enclose none of the surface.</summary>
    LoopsEncloseNothing,
}
