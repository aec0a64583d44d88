namespace CadSplines.Topology;

/// <summary>Tells which closed shells are voids of others. One that touches or crosses another is a body of its own.</summary>
internal static class ShellNesting
{
    /// <summary>A shell is tested at up to this many of its vertices, and at a point of up to this many of its faces.</summary>
    private const int MostSamples = 64;

    private enum Place
    {
        Outside,
        Inside,

        /// <summary>Inside, but with a face on the other shell.</summary>
        Against,
    }

    /// <summary>For each shell, the index of the shell of which it is a void; null if it is an outer shell.</summary>
    /// <param name="shells">Closed shells, turned outwards.</param>
    /// <param name="tolerance">The distance within which a point is on a shell.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static int?[] Owners(IReadOnlyList<Candidate> shells, double tolerance, CancellationToken cancellation)
    {
        int?[] owners = new int?[shells.Count];
        if (shells.Count < 2)
        {
            return owners;
        }

        BoxTree boxes = new(AllCores.Map(shells.Count, i => shells[i].Faces.Box, null, cancellation));
        int[] bySize = [.. Enumerable.Range(0, shells.Count).OrderByDescending(i => shells[i].Volume)];
        int[] ranks = [.. Enumerable.Range(0, shells.Count)];
        Array.Sort((int[])bySize.Clone(), ranks);
        (int Shell, Place Place)?[] around = AllCores.Map(shells.Count, SmallestAround, null, cancellation);

        // Largest first, so that it is known whether the shell around is a void. What lies in a void, or fills it, is a body again.
        foreach (int shell in bySize)
        {
            owners[shell] = around[shell] is (int outer, Place.Inside) && owners[outer] is null ? outer : null;
        }

        return owners;

        (int, Place)? SmallestAround(int shell)
        {
            Box3 vertices = Box3.Around(shells[shell].Vertices);
            IEnumerable<int> larger = boxes.Touching(vertices)
                .Where(other => ranks[other] < ranks[shell] && shells[other].Group == shells[shell].Group)
                .Where(other => Holds(boxes[other].Inflate(tolerance), vertices))
                .OrderByDescending(other => ranks[other]);
            foreach (int other in larger)
            {
                if (PlaceOf(shells[shell], shells[other].Faces, tolerance, cancellation) is var place and not Place.Outside)
                {
                    return (other, place);
                }
            }

            return null;
        }
    }

    private static bool Holds(Box3 outer, Box3 inner) => outer.Union(inner) == outer;

    private static Place PlaceOf(Candidate shell, OrientedFaces other, double tolerance, CancellationToken cancellation)
    {
        IEnumerable<(Point3 Point, bool IsOnFace)> samples = Spread(shell.Vertices).Select(point => (point, false))
            .Concat(Spread(shell.Faces.Faces).SelectMany(InnerPoint, (_, point) => (point, true)));
        Place place = Place.Inside;
        foreach ((Point3 point, bool isOnFace) in samples)
        {
            cancellation.ThrowIfCancellationRequested();
            bool? isInside = other.IsBehind(point, tolerance);
            if (isInside == false)
            {
                return Place.Outside;
            }

            place = isInside is null && isOnFace ? Place.Against : place;
        }

        return place;
    }

    /// <summary>A point near the middle of a face; none if it has no area.</summary>
    private static IEnumerable<Point3> InnerPoint(TrimmedSurface face)
    {
        Uv[] inside = [.. FaceDistance.InteriorPoints(face)];
        return inside.Length == 0 ? [] : [face.Surface.PointAt(inside[inside.Length / 2])];
    }

    private static IEnumerable<T> Spread<T>(IReadOnlyList<T> items)
    {
        int count = Math.Min(items.Count, MostSamples);
        return Enumerable.Range(0, count).Select(i => items[(int)((long)i * items.Count / count)]);
    }

    /// <summary>A closed shell.</summary>
    /// <param name="Faces">Its faces, turned outwards.</param>
    /// <param name="Vertices">Its vertices.</param>
    /// <param name="Volume">What it encloses, roughly.</param>
    /// <param name="Group">Only a shell of the same group can be its void.</param>
    public sealed record Candidate(OrientedFaces Faces, Point3[] Vertices, double Volume, int Group);
}
