namespace CadSplines.Meshing;

// Where the isocurves bend, a thin triangle that is valid in (u, v) can lie face down in space, or stand on edge.
internal sealed partial class Refinement
{
    /// <summary>A flipped triangle shorter than this many allowed deviations is left: it hardly shows, and splitting must end.</summary>
    private const double LeastHealedLength = 4;

    /// <summary>
    /// Beside a crease, a flipped triangle is left if its height is below the allowed deviation divided by this. A new vertex that close
    /// to the crease would lie behind the crease's next chord, and be flipped in turn.
    /// </summary>
    private const double CreaseClearanceDivisor = 3;

    /// <summary>Flips an edge of the current triangle if both new triangles face the right way. So the flips cannot cycle.</summary>
    private bool TryHealByEdgeFlip(int first)
    {
        for (int edge = first; edge < first + 3; edge++)
        {
            if (!_triangulation.CanFlip(edge))
            {
                continue;
            }

            int twin = _triangulation.Twin(edge);
            SurfaceVertex a = mesh.StartOf(edge), b = mesh.EndOf(edge), c = mesh.ApexOf(edge), d = mesh.ApexOf(twin);
            if (FacesRightWay(c, a, d) && FacesRightWay(d, b, c))
            {
                _triangulation.Flip(edge);
                Enqueue(Triangulation.TriangleOf(edge));
                Enqueue(Triangulation.TriangleOf(twin));
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a triangle has a height, and faces as the surface does at its corners.</summary>
    private bool FacesRightWay(in SurfaceVertex a, in SurfaceVertex b, in SurfaceVertex c)
    {
        Vec3 cross = (b.Point - a.Point).Cross(c.Point - a.Point);
        bool hasHeight = cross.Length > _weldDistance * a.Point.DistanceTo(c.Point);
        return hasHeight && !Directions.Disagree(cross, NormalOnThisSide(a) + NormalOnThisSide(b) + NormalOnThisSide(c));
    }

    /// <summary>On a crease, a vertex's own normal may be that of the side away from the current triangle.</summary>
    private Vec3 NormalOnThisSide(in SurfaceVertex vertex) =>
        surface.IsOnCrease(vertex.Uv) ? vertex.SeenFrom(_current.Cell, surface).Normal : vertex.Normal;

    /// <summary>Splits the longest side of the current triangle, unless that could only make thinner ones.</summary>
    private bool TryHealBySplit(int first)
    {
        int side = _current.LongestSide(), edge = first + side;
        if (!mesh.IsInterior(edge))
        {
            return false;
        }

        SurfaceVertex from = _current[side], to = _current[side + 1], apex = _current[side + 2];
        double length = _current.Length(side);
        if (surface.IsAlongCrease(from.Uv, to.Uv))
        {
            // A chord of a bent crease can pass behind a vertex near by. A new vertex on the crease, level with that one, cures it.
            double fraction = (apex.Point - from.Point).Dot(to.Point - from.Point) / (length * length);
            double toNearerEnd = Math.Min(fraction, 1 - fraction) * length;
            return toNearerEnd > criteria.MaxGap && TrySplitEdge(edge, fraction);
        }

        bool isAtCrease = surface.IsOnCrease(from.Uv) || surface.IsOnCrease(to.Uv) || surface.IsOnCrease(apex.Uv);
        double height = _current.Cross.Length / length;
        double leastHeight = isAtCrease ? criteria.MaxDeviation / CreaseClearanceDivisor : _weldDistance;
        bool isLargeEnough = length > LeastHealedLength * criteria.MaxDeviation && height > leastHeight;
        if (!isLargeEnough)
        {
            return false;
        }

        // A new vertex at the apex would make the same triangle again.
        Point3 middle = surface.PointAt(Between(from.Uv, to.Uv, 0.5));
        return middle.DistanceTo(apex.Point) > criteria.MaxGap && TrySplitEdge(edge);
    }
}
