namespace CadSplines.Interchange.Dxf;

/// <summary>Reads CIRCLE, ARC and ELLIPSE, and the hatch edges of those kinds.</summary>
internal static class ConicReader
{
    public const double Degree = Math.PI / 180;

    // In degrees: what printing 15 digits of an angle can leave.
    private const double AngleRoundOff = 1e-11;

    // In radians: 2π has no exact digits, and writers round it to as few as four places.
    private const double ShortOfATurn = 1e-6, BeyondATurn = 1e-4;

    public static void ReadArc(Groups groups, SourceEntity entity)
    {
        Ocs ocs = new(groups.Normal);
        Point3 centre = ocs.ToWorld().Apply(groups.Point(10, "centre"));
        double radius = Math.Abs(groups.Real(40, "radius"));
        bool whole = groups.Record.Type == "CIRCLE";
        double start = whole ? 0 : groups.Real(50, "start angle");
        double sweep = whole ? 360 : Sweep(start, groups.Real(51, "end angle"));
        if (radius == 0 || sweep == 0)
        {
            Point2 at = UnitArc.PointAt(start * Degree);
            string cause = radius == 0 ? "Its radius is 0" : "Its angles are equal";
            entity.Collapse(centre + (radius * ((at.X * ocs.X) + (at.Y * ocs.Y))), cause);
            return;
        }

        entity.Geometry.Add(Arc(centre, radius * ocs.X, radius * ocs.Y, start, sweep));
    }

    public static void ReadEllipse(Groups groups, SourceEntity entity)
    {
        Point3 centre = groups.Point(10, "centre");
        if (groups.IndexOf(11) < 0 && groups.IndexOf(21) < 0 && groups.IndexOf(31) < 0)
        {
            throw new BrokenRecordException(DiagnosticCodes.Syntax, "It lacks group 11, which belongs to its major axis.");
        }

        Vec3 major = new(groups.Coordinate(11, "major axis"), groups.Coordinate(21, "major axis"), groups.Real(31, 0));
        if (major == Vec3.Zero)
        {
            entity.Collapse(centre, "Its major axis has no length");
            return;
        }

        if (!groups.Normal.Cross(major).TryNormalize(out Vec3 across))
        {
            throw new BrokenRecordException(DiagnosticCodes.Range, $"Its major axis {major} is parallel to its normal.");
        }

        double start = groups.Real(41, 0);
        double span = groups.Real(42, UnitArc.FullTurn) - start;
        double sweep = Wrap(span, UnitArc.FullTurn);

        // Equal parameters mean a whole ellipse, and so does a turn that its digits leave a little short or long.
        bool whole = sweep <= (span > Math.PI ? BeyondATurn : AngleRoundOff) || sweep >= UnitArc.FullTurn - ShortOfATurn;
        Vec3 minor = groups.Real(40, "ratio of axes") * major.Length * across;
        entity.Geometry.Add(Ellipse(centre, major, minor, start, whole ? UnitArc.FullTurn : sweep));
    }

    /// <summary>A circular edge in its hatch's plane; null if it has no length.</summary>
    public static CurveEntity? ReadArcEdge(Groups edge)
    {
        (double start, double sweep, int sense) = EdgeAngles(edge);
        double radius = Math.Abs(edge.Real(40, "radius"));
        return sweep == 0 || radius == 0
            ? null
            : Arc(edge.Point(10, "centre"), radius * Vec3.UnitX, sense * radius * Vec3.UnitY, start, sweep);
    }

    /// <summary>An elliptical edge in its hatch's plane; null if it has no length. Unlike an ELLIPSE, it states polar angles.</summary>
    public static CurveEntity? ReadEllipseEdge(Groups edge)
    {
        (double start, double sweep, int sense) = EdgeAngles(edge);
        Vec3 major = edge.Point(11, "major axis") - Point3.Origin;
        double ratio = Math.Abs(edge.Real(40, "ratio of axes")), from = ParameterAt(start);
        double span = sweep == 360 ? UnitArc.FullTurn : Wrap(ParameterAt(start + sweep) - from, UnitArc.FullTurn);
        return span == 0 || major == Vec3.Zero
            ? null
            : Ellipse(edge.Point(10, "centre"), major, sense * ratio * Vec3.UnitZ.Cross(major), from, span);

        double ParameterAt(double angle) => Math.Atan2(Math.Sin(angle * Degree), ratio * Math.Cos(angle * Degree));
    }

    // A clockwise edge states its angles clockwise too, so it is an anticlockwise one with its second axis turned round.
    private static (double Start, double Sweep, int Sense) EdgeAngles(Groups edge)
    {
        double start = edge.Real(50, "start angle");
        return (start, Sweep(start, edge.Real(51, "end angle")), edge.Integer(73, 1) == 0 ? -1 : 1);
    }

    /// <summary>In degrees. Equal angles sweep nothing, and angles that differ by whole turns sweep one.</summary>
    private static double Sweep(double start, double end)
    {
        if (Math.Abs(end - start) <= AngleRoundOff)
        {
            return 0;
        }

        double sweep = Wrap(end - start, 360);
        return sweep <= AngleRoundOff || sweep >= 360 - AngleRoundOff ? 360 : sweep;
    }

    private static double Wrap(double angle, double turn)
    {
        double rest = angle % turn;
        return rest < 0 ? rest + turn : rest;
    }

    private static CurveEntity Arc(Point3 centre, Vec3 x, Vec3 y, double start, double sweep) =>
        new(new UnitArc(Wrap(start, 360) * Degree, sweep * Degree).ToCurve(centre, x, y), sweep == 360 ? CurveForm.Circle : CurveForm.Arc);

    private static CurveEntity Ellipse(Point3 centre, Vec3 major, Vec3 minor, double start, double sweep) =>
        new(new UnitArc(Wrap(start, UnitArc.FullTurn), sweep).ToCurve(centre, major, minor), CurveForm.Ellipse);
}
