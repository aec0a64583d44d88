namespace CadSplines.Interchange.Dxf;

/// <summary>Gathers a polyline's vertices, and makes the exact curve through them. Vertex i is at the parameter i.</summary>
/// <remarks>A bulge is the tangent of a quarter of the sweep of the segment that leaves its vertex, anticlockwise about Z.</remarks>
internal sealed class BulgedChain
{
    private readonly GrowingArray<Point3> _vertices = new();
    private readonly GrowingArray<double> _bulges = new();

    /// <summary>The vertices, without those that repeat the one before.</summary>
    public ReadOnlySpan<Point3> Vertices => _vertices.Items;

    public void Clear()
    {
        _vertices.Clear();
        _bulges.Clear();
    }

    public void Add(Point3 vertex, double bulge = 0)
    {
        if (Vertices is [.., var last] && last == vertex)
        {
            _bulges.Items[^1] = bulge;
            return;
        }

        _vertices.Add(vertex);
        _bulges.Add(bulge);
    }

    /// <summary>Adds each run of a 10, a 20 and maybe a 42.</summary>
    public void AddAll(Groups groups)
    {
        foreach (Groups vertex in groups.Split(10))
        {
            Add(new Point3(vertex.Real(10, "vertex"), vertex.Real(20, "vertex"), 0), vertex.Real(42, 0));
        }
    }

    /// <summary>Of degree 1 if no segment bulges, and otherwise a rational quadratic. It takes two vertices.</summary>
    public CurveEntity ToCurve(bool closed, Transform3 toWorld)
    {
        if (closed)
        {
            Add(Vertices[0]);
        }

        NurbsCurve curve = BulgedCurve.Of(Vertices, _bulges.Items[..^1], Vec3.UnitZ);
        return new CurveEntity(curve.Transform(toWorld), CurveForm.Polyline);
    }
}
