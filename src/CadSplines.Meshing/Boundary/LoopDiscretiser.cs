namespace CadSplines.Meshing;

/// <summary>Turns a loop into a closed chain of chords. A small gap is closed by moving a vertex, a large one by a new trim.</summary>
internal sealed class LoopDiscretiser(SampledSurface surface, MeshCriteria criteria)
{
    private readonly TrimDiscretiser _trims = new(surface, criteria);

    public IEnumerable<Chord> ChordsOf(TrimLoop loop)
    {
        foreach ((CurveOnSurface curve, List<BoundaryVertex> vertices) in ClosedChain(loop))
        {
            for (int i = 1; i < vertices.Count; i++)
            {
                yield return new(curve, vertices[i - 1], vertices[i]);
            }
        }
    }

    private static IEnumerable<TrimEdge> ContinuousParts(TrimEdge trim) =>
        trim.Curve.Knots.MayJump() ? trim.Curve.SplitAtBreaks().Select(part => new TrimEdge(part)) : [trim];

    private IEnumerable<DiscreteTrim> ClosedChain(TrimLoop loop)
    {
        DiscreteTrim[] trims = [.. loop.Edges.SelectMany(ContinuousParts).Select(Discretise)];
        for (int i = 0; i < trims.Length; i++)
        {
            BoundaryVertex end = trims[i].Vertices[^1], next = trims[(i + 1) % trims.Length].Vertices[0];
            bool meets = end.Point.DistanceTo(next.Point) <= criteria.MaxGap && _trims.AreCloseInUv(end.Uv, next.Uv);
            if (meets)
            {
                trims[i].MoveEndTo(next);
                yield return trims[i];
            }
            else
            {
                yield return trims[i];
                yield return Bridge(end, next);
            }
        }
    }

    private DiscreteTrim Discretise(TrimEdge trim)
    {
        CurveOnSurface curve = new(trim.Curve, surface);
        return new(curve, _trims.VerticesOf(curve, trim.SpaceCurve));
    }

    private DiscreteTrim Bridge(BoundaryVertex from, BoundaryVertex to)
    {
        DiscreteTrim bridge = Discretise(TrimEdge.Between(from.Uv.ToPoint3(), to.Uv.ToPoint3()));
        bridge.MoveStartTo(from);
        bridge.MoveEndTo(to);
        return bridge;
    }

    private readonly record struct DiscreteTrim(CurveOnSurface Curve, List<BoundaryVertex> Vertices)
    {
        public void MoveStartTo(BoundaryVertex vertex) => Vertices[0] = vertex with { T = Vertices[0].T };

        public void MoveEndTo(BoundaryVertex vertex) => Vertices[^1] = vertex with { T = Vertices[^1].T };
    }
}
