namespace CadSplines.Interchange;

/// <summary>What stands for each entity of a model in one that is derived from it, and so where its indices lead.</summary>
internal sealed class Replacements
{
    private readonly List<CadEntity> _entities = [];

    /// <summary>For each old entity, the index of the first new one that stands for it; and then the number of new ones.</summary>
    private readonly List<int> _starts = [0];

    /// <param name="replacements">For each old entity in turn, those that stand for it. There may be none.</param>
    public Replacements(IEnumerable<IEnumerable<CadEntity>> replacements)
    {
        foreach (IEnumerable<CadEntity> parts in replacements)
        {
            _entities.AddRange(parts);
            _starts.Add(_entities.Count);
        }
    }

    /// <param name="replacements">For each old entity in turn, the one that stands for it, or null.</param>
    public Replacements(IEnumerable<CadEntity?> replacements)
    {
        foreach (CadEntity? entity in replacements)
        {
            if (entity is not null)
            {
                _entities.Add(entity);
            }

            _starts.Add(_entities.Count);
        }
    }

    public IReadOnlyList<CadEntity> Entities => _entities;

    public int OldCount => _starts.Count - 1;

    /// <summary>Whether exactly one entity stands for each.</summary>
    public bool KeepsIndices => _starts.SequenceEqual(Enumerable.Range(0, _starts.Count));

    /// <summary>The indices of the entities that stand for an old one.</summary>
    public IEnumerable<int> IndicesOf(int old) => Enumerable.Range(_starts[old], _starts[old + 1] - _starts[old]);

    /// <summary>The index of the first entity that stands for an old one or for any after it.</summary>
    public int StartOf(int old) => _starts[old];

    /// <summary>The entity that stands for an old one; null if there is none, or more than one.</summary>
    public CadEntity? OnlyFor(int old) => _starts[old + 1] == _starts[old] + 1 ? _entities[_starts[old]] : null;

    /// <summary>A body on the new entities; null if one of its faces is gone or has changed, which its topology cannot follow.</summary>
    /// <param name="body">A body of the old model.</param>
    /// <param name="scale">The factor by which every face has been scaled.</param>
    public Body? Carry(Body body, double scale)
    {
        if (!body.FaceIndices.All(old => OnlyFor(old) is FaceEntity))
        {
            return null;
        }

        int[] indices = [.. body.FaceIndices.Select(old => _starts[old])];
        TrimmedSurface[] faces = Array.ConvertAll(indices, index => ((FaceEntity)_entities[index]).Face);
        if (scale == 1)
        {
            return body.Geometries.SequenceEqual(faces) ? body.With(body.Shells, indices) : null;
        }

        List<Shell> shells = [];
        int first = 0;
        foreach (Shell shell in body.Shells)
        {
            ArraySegment<TrimmedSurface> own = new(faces, first, shell.Geometries.Length);
            Transform3 scaling = Transform3.Scaling(scale);
            ShellPlacement? original = shell.Original is { } placed ? placed with { Map = scaling * placed.Map } : null;
            shells.Add(new Shell(shell.Tables.Transform(scaling, own)) { Original = original });
            first += own.Count;
        }

        return body.With(shells, indices);
    }
}
