namespace CadSplines;

/// <summary>Makes a face from a surface and loops as a file states them, in any format.</summary>
/// <remarks>
/// A loop may come as pcurves, as 3D curves or as both, and either form may be wrong. The pcurves are used where they can be believed,
/// since they need no fit. Otherwise the 3D curves are projected.
/// </remarks>
internal sealed class FaceBuilder
{
    private readonly StatedSurface _surface;
    private readonly StatedLoop[] _loops;
    private readonly List<FaceNote> _notes = [];

    /// <summary>The piece of a revolved surface that the face gets, where only its 3D curves count; otherwise null.</summary>
    private readonly RevolvedPatch? _patch;

    /// <summary>The size of the largest loop in space; 0 if no loop has 3D curves.</summary>
    private readonly double _size;

    /// <summary>The distance in space to which curves are fitted.</summary>
    private readonly double _tolerance;

    private PcurveMap? _map;
    private NurbsCurve[][]? _chains;

    /// <param name="surface">The surface.</param>
    /// <param name="loops">The loops, in an array of the builder's own.</param>
    /// <param name="roles">What their order or their direction says; null if they bound no face.</param>
    private FaceBuilder(StatedSurface surface, StatedLoop[] loops, LoopRoles? roles)
    {
        (_surface, _loops) = (surface, loops);
        bool hasUsablePcurves = false;
        foreach (StatedLoop loop in loops)
        {
            _size = Math.Max(_size, loop.RoughBounds.Diagonal);
            hasUsablePcurves |= HasUsablePcurves(loop);
        }

        // A small face on a large surface is fitted to its own size.
        double ofFace = SurfaceTolerance.Relative * _size;
        bool hasEdgesAlone = !hasUsablePcurves && Array.TrueForAll(loops, loop => loop.HasSharedEdges);
        double atSeams = hasEdgesAlone && surface.Analytic is not AnalyticPlane ? SeamGap.Slack(Chains, _size) : 0;
        if (surface.Analytic is AnalyticRevolution revolved && !hasUsablePcurves && roles is { } known and not LoopRoles.Holes && _size > 0)
        {
            _tolerance = ofFace + Chains[0][0].Net.Resolution;
            _patch = PatchChoice.Of(revolved, Chains, known, _size, _tolerance);
            if (atSeams > _tolerance && _patch is not null && SeamGap.IsNearlyClosed(_patch.Nurbs))
            {
                _tolerance = atSeams;
                _patch = PatchChoice.Of(revolved, Chains, known, _size, _tolerance);
            }
        }

        if (_patch is not null)
        {
            _surface = new StatedSurface(_patch.Nurbs) { HasParameters = false };
            return;
        }

        _surface = SurfacePiece.Bounded(surface, loops);
        double ofSurface = SurfaceTolerance.Of(Nurbs);
        _tolerance = _size > 0 ? Real.Clamp(ofFace + Nurbs.Net.Resolution, double.Epsilon, ofSurface) : ofSurface;
        if (atSeams > _tolerance && SeamGap.IsNearlyClosed(Nurbs))
        {
            _tolerance = atSeams;
        }

        for (int i = 0; i < loops.Length && hasUsablePcurves; i++)
        {
            loops[i] = Map.MoveByWholeTurns(loops[i]);
        }
    }

    private NurbsSurface Nurbs => _surface.Nurbs;

    private PcurveMap Map => _map ??= new PcurveMap(_surface, _tolerance);

    /// <summary>Each loop's 3D curves, head to tail.</summary>
    private NurbsCurve[][] Chains => _chains ??= Array.ConvertAll(_loops, loop => CurveChains.Loop(SpaceCurvesOf(loop)));

    /// <summary>The face, with notes on what had to be fitted or overruled. If there is none, the last note says why.</summary>
    public static BuiltFace Build(StatedSurface surface, IEnumerable<StatedLoop> statedLoops, LoopRoles roles)
    {
        StatedLoop[] loops = [.. statedLoops.Where(loop => !loop.IsEmpty)];
        bool hasOuterLoop = loops.Length > 0 && roles != LoopRoles.Holes;
        if (surface.Unbounded is not null && !hasOuterLoop)
        {
            return new BuiltFace([], [new FaceNote(FaceNoteKind.NothingBoundsSurface)]);
        }

        if (loops.Length == 0)
        {
            return new BuiltFace([WithAnalytic(new TrimmedSurface(surface.Nurbs), surface.Analytic)], []);
        }

        FaceBuilder builder = new(hasOuterLoop ? SurfacePiece.Widened(surface, loops) : surface, loops, roles);
        IReadOnlyList<TrimmedSurface> parts = builder.FromBetterCurves(roles);
        if (parts.Count == 0)
        {
            builder.Note(FaceNoteKind.LoopsEncloseNothing);
        }

        bool mayBeTooLong = surface.Unbounded is not (null or AnalyticPlane);
        TrimmedSurface[] finished = new TrimmedSurface[parts.Count];
        for (int i = 0; i < finished.Length; i++)
        {
            finished[i] = WithAnalytic(mayBeTooLong ? SurfacePiece.Shortened(parts[i]) : parts[i], surface.Analytic);
        }

        return new BuiltFace(finished, builder._notes);
    }

