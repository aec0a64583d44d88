namespace CadSplines.Validation.Rules;

/// <summary>Judges from its shape whether an open shell is the damaged boundary of a solid, or a sheet that is meant to be open.</summary>
/// <remarks>No shape proves either: a cube without its top is also a tray. So the findings are warnings.</remarks>
internal sealed class NearlyClosed
{
    /// <summary>The most that openings may have of the shell's area. A cube lacks a fifth without a face, a hull 0.4 and more.</summary>
    private const double OpenFraction = 1.0 / 3;

    /// <summary>The cosine of 60 degrees. Faces that leave an opening more steeply go on as a tube, not as a wall round a window.</summary>
    private const double SteepCosine = 0.5;

    /// <summary>A tube may have this many times the area of a straight one between the same ends.</summary>
    private const double TubeSlack = 1.5;

    /// <summary>A shell tapers if it has at most this fraction of the area of a prism on its opening. A chamfer takes less away.</summary>
    private const double TaperedFraction = 0.9;

    /// <summary>The most of a skin's area that may be flat, as a transom or a blunt trailing edge is.</summary>
    private const double FlatFractionOfSkin = 0.15;

    /// <summary>Points are in one plane if they are within this fraction of their extent from it.</summary>
    private const double Flatness = 1e-3;

    private const double AreaAccuracy = 1e-2;

    private readonly Shell _shell;
    private readonly Rim[] _holes;
    private readonly double[] _areas;
    private readonly double _area;

    private NearlyClosed(Shell shell, IEnumerable<Rim> holes, CancellationToken cancellation)
    {
        _shell = shell;
        _holes = [.. holes.OrderByDescending(rim => rim.Area)];
        _areas = AllCores.Map(shell.Faces.Count, i => FaceArea.Of(shell.Faces[i].Geometry, 0, AreaAccuracy).Value, null, cancellation);
        _area = _areas.Sum();
    }

    /// <summary>Whether a shell with some openings is nearly closed. A single face never is.</summary>
    public static bool Is(Shell shell, IReadOnlyList<Opening> openings, CancellationToken cancellation)
    {
        if (shell.Faces.Count == 1 || openings.Count == 0)
        {
            return false;
        }

        NearlyClosed shape = new(shell, openings.Where(opening => opening.Crack is null).Select(opening => opening.Rim), cancellation);
        bool lacksLittle = openings.Sum(opening => opening.Area) <= OpenFraction * shape._area;
        if (shape._holes.Length == 0)
        {
            return lacksLittle;
        }

        return shape.LacksOneFlatFace() || (lacksLittle && !shape.IsSkin() && !shape.IsStraightTube());
    }

    private static bool IsFlat(Face face)
    {
        NurbsSurface surface = face.Geometry.Surface;
        return surface.TryGetPlane(surface.Net.DefaultTolerance, out _);
    }

    /// <summary>Whether the faces leave an opening along its normal, as at the end of a tube.</summary>
    private static bool IsEnd(Rim rim)
    {
        double meanCosine = rim.Samples.Sum(sample => sample.Place.Length * CosineAt(sample.Place)) / rim.Length;
        return meanCosine < SteepCosine;

        double CosineAt(BoundarySample place) =>
            place.Span.Surface.TryGetNormal(place.Uv.U, place.Uv.V, out Vec3 normal) ? Math.Abs(normal.Dot(rim.Normal)) : 0;
    }

    /// <summary>A plate without its top lacks half of its area, and is known by its flat faces and the one plane of its holes.</summary>
    private bool LacksOneFlatFace()
    {
        Point3[] points = [.. _holes.SelectMany(rim => rim.Samples, (_, sample) => sample.Place.Point)];
        double tolerance = Flatness * _holes[0].Size;
        Plane plane = Plane.Spanning(points, tolerance);
        return Array.TrueForAll(points, IsInPlane)
            && _shell.Faces.Where(IsFlatAndOffPlane).Sum(face => _areas[face.Index]) >= OpenFraction * _area;

        bool IsInPlane(Point3 point) => Math.Abs(plane.SignedDistanceTo(point)) <= tolerance;

        bool IsFlatAndOffPlane(Face face) =>
            IsFlat(face) && !face.Coedges.SelectMany(coedge => coedge.Image.Spans).All(span => IsInPlane(span.Start));
    }

    /// <summary>A wing, a hull or a bent pipe is mostly curved and open at an end. A can is too, but has a flat bottom.</summary>
    private bool IsSkin()
    {
        Face[] flat = [.. _shell.Faces.Where(IsFlat)];
        bool isMostlyCurved = flat.Sum(face => _areas[face.Index]) <= FlatFractionOfSkin * _area;
        bool allFlatFacesReachAnOpening = Array.TrueForAll(flat, face => face.Coedges.Any(coedge => coedge.Edge is { IsFree: true }));
        return isMostlyCurved && IsEnd(_holes[0]) && (allFlatFacesReachAnOpening || Tapers());
    }

    /// <summary>A wing with a flat tip or flat spars narrows from its root, so it has less area than a prism on that opening.</summary>
    private bool Tapers()
    {
        Rim root = _holes[0];
        double depth = _shell.Vertices.Max(vertex => Math.Abs((vertex.Point - root.Centre).Dot(root.Normal)));
        return _area <= TaperedFraction * root.Length * depth;
    }

    /// <summary>A duct has flat faces, but little more area than it takes to get from one end to the other.</summary>
    private bool IsStraightTube()
    {
        if (_holes is not [var one, var other, ..] || !IsEnd(one) || !IsEnd(other))
        {
            return false;
        }

        double meanGirth = (one.Length + other.Length) / 2;
        return _area <= TubeSlack * meanGirth * one.Centre.DistanceTo(other.Centre);
    }
}
