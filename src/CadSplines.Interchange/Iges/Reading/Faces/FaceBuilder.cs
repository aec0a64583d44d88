namespace CadSplines.Interchange.Iges;

/// <summary>
/// Makes a face from a surface and its stated loops. The curves in (u, v) are used where they are there and can be believed;
/// otherwise those in space are projected.
/// </summary>
internal sealed class FaceBuilder
{
    /// <summary>Where the sender prefers the curves in space, those in (u, v) must follow them to this share of their size.</summary>
    private const double PreferredShare = 1e-3;

    private readonly StatedSurface _surface;
    private readonly StatedLoop[] _loops;
    private readonly EntityReader _reader;
    private readonly ParameterCurves _curves;
    private readonly double _tolerance;

    public FaceBuilder(StatedSurface surface, StatedLoop[] loops, EntityReader reader)
    {
        _surface = surface.Unbounded is { } unbounded ? surface with { Nurbs = unbounded.ToNurbs(ExtentOf(loops)) } : surface;
        _reader = reader;
        double size = loops.Max(loop => loop.RoughBounds.Diagonal);
        _tolerance = size > 0
            ? Real.Clamp((FaceEntity.FitShare * size) + Nurbs.Net.Resolution, double.Epsilon, FaceEntity.FitTolerance(Nurbs))
            : FaceEntity.FitTolerance(Nurbs);
        _curves = new ParameterCurves(_surface, _tolerance);
        _loops = Array.ConvertAll(loops, _curves.InTurn);
    }

    private NurbsSurface Nurbs => _surface.Nurbs;

    /// <summary>The face, in several parts if it lies across a seam that cannot be moved out of it.</summary>
    /// <exception cref="BrokenEntityException">Nothing bounds an endless surface, or the loops enclose nothing.</exception>
    public static IEnumerable<TrimmedSurface> Build(StatedSurface surface, StatedLoop[] loops, LoopRoles roles, EntityReader reader)
    {
        loops = Array.FindAll(loops, loop => loop.Pcurves.Count + loop.SpaceCurves.Count > 0);
        if (surface.Unbounded is not null && (loops.Length == 0 || roles == LoopRoles.Holes))
        {
            throw new BrokenEntityException(DiagnosticCodes.Geometry, "Its surface is endless, and it has no outer loop.");
        }

        // A loop that overruns the stated range still has its surface under it; clamping would move the border.
        if (surface.Whole is { } whole && roles != LoopRoles.Holes && loops.SelectMany(loop => loop.Pcurves).Any(Overruns))
        {
            surface = surface with { Nurbs = whole };
        }

        IReadOnlyList<TrimmedSurface> parts =
            loops.Length == 0 ? [new(surface.Nurbs)] : new FaceBuilder(surface, loops, reader).Build(roles);
        return parts.Count == 0 ? throw new BrokenEntityException(DiagnosticCodes.Geometry, "Its loops enclose nothing of its surface.")
            : surface.Unbounded is null ? parts
            : parts.Select(WithoutFarEnds);

        bool Overruns(NurbsCurve curve) => IsBeyond(curve.Net.Box) && IsBeyond(curve.Bounds());

        bool IsBeyond(Box3 box) => SurfaceDirections.Both.Any(axis =>
            surface.Nurbs.DomainAlong(axis) is var domain
            && Math.Max(domain.Start - box.Min.Along(axis), box.Max.Along(axis) - domain.End) > FaceEntity.FitShare * domain.Length);
    }

    /// <summary>A loop's curves in space, made from those in (u, v) if it states none.</summary>
    public IReadOnlyList<NurbsCurve> InSpace(StatedLoop loop)
    {
        if (loop.SpaceCurves.Count > 0)
        {
            return loop.SpaceCurves;
        }

        Approximation<NurbsCurve>[] lifted = [.. _curves.InTurn(loop).Pcurves.Select(_curves.Lift)];
        Book(lifted.Max(curve => curve.Deviation), "curves in space were fitted to those in (u, v)");
        return Array.ConvertAll(lifted, curve => curve.Value);
    }

    private static Extent ExtentOf(StatedLoop[] loops) => new(
        [.. loops.SelectMany(loop => loop.SpaceCurves).SelectMany(curve => curve.Net.Points)],
        UvBox.Of(Box3.Enclosing(
            loops.Where(loop => loop.SpaceCurves.Count == 0).SelectMany(loop => loop.Pcurves).Select(curve => curve.Net.Box))));

    private static Box3 BoxOf(TrimLoop loop) => loop.Edges.Aggregate(Box3.Empty, (all, edge) => all.Union(edge.Curve.Net.Box));

    /// <summary>A cone was cut up to its apex in case the face goes there.</summary>
    private static TrimmedSurface WithoutFarEnds(TrimmedSurface face)
    {
        Box3 box = BoxOf(face.Outer);
        (Interval domain, double spare) = (face.Surface.DomainV, (box.Max.Y - box.Min.Y) / 10);
        Interval used = new(domain.Clamp(box.Min.Y - spare), domain.Clamp(box.Max.Y + spare));
        return used.Length > 0 ? new TrimmedSurface(face.Surface.Trim(SurfaceDirection.V, used), face.Outer, face.Holes) : face;
    }

