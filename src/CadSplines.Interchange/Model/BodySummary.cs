namespace CadSplines.Interchange;

/// <summary>How large one solid or shell of a model is, in the model's unit.</summary>
public sealed class BodySummary
{
    internal BodySummary(Body body, double area, SolidMoments? moments)
    {
        Body = body;
        Area = area;
        FreeEdges = body.FreeEdgeCount;
        Volume = moments?.Volume;
        Centroid = moments?.Centroid;
        FlippedFaces = moments?.FlippedFaces ?? 0;
    }

    /// <summary>The summary of a rigid copy of another's body.</summary>
    internal BodySummary(Body body, BodySummary first, Transform3 motion)
    {
        (Body, Area, FreeEdges, Volume, FlippedFaces) = (body, first.Area, first.FreeEdges, first.Volume, first.FlippedFaces);
        Centroid = first.Centroid is Point3 centroid ? motion.Apply(centroid) : null;
    }

    /// <summary>The solid or shell.</summary>
    public Body Body { get; }

    /// <summary>The area of its faces.</summary>
    public double Area { get; }

    /// <summary>The number of edges at which it ends. A solid has none.</summary>
    public int FreeEdges { get; }

    /// <summary>The volume; null for a shell, and for a solid whose faces cannot be turned to agree on an inside.</summary>
    public Estimate? Volume { get; }

    /// <summary>The centre of the volume; null if that is.</summary>
    public Point3? Centroid { get; }

    /// <summary>How many faces of a solid point into its material, and were measured as if turned round.</summary>
    public int FlippedFaces { get; }
}
