namespace CadSplines.Meshing;

/// <summary>Chooses the vertices that one trim is expected to need. The boundary polygon checks the chords between them.</summary>
internal sealed class TrimDiscretiser(MeshCriteria criteria)
{
    /// <summary>A singular trim still needs vertices in (u, v), for the triangles round it to fan out from.</summary>
    public const int ChordsAtPole = 16;

    private readonly CurveDiscretiser _discretiser = new(criteria);
    private readonly List<double> _parameters = [];

    /// <summary>The vertices in order, both ends included.</summary>
    /// <param name="trim">The trim.</param>
    /// <param name="curve">Its pcurve on the surface.</param>
    public List<BoundaryVertex> VerticesOf(Trim trim, CurveOnSurface curve)
    {
        List<BoundaryVertex> forced = curve.ForcedVertices();
        bool onlyEndsAreForced = forced.Count == 2;
        if (!trim.IsSingular && onlyEndsAreForced && trim.SpaceCurve is { } spaceCurve
            && FromSpaceCurve(spaceCurve, curve, forced[0], forced[1]) is { } shared)
        {
            return shared;
        }

        return FromPcurve(curve, forced, trim.IsSingular);
    }

    /// <summary>The vertices strictly inside a range that has no forced one, in order.</summary>
    public List<BoundaryVertex> VerticesWithin(Interval range, CurveOnSurface curve, bool isSingular)
    {
        _parameters.Clear();
        if (isSingular)
        {
            _parameters.AddRange(Enumerable.Range(1, ChordsAtPole - 1).Select(k => range.At((double)k / ChordsAtPole)));
        }
        else
        {
            _discretiser.AddVertices(curve.PointAt, range, curve.Samples, _parameters);
        }

        return _parameters.ConvertAll(curve.VertexAt);
    }

    private List<BoundaryVertex> FromPcurve(CurveOnSurface curve, List<BoundaryVertex> forced, bool isSingular)
    {
        List<BoundaryVertex> vertices = [forced[0]];
        for (int i = 1; i < forced.Count; i++)
        {
            vertices.AddRange(VerticesWithin(new(forced[i - 1].T, forced[i].T), curve, isSingular));
            vertices.Add(forced[i]);
        }

        return vertices;
    }

    /// <summary>
    /// Vertices that depend on the 3D curve alone, so that the neighbouring face finds the same. Null if that curve has no length, or
    /// strays from the image of the pcurve.
    /// </summary>
    private List<BoundaryVertex>? FromSpaceCurve(NurbsCurve spaceCurve, CurveOnSurface curve, BoundaryVertex start, BoundaryVertex end)
    {
        if (Math.Max(spaceCurve.StartPoint.DistanceTo(start.Point), spaceCurve.EndPoint.DistanceTo(end.Point)) > criteria.MaxGap)
        {
            return null;
        }

        double length = FindInnerParameters(spaceCurve);
        List<BoundaryVertex> vertices = [start with { Point = spaceCurve.StartPoint }];
        double previous = spaceCurve.Domain.Start;
        foreach (double t in _parameters)
        {
            // The two curves need not share parameters. The guess takes the same fraction of what is left of each.
            Point3 point = spaceCurve.PointAt(t);
            double fractionOfRest = new Interval(previous, spaceCurve.Domain.End).FractionOf(t);
            double guess = Real.Lerp(vertices[^1].T, end.T, fractionOfRest);
            BoundaryVertex foot = curve.VertexAt(curve.Project(point, new(vertices[^1].T, end.T), Real.IsFinite(guess) ? guess : end.T));
            if (foot.Point.DistanceTo(point) > criteria.MaxGap)
            {
                return null;
            }

            vertices.Add(foot with { Point = point });
            previous = t;
        }

        vertices.Add(end with { Point = spaceCurve.EndPoint });
        return length > criteria.MaxGap ? vertices : null;
    }

    /// <summary>Fills the list of parameters with those of a 3D curve's inner vertices, and returns the curve's rough length.</summary>
    private double FindInnerParameters(NurbsCurve spaceCurve)
    {
        List<double> corners = Discontinuities.EndsAndCorners(spaceCurve);
        double[] samples = SampleParameters.Of(spaceCurve.Knots);
        double length = 0;
        _parameters.Clear();
        for (int i = 1; i < corners.Count; i++)
        {
            length += _discretiser.AddVertices(t => spaceCurve.PointAt(t), new(corners[i - 1], corners[i]), samples, _parameters);
            if (i < corners.Count - 1)
            {
                _parameters.Add(corners[i]);
            }
        }

        return length;
    }
}
