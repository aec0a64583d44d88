namespace CadSplines;

/// <summary>The plane, cylinder, cone, sphere or torus on which a NURBS surface lies.</summary>
/// <param name="Surface">That surface, in a right-handed frame. A cone opens towards +Z, and a plane has the normal of the NURBS.</param>
/// <param name="IsReversed">Whether the normal of the NURBS is opposite to its own, as in a bore.</param>
/// <param name="Deviation">How far the NURBS is from it: bounded for a plane, and otherwise measured by sampling each patch.</param>
internal sealed record RecognisedSurface(AnalyticSurface Surface, bool IsReversed, double Deviation)
{
    /// <summary>A surface in a right-handed frame, for a NURBS that was made from it.</summary>
    public static RecognisedSurface Exactly(AnalyticSurface surface) => new(
        surface is AnalyticCone { HalfAngle: < 0 } cone
            ? new AnalyticCone(cone.Frame.WithZReversed(), cone.Radius, -cone.HalfAngle)
            : surface,
        IsReversed: false,
        Deviation: 0);

    /// <summary>The same for the NURBS with its normals turned round.</summary>
    public RecognisedSurface Flip() => Surface is AnalyticPlane
        ? this with { Surface = new AnalyticPlane(Surface.Frame.WithZReversed()) }
        : this with { IsReversed = !IsReversed };

    /// <summary>The same for the image of the NURBS, whose normals a mirror turns round; null unless the map keeps shapes.</summary>
    public RecognisedSurface? Transform(Transform3 map)
    {
        if (Similarity.Of(map) is not { } similarity)
        {
            return null;
        }

        RecognisedSurface image = new(Surface.Transform(similarity), IsReversed, similarity.Scale * Deviation);
        return similarity.IsMirror ? image.Flip() : image;
    }
}
