namespace CadSplines.Topology;

public sealed partial class ShellMesh
{
    /// <summary>Rounding spoils triangles that are up to two round-offs high. Healing a cluster of them may take twice that.</summary>
    private const double ReachInRoundOffs = 4;

    /// <summary>The mesh rounded to single precision and healed again; the mesh itself if it is beyond that range.</summary>
    internal ShellMesh InSinglePrecision(CancellationToken cancellation)
    {
        Point3[] points = MapVertices(SinglePrecision.Round);
        if (!Array.TrueForAll(points, point => point.IsFinite))
        {
            return this;
        }

        double[] moves = new double[points.Length];
        double roundOff = 0;
        for (int i = 0; i < moves.Length; i++)
        {
            moves[i] = points[i].DistanceTo(Mesh.Vertices[i]);
            roundOff = Math.Max(roundOff, moves[i]);
        }

        bool isUnspoiled = Array.TrueForAll(_facets, IsSound) && SinglePrecision.AreSurelyDistinct(points);
        return isUnspoiled
            ? new ShellMesh(this, Faces.Select(WithMoves), points, _normals) { FaultyTriangles = [], RoundOff = roundOff }
            : Healed(points, _facets.Select(facet => facet with { Deviation = DeviationOf(facet) }), roundOff, cancellation);

        bool IsSound(Facet facet) => FacetQuality.PenaltyOf(
            points[facet.A.Vertex], points[facet.B.Vertex], points[facet.C.Vertex], facet.NormalIn(_normals), _leastHeight) == 0;

        double DeviationOf(in Facet facet) =>
            facet.Deviation + Math.Max(moves[facet.A.Vertex], Math.Max(moves[facet.B.Vertex], moves[facet.C.Vertex]));

        MeshedFace WithMoves(MeshedFace face, int index)
        {
            double deviation = face.Deviation;
            for (int facet = _firstTriangles[index]; facet < _firstTriangles[index + 1]; facet++)
            {
                deviation = Math.Max(deviation, DeviationOf(_facets[facet]));
            }

            return face with { Deviation = deviation };
        }
    }

    /// <summary>The mesh on rounded points, of which some have met, or have spoiled their facets.</summary>
    private ShellMesh Healed(Point3[] points, IEnumerable<Facet> facets, double roundOff, CancellationToken cancellation)
    {
        FacetMesh rounded = new(Faces.Count, _facets.Length);
        rounded.Points.AddRange(points);
        rounded.Normals.AddRange(_normals);
        foreach (Facet facet in facets)
        {
            rounded.Add(facet);
        }

        FacetQuality quality = new(rounded, _leastHeight);
        List<int> spoiled = quality.FaultyFacets().FindAll(facet => !IsFlippedBeforeRounding(facet));

        // The caller has left room for one round-off. More is taken only where that does not do.
        foreach (double room in (ReadOnlySpan<double>)[roundOff, ReachInRoundOffs * Math.Max(roundOff, _leastHeight)])
        {
            spoiled = new MeshHealing(rounded, quality, face => Faces[face].Deviation + room).Run(spoiled, cancellation);
        }

        // The two sides of a slit in an open shell may lie in one place, and are better left so.
        new VertexNudging(rounded, quality, 2 * _leastHeight).Run(separates: IsClosed, cancellation);
        return new ShellMesh(Faces, rounded, _leastHeight) { RoundOff = roundOff };

        // What could not be healed within the tolerance is not worth going beyond it, so long as it has a normal.
        bool IsFlippedBeforeRounding(int facet) => FaultyTriangles.Contains(facet) && !quality.IsDegenerate(rounded[facet]);
    }
}
