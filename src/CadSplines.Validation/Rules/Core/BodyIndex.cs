namespace CadSplines.Validation.Rules;

/// <summary>Leads from a model's entities to their topology.</summary>
internal sealed class BodyIndex
{
    private readonly CadModel _model;
    private readonly Dictionary<int, (PlacedShell Shell, Face Face)> _places = [];

    public BodyIndex(CadModel model)
    {
        _model = model;
        Shells = [.. model.Bodies.SelectMany(PlacedShell.AllOf)];
        foreach (PlacedShell shell in Shells)
        {
            foreach (Face face in shell.Shell.Faces)
            {
                _places[shell.EntityOf(face)] = (shell, face);
            }
        }
    }

    /// <summary>The shells of all bodies.</summary>
    public PlacedShell[] Shells { get; }

    /// <summary>The shell that an entity is a face of; null if it is loose.</summary>
    public PlacedShell? ShellOf(int entity) => _places.TryGetValue(entity, out var place) ? place.Shell : null;

    /// <summary>The topology of an entity; null if it is loose.</summary>
    public Face? FaceOf(int entity) => _places.TryGetValue(entity, out var place) ? place.Face : null;

    /// <summary>The faces of a stated shell belong together even where the model has not kept its topology.</summary>
    public Membership MembershipOf(int entity) => ShellOf(entity) switch
    {
        { Body: SolidBody solid } => new(solid, IsUnjoined: false),
        { Body: { Origin: not null } stated } => new(stated, IsUnjoined: false),
        var other => new(_model.Entities[entity].Origin?.Solid, IsUnjoined: other is { Shell.Faces.Count: 1 }),
    };
}
