namespace CadSplines.Interchange.Iges;

/// <summary>
/// Resolves the transformation matrix, type 124, of an entity. A matrix may have a matrix of its own, which acts after it.
/// </summary>
internal sealed class Matrices(IgesFile file)
{
    /// <summary>Three rows, each of three rotation terms and a translation.</summary>
    private const int Fields = 12;

    private readonly Dictionary<int, Transform3> _resolved = new() { [0] = Transform3.Identity };

    /// <exception cref="BrokenEntityException">A matrix is missing or broken, or the chain has no end.</exception>
    public Transform3 Of(DirectoryEntry entry) => At(entry.Matrix, entry);

    /// <summary>The matrix to which an entity points, from its directory entry or its parameters.</summary>
    /// <exception cref="BrokenEntityException">A matrix is missing or broken, or the chain has no end.</exception>
    public Transform3 At(int first, DirectoryEntry entry)
    {
        if (_resolved.TryGetValue(first, out Transform3 product))
        {
            return product;
        }

        List<int> chain = [];
        int pointer = first;
        while (pointer != 0)
        {
            if (chain.Contains(pointer))
            {
                string message = Invariant($"Its chain of matrices comes back to D{pointer} in a cycle.");
                throw new BrokenEntityException(DiagnosticCodes.Reference, message);
            }

            if (chain.Count == file.Limits.MaxNesting)
            {
                throw file.Limits.TooDeep($"matrix of the {EntityKinds.OriginOf(entry)}");
            }

            if (file.Find(pointer) is not { Type: EntityType.Matrix } matrix)
            {
                throw new BrokenEntityException(DiagnosticCodes.Reference, Invariant($"Its matrix pointer D{pointer} leads to no matrix."));
            }

            product = chain.Count == 0 ? Read(matrix) : Read(matrix) * product;
            chain.Add(pointer);
            pointer = matrix.Matrix;
        }

        _resolved.Add(first, product);
        return product;
    }

    private Transform3 Read(DirectoryEntry matrix)
    {
        try
        {
            Parameters parameters = new(file, matrix);
            double[] rows = new double[Fields];
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i] = parameters.FiniteReal();
            }

            return Transform3.FromRows(rows);
        }
        catch (BrokenEntityException broken)
        {
            broken.Culprit = matrix;
            throw;
        }
    }
}
