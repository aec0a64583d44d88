namespace CadSplines;

/// <summary>Finds the contacts of a curve with another, with itself or with a plane, and hands them on to be joined.</summary>
internal sealed class ContactSearch
{
    private readonly List<Contact> _contacts = [];
    private readonly double _tolerance, _roundOff;
    private readonly PreparedCurve _first, _second;
    private readonly CancellationToken _cancellation;

    private ContactSearch(NurbsCurve first, NurbsCurve? second, double tolerance, double roundOff, CancellationToken cancellation)
    {
        (_tolerance, _roundOff, _cancellation) = (Math.Max(tolerance, 4 * roundOff), roundOff, cancellation);
        _first = new PreparedCurve(first, _tolerance, cancellation);
        _second = second is null ? _first : new PreparedCurve(second, _tolerance, cancellation);
    }

    private bool IsSelf => _first == _second;

    public static List<CurveIntersection> Between(NurbsCurve first, NurbsCurve second, double tolerance, CancellationToken cancellation)
    {
        double roundOff = Math.Max(first.Net.Resolution, second.Net.Resolution);
        if (!first.Net.Box.Inflate(tolerance + (4 * roundOff)).Intersects(second.Net.Box))
        {
            return [];
        }

        ContactSearch search = new(first, second, tolerance, roundOff, cancellation);
        search.Compare(search._first.BuildTree(), search._second.BuildTree());
        return search.Join(self: false);
    }

    public static List<CurveIntersection> Within(NurbsCurve curve, double tolerance, CancellationToken cancellation) =>
        Within(curve, tolerance, maxPairs: null, cancellation)!;

    /// <summary>Null if more than so many pairs of the curve's pieces would have to be searched, which is known before any is.</summary>
    public static List<CurveIntersection>? Within(NurbsCurve curve, double tolerance, long? maxPairs, CancellationToken cancellation)
    {
        if (RunsOneWay(curve.ControlPoints))
        {
            return [];
        }

        ContactSearch search = new(curve, null, tolerance, curve.Net.Resolution, cancellation);
        if (ClosePairs.Of(search._first, search._tolerance, search._roundOff, maxPairs, cancellation) is not { } pairs)
        {
            return null;
        }

        foreach ((CurvePiece earlier, CurvePiece later) in pairs)
        {
            search.Compare(earlier, later);
        }

        return search.Join(self: true);
    }

    public static List<PlaneIntersection> Between(NurbsCurve curve, Plane plane, double tolerance, CancellationToken cancellation)
    {
        ContactSearch search = new(curve, null, tolerance, curve.Net.Resolution, cancellation);
        search._first.Pieces.ForEach(piece => search.Compare(piece, plane));
        return search.Join(self: false).ConvertAll(found => new PlaneIntersection(found.Kind, found.Point, found.Part));
    }

    /// <summary>
    /// Every tangent is a positive sum of the control polygon's legs, so most open curves are settled without being cut up.
    /// </summary>
    private static bool RunsOneWay(ReadOnlySpan<Point3> polygon)
    {
        bool onward = (polygon[^1] - polygon[0]).TryNormalize(out Vec3 direction);
        double cosine = Math.Cos(PreparedCurve.OnwardAngle);
        for (int i = 1; i < polygon.Length && onward; i++)
        {
            Vec3 leg = polygon[i] - polygon[i - 1];
            onward = leg.Dot(direction) >= cosine * leg.Length;
        }

        return onward;
    }

    private List<CurveIntersection> Join(bool self) =>
        _contacts.Count == 0 ? [] : new ContactZones(_first, _second, self, _tolerance, _roundOff, _cancellation).Join(_contacts);

    private void Compare(PieceTree a, PieceTree b)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (!a.Box.Inflate(_tolerance).Intersects(b.Box))
        {
            return;
        }

        if (a.Halves is (PieceTree before, PieceTree after) && (b.Halves is null || a.Box.Diagonal >= b.Box.Diagonal))
        {
            Compare(before, b);
            Compare(after, b);
        }
        else if (b.Halves is (PieceTree otherBefore, PieceTree otherAfter))
        {
            Compare(a, otherBefore);
            Compare(a, otherAfter);
        }
        else
        {
            Compare(a.First, b.First);
        }
    }

    private void Compare(CurvePiece a, CurvePiece b)
    {
        Compare(a, b, depth: 0);
        a.ForgetHalves();
        b.ForgetHalves();
    }

    private void Compare(CurvePiece a, CurvePiece b, int depth)
    {
        _cancellation.ThrowIfCancellationRequested();
        PiecePair pair = new(a, b);
        if ((IsSelf && _first.AreMereNeighbours(a, b)) || pair.Clearance > _tolerance + _roundOff)
        {
            return;
        }

        if (pair.AreStraightEnough || depth == 2 * CurvePiece.MaxDepth)
        {
            pair.Collect(_contacts, _tolerance, _roundOff);
        }
        else if (a.Cone >= b.Cone)
        {
            Compare(a.Halves.Before, b, depth + 1);
            Compare(a.Halves.After, b, depth + 1);
        }
        else
        {
            Compare(a, b.Halves.Before, depth + 1);
            Compare(a, b.Halves.After, depth + 1);
        }
    }

    /// <summary>The height over a plane is a rational Bézier function with the piece's own weights.</summary>
    private void Compare(CurvePiece piece, Plane plane)
    {
        _cancellation.ThrowIfCancellationRequested();
        Vec3 normal = plane.Normal;
        double height = plane.SignedDistanceTo(piece.Patch.Origin);
        Lane4[] gap = Array.ConvertAll(piece.Patch.Points, point => new Lane4((height * point.W) + point.Xyz.Dot(normal), 0, 0, point.W));
        _contacts.AddRange(GapFunction.Within(gap, _tolerance).Select(stretch => new Contact(Probe, stretch, reversed: false)));

        ContactSample Probe(double fraction)
        {
            (Vec3 offset, Vec3 tangent) = piece.At(fraction);
            CurvePlace place = piece.PlaceOf(fraction, offset);
            Vec3 above = (height + offset.Dot(normal)) * normal;
            return new ContactSample(piece.Patch.Origin + offset, place, place, above, tangent.Dot(normal) * normal);
        }
    }
}
