namespace CadSplines.Interchange;

/// <summary>Sorts a model's bodies and loose entities by the occurrence that holds them.</summary>
/// <remarks>A body that was sewn from the faces of several occurrences goes to the innermost one that holds them all.</remarks>
internal sealed class OccurrenceContents
{
    /// <summary>Occurrences are numbered from 1, each before its children. This stands for the model itself.</summary>
    private const int Outside = 0;

    private readonly Dictionary<PartOccurrence, int> _numbers = [];
    private readonly List<int> _parents = [Outside];
    private readonly ILookup<int, Body> _bodies;
    private readonly ILookup<int, int> _loose;

    public OccurrenceContents(CadModel model, IReadOnlyList<Body> bodies)
    {
        foreach ((PartOccurrence occurrence, int parent) in AssemblyTree.Flatten(model.Assembly))
        {
            _numbers.Add(occurrence, _parents.Count);
            _parents.Add(parent + 1);
        }

        int[] holderOf = AssemblyTree.OccurrenceOfEachEntity(model);
        bool[] isInBody = new bool[model.Entities.Count];
        foreach (int index in bodies.SelectMany(body => body.FaceIndices))
        {
            isInBody[index] = true;
        }

        _bodies = bodies.OrderBy(body => body.FaceIndices[0]).ToLookup(body => HoldersOf(body).Aggregate(CommonAncestor));
        _loose = Enumerable.Range(0, isInBody.Length).Where(index => !isInBody[index]).ToLookup(index => holderOf[index]);
        Lifted = bodies.Count(body => HoldersOf(body).Any(holder => holder != holderOf[body.FaceIndices[0]]));

        IEnumerable<int> HoldersOf(Body body) => body.FaceIndices.Select(index => holderOf[index]);
    }

    /// <summary>How many bodies have faces of several occurrences.</summary>
    public int Lifted { get; }

    /// <param name="occurrence">The occurrence; null for what is in none.</param>
    /// <param name="toWorld">The rigid map from the space of its part.</param>
    public PartContents Of(PartOccurrence? occurrence, Transform3 toWorld)
    {
        int number = occurrence is null ? Outside : _numbers[occurrence];
        return new PartContents([.. _bodies[number]], [.. _loose[number]], toWorld);
    }

    /// <summary>The higher number is never the ancestor of the lower.</summary>
    private int CommonAncestor(int first, int second)
    {
        while (first != second)
        {
            (first, second) = (Math.Min(first, second), _parents[Math.Max(first, second)]);
        }

        return first;
    }
}
