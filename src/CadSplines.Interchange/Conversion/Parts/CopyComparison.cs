namespace CadSplines.Interchange;

/// <summary>Finds whether the contents of one occurrence, moved to the place of another, can stand for that one's.</summary>
internal sealed class CopyComparison(CadModel model, PartContents original, PartContents copy)
{
    /// <summary>A matrix of six printed digits is this far from rigid, and so leaves copies this fraction of their size apart.</summary>
    private const double RelativeSlack = 4e-6;

    /// <summary>The part of a caller's tolerance that this may take.</summary>
    private const double ToleranceFraction = 0.1;

    /// <summary>The round-off in a point that has been through the placements of both, as a fraction of its coordinates.</summary>
    public const double RelativeRoundOff = 256 * Real.Epsilon;

    private readonly Transform3 _toCopy = copy.ToWorld * original.FromWorld;

    /// <summary>The largest distance so far between points that correspond.</summary>
    private double _widest;

    /// <summary>How far the two are apart: 0 for round-off, and null if they differ by more than a rounded placement explains.</summary>
    /// <param name="tolerance">The caller's tolerance, or infinity.</param>
    public double? Deviation(double tolerance)
    {
        if (!AllMatch(original.Bodies, copy.Bodies, Match) || !AllMatch(original.Loose, copy.Loose, Match))
        {
            return null;
        }

        Box3 own = BoxOf(original), all = own.Union(BoxOf(copy));
        double reach = all.Union(original.ToWorld.Apply(Point3.Origin)).Union(copy.ToWorld.Apply(Point3.Origin)).LargestCoordinate;
        if (_widest <= RelativeRoundOff * reach)
        {
            return 0;
        }

        return _widest <= Math.Min(RelativeSlack * own.Diagonal, ToleranceFraction * tolerance) ? _widest : null;
    }

    private static bool AllMatch<T>(IReadOnlyList<T> first, IReadOnlyList<T> second, Func<T, T, bool> match)
    {
        bool allMatch = first.Count == second.Count;
        for (int i = 0; allMatch && i < first.Count; i++)
        {
            allMatch = match(first[i], second[i]);
        }

        return allMatch;
    }

    private static bool AreSame(NurbsCurve first, NurbsCurve second) => first == second
        || (first.Knots.SameAs(second.Knots)
            && first.ControlPoints.SequenceEqual(second.ControlPoints)
            && first.Weights.SequenceEqual(second.Weights));

    private static bool AreSame(TrimLoop first, TrimLoop second) =>
        AllMatch(first.Edges, second.Edges, (one, other) => AreSame(one.Curve, other.Curve));

    private Box3 BoxOf(PartContents contents) => Box3.Enclosing(contents.EntityIndices.Select(index => model.Entities[index].RoughBounds));

    private bool Match(int first, int second) => HaveSameAttributes(first, second) && (model.Entities[first], model.Entities[second]) switch
    {
        (PointEntity one, PointEntity other) => Match([one.Point], [other.Point]),
        (CurveEntity one, CurveEntity other) => one.Form == other.Form && Match(one.Curve, other.Curve),
        (FaceEntity one, FaceEntity other) => Match(one.Face, other.Face),

        // Meshes are not written in parts, so they tell none apart.
        (MeshEntity, MeshEntity) => true,
        _ => false,
    };

    private bool HaveSameAttributes(int first, int second) =>
        PartSharing.AttributesOf(model, first) == PartSharing.AttributesOf(model, second);

    private bool Match(Body first, Body second) =>
        first.GetType() == second.GetType()
        && first.Name == second.Name
        && AllMatch(first.FaceIndices, second.FaceIndices, HaveSameAttributes)
        && AllMatch(first.Shells, second.Shells, Match);

    /// <summary>If the faces are the same, the edges of either shell bound those of the other as well as its own do.</summary>
    private bool Match(Shell first, Shell second)
    {
        if (first.Original is { } one && second.Original is { } other && one.Unplaced == other.Unplaced)
        {
            _widest = Math.Max(_widest, RigidMaps.Distance(_toCopy * one.Map, other.Map, PartShape.ReachOf(one.Unplaced)));
            return true;
        }

        return first.IsClosed == second.IsClosed
            && first.Edges.Count == second.Edges.Count
            && AllMatch(first.Faces, second.Faces, (one, other) => Match(one.Geometry, other.Geometry));
    }

    private bool Match(TrimmedSurface first, TrimmedSurface second) =>
        first.HasOuter == second.HasOuter
        && first.Surface.KnotsU.SameAs(second.Surface.KnotsU)
        && first.Surface.KnotsV.SameAs(second.Surface.KnotsV)
        && Match(first.Surface.Net, second.Surface.Net)
        && AllMatch(first.StatedLoops, second.StatedLoops, AreSame);

    private bool Match(NurbsCurve first, NurbsCurve second) => first.Knots.SameAs(second.Knots) && Match(first.Net, second.Net);

    private bool Match(ControlNet first, ControlNet second) =>
        first.Weights.AsSpan().SequenceEqual(second.Weights) && Match(first.Points, second.Points);

    private bool Match(Point3[] first, Point3[] second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            _widest = Math.Max(_widest, _toCopy.Apply(first[i]).DistanceTo(second[i]));
        }

        return true;
    }
}
