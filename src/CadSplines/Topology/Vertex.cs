namespace CadSplines.Topology;

/// <summary>A point of a <see cref="Shell"/> at which edges end.</summary>
public sealed class Vertex
{
    private readonly Shell _shell;

    internal Vertex(Shell shell, int index, Point3 point)
    {
        _shell = shell;
        Index = index;
        Point = point;
    }

    /// <summary>The position.</summary>
    public Point3 Point { get; }

    /// <summary>The measured distance from <see cref="Point"/> to the farthest corner of a face, or end of an edge, here.</summary>
    public double Tolerance => _shell.VertexTolerances[Index];

    /// <summary>The position in <see cref="Shell.Vertices"/>.</summary>
    internal int Index { get; }

    /// <summary>The position.</summary>
    public override string ToString() => $"Vertex at {Point}";
}
