namespace CadSplines;

/// <summary>Tells the facets of a mesh that are degenerate or flipped.</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="leastHeight">The height up to which a facet is degenerate.</param>
internal sealed class FacetQuality(FacetMesh mesh, double leastHeight)
{
    /// <summary>A degenerate facet has no normal at all, so one flipped facet is a good exchange for it.</summary>
    private const int DegeneratePenalty = 2, FlippedPenalty = 1;

    /// <summary>0 for a facet that has a height, and faces as the surface does at its corners. More is worse.</summary>
    public int PenaltyOf(in Facet facet) => PenaltyOf(
        mesh.Points[facet.A.Vertex], mesh.Points[facet.B.Vertex], mesh.Points[facet.C.Vertex], facet.NormalIn(mesh.Normals), leastHeight);

    /// <summary>The same for three corners and the sum of their normals.</summary>
    public static int PenaltyOf(Point3 a, Point3 b, Point3 c, Vec3 normal, double leastHeight)
    {
        Vec3 cross = (b - a).Cross(c - a);
        double longestSquared = Math.Max((b - a).LengthSquared, Math.Max((c - b).LengthSquared, (a - c).LengthSquared));
        if (cross.LengthSquared <= leastHeight * leastHeight * longestSquared)
        {
            return DegeneratePenalty;
        }

        return cross.Dot(normal) <= 0 && normal != Vec3.Zero ? FlippedPenalty : 0;
    }

    public int PenaltyOf(List<int> facets) => facets.Sum(facet => PenaltyOf(mesh[facet]));

    public bool IsDegenerate(in Facet facet) => PenaltyOf(facet) == DegeneratePenalty;

    /// <summary>Whether a facet is still in the mesh, and is degenerate or flipped.</summary>
    public bool IsFaulty(int facet) => !mesh.IsRemoved(facet) && PenaltyOf(mesh[facet]) > 0;

    public List<int> FaultyFacets()
    {
        List<int> faulty = [];
        for (int facet = 0; facet < mesh.Count; facet++)
        {
            if (IsFaulty(facet))
            {
                faulty.Add(facet);
            }
        }

        return faulty;
    }
}
