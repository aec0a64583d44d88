namespace CadSplines.Topology;

/// <summary>Finds the faces of a solid whose normals point into the material. A file may state any of them so.</summary>
/// <remarks>
/// Faces are first turned to agree with their neighbours. That leaves closed lumps, nearly always one for each shell. If their volumes
/// are positive in the outer shell and negative in the voids, the file is believed. Otherwise it is found which lies in which.
/// </remarks>
internal sealed class MaterialSides
{
    private readonly Solid _solid;
    private readonly Face[] _faces;
    private readonly Dictionary<Face, int> _numbers = [];
    private readonly bool[] _pointsInwards;

    /// <param name="solid">The solid.</param>
    /// <param name="shares">The share of the volume of each of its faces, as they are.</param>
    /// <param name="cancellation">Stops the work.</param>
    public MaterialSides(Solid solid, double[] shares, CancellationToken cancellation)
    {
        _solid = solid;
        _faces = [.. solid.Faces];
        Array.ForEach(_faces, face => _numbers.Add(face, _numbers.Count));
        _pointsInwards = [.. solid.Shells.SelectMany(FlipsToAgree)];
        IsOrientable = Edges.All(edge => IsBalanced(edge.Coedges));
        if (IsOrientable)
        {
            TurnLumps(shares, cancellation);
        }
    }

    /// <summary>Whether the faces could be turned so that all agree. Otherwise there is no inside.</summary>
    public bool IsOrientable { get; }

    /// <summary>For each face of the solid in turn.</summary>
    public IReadOnlyList<bool> PointsInwards => _pointsInwards;

    private IEnumerable<Edge> Edges => _solid.Shells.SelectMany(shell => shell.Edges);

    /// <summary>Whether a coedge runs against its edge once its face is turned outwards.</summary>
    public bool RunsAgainst(Coedge coedge) => coedge.IsReversed != _pointsInwards[_numbers[coedge.Face]];

    private static bool[] FlipsToAgree(Shell shell) =>
        shell.IsOriented ? new bool[shell.Faces.Count] : ShellOrientation.FlipsToAgree(shell.Tables);

    private bool IsBalanced(IEnumerable<Coedge> uses) => uses.Sum(use => RunsAgainst(use) ? -1 : 1) == 0;

    private void TurnLumps(double[] shares, CancellationToken cancellation)
    {
        List<Lump> lumps = Lumps().ConvertAll(faces => new Lump(faces, faces.Sum(ShareOf)));
        if (lumps.TrueForAll(lump => lump.IsInsideOut == IsStatedAsVoid(lump)))
        {
            return;
        }

        double tolerance = _faces.Max(face => SurfaceTolerance.Of(face.Geometry.Surface));
        int?[] owners = ShellNesting.Owners(lumps.ConvertAll(Outwards), tolerance, cancellation);
        for (int i = 0; i < lumps.Count; i++)
        {
            bool isVoid = owners[i] is not null;
            if (lumps[i].IsInsideOut != isVoid)
            {
                lumps[i].Faces.ForEach(face => _pointsInwards[face] = !_pointsInwards[face]);
            }
        }

        double ShareOf(int face) => _pointsInwards[face] ? -shares[face] : shares[face];

        bool IsStatedAsVoid(Lump lump) => lump.Faces[0] >= _solid.Outer.Faces.Count;
    }

    /// <summary>The closed sets of faces. Two that only touch along an edge stay apart.</summary>
    private List<List<int>> Lumps()
    {
        DisjointSets sets = new(_faces.Length);
        foreach (Edge edge in Edges.OrderBy(edge => edge.Coedges.Count))
        {
            if (edge.Coedges.Count == 2 || !edge.Coedges.GroupBy(use => sets.Find(_numbers[use.Face])).All(IsBalanced))
            {
                foreach (Coedge use in edge.Coedges)
                {
                    sets.Union(_numbers[edge.Coedges[0].Face], _numbers[use.Face]);
                }
            }
        }

        return sets.Sets();
    }

    private ShellNesting.Candidate Outwards(Lump lump)
    {
        Face[] faces = [.. lump.Faces.Select(face => _faces[face])];
        bool[] isFlipped = [.. lump.Faces.Select(face => _pointsInwards[face] != lump.IsInsideOut)];
        Point3[] vertices = [.. faces.SelectMany(face => face.Coedges, (_, coedge) => coedge.Start.Point).Distinct()];
        OrientedFaces outwards = new(Array.ConvertAll(faces, face => face.Geometry), isFlipped);
        return new ShellNesting.Candidate(outwards, vertices, Math.Abs(lump.Volume), Group: 0);
    }

    private sealed record Lump(List<int> Faces, double Volume)
    {
        public bool IsInsideOut => Volume < 0;
    }
}
