namespace CadSplines.Meshing;

/// <summary>Turns a loop of the face's boundary into a closed chain of chords.</summary>
internal sealed class LoopDiscretiser(SampledSurface surface, MeshCriteria criteria)
{
    private readonly TrimDiscretiser _trims = new(criteria);

    public IEnumerable<Chord> ChordsOf(BoundaryLoop loop)
    {
        DiscreteTrim[] trims = [.. loop.Trims.Where(trim => !IsNegligibleGap(trim)).Select(Discretise)];
        for (int i = 0; i < trims.Length; i++)
        {
            Join(trims[i], trims[(i + 1) % trims.Length]);
        }

        foreach ((CurveOnSurface curve, List<BoundaryVertex> vertices, _) in trims)
        {
            for (int i = 1; i < vertices.Count; i++)
            {
                yield return new(curve, vertices[i - 1], vertices[i]);
            }
        }
    }

    /// <summary>Gives two trims one vertex. That of a stated trim is kept, since the neighbouring face may have it too.</summary>
    private static void Join(DiscreteTrim before, DiscreteTrim after)
    {
        BoundaryVertex end = before.Vertices[^1], start = after.Vertices[0];
        if (after.IsStated)
        {
            before.Vertices[^1] = start with { T = end.T };
        }
        else
        {
            after.Vertices[0] = end with { T = start.T };
        }
    }

    /// <summary>A chord across so small a gap would give slivers. Its two ends become one vertex instead.</summary>
    private bool IsNegligibleGap(Trim trim) =>
        trim is { Origin: EdgeOrigin.Gap, IsSingular: false } && trim.ChordLength <= criteria.MaxGap;

    private DiscreteTrim Discretise(Trim trim)
    {
        CurveOnSurface curve = new(trim.Pcurve, surface);
        return new(curve, _trims.VerticesOf(trim, curve), trim.IsStated);
    }

    private readonly record struct DiscreteTrim(CurveOnSurface Curve, List<BoundaryVertex> Vertices, bool IsStated);
}
