namespace CadSplines.Topology;

/// <summary>A coedge that is still being built. It is free until it is given an edge, or is collapsed to a vertex.</summary>
internal sealed class PendingCoedge
{
    public PendingCoedge(PendingFace face, NurbsCurve pcurve)
        : this(face, new TrimImage(face.Geometry.Surface, pcurve))
    {
    }

    public PendingCoedge(PendingFace face, TrimImage image)
    {
        Face = face;
        Image = image;
        Next = this;
    }

    public PendingFace Face { get; }

    public TrimImage Image { get; private set; }

    /// <summary>The coedge that follows in the loop.</summary>
    public PendingCoedge Next { get; set; }

    /// <summary>Whether its trim was stated, or closes a gap.</summary>
    public EdgeOrigin Origin { get; init; }

    /// <summary>The 3D curve that was stated with it, in its own direction.</summary>
    public NurbsCurve? SpaceCurve { get; set; }

    /// <summary>The 3D curve that was stated with its trim, of which it may be only a part.</summary>
    public NurbsCurve? SpaceCurveOfTrim { get; init; }

    /// <summary>Whether it starts where a longer coedge was cut.</summary>
    public bool StartsAtCut { get; private init; }

    /// <summary>Whether it was cut out of a longer coedge.</summary>
    public bool IsPart => StartsAtCut || Next.StartsAtCut;

    /// <summary>Where the file has the vertex that it leaves. Without one, a vertex is put amid the corners that meet in it.</summary>
    public Point3? StatedStart { get; set; }

    public PendingEdge? Edge { get; private set; }

    /// <summary>Whether it runs against <see cref="Edge"/>.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>Whether its two ends are one vertex, with no edge between them.</summary>
    public bool IsCollapsed { get; set; }

    public bool IsFree => Edge is null && !IsCollapsed;

    /// <summary>The coedges of its loop, starting with this one.</summary>
    public IEnumerable<PendingCoedge> Loop()
    {
        PendingCoedge coedge = this;
        do
        {
            yield return coedge;
            coedge = coedge.Next;
        }
        while (coedge != this);
    }

    public int LoopLength()
    {
        int length = 1;
        for (PendingCoedge coedge = Next; coedge != this; coedge = coedge.Next)
        {
            length++;
        }

        return length;
    }

    /// <summary>Cuts a free coedge at rising parameters inside its pcurve, and returns the parts. It becomes the first of them.</summary>
    public PendingCoedge[] Cut(IReadOnlyList<double> cuts)
    {
        if (cuts.Count == 0)
        {
            return [this];
        }

        NurbsCurve whole = Image.Pcurve;
        double[] ends = [.. cuts, whole.Domain.End];
        PendingCoedge[] parts = new PendingCoedge[ends.Length];
        for (int i = ends.Length - 1; i > 0; i--)
        {
            NurbsCurve pcurve = whole.Trim(new Interval(ends[i - 1], ends[i]));
            parts[i] = new PendingCoedge(Face, pcurve) { Origin = Origin, SpaceCurveOfTrim = SpaceCurveOfTrim, StartsAtCut = true };
            parts[i].Next = Next;
            Next = parts[i];
        }

        Image = new TrimImage(Image.Surface, whole.Trim(new Interval(whole.Domain.Start, ends[0])));
        SpaceCurve = null;
        parts[0] = this;
        return parts;
    }

    /// <summary>Only for <see cref="PendingEdge.Add"/>.</summary>
    public void Attach(PendingEdge edge, bool isReversed) => (Edge, IsReversed) = (edge, isReversed);

    /// <summary>Frees the only use of an edge. It keeps the edge's curve.</summary>
    public void Release()
    {
        SpaceCurve = IsReversed ? Edge?.Curve?.Reverse() : Edge?.Curve;
        (Edge, IsReversed) = (null, false);
    }
}
