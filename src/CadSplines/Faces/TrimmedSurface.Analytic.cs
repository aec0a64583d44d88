using System.Runtime.CompilerServices;

namespace CadSplines;

public sealed partial class TrimmedSurface
{
    private StrongBox<RecognisedSurface?>? _analytic;

    /// <summary>The plane, cylinder, cone, sphere or torus on which the face lies; null if there is none.</summary>
    /// <remarks>Unless a file states it, it is recognised on first use.</remarks>
    internal RecognisedSurface? Analytic =>
        StatedAnalytic ?? (_analytic ??= new(SurfaceRecognition.Of(Surface) ?? RecogniseUsedPart())).Value;

    /// <summary>The analytic surface that a file states for the face, which is exact and costs nothing; otherwise null.</summary>
    internal RecognisedSurface? StatedAnalytic { get; }

    /// <summary>Whether the surface covers its stated analytic one more than once, so that a point does not tell its turn.</summary>
    /// <remarks>The NURBS form of a stated surface has that surface's angles as its domain.</remarks>
    internal bool HasSeveralTurns => StatedAnalytic?.Surface is AnalyticRevolution revolved
        && (IsOverOneTurn(Surface.DomainU) || (revolved.IsClosedInV && IsOverOneTurn(Surface.DomainV)));

    /// <summary>The same face, known to lie on an analytic surface.</summary>
    internal TrimmedSurface StatedAs(RecognisedSurface analytic) => new(Surface, analytic, _unplaced, _placement);

    private static bool IsOverOneTurn(Interval angles) => angles.Length > UnitArc.FullTurn + Revolution.TurnRounding;

    /// <summary>Beyond the face, a surface may fold over, pass through its axis, or go on as something else.</summary>
    private RecognisedSurface? RecogniseUsedPart()
    {
        if (!HasOuter)
        {
            return null;
        }

        UvBox hull = OuterHull, domain = Surface.Domain;
        UvBox used = UvBox.Around([domain.Clamp(hull.Min), domain.Clamp(hull.Max)]);
        bool hasArea = SurfaceDirections.Both.All(direction => used[direction].Length > Surface.RoundOffAlong(direction));
        try
        {
            return hasArea && used != domain ? SurfaceRecognition.Of(Surface.Trim(used.U, used.V)) : null;
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // A part that cannot be cut out, for its weights or its knots, has no form to be found.
            return null;
        }
    }
}
