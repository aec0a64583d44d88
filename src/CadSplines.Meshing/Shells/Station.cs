namespace CadSplines.Meshing;

/// <summary>A place along an edge at which all its faces have a vertex. The stations of an edge are a linked list.</summary>
internal sealed class Station(BoundaryVertex[] onUses, SharedVertex vertex)
{
    /// <summary>For each use of the edge, the vertex on that face's own surface.</summary>
    public BoundaryVertex[] OnUses => onUses;

    /// <summary>The vertex of the mesh that stands for them.</summary>
    public SharedVertex Vertex => vertex;

    /// <summary>The next station towards the edge's end; null at the end.</summary>
    public Station? Next { get; set; }

    /// <summary>Whether the next station is the same vertex of the mesh, with no way between them.</summary>
    public bool IsCollapsed { get; set; }

    /// <summary>The largest deviation that was sampled for the chord to the next station, on any face.</summary>
    public double Sag { get; set; }

    /// <summary>Whether a face has asked for the chord to the next station to be halved.</summary>
    public bool NeedsHalving { get; set; }

    /// <summary>The furthest that a face's own vertex is from the shared one.</summary>
    public double Gap => onUses.Max(own => own.Point.DistanceTo(vertex.Point));

    /// <summary>The point that is nearest to all of some faces' own vertices.</summary>
    public static Point3 Amid(BoundaryVertex[] onUses)
    {
        Vec3 sum = Vec3.Zero;
        foreach (BoundaryVertex own in onUses)
        {
            sum += own.Point - onUses[0].Point;
        }

        return onUses[0].Point + (sum / onUses.Length);
    }
}
