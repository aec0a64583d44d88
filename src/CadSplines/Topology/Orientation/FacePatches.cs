namespace CadSplines.Topology;

/// <summary>Which faces are connected so far, and which must be flipped to agree: a union-find with a parity on each link.</summary>
internal sealed class FacePatches(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];
    private readonly int[] _sizes = [.. Enumerable.Repeat(1, count)];
    private readonly bool[] _opposesParent = new bool[count];

    /// <summary>For each root, whether its normal points into the material, once a contact between two bodies has shown that.</summary>
    private readonly bool?[] _pointsInwards = new bool?[count];

    /// <summary>The face that stands for a face's patch, and whether the two disagree on the outside.</summary>
    public (int Root, bool IsOpposed) Find(int face)
    {
        bool isOpposed = false;
        for (; _parents[face] != face; face = _parents[face])
        {
            isOpposed ^= _opposesParent[face];
        }

        return (face, isOpposed);
    }

    /// <summary>Whether two faces disagree on the outside; null if they are not connected.</summary>
    public bool? AreOpposed(int one, int other)
    {
        var (first, second) = (Find(one), Find(other));
        return first.Root == second.Root ? first.IsOpposed != second.IsOpposed : null;
    }

    /// <summary>Connects two faces. Returns false, and does nothing, if they are already connected the other way.</summary>
    public bool TryConnect(int one, int other, bool areOpposed)
    {
        var (first, second) = (Find(one), Find(other));
        bool rootsAreOpposed = first.IsOpposed ^ second.IsOpposed ^ areOpposed;
        if (first.Root == second.Root)
        {
            return !rootsAreOpposed;
        }

        // The smaller tree goes under the larger, which keeps paths to the logarithm of the count.
        (int kept, int attached) = _sizes[first.Root] >= _sizes[second.Root] ? (first.Root, second.Root) : (second.Root, first.Root);
        _parents[attached] = kept;
        _sizes[kept] += _sizes[attached];
        _opposesParent[attached] = rootsAreOpposed;
        _pointsInwards[kept] ??= _pointsInwards[attached] ^ rootsAreOpposed;
        return true;
    }

    /// <summary>Whether a face's normal points into the material; null if that is not known yet.</summary>
    public bool? PointsInwards(int face)
    {
        (int root, bool isOpposed) = Find(face);
        return _pointsInwards[root] ^ isOpposed;
    }

    /// <summary>Records on which side of a face's patch the material is, unless that is known.</summary>
    public void SetPointsInwards(int face, bool pointsInwards)
    {
        (int root, bool isOpposed) = Find(face);
        _pointsInwards[root] ??= pointsInwards ^ isOpposed;
    }
}
