namespace CadSplines.Interchange.Step;

/// <summary>One use of an edge in a bound.</summary>
internal readonly record struct EdgeUse(ListedEdge Edge, bool IsReversed)
{
    public EdgeUse Reverse() => new(Edge, !IsReversed);
}
