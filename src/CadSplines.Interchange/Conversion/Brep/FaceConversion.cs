namespace CadSplines.Interchange;

/// <summary>Chooses the surface and the loops that are written for each face of one shell.</summary>
/// <param name="edges">What is written for the shell's edges.</param>
/// <param name="tolerance">The caller's tolerance, or infinity.</param>
/// <param name="canState">Whether the format has an entity for an analytic surface.</param>
internal sealed class FaceConversion(BrepEdge[] edges, double tolerance, Func<AnalyticSurface, bool> canState)
{
    /// <summary>A small face on a vast surface keeps its NURBS if the analytic surface misses by more than this fraction of it.</summary>
    private const double LargestMissOfFace = 1e-4;

    /// <summary>The part of a caller's tolerance that an analytic surface may take. The rest is for the edges.</summary>
    private const double SurfaceFraction = 0.5;

    /// <summary>Edges that miss a face by this fraction of its width may cross when they are projected on to it.</summary>
    private const double NarrowFraction = 0.25;

    /// <summary>A face's area is measured only if a guess at it, which may be this many times too large, leaves a doubt.</summary>
    private const double GuessMargin = 100;

    /// <summary>The same on a stated analytic surface, whose scale hardly changes over a face.</summary>
    private const double AnalyticGuessMargin = 4;

    /// <summary>A coedge that covers less of a side of its surface than this is only a gap in a loop.</summary>
    private const double LeastSideFraction = 0.01;

    /// <summary>One part for each connected region.</summary>
    /// <param name="face">The face.</param>
    /// <param name="entity">The entity that has its geometry.</param>
    /// <param name="isFolded">Whether its surface lies double, so that a projection could land on either layer.</param>
    public BrepFace[] PartsOf(Face face, FaceEntity entity, bool isFolded)
    {
        IReadOnlyList<IReadOnlyList<Coedge>>[] regions = FaceRegions.Of(face);
        BrepFace[] parts = new BrepFace[regions.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = PartOf(face, entity, regions[i], isFolded);
        }

        return parts;
    }

    private static BrepCoedge[] StepsOf(IReadOnlyList<Coedge> loop, RecognisedSurface? analytic, bool keepsAll)
    {
        BrepCoedge[] steps = new BrepCoedge[loop.Count];
        int count = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            Coedge coedge = loop[i];
            if (keepsAll || coedge.Edge is not null || IsAtPole(coedge, analytic) || ClosesOpenSide(coedge))
            {
                steps[count++] = new BrepCoedge(coedge.Edge?.Index, coedge.Start.Index, coedge.IsReversed, coedge.Pcurve);
            }
        }

