namespace CadSplines.Interchange;

/// <summary>Sorts a face's loops into connected regions. Formats want one outer loop to a face, but holes may cut a face in two.</summary>
internal static class FaceRegions
{
    /// <summary>For each region, its outer loop and then its holes. A loop without an edge is only a point, and is left out.</summary>
    public static IReadOnlyList<IReadOnlyList<Coedge>>[] Of(Face face)
    {
        // Only clipping can leave several outer loops.
        if (AllHaveEdges(face.Loops) && (face.Loops.Count == 1 || face.Geometry.Boundary == face.Geometry.StatedBoundary))
        {
            return [face.Loops];
        }

        IReadOnlyList<Coedge>[] loops = [.. face.Loops.Where(HasEdge)];
        return loops.Length == 0 ? [] : loops.Length == 1 ? [loops] : Sorted(loops, face);
    }

    private static bool HasEdge(IReadOnlyList<Coedge> loop) => loop[0].Edge is not null || loop.Any(coedge => coedge.Edge is not null);

    private static bool AllHaveEdges(IReadOnlyList<IReadOnlyList<Coedge>> loops) => loops.Count > 0 && loops.All(HasEdge);

    private static IReadOnlyList<IReadOnlyList<Coedge>>[] Sorted(IReadOnlyList<Coedge>[] loops, Face face)
    {
        TrimLoop[] outlines = Array.ConvertAll(loops, loop => new TrimLoop(loop.Select(coedge => coedge.Pcurve)));
        double[] areas = Array.ConvertAll(outlines, outline => outline.SignedArea());

        // The smallest comes first, so that a hole goes to the island that it is in.
        double largest = areas.Max();
        int[] outers = [.. Enumerable.Range(0, loops.Length).Where(i => areas[i] > 0 || areas[i] == largest).OrderBy(i => areas[i])];
        TrimmedSurface[] insides = Array.ConvertAll(outers, i => new TrimmedSurface(face.Geometry.Surface, outlines[i]));
        List<List<IReadOnlyList<Coedge>>> regions = [.. outers.Select(i => new List<IReadOnlyList<Coedge>> { loops[i] })];
        foreach (int hole in Enumerable.Range(0, loops.Length).Except(outers))
        {
            NurbsCurve pcurve = loops[hole][0].Pcurve;
            Uv place = pcurve.UvAt(pcurve.Domain.Middle);
            int region = Array.FindIndex(insides, inside => inside == insides[^1] || inside.Contains(place.U, place.V));
            regions[region].Add(loops[hole]);
        }

        return [.. regions];
    }
}
