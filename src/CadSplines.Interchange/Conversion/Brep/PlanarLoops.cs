namespace CadSplines.Interchange;

/// <summary>A revolved line can be a plane. The seam of such a disc or ring is none on the plane, and goes.</summary>
internal static class PlanarLoops
{
    /// <summary>The loops that remain when a loop's edges that it uses twice are taken out. The largest comes first.</summary>
    public static IEnumerable<IReadOnlyList<Coedge>> WithoutSeams(IReadOnlyList<Coedge> loop)
    {
        if (!loop.Any(IsSeam))
        {
            return [loop];
        }

        // What lies between the two uses of a seam is a loop by itself.
        List<List<Coedge>> closed = [];
        Stack<(Edge? Seam, List<Coedge> Steps)> open = new([(null, [])]);
        foreach (Coedge coedge in loop)
        {
            if (!IsSeam(coedge))
            {
                open.Peek().Steps.Add(coedge);
            }
            else if (open.Peek().Seam == coedge.Edge)
            {
                closed.Add(open.Pop().Steps);
            }
            else
            {
                open.Push((coedge.Edge, []));
            }
        }

        List<Coedge>[] loops = [.. closed.Append(open.Peek().Steps).Where(steps => steps.Exists(step => step.Edge is not null))];
        bool seamsPairUp = open.Count == 1 && loops.Length > 0;
        return seamsPairUp ? loops.OrderByDescending(steps => BoundarySpan.SizeOf(steps.SelectMany(step => step.Image.Spans))) : [loop];
    }

    private static bool IsSeam(Coedge coedge) => coedge.Mate?.Face == coedge.Face;
}