    /// <summary>The 3D curves of a loop that bounds no face, made from its pcurves if it states none.</summary>
    public static (IReadOnlyList<NurbsCurve> Curves, IReadOnlyList<FaceNote> Notes) SpaceCurvesOf(StatedSurface surface, StatedLoop loop)
    {
        FaceBuilder builder = new(surface, [loop], roles: null);
        return (builder.SpaceCurvesOf(builder._loops[0]), builder._notes);
    }

    /// <summary>The face with the analytic surface that it was made from, unless it lies beyond that surface's axis.</summary>
    private static TrimmedSurface WithAnalytic(TrimmedSurface face, AnalyticSurface? analytic)
    {
        if (analytic is null)
        {
            return face;
        }

        bool reachesAxis = analytic is AnalyticCone || (analytic is AnalyticTorus torus && torus.MajorRadius < torus.MinorRadius);
        return !reachesAxis || LiesOn(face, analytic) ? face.StatedAs(RecognisedSurface.Exactly(analytic)) : face;
    }

    /// <summary>Whether the first, the middle and the last of a face's parallels lie on a surface.</summary>
    private static bool LiesOn(TrimmedSurface face, AnalyticSurface analytic)
    {
        UvBox hull = face.OuterHull;
        double miss = Math.Max(MissAt(hull.Centre), Math.Max(MissAt(hull.Min), MissAt(hull.Max)));
        return miss <= SurfaceTolerance.Of(face.Surface);

        double MissAt(Uv uv) => Math.Abs(analytic.SignedDistanceTo(face.Surface.PointAt(uv)));
    }

    /// <summary>The choice between pcurves and 3D curves.</summary>
    private IReadOnlyList<TrimmedSurface> FromBetterCurves(LoopRoles roles)
    {
        if (!Array.Exists(_loops, HasUsablePcurves))
        {
            return UseSpaceCurves(ProjectSpaceCurves(roles));
        }

        PcurveLoop[] loops = [.. Enumerable.Range(0, _loops.Length).Where(i => HasUsablePcurves(_loops[i])).Select(FromPcurves)];

        // If some loop has no pcurves that mean anything, there is no choice. Pcurves that cross a seam enclose nothing in the domain,
        // and on a closed surface the loops may all be holes. Only the projection can sort either out.
        if (loops.Length < _loops.Length || loops.Any(loop => loop.CrossesSeam) || MayAllBeHoles(loops, roles))
        {
            return UseSpaceCurves(ProjectSpaceCurves(roles));
        }

        TrimmedSurface face = Nest(loops, roles);
        if (SurfaceDirections.Both.Any(direction => HasHoleOverSeam(face, direction)))
        {
            return UseSpaceCurves(ProjectSpaceCurves(roles));
        }

        // Pcurves that no 3D curve contradicts are the face.
        if (WorstContradiction(loops) is not { } mismatch)
        {
            return UsePcurves(face, loops);
        }

        if (!FaceProjection.IsPossibleOn(Nurbs))
        {
            Note(FaceNoteKind.SpaceCurvesCannotBeProjected, mismatch.Distance);
            return UsePcurves(face, loops);
        }

        // The two forms disagree. The 3D curves win if they lie on the surface, clearly nearer to it than to the pcurves.
        FaceProjection projection = ProjectSpaceCurves(roles);
        if (projection.Distance < mismatch.Distance / 2)
        {
            Note(mismatch.IsMeasured ? FaceNoteKind.PcurvesMissSpaceCurves : FaceNoteKind.PcurvesFollowOtherCurves, mismatch.Distance);
            return UseSpaceCurves(projection);
        }

        // Otherwise they disagree because the 3D curves are off the surface, and projecting those would not make them right.
        if (loops.Any(loop => loop.IsContradicted))
        {
            Note(FaceNoteKind.SpaceCurvesRejected, projection.Distance);
        }

        return UsePcurves(face, loops);
    }

    /// <summary>A loop made from its pcurves. 3D curves that lack a side are no longer there to be projected.</summary>
    private PcurveLoop FromPcurves(int index)
    {
        PcurveLoop loop = new(_loops[index], Map);
        if (loop.LackingSide is double gap)
        {
            Note(FaceNoteKind.SpaceCurvesLackSide, gap);
            _loops[index] = _loops[index] with { SpaceCurves = [] };
        }

        return loop;
    }

    /// <summary>Where the file does not fix what (u, v) mean, pcurves are a last resort.</summary>
    private bool HasUsablePcurves(StatedLoop loop) => loop.Pcurves.Count > 0 && (_surface.HasParameters || loop.SpaceCurves.Count == 0);

    /// <summary>Whether even the largest loop has the face outside it, on a surface that needs no outer loop.</summary>
    private bool MayAllBeHoles(PcurveLoop[] loops, LoopRoles roles) =>
        roles == LoopRoles.FaceToTheLeft
        && LoopNesting.Largest(Array.ConvertAll(loops, loop => loop.Loop)).SignedArea() < 0
        && Map.Sides.ClosedDirections.Length > 0;

