using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Chooses, from a face's 3D curves, the patch of a cylinder, cone, sphere or torus on to which they are projected.</summary>
/// <remarks>
/// The patch is no larger than the face, and so has no seam unless the face goes right round. Where the edges do not show which side of
/// them the face is on, it stays closed, and the projection decides.
/// </remarks>
internal sealed class PatchChoice
{
    /// <summary>Sides that are nearer than this angle, in radians, could be taken for a seam. The patch is closed instead.</summary>
    private const double NarrowestOpening = 0.05;

    /// <summary>A patch is at least this fraction of its face's size wide, so that no side of a sliver is taken for a pole.</summary>
    private const double LeastWidthFraction = 1e-3;

    /// <summary>Edges further off than this fraction of the face's size are on another part of the NURBS form, or damaged.</summary>
    private const double StrayFraction = 1e-2;

    private readonly AnalyticRevolution _surface;
    private readonly NurbsCurve[][] _loops;
    private readonly NaturalImage[] _edges;
    private readonly bool _isFaceToTheLeft;
    private readonly double _size, _tolerance;

    private PatchChoice(AnalyticRevolution surface, NurbsCurve[][] loops, LoopRoles roles, double size, double tolerance)
    {
        (_surface, _loops, _size, _tolerance) = (surface, loops, size, tolerance);
        _isFaceToTheLeft = roles == LoopRoles.FaceToTheLeft;
        _edges = new NaturalImage[loops.Sum(loop => loop.Length)];
        int count = 0;
        foreach (NurbsCurve[] loop in loops)
        {
            foreach (NurbsCurve curve in loop)
            {
                _edges[count++] = NaturalImage.Of(surface, curve, tolerance);
            }
        }
    }

    /// <summary>The patch; null if the edges do not lie on the surface between its poles.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="loops">Each loop's curves, head to tail. One of them is the outer loop, or the face is to the left of each.</param>
    /// <param name="roles">Which of the two.</param>
    /// <param name="size">The face's size in space.</param>
    /// <param name="tolerance">The distance in space that pcurves are to keep to.</param>
    public static RevolvedPatch? Of(AnalyticRevolution surface, NurbsCurve[][] loops, LoopRoles roles, double size, double tolerance)
    {
        PatchChoice choice = new(surface, loops, roles, size, tolerance);
        return choice.AreEdgesOnSurface() && choice.Domain() is { } domain ? new RevolvedPatch(surface, domain) : null;
    }

