namespace CadSplines;

/// <summary>A part of a curve's projection that crosses no seam and no pole.</summary>
/// <param name="Source">The whole 3D curve.</param>
/// <param name="Pcurve">The part in (u, v), over the parameters that it has on the 3D curve.</param>
/// <param name="Deviation">How far its image in space is from the exact projection.</param>
/// <param name="Distance">The greatest distance that was seen from the 3D curve to the surface.</param>
internal sealed record ProjectedPiece(NurbsCurve Source, NurbsCurve Pcurve, double Deviation, double Distance)
{
    /// <summary>The direction whose seam the whole part runs along, if any. Either side of the domain would then do.</summary>
    public SurfaceDirection? Seam { get; init; }

    public bool StartsAtPole { get; init; }

    public bool EndsAtPole { get; init; }

    /// <summary>Whether the whole part is at a pole.</summary>
    public bool IsSingular { get; init; }

    /// <summary>The part of the 3D curve that was projected.</summary>
    public NurbsCurve SpaceCurve => Pcurve.Domain == Source.Domain ? Source : Source.Trim(Pcurve.Domain);

    public TrimEdge ToEdge() => new(Pcurve, SpaceCurve);
}
