namespace CadSplines;

/// <summary>What is known about which side of its loops a face is on.</summary>
internal enum LoopRoles
{
    /// <summary>The first loop is the outer one, or else the largest is. Their directions mean nothing.</summary>
    FirstIsOuter,

    /// <summary>Every loop is a hole in the whole surface. Their directions mean nothing.</summary>
    Holes,

    /// <summary>
    /// The loops come in any order, and the face is to the left of each, seen from the side that the surface's normal points to.
    /// </summary>
    FaceToTheLeft,
}
