namespace CadSplines.Interchange.Step;

/// <summary>Writes the surface of a face: a plane, a cylinder, a cone, a sphere, a torus, or else its spline.</summary>
internal sealed class SurfaceWriter(Part21Writer file, PlacementWriter placements, TransferLog log)
{
    private readonly SplineWriter _splines = new(file, placements);

    /// <summary>The inner part of a torus that crosses its axis stays a spline, since readers disagree over its normal.</summary>
    public static bool CanState(AnalyticSurface surface) => surface is not AnalyticTorus { MajorRadius: <= 0 };

    /// <summary>Whether the face's normal opposes that of the surface that is written for it.</summary>
    public static bool IsOpposed(BrepFace face) => face.IsReversed || IsWrittenUnflipped(face);

    public int Add(BrepFace face) =>
        face.Analytic is { } analytic ? Add(analytic.Surface) : AddSpline(face.Entity, IsWrittenUnflipped(face));

    /// <summary>A face that was flipped gets its spline as it was before, number for number, unless pcurves tie it to its own.</summary>
    private static bool IsWrittenUnflipped(BrepFace face) =>
        face is { Analytic: null, NeedsPcurves: false, Entity.Surface.KnotsU.Unmirrored: not null };

    private int Add(AnalyticSurface surface)
    {
        int frame = placements.AddFrame(surface.Frame.Origin, surface.Frame.Z, surface.Frame.X);
        return surface switch
        {
            AnalyticPlane => Begin("PLANE"u8).End(),
            AnalyticCylinder cylinder => Begin("CYLINDRICAL_SURFACE"u8).Real(cylinder.Radius).End(),
            AnalyticCone cone => Begin("CONICAL_SURFACE"u8).Real(cone.Radius).Real(cone.HalfAngle).End(),
            AnalyticSphere sphere => Begin("SPHERICAL_SURFACE"u8).Real(sphere.Radius).End(),

            // The flag selects the outer part, the apple.
            AnalyticTorus apple when apple.MajorRadius < apple.MinorRadius =>
                Begin("DEGENERATE_TOROIDAL_SURFACE"u8).Real(apple.MajorRadius).Real(apple.MinorRadius).Flag(true).End(),
            AnalyticTorus torus => Begin("TOROIDAL_SURFACE"u8).Real(torus.MajorRadius).Real(torus.MinorRadius).End(),
            _ => throw new NotSupportedException($"The STEP writer has no case for a {surface.GetType().Name}."),
        };

        Part21Writer Begin(ReadOnlySpan<byte> type) => file.BeginNamed(type).Reference(frame);
    }

    private int AddSpline(FaceEntity face, bool unflips)
    {
        NurbsSurface surface = unflips ? face.Surface.Reverse(SurfaceDirection.U) : face.Surface;
        log.NoteIfDegreeIsHigh(face);
        if (SplineWriter.CanState(surface.KnotsU) && SplineWriter.CanState(surface.KnotsV))
        {
            return _splines.Add(surface);
        }

        if (surface.SplitAtBreaks() is [var unbroken])
        {
            log.Exact(face.Origin!, WrittenForm.SurplusKnotsDropped);
            return _splines.Add(unbroken.Clamp());
        }

        const string Message = "Its surface has a break, at a knot that stands more often than STEP allows; many programs will refuse it.";
        log.Note(Severity.Warning, DiagnosticCodes.Compatibility, Message, face.Origin);
        return _splines.Add(surface);
    }
}
