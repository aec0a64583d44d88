namespace CadSplines.Meshing;

/// <summary>A coedge while its edge is sampled.</summary>
internal sealed class EdgeUse
{
    /// <summary>A foot that is this many times further off than its neighbours may be a false one, and is looked for afresh.</summary>
    private const double SuspectGapFactor = 2;

    private readonly Coedge _coedge;

    public EdgeUse(Coedge coedge, ShellFace face)
    {
        _coedge = coedge;
        Face = face;
        Curve = new(coedge.Pcurve, Surface);
    }

    public ShellFace Face { get; }

    public SampledSurface Surface => Face.Surface;

    public CurveOnSurface Curve { get; }

    public bool IsReversed => _coedge.IsReversed;

    /// <summary>The vertices that this face must have, ends included, in the edge's direction.</summary>
    public List<BoundaryVertex> Forced => field ??= AlongEdge(Curve.ForcedVertices());

    /// <summary>Whether it is a line in a stated plane, or a ruling of a stated cylinder or cone. That needs no sampling.</summary>
    public bool IsStraight => _coedge.Pcurve.IsSegment && Forced.Count == 2 && Surface.Analytic switch
    {
        AnalyticPlane => true,
        AnalyticCylinder or AnalyticCone => Forced[0].Uv.U == Forced[1].Uv.U,
        _ => false,
    };

    public ChordTest Test => new(Surface, Face.Criteria);

    /// <summary>A number that rises from the edge's start to its end.</summary>
    public double PositionOf(in BoundaryVertex vertex) => IsReversed ? -vertex.T : vertex.T;

    /// <summary>Turns a list from the coedge's direction to the edge's, in place.</summary>
    public List<T> AlongEdge<T>(List<T> items)
    {
        if (IsReversed)
        {
            items.Reverse();
        }

        return items;
    }

    /// <summary>The vertex, between two others, that is nearest to a point of another face.</summary>
    /// <param name="point">The point.</param>
    /// <param name="from">The vertex before it.</param>
    /// <param name="to">The vertex after it.</param>
    /// <param name="fraction">Roughly how far it is from the one to the other.</param>
    /// <param name="gapNearBy">How far the faces are apart at those two.</param>
    public BoundaryVertex FootOf(Point3 point, in BoundaryVertex from, in BoundaryVertex to, double fraction, double gapNearBy)
    {
        Interval range = new(Math.Min(from.T, to.T), Math.Max(from.T, to.T));
        BoundaryVertex foot = Curve.VertexAt(Curve.Project(point, range, Real.Lerp(from.T, to.T, fraction)));
        double gap = foot.Point.DistanceTo(point);
        if (gap <= Math.Max(Face.Criteria.NegligibleGap, SuspectGapFactor * gapNearBy))
        {
            return foot;
        }

        BoundaryVertex nearest = Curve.VertexAt(range.Clamp(_coedge.Image.ParameterOf(_coedge.Image.Nearest(point))));
        return nearest.Point.DistanceTo(point) < gap ? nearest : foot;
    }
}