    private bool AreEdgesOnSurface()
    {
        double stray = StrayFraction * _size, beyondPole = stray / _surface.SpeedV;
        if (_surface is AnalyticTorus { IsClosedInV: false } spindle)
        {
            // Its other part, beyond the axis, is at most twice the major radius away.
            stray = Math.Min(stray, StrayFraction * Math.Abs(spindle.MajorRadius));
        }

        Interval between = new(_surface.RangeV.Start - beyondPole, _surface.RangeV.End + beyondPole);
        foreach (ref readonly NaturalImage edge in _edges.AsSpan())
        {
            if (!(edge.Distance <= stray && between.Contains(edge.Range.V.Start) && between.Contains(edge.Range.V.End)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Null if the face is too small for the round-off of its parameters.</summary>
    private UvBox? Domain()
    {
        bool passesAxis = Array.Exists(_edges, edge => edge.PassesAxis);
        List<Interval> gapsInU = GapsIn(U);
        Interval? openInU = passesAxis ? null : Opened(U, gapsInU, isBounded: !_surface.MapV.IsAngle);
        Interval v;
        if (_surface.IsClosedInV)
        {
            // Unless the face goes round the axis, each of its parallels meets an edge.
            List<Interval> gapsInV = GapsIn(V);
            bool areRimsPaired = openInU is not null || TurnsOf(U) == 0;
            v = (areRimsPaired ? Opened(V, gapsInV, isBounded: openInU is not null) : null) ?? Closed(V, gapsInV);
        }
        else
        {
            v = BetweenPoles(goesRound: openInU is null, passesAxis);
        }

        Interval u = openInU ?? Closed(U, gapsInU);
        return IsResolved(u) && IsResolved(v) ? new UvBox(u, v) : null;

        static bool IsResolved(Interval range) =>
            SurfaceTolerance.Relative * range.Length > Real.Epsilon * Math.Max(Math.Abs(range.Start), Math.Abs(range.End));
    }

    private List<Interval> GapsIn(SurfaceDirection direction)
    {
        Interval[] ranges = new Interval[_edges.Length];
        for (int i = 0; i < ranges.Length; i++)
        {
            ranges[i] = Widened(_edges[i].Range[direction], _edges[i].Margin[direction]);
        }

        return Angles.Gaps(ranges);
    }

    /// <summary>The angles of a face that leaves out one of the gaps between its edges; null if it leaves out none.</summary>
    /// <param name="direction">The angle.</param>
    /// <param name="gaps">The stretches that no edge reaches, each of which is wholly in the face or wholly outside it.</param>
    /// <param name="isBounded">Whether the face cannot cross the surface without meeting an edge, so that none is in it.</param>
    private Interval? Opened(SurfaceDirection direction, List<Interval> gaps, bool isBounded)
    {
        foreach (Interval gap in gaps)
        {
            Interval rest = WideEnough(new Interval(gap.End, gap.Start + UnitArc.FullTurn), direction);
            if (rest.Length > UnitArc.FullTurn - NarrowestOpening)
            {
                break;
            }

            if (isBounded || (_isFaceToTheLeft && EnclosesArea(direction, rest)))
            {
                return rest;
            }
        }

        return null;
    }

    /// <summary>Whether what is to the left of the loops lies within some angles. Otherwise they go round its complement.</summary>
    private bool EnclosesArea(SurfaceDirection direction, Interval angles)
    {
        double area = 0, roundOff = 0;
        foreach (ref readonly NaturalImage edge in _edges.AsSpan())
        {
            area += edge.AreaShare(direction, Angles.TurnsTowards(edge.Range[direction].Middle, angles.Middle));
            roundOff += _tolerance / Math.Max(edge.Speed[direction], _tolerance) * edge.Range[direction.Other].Length;
        }

        return area > roundOff;
    }

    private Interval Closed(SurfaceDirection direction, List<Interval> gaps)
    {
        bool mayWind = direction == U && WindingFace.IsPossibleOn(_surface);
        double seam = SeamChoice.Of(direction, _loops, _edges, gaps, _tolerance, mayWind);
        return new Interval(seam, seam + UnitArc.FullTurn);
    }

    /// <summary>The values of v that the edges reach, and the poles if the face may go there.</summary>
    private Interval BetweenPoles(bool goesRound, bool passesAxis)
    {
        Interval poles = _surface.RangeV;
        if (goesRound && _surface.MapV.IsAngle)
        {
            return poles;
        }

        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (ref readonly NaturalImage edge in _edges.AsSpan())
        {
            least = Math.Min(least, edge.Range.V.Start - edge.Margin.V);
            most = Math.Max(most, edge.Range.V.End + edge.Margin.V);
        }

        // A rim without a partner closes at the apex. An edge that ends near a pole may be meant to reach it.
        bool mayHoldApex = goesRound && (passesAxis || TurnsOf(U) % 2 != 0);
        double reach = (mayHoldApex ? AnalyticCone.ApexReach : LeastWidthFraction) * _size / _surface.SpeedV;
        Interval needed = new(least - poles.Start < reach ? poles.Start : least, poles.End - most < reach ? poles.End : most);
        needed = WideEnough(needed, V);
        return new Interval(poles.Clamp(needed.Start), poles.Clamp(needed.End));
    }

    /// <summary>How often all loops together go round.</summary>
    private double TurnsOf(SurfaceDirection direction)
    {
        double angle = 0;
        foreach (ref readonly NaturalImage edge in _edges.AsSpan())
        {
            angle += edge.End[direction] - edge.Start[direction];
        }

        return Math.Round(angle / UnitArc.FullTurn);
    }

    private Interval WideEnough(Interval range, SurfaceDirection direction)
    {
        double speed = 0;
        foreach (ref readonly NaturalImage edge in _edges.AsSpan())
        {
            speed = Math.Max(speed, edge.Speed[direction]);
        }

        return Widened(range, Math.Max(0, (LeastWidthFraction * _size / speed) - range.Length) / 2);
    }

    private static Interval Widened(Interval range, double margin) => new(range.Start - margin, range.End + margin);
}
