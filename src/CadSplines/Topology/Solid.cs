namespace CadSplines.Topology;

/// <summary>The material inside a closed shell and outside any voids. Immutable and safe to share between threads.</summary>
/// <remarks>Normals point out of the material, and so into a void. A solid that a file states is kept as it is, even inside out.</remarks>
public sealed partial class Solid
{
    /// <summary>All shells must be closed.</summary>
    internal Solid(Shell outer, IEnumerable<Shell> voids)
    {
        Shells = Array.AsReadOnly([outer, .. voids]);
        Voids = Array.AsReadOnly([.. Shells.Skip(1)]);
        Guard.That(Shells.All(shell => shell.IsClosed), nameof(outer), "A shell has free edges; expected closed shells.");
    }

    /// <summary>The shell that holds the material.</summary>
    public Shell Outer => Shells[0];

    /// <summary>The shells of the cavities.</summary>
    public IReadOnlyList<Shell> Voids { get; }

    /// <summary>The faces of the outer shell, and then those of each void.</summary>
    public IEnumerable<Face> Faces => Shells.SelectMany(shell => shell.Faces);

    /// <summary>The outer shell and then the voids.</summary>
    internal IReadOnlyList<Shell> Shells { get; }

    /// <summary>The solid under an affine map. It stays right side out, in a mirror too.</summary>
    /// <inheritdoc cref="Shell.Transform" path="/exception"/>
    public Solid Transform(Transform3 transform) =>
        transform.IsIdentity ? this : new(Outer.Transform(transform), Voids.Select(shell => shell.Transform(transform)));

    /// <summary>The numbers of faces and voids.</summary>
    public override string ToString() => Invariant($"Solid; faces: {Faces.Count()}, voids: {Voids.Count}");
}
