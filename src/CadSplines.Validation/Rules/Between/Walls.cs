namespace CadSplines.Validation.Rules;

/// <summary>Tells the wall between two bodies from a repeated face of one, by the further faces that meet its edges.</summary>
/// <remarks>
/// An edge of one body has one further face, and an edge of a wall has one of each body. A pile counts as one face, so a body that
/// is repeated whole has no walls. Most edges decide, since a face of one body may border on a contact with another.
/// </remarks>
internal sealed class Walls(RuleContext context, DuplicateSearch search, FacePiles piles)
{
    /// <summary>In distances within which faces coincide. The edges of loose faces are often farther apart than their copies.</summary>
    private const double Reach = 10;

    /// <summary>Caps the reach at this fraction of the face's size.</summary>
    private const double MaxRelativeReach = 0.01;

    /// <summary>A place on a span that is unlikely to be a vertex of the neighbours.</summary>
    private const double GenericFraction = 0.4142;

    /// <summary>The boundary of the first face of each pile, under the face's index in the model.</summary>
    private BoundaryTree Boundaries => field ??= new BoundaryTree(
        AllCores.Map(context.Model.Entities.Count, i => piles.PileOf(i) == i ? EdgesOf(i) : [], cancellation: context.Cancellation));

    public bool IsWall(int pile)
    {
        double distance = search.DistanceFor(pile);
        double widened = Math.Min(Reach * distance, MaxRelativeReach * context.Model.Entities[pile].RoughBounds.Diagonal);
        double reach = Math.Max(distance, widened);
        int ofOneBody = 0, ofTwoBodies = 0;
        foreach (Trim edge in EdgesOf(pile))
        {
            Point3 point = edge.Spans[edge.Spans.Length / 2].PointAt(GenericFraction);
            if (Boundaries.Nearest(point, reach, nearEnough: reach, IsFurther) is not { Face: int first })
            {
                continue;
            }

            if (Boundaries.Nearest(point, reach, nearEnough: reach, face => face != first && IsFurther(face)) is null)
            {
                ofOneBody++;
            }
            else
            {
                ofTwoBodies++;
            }
        }

        return ofTwoBodies > ofOneBody;

        // The next sheets of a stack are within reach, but meet no edge.
        bool IsFurther(int face) => face != pile && !search.HaveSameBox(pile, face, reach);
    }

    /// <summary>A face whose numbers the kernel refuses has none. The rules on single faces report it as unchecked.</summary>
    private Trim[] EdgesOf(int index)
    {
        try
        {
            return context.Model.Entities[index] is FaceEntity entity
                ? [.. entity.Face.Boundary.Trims.Where(trim => trim.Kind == TrimKind.Boundary && trim.Spans.Length > 0)]
                : [];
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            return [];
        }
    }
}