    private IReadOnlyList<TrimmedSurface> Build(LoopRoles roles)
    {
        MappedLoop[]? mapped = _loops.All(loop => loop.Pcurves.Count > 0 && (_surface.HasParameters || loop.SpaceCurves.Count == 0))
            ? Array.ConvertAll(_loops, loop => new MappedLoop(loop, Nurbs, _curves, checkInsides: IsDoubtful(loop)))
            : null;
        TrimmedSurface? stated = mapped is null || mapped.Any(loop => loop.CrossesSeam) ? null : Nested(mapped, roles);
        double miss = mapped?.Where((loop, i) => Disagrees(loop, _loops[i])).Select(loop => loop.Miss).DefaultIfEmpty().Max() ?? 0;
        if (stated is null || miss > 0)
        {
            NurbsCurve[][] inSpace = [.. _loops.Select(loop => CurveChains.Loop(InSpace(loop)))];
            FaceProjection projection = SeamlessProjection.Of(Nurbs, inSpace, roles, _tolerance);

            // Curves that disagree because those in space are off the surface are no better for being projected.
            if (stated is null || projection.Distance < miss / 2)
            {
                Report(projection, stated is null ? 0 : miss, isMeasured: mapped?.All(loop => loop.Miss != loop.Size) == true);
                return projection.Parts;
            }

            Warn(Invariant($"Its trim curves in space lie up to {projection.Distance:G3} off its surface; those in (u, v) are used."));
        }

        if (mapped!.Where((loop, i) => loop.Strays && _loops[i].SpaceCurves.Count == 0).Any())
        {
            Warn("Its trim curves in (u, v) run far beyond its surface, so the face ends at the surface's border.");
        }

        Book(mapped!.Max(loop => loop.Deviation), "trim curves were refitted to the parameters of the surface's NURBS form");
        return [stated];
    }

    /// <summary>Writers agree on what (u, v) mean only on a B-spline surface.</summary>
    private bool IsDoubtful(StatedLoop loop) => loop.PrefersSpaceCurves || !_surface.KeepsParameters || _surface.Unbounded is not null;

    private bool Disagrees(MappedLoop mapped, StatedLoop loop) =>
        (IsDoubtful(loop) || mapped.Strays)
        && mapped.Miss > (loop.PrefersSpaceCurves ? PreferredShare : MappedLoop.MatchShare) * mapped.Size;

    /// <summary>Null if the loops may all be holes in a closed surface, which the projection is able to tell.</summary>
    private TrimmedSurface? Nested(MappedLoop[] mapped, LoopRoles roles)
    {
        TrimLoop[] loops = Array.ConvertAll(mapped, loop => loop.Loop);
        TrimLoop? outer = roles switch
        {
            LoopRoles.Holes => null,
            LoopRoles.FirstIsOuter => Outermost(loops),
            _ => loops.OrderByDescending(loop => Math.Abs(loop.SignedArea())).First(),
        };
        return roles == LoopRoles.FaceToTheLeft && outer!.SignedArea() < 0 && SurfaceDirections.Both.Any(_curves.IsClosed)
            ? null
            : new TrimmedSurface(Nurbs, outer, loops.Where(loop => loop != outer));
    }

    /// <summary>The first loop, unless it lies within a hole: Open CASCADE may name a hole first on a face that has a seam.</summary>
    private TrimLoop Outermost(TrimLoop[] loops)
    {
        TrimLoop outer = loops[0];
        Box3 box = BoxOf(outer);
        foreach (TrimLoop loop in loops.Skip(1))
        {
            if (BoxOf(loop) is var own && own.Contains(box.Centre) && own.Diagonal > box.Diagonal / 2
                && Math.Abs(loop.SignedArea()) > Math.Abs(outer.SignedArea()))
            {
                outer = loop;
            }
        }

        if (outer != loops[0])
        {
            Warn("Its outer loop lies within one of its holes, so the two change places.");
        }

        return outer;
    }

    private void Report(FaceProjection projection, double miss, bool isMeasured)
    {
        Book(projection.Deviation, "trim curves were projected into the surface's parameters");
        if (miss > 0)
        {
            string fault = isMeasured ? Invariant($"miss those in space by up to {miss:G3}") : "do not follow those in space";
            Warn($"Its trim curves in (u, v) {fault}; those in space are used.");
        }

        if (projection.Distance > (MappedLoop.MatchShare * _loops.Max(loop => loop.RoughBounds.Diagonal)) + (2 * _tolerance))
        {
            Warn(Invariant($"Its trim curves lie up to {projection.Distance:G3} off its surface; they are projected."));
        }
    }

    private void Warn(string message) => _reader.Log.Warn(DiagnosticCodes.Trim, message);

    private void Book(double deviation, string reason)
    {
        if (deviation > Nurbs.Net.DefaultTolerance)
        {
            _reader.Approximated(deviation, reason);
        }
    }
}