    /// <summary>Whether the face goes right round, and a hole reaches over its seam by an amount that an outer loop is forgiven.</summary>
    private bool HasHoleOverSeam(TrimmedSurface face, SurfaceDirection direction)
    {
        IEnumerable<TrimLoop> holes = face.StatedLoops.Skip(face.HasOuter ? 1 : 0);
        IEnumerable<NurbsCurve> pcurves = holes.SelectMany(hole => hole.Edges, (_, edge) => edge.Curve);
        return Pcurves.Overshoot(pcurves, Nurbs.Domain, SurfaceTolerance.Relative)[direction] > SurfaceTolerance.Relative
            && Map.Sides.IsClosed(direction)
            && face.Outer.UvHull[direction].Length >= (1 - SurfaceSides.AlongSideFraction) * Nurbs.DomainAlong(direction).Length;
    }

    private static Mismatch? WorstContradiction(PcurveLoop[] loops)
    {
        PcurveLoop[] contradicted = Array.FindAll(loops, loop => loop.IsContradicted || loop.MissesSharedEdges);
        return contradicted.Length == 0
            ? null
            : new Mismatch(contradicted.Max(loop => loop.Mismatch.Distance), contradicted.All(loop => loop.Mismatch.IsMeasured));
    }

    private TrimmedSurface Nest(PcurveLoop[] pcurveLoops, LoopRoles roles)
    {
        TrimLoop[] loops = Array.ConvertAll(pcurveLoops, loop => ClosedEdges.Directed(loop.Loop, Nurbs));
        TrimLoop? outer = LoopNesting.Outer(loops, roles);
        if (roles == LoopRoles.FirstIsOuter && outer != loops[0])
        {
            Note(FaceNoteKind.OuterLoopInHole);
        }

        return new TrimmedSurface(Nurbs, outer, LoopNesting.Holes(loops, outer));
    }

    /// <summary>Projects on to the stated range of the surface, or on to all of it if the curves lie clearly nearer to that.</summary>
    private FaceProjection ProjectSpaceCurves(LoopRoles roles)
    {
        NurbsCurve[][] loops = Chains;
        if (_patch is not null)
        {
            return SeamRelocation.Project(_patch, loops, roles, _tolerance);
        }

        FaceProjection onRange = SeamRelocation.Project(Nurbs, loops, roles, _tolerance);

        // Without an outer loop, the range itself bounds the face.
        if (onRange.Distance <= _tolerance || roles == LoopRoles.Holes || SurfacePiece.Widest(_surface) is not { } widest)
        {
            return onRange;
        }

        FaceProjection onWidest = SeamRelocation.Project(widest, loops, roles, _tolerance);
        return onWidest.Distance < onRange.Distance / 2 ? onWidest : onRange;
    }

    private IReadOnlyList<NurbsCurve> SpaceCurvesOf(StatedLoop loop)
    {
        if (loop.SpaceCurves.Count > 0)
        {
            return loop.SpaceCurves;
        }

        Approximation<NurbsCurve>[] fits = [.. loop.Pcurves.Select(Map.ToSpaceCurve)];
        NoteFit(FaceNoteKind.SpaceCurvesFitted, fits.Max(fit => fit.Deviation));
        return Array.ConvertAll(fits, fit => fit.Value);
    }

    private IReadOnlyList<TrimmedSurface> UsePcurves(TrimmedSurface face, PcurveLoop[] loops)
    {
        double overhang = loops.Max(loop => loop.Overhang());
        if (loops.Any(loop => loop.RunsOffSurface && !loop.HasSpaceCurves))
        {
            Note(FaceNoteKind.PcurvesClamped, overhang);
        }
        else if (overhang > _tolerance)
        {
            Note(FaceNoteKind.PcurvesMoved, overhang);
        }

        NoteFit(FaceNoteKind.PcurvesRefitted, loops.Max(loop => loop.Deviation));
        return [face];
    }

    private IReadOnlyList<TrimmedSurface> UseSpaceCurves(FaceProjection projection)
    {
        NoteFit(FaceNoteKind.SpaceCurvesProjected, projection.Deviation);
        if (projection.Distance > (SpaceCurveMatcher.RelativeTolerance * _size) + (2 * _tolerance))
        {
            Note(FaceNoteKind.SpaceCurvesOffSurface, projection.Distance);
        }
        else if (projection.Distance > 2 * _tolerance)
        {
            Note(FaceNoteKind.SpaceCurvesMoved, projection.Distance);
        }

        return projection.Parts;
    }

    private void Note(FaceNoteKind kind, double distance = 0) => _notes.Add(new FaceNote(kind, distance));

    /// <summary>A fit that is within round-off counts as exact.</summary>
    private void NoteFit(FaceNoteKind kind, double deviation)
    {
        if (deviation > Nurbs.Net.DefaultTolerance)
        {
            Note(kind, deviation);
        }
    }
}
