namespace CadSplines;

/// <summary>
/// A face's loops as every algorithm sees them: closed, and cut into trims that are each a boundary, a seam or singular.
/// </summary>
/// <remarks>
/// Files leave gaps between edges, and leave out seams and poles. Measures, meshes, rules and writers all take their answers from here,
/// so that they cannot disagree on whether a loop is closed. Each part is built on first use.
/// </remarks>
internal sealed class FaceBoundary(NurbsSurface surface, IReadOnlyList<TrimLoop> loops)
{
    /// <summary>Each loop's edges, whole, with those that close its gaps. This is what a writer puts down.</summary>
    public LoopEdge[][] Edges { get; } = [.. loops.Select(loop => LoopClosure.Close(loop, surface))];

    /// <summary>The seams and poles of the surface, whether or not the face reaches them.</summary>
    public SurfaceSides Sides => field ??= new SurfaceSides(surface);

    /// <summary>The outer loop and then the holes.</summary>
    public BoundaryLoop[] Loops => field ??= Classify();

    public IEnumerable<Trim> Trims => Loops.SelectMany(loop => loop.Trims);

    /// <summary>The part of the parameter plane that the loops enclose.</summary>
    public TrimRegion Region => field ??= new TrimRegion(surface, Loops);

    /// <summary>Finds the nearest point of the trims in space.</summary>
    public BoundaryIndex Index => field ??= new BoundaryIndex(Spans);

    /// <summary>The trims in space, exactly, in pieces of high degree.</summary>
    public ArcOnSurface[] SpaceArcs => field ??= ArcOnSurface.Of(Region.Arcs, surface);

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

    private BoundaryLoop[] Classify()
    {
        LoopEdge[][] continuous = [.. Edges.Select((edges, i) => LoopClosure.CloseJumps(edges, loops[i].UvHull, surface))];
        TrimClassifier classifier = new(surface, continuous);
        LoopEdge[][] cut = Sides.HasSeamOrPole ? new SideCutter(surface, Sides, classifier).Cut(continuous) : continuous;

        // The pieces of a cut seam must be looked for among pieces.
        if (cut.Sum(loop => loop.Length) > continuous.Sum(loop => loop.Length))
        {
            classifier = new TrimClassifier(surface, cut);
        }

        return Array.ConvertAll(cut, loop => new BoundaryLoop(Array.ConvertAll(loop, edge => new Trim(surface, edge, classifier))));
    }
}
