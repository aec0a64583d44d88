namespace CadSplines;

/// <summary>The part of a surface inside an outer loop and outside any holes. Immutable and safe to share between threads.</summary>
/// <remarks>
/// Loops are taken as files have them. Queries close each gap with a straight segment and clamp to the domain whatever leaves it.
/// A hole may reach or cross the outer loop or another hole. Queries then see what remains, without material of no width.
/// </remarks>
public sealed partial class TrimmedSurface
{
    /// <summary>The loops, before <see cref="_placement"/>.</summary>
    private readonly GivenLoops _unplaced;

    /// <summary>A map that the 3D curves get on first use. Most copies of a part are written by reference, and never need them.</summary>
    private readonly Placement? _placement;

    /// <summary>Makes a face. The loops may run either way round. Nothing is computed until it is asked for.</summary>
    /// <param name="surface">The whole surface.</param>
    /// <param name="outer">The outer loop, or null for the sides of the domain.</param>
    /// <param name="holes">The inner loops, if any.</param>
    /// <exception cref="ArgumentException">The surface or a hole is null.</exception>
    public TrimmedSurface(NurbsSurface surface, TrimLoop? outer = null, IEnumerable<TrimLoop>? holes = null)
    {
        Surface = Guard.NotNull(surface);
        TrimLoop[] inner = holes is null or TrimLoop[] { Length: 0 } ? [] : Guard.NoNulls(holes);
        _unplaced = outer is null && inner.Length == 0 ? GivenLoops.None : new GivenLoops(outer, inner);
    }

    private TrimmedSurface(NurbsSurface surface, RecognisedSurface? analytic, GivenLoops loops, Placement? placement) =>
        (Surface, StatedAnalytic, _unplaced, _placement) = (surface, analytic, loops, placement);

    /// <summary>The whole surface.</summary>
    public NurbsSurface Surface { get; }

    /// <summary>The outer loop, anticlockwise in (u, v). Where none was given it is the domain's rectangle.</summary>
    public TrimLoop Outer => Loops[0];

    /// <summary>The inner loops, clockwise in (u, v), so that the face lies to the left of every edge.</summary>
    public IReadOnlyList<TrimLoop> Holes => field ??= Array.AsReadOnly([.. Loops.Skip(1)]);

    /// <summary>Whether an outer loop or a hole was given.</summary>
    public bool IsTrimmed => HasOuter || _unplaced.Holes.Length > 0;

    /// <summary>Whether an outer loop was given.</summary>
    internal bool HasOuter => _unplaced.Outer is not null;

    /// <summary>The loops that were given, in the directions that they had. Unlike <see cref="Loops"/>, they cost nothing.</summary>
    internal TrimLoop[] StatedLoops => Given.All;

    /// <inheritdoc cref="GivenLoops.PointCount"/>
    internal long LoopPointCount => _unplaced.PointCount;

    /// <summary>The box of the outer loop's control points, which needs no orientation.</summary>
    internal UvBox OuterHull => _unplaced.Outer?.UvHull ?? Surface.Domain;

    /// <summary>The outer loop and then the holes, each with the face to its left.</summary>
    internal IReadOnlyList<TrimLoop> Loops => field ?? Interlocked.CompareExchange(ref field, Orient(), null) ?? field;

    /// <summary><see cref="Loops"/>, closed and classified. This is what writers put down, and what the rules on loops check.</summary>
    internal FaceBoundary StatedBoundary => field ??= new FaceBoundary(Surface, Loops);

    /// <summary>Where the material ends. This is what is measured, drawn and meshed.</summary>
    internal FaceBoundary Boundary => StatedBoundary.Clipped;

    /// <summary>Whether the loops cross too often to be clipped. What is measured, drawn or meshed may then be wrong.</summary>
    internal bool IsTangled => _placement?.Source.IsTangled ?? (IsTrimmed && StatedBoundary.IsTangled);

    /// <summary>What <see cref="Flip"/> subtracts u from.</summary>
    internal double SumOfEndsInU => Surface.DomainU.Start + Surface.DomainU.End;

    private GivenLoops Given => _placement is null
        ? _unplaced
        : field ?? Interlocked.CompareExchange(ref field, Placed(_unplaced, _placement.Map), null) ?? field;

    /// <summary>The face under an affine or projective map, exactly. The loops keep their (u, v).</summary>
    /// <exception cref="ArgumentException">
    /// The result is not finite, or a projective map sends a control point through infinity.
    /// </exception>
    public TrimmedSurface Transform(Transform3 transform)
    {
        if (transform.IsIdentity)
        {
            return this;
        }

        (NurbsSurface surface, RecognisedSurface? analytic) = (Surface.Transform(transform), StatedAnalytic?.Transform(transform));
        return transform.KeepsInRange(Given.Hull)
            ? new(surface, analytic, Given, IsTrimmed ? new Placement(_placement?.Source ?? this, transform) : null)
            : new(surface, analytic, Placed(Given, transform), placement: null);
    }

    /// <summary>The same face with its normals turned round: u runs backwards over the same domain, and the loops follow.</summary>
    public TrimmedSurface Flip() => With(Surface.Reverse(SurfaceDirection.U), StatedAnalytic?.Flip(), loop => loop.Flip(SumOfEndsInU));

    /// <summary>The surface and the number of holes.</summary>
    public override string ToString() => IsTrimmed
        ? Invariant($"{Surface}, trimmed, with {_unplaced.Holes.Length} {(_unplaced.Holes.Length == 1 ? "hole" : "holes")}")
        : $"{Surface}";

    /// <summary>Whether one of <see cref="Loops"/> was given the other way round.</summary>
    internal bool WasReversed(int loop) => Stated(loop) is { } stated && stated != Loops[loop];

    /// <summary>The same loops on another surface of the same domain.</summary>
    internal TrimmedSurface On(NurbsSurface surface) => With(surface, analytic: null, loop => loop);

    /// <summary>The same face for one use. What that makes of a placed copy's loops is then not kept for as long as the model.</summary>
    internal TrimmedSurface Transient() => _placement is null ? this : new(Surface, StatedAnalytic, _unplaced, _placement);

    private static GivenLoops Placed(GivenLoops loops, Transform3 map) => loops.Select(loop => loop.Transform(Transform3.Identity, map));

    private TrimLoop? Stated(int loop) => loop == 0 ? Given.Outer : Given.Holes[loop - 1];

    private TrimLoop[] Orient()
    {
        TrimLoop outer = Given.Outer is { } given ? Anticlockwise(given) : TrimLoop.Rectangle(Surface.DomainU, Surface.DomainV);
        return [outer, .. Array.ConvertAll(Given.Holes, Clockwise)];

        static TrimLoop Anticlockwise(TrimLoop loop) => loop.SignedArea() < 0 ? loop.Reverse() : loop;

        static TrimLoop Clockwise(TrimLoop loop) => loop.SignedArea() > 0 ? loop.Reverse() : loop;
    }

    private TrimmedSurface With(NurbsSurface surface, RecognisedSurface? analytic, Converter<TrimLoop, TrimLoop> map) =>
        new(surface, analytic, Given.Select(map), placement: null);

    /// <summary>The map of the 3D curves, and the first face that had these pcurves, which knows what depends on them alone.</summary>
    private sealed record Placement(TrimmedSurface Source, Transform3 Map);
}
