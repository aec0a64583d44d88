namespace CadSplines.Meshing;

/// <summary>Chooses the vertices that one trim is expected to need. The boundary polygon checks the chords between them.</summary>
internal sealed class TrimDiscretiser(SampledSurface surface, MeshCriteria criteria)
{
    /// <summary>A trim that collapses to a pole still needs vertices in (u, v), for the triangles round it to fan out from.</summary>
    public const int ChordsAtPole = 16;

    /// <summary>A trim is a pole if its length in space is below this fraction of the largest gap, and it has a length in (u, v).</summary>
    private const double PoleLengthFraction = 1.0 / 16;

    /// <summary>Points within this fraction of the domain are one. It tells a file's round-off from a step across a seam.</summary>
    private const double RelativeUvTolerance = 1e-4;

    private readonly CurveDiscretiser _discretiser = new(criteria);
    private readonly List<double> _parameters = [];

    /// <summary>The vertices in order, both ends included.</summary>
    /// <param name="curve">The trim's pcurve on the surface.</param>
    /// <param name="curve3D">The trim's 3D curve, if it has one.</param>
    public List<BoundaryVertex> VerticesOf(CurveOnSurface curve, NurbsCurve? curve3D)
    {
        List<BoundaryVertex> forced = curve.ForcedVertices();
        bool onlyEndsAreForced = forced.Count == 2;
        if (curve3D is not null && onlyEndsAreForced && From3DCurve(curve3D, curve, forced[0], forced[1]) is { } shared)
        {
            return shared;
        }

        return FromPcurve(curve, forced);
    }

    public bool AreCloseInUv(Uv a, Uv b) =>
        Math.Abs(a.U - b.U) <= RelativeUvTolerance * surface.Domain.U.Length
        && Math.Abs(a.V - b.V) <= RelativeUvTolerance * surface.Domain.V.Length;

    private List<BoundaryVertex> FromPcurve(CurveOnSurface curve, List<BoundaryVertex> forced)
    {
        List<BoundaryVertex> vertices = [forced[0]];
        for (int i = 1; i < forced.Count; i++)
        {
            Interval range = new(forced[i - 1].T, forced[i].T);
            _parameters.Clear();
            double length = _discretiser.AddVertices(curve.PointAt, range, curve.Samples, _parameters);
            bool isPole = length <= PoleLengthFraction * criteria.MaxGap && !AreCloseInUv(forced[i - 1].Uv, forced[i].Uv);
            if (isPole)
            {
                _parameters.Clear();
                _parameters.AddRange(Enumerable.Range(1, ChordsAtPole - 1).Select(k => range.At((double)k / ChordsAtPole)));
            }

            vertices.AddRange(_parameters.Select(curve.VertexAt));
            vertices.Add(forced[i]);
        }

        return vertices;
    }

    /// <summary>
    /// Vertices that depend on the 3D curve alone, so that the neighbouring face finds the same. Null if that curve has no length, or
    /// strays from the image of the pcurve.
    /// </summary>
    private List<BoundaryVertex>? From3DCurve(NurbsCurve curve3D, CurveOnSurface curve, BoundaryVertex start, BoundaryVertex end)
    {
        if (curve3D.StartPoint.DistanceTo(start.Point) > criteria.MaxGap || curve3D.EndPoint.DistanceTo(end.Point) > criteria.MaxGap)
        {
            return null;
        }

        double length = FindInnerParameters(curve3D);
        List<BoundaryVertex> vertices = [start with { Point = curve3D.StartPoint }];
        double previous = curve3D.Domain.Start;
        foreach (double t in _parameters)
        {
            // The two curves need not share parameters. The guess takes the same fraction of what is left of each.
            Point3 point = curve3D.PointAt(t);
            double fractionOfRest = new Interval(previous, curve3D.Domain.End).FractionOf(t);
            double guess = Real.Lerp(vertices[^1].T, end.T, fractionOfRest);
            BoundaryVertex foot = curve.VertexAt(curve.Project(point, vertices[^1].T, Real.IsFinite(guess) ? guess : end.T));
            if (foot.Point.DistanceTo(point) > criteria.MaxGap)
            {
                return null;
            }

            vertices.Add(foot with { Point = point });
            previous = t;
        }

        vertices.Add(end with { Point = curve3D.EndPoint });
        return length > criteria.MaxGap ? vertices : null;
    }

    /// <summary>Fills the list of parameters with those of a 3D curve's inner vertices, and returns the curve's rough length.</summary>
    private double FindInnerParameters(NurbsCurve curve3D)
    {
        List<double> corners = Discontinuities.EndsAndCorners(curve3D);
        double[] samples = SampleParameters.Of(curve3D.Knots);
        double length = 0;
        _parameters.Clear();
        for (int i = 1; i < corners.Count; i++)
        {
            length += _discretiser.AddVertices(t => curve3D.PointAt(t), new(corners[i - 1], corners[i]), samples, _parameters);
            if (i < corners.Count - 1)
            {
                _parameters.Add(corners[i]);
            }
        }

        return length;
    }
}
