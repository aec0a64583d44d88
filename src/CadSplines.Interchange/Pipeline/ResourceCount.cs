namespace CadSplines.Interchange;

/// <summary>What some entities count towards the limits. In reals, since a few lines of a file can ask for 1e60 copies.</summary>
internal readonly record struct ResourceCount(double Entities, double Points = 0, double Triangles = 0)
{
    public static ResourceCount operator +(ResourceCount a, ResourceCount b) =>
        new(a.Entities + b.Entities, a.Points + b.Points, a.Triangles + b.Triangles);

    public static ResourceCount operator *(double copies, ResourceCount count) =>
        new(copies * count.Entities, copies * count.Points, copies * count.Triangles);

    public static ResourceCount Of(CadEntity entity) => entity switch
    {
        CurveEntity curve => new(1, curve.Curve.ControlPoints.Length),
        FaceEntity { Face: var face } => new(1, face.Surface.Net.Points.Length + face.LoopPointCount),
        MeshEntity { Mesh: var mesh } => new(1, mesh.Vertices.Length, mesh.Triangles.Length),
        _ => new(1),
    };

    /// <summary>An entity without geometry still costs an outcome, or a step of the walk.</summary>
    public ResourceCount AtLeastOne() => this with { Entities = Math.Max(1, Entities) };
}
