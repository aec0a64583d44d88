namespace CadSplines.Meshing;

internal sealed partial class Triangulation
{
    /// <summary>Each crossing that is snapped bends a constraint by under one step of the grid. This allows for several.</summary>
    private const double MostStepsOffLine = 8;

    /// <summary>The vertices at which a constraint was cut, in order and without its ends; none if it cannot be followed.</summary>
    public List<int> CutsOfConstraint(int from, int to)
    {
        List<int> cuts = [];
        for (int? vertex = StepTowards(from, from, to); vertex != to; vertex = StepTowards(vertex.Value, from, to))
        {
            if (vertex is null)
            {
                return [];
            }

            cuts.Add(vertex.Value);
        }

        return cuts;
    }

    /// <summary>The end of a constrained edge from a vertex that follows the line between two others, towards the second.</summary>
    private int? StepTowards(int vertex, int from, int to)
    {
        GridPoint start = PointOf(from), end = PointOf(to);
        double leastOffLine = MostStepsOffLine * start.DistanceTo(end), left = PointOf(vertex).DistanceTo(end);
        int? best = null;
        int first = SpokeOf(vertex), spoke = first;
        do
        {
            GridPoint next = PointOf(To(spoke));
            double offLine = Math.Abs(GridPoint.Orientation(start, end, next));
            if (_edges[spoke].IsConstrained && offLine < leastOffLine && next.DistanceTo(end) < left)
            {
                (best, leastOffLine) = (To(spoke), offLine);
            }

            spoke = NextSpoke(spoke);
        }
        while (spoke != first);

        return best;
    }
}
