namespace CadSplines.Interchange.Svg;

/// <summary>Lines of one colour in the plane of a view. A polyline whose points coincide is a dot.</summary>
/// <param name="Colour">The colour.</param>
/// <param name="Curves">The curves.</param>
/// <param name="Polylines">The polylines.</param>
/// <param name="Origin">The entity that the lines stand for, if they are geometry.</param>
internal sealed record Linework(Colour Colour, NurbsCurve[] Curves, Point3[][] Polylines, EntityOrigin? Origin = null)
{
    public Box3 Box { get; } = Box3.Enclosing(Curves.Select(curve => curve.Bounds()).Concat(Polylines.Select(line => Box3.Around(line))));

    public long PointCount => Curves.Sum(curve => (long)curve.Knots.PointCount) + Polylines.Sum(line => (long)line.Length);
}
