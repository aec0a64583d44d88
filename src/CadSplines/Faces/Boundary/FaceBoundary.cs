namespace CadSplines;

/// <summary>
/// A face's loops as every algorithm sees them: closed, and cut into trims that are each a boundary, a seam or singular.
/// </summary>
/// <remarks>
/// Files leave gaps between edges, and leave out seams and poles. Measures, meshes, rules and writers all take their answers from here,
/// so that they cannot disagree on whether a loop is closed. Each part is built on first use.
/// A face has two of these, which are nearly always one object: its loops as they are stated, and those <see cref="Clipped"/>.
/// </remarks>
internal sealed class FaceBoundary(NurbsSurface surface, LoopEdge[][] edges)
{
    public FaceBoundary(NurbsSurface surface, IReadOnlyList<TrimLoop> loops)
        : this(surface, Close(loops, surface))
    {
    }

    public NurbsSurface Surface => surface;

    /// <summary>Each loop's edges, with those that close its gaps.</summary>
    public LoopEdge[][] Edges => edges;

    /// <summary>
    /// The boundary of the material alone. A hole that reaches or crosses another loop is merged with it, and one outside the face is
    /// left out. There may then be several outer loops, and the loops are in no order.
    /// </summary>
    public FaceBoundary Clipped => field ??= Clipping.Loops is { } loops ? new FaceBoundary(surface, loops) : this;

    /// <summary>Whether the loops cross too often to be clipped, so that <see cref="Clipped"/> has them as they are.</summary>
    public bool IsTangled => Clipping.HasFailed;

    /// <summary>The seams and poles of the surface, whether or not the face reaches them.</summary>
    public SurfaceSides Sides => field ??= new SurfaceSides(surface);

    /// <summary>The loops, in the order of <see cref="Edges"/>. As stated, the outer one is first.</summary>
    public BoundaryLoop[] Loops => field ??= Classify();

    public IEnumerable<Trim> Trims => Loops.SelectMany(loop => loop.Trims);

    /// <summary>The part of the parameter plane that the loops enclose.</summary>
    public TrimRegion Region => field ??= new TrimRegion(surface, Loops);

    /// <summary>Finds the nearest point of the trims in space.</summary>
    public BoundaryIndex Index => field ??= new BoundaryIndex(Spans);

    /// <summary>The trims in space, exactly, in pieces of high degree.</summary>
    public ArcOnSurface[] SpaceArcs => field ??= ArcOnSurface.Of(Region.Arcs, surface);

    private LoopClipping Clipping => field ??= LoopClipping.Of(this);

    private BoundarySpan[] Spans => field ??= [.. Loops.SelectMany(loop => loop.Spans)];

    /// <summary>Whether a place on a trim is a seam to a caller's tolerance: the boundary passes it a second time, the other way.</summary>
    /// <remarks>
    /// <see cref="Trim.Kind"/> holds to the accuracy that files have. A check or a comparison at a wider tolerance must not take the
    /// two sides of a seam for a boundary while they are closer than that.
    /// </remarks>
    public bool IsSeamWithin(double tolerance, Trim trim, BoundarySpan span, double fraction)
    {
        Uv uv = span.UvAt(fraction);
        return Index.Reaches(surface.PointAt(uv), tolerance, i => RunsBack(Spans[i]));

        // As in the classification, a gap can be a seam of the surface but not a side of a slit.
        bool RunsBack(BoundarySpan other) => other.Chord.Dot(span.Chord) < 0 && (trim.IsStated || IsOnOppositeSide(other));

        bool IsOnOppositeSide(BoundarySpan other) =>
            TrimClassifier.AreAPeriodApart(uv, other.UvAt(0), surface.Domain)
            && TrimClassifier.AreAPeriodApart(uv, other.UvAt(1), surface.Domain);
    }

    private static LoopEdge[][] Close(IReadOnlyList<TrimLoop> loops, NurbsSurface surface)
    {
        LoopEdge[][] closed = new LoopEdge[loops.Count][];
        for (int i = 0; i < closed.Length; i++)
        {
            closed[i] = LoopClosure.Close(loops[i], surface);
        }

        return closed;
    }

    private BoundaryLoop[] Classify()
    {
        LoopEdge[][] continuous = new LoopEdge[edges.Length][];
        for (int i = 0; i < edges.Length; i++)
        {
            continuous[i] = LoopClosure.CloseJumps(edges[i], surface);
        }

        TrimClassifier classifier = new(surface, continuous);
        LoopEdge[][] cut = Sides.HasSeamOrPole ? new SideCutter(surface, Sides, classifier).Cut(continuous) : continuous;

        // The pieces of a cut seam must be looked for among pieces.
        if (cut != continuous)
        {
            classifier = new TrimClassifier(surface, cut);
        }

        BoundaryLoop[] loops = new BoundaryLoop[cut.Length];
        for (int i = 0; i < loops.Length; i++)
        {
            Trim[] trims = new Trim[cut[i].Length];
            for (int k = 0; k < trims.Length; k++)
            {
                trims[k] = new Trim(surface, cut[i][k], classifier);
            }

            loops[i] = new BoundaryLoop(trims);
        }

        return loops;
    }
}