        Array.Resize(ref steps, count);
        return steps;
    }

    /// <summary>A coedge without an edge is kept at a pole of the surface that is written. Elsewhere its vertex covers it.</summary>
    private static bool IsAtPole(Coedge coedge, RecognisedSurface? analytic)
    {
        TrimmedSurface face = coedge.Face.Geometry;
        if (face.Boundary.Sides.SeamOrPoleAlong(coedge.Pcurve.UvHull) is not { IsPole: true } pole)
        {
            return false;
        }

        double nearAxis = SurfaceRecognition.RelativeTolerance * face.Surface.Net.Box.Diagonal;
        return analytic is null || (analytic.Surface is not AnalyticPlane && analytic.Surface.Frame.RadiusOf(pole.Centre) <= nearAxis);
    }

    /// <summary>The face is cut off at its domain, but a reader would follow a pcurve that goes far beyond.</summary>
    private static bool KeepNearDomain(Face face)
    {
        Uv overshoot = Pcurves.Overshoot(face.Coedges.Select(coedge => coedge.Pcurve), face.Geometry.Surface.Domain, negligible: 1);
        return Math.Max(overshoot.U, overshoot.V) <= 1;
    }

    /// <summary>Whether a coedge makes a seam or a pole of a side that just fails to be one. No projection would find it there.</summary>
    private static bool ClosesOpenSide(Coedge coedge)
    {
        if (coedge.Edge is not null && coedge.Mate?.Face != coedge.Face)
        {
            return false;
        }

        SurfaceSides sides = coedge.Face.Geometry.Boundary.Sides;
        UvBox hull = coedge.Pcurve.UvHull;
        foreach (DomainSide side in sides.All)
        {
            SurfaceDirection along = side.FixedDirection.Other;
            bool isLong = hull[along].Length > LeastSideFraction * coedge.Face.Geometry.Surface.DomainAlong(along).Length;
            if (side.IsOpen && isLong && sides.LiesAlong(side, hull))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the strips between a face's boundary and its edges amount to much of its area.</summary>
    private static bool IsNarrow(TrimmedSurface face, Outline outline)
    {
        bool hasGaps = outline.Deviation > face.Surface.Net.DefaultTolerance && outline.StripArea > 0;
        double margin = face.StatedAnalytic is null ? GuessMargin : AnalyticGuessMargin;
        return hasGaps
            && !(margin * outline.StripArea < NarrowFraction * GuessArea(face))
            && outline.StripArea > NarrowFraction * face.MeasureArea(outline.StripArea).Value;
    }

    /// <summary>The area in (u, v), at the scale that the surface has in the middle of the face.</summary>
    private static double GuessArea(TrimmedSurface face)
    {
        Uv middle = face.Surface.Domain.Clamp(face.Outer.UvHull.Centre);
        Vec3 alongU = face.Surface.DerivativeAt(middle.U, middle.V, 1, 0), alongV = face.Surface.DerivativeAt(middle.U, middle.V, 0, 1);
        return alongU.Cross(alongV).Length * face.Loops.Sum(loop => loop.SignedArea());
    }

    private BrepFace PartOf(Face face, FaceEntity entity, IReadOnlyList<IReadOnlyList<Coedge>> loops, bool isFolded)
    {
        TrimmedSurface geometry = face.Geometry;
        Outline outline = OutlineOf(loops);
        double size = Math.Min(outline.Hull.Diagonal, geometry.Surface.Net.Box.Diagonal);
        bool isDamaged = outline.Deviation > NarrowFraction * size || !FaceProjection.IsPossibleOn(geometry.Surface);
        bool isNarrow = IsNarrow(geometry, loops == face.Loops ? outline : OutlineOf(face.Loops));
        bool needsPcurves = (isDamaged || isNarrow || isFolded || outline.ClosesOpenSide) && KeepNearDomain(face);
        RecognisedSurface? analytic = needsPcurves ? null : AnalyticOf(geometry, loops, size);
        if (outline.HasSeam && analytic?.Surface is AnalyticPlane)
        {
            loops = [.. loops.SelectMany(PlanarLoops.WithoutSeams)];
        }

        // The edges of a damaged face say too little for a reader to close the gaps between its pcurves.
        BrepCoedge[][] steps = new BrepCoedge[loops.Count][];
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = StepsOf(loops[i], analytic, keepsAll: isDamaged && needsPcurves);
        }

        return new BrepFace(entity, analytic, steps) { BoundaryDeviation = outline.Deviation, NeedsPcurves = needsPcurves, Size = size };
    }

    private Outline OutlineOf(IReadOnlyList<IReadOnlyList<Coedge>> loops)
    {
        Outline outline = new() { Hull = Box3.Empty };
        for (int loop = 0; loop < loops.Count; loop++)
        {
            for (int i = 0; i < loops[loop].Count; i++)
            {
                Coedge coedge = loops[loop][i];
                outline.Deviation = Math.Max(outline.Deviation, coedge.Start.Tolerance);
                outline.HasSeam |= coedge.Mate?.Face == coedge.Face;
                outline.ClosesOpenSide |= ClosesOpenSide(coedge);
                if (coedge.Edge is { } edge)
                {
                    BrepEdge written = edges[edge.Index];
                    outline.Deviation = Math.Max(outline.Deviation, written.Deviation);
                    outline.StripArea += written.StripArea;
                    outline.Hull = outline.Hull.Union(written.Hull);
                }
            }
        }

        return outline;
    }

    private RecognisedSurface? AnalyticOf(TrimmedSurface face, IReadOnlyList<IReadOnlyList<Coedge>> loops, double size)
    {
        double allowed = Math.Min(SurfaceFraction * tolerance, LargestMissOfFace * size);
        return face.Analytic is { } found && found.Deviation <= Math.Max(allowed, face.Surface.Net.Resolution) && canState(found.Surface)
            ? AnalyticPlacement.Of(found, face, loops)
            : null;
    }

    /// <summary>What one walk round some loops finds.</summary>
    /// <param name="Hull">A box that holds their edges.</param>
    /// <param name="Deviation">The largest of an edge or a vertex.</param>
    /// <param name="StripArea">The sum over their edges.</param>
    /// <param name="HasSeam">Whether they use an edge twice.</param>
    /// <param name="ClosesOpenSide">Whether a coedge does.</param>
    private record struct Outline(Box3 Hull, double Deviation, double StripArea, bool HasSeam, bool ClosesOpenSide);
}
