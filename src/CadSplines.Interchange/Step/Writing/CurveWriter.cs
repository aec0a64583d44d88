namespace CadSplines.Interchange.Step;

/// <summary>Writes curves in their own form: lines, circles, ellipses, polylines, chains of lines and arcs, and splines.</summary>
internal sealed class CurveWriter(Part21Writer file, PlacementWriter placements)
{
    private readonly SplineWriter _splines = new(file, placements);

    /// <summary>The curve of an edge, which its vertices bound.</summary>
    public int AddEdge(AnalyticCurve curve) => curve switch
    {
        AnalyticLine line => AddLine(line, placements.AddPoint(line.Start)),
        AnalyticArc arc => AddConic(arc, name: null),
        _ => AddBounded(curve, name: null),
    };

    /// <summary>A curve that has its own ends, as a free one must.</summary>
    public int AddBounded(AnalyticCurve curve, string? name) => curve switch
    {
        AnalyticLine line => AddSegment(line, name),
        AnalyticArc { IsWhole: true } whole => AddConic(whole, name),
        AnalyticArc arc => AddArc(arc, name),
        AnalyticPolyline { Bulges.Length: 1 } single => AddBounded(single.Segment(0), name),
        AnalyticPolyline { HasArcs: true } polyline => AddComposite(polyline, name),
        AnalyticPolyline polyline => AddPolyline(polyline, name),
        FreeFormCurve freeForm => _splines.Add(freeForm.Curve, name),
        _ => throw new NotSupportedException($"The STEP writer has no case for a {curve.GetType().Name}."),
    };

    /// <summary>The vector has unit length, so that the parameter is the distance whether or not a reader heeds the magnitude.</summary>
    private int AddLine(AnalyticLine line, int start)
    {
        int direction = placements.AddDirection((line.End - line.Start).Normalized());
        int vector = file.BeginNamed("VECTOR"u8).Reference(direction).Real(1).End();
        return file.BeginNamed("LINE"u8).Reference(start).Reference(vector).End();
    }

    private int AddConic(AnalyticArc arc, string? name)
    {
        int frame = placements.AddFrame(arc.Centre, arc.Normal, arc.Major.Normalized());
        return arc.IsCircular && !arc.StatedAsEllipse
            ? file.BeginNamed("CIRCLE"u8, name).Reference(frame).Real(arc.Radius).End()
            : file.BeginNamed("ELLIPSE"u8, name).Reference(frame).Real(arc.Radius).Real(arc.Rounding.Tidy(arc.Ratio * arc.Radius)).End();
    }

    private int AddSegment(AnalyticLine line, string? name)
    {
        // A segment of no length has no direction, and the square of a minute one rounds to 0. Either is still a spline.
        double length = line.Start.DistanceTo(line.End);
        if (length < 1 / Real.Largest)
        {
            return _splines.Add(NurbsCurve.Line(line.Start, line.End), name);
        }

        (int start, int end) = (placements.AddPoint(line.Start), placements.AddPoint(line.End));
        return AddTrimmed(AddLine(line, start), (start, 0), (end, length), name);
    }

    private int AddArc(AnalyticArc arc, string? name)
    {
        double from = Rounding.OfUnitSize.Tidy(arc.AngleOf(arc.Start));
        from = from < 0 ? from + UnitArc.FullTurn : from;
        double to = from + arc.Sweep;
        to = to > UnitArc.FullTurn ? to - UnitArc.FullTurn : to;
        return AddTrimmed(AddConic(arc, name: null), (placements.AddPoint(arc.Start), from), (placements.AddPoint(arc.End), to), name);
    }

    /// <summary>Each end is given both ways. The points are preferred, since neighbours share them bit for bit.</summary>
    private int AddTrimmed(int basis, (int Point, double Parameter) start, (int Point, double Parameter) end, string? name) =>
        file.BeginNamed("TRIMMED_CURVE"u8, name).Reference(basis)
            .Open().Reference(start.Point).Measure("PARAMETER_VALUE"u8, start.Parameter).Close()
            .Open().Reference(end.Point).Measure("PARAMETER_VALUE"u8, end.Parameter).Close()
            .Flag(true).Token(".CARTESIAN."u8).End();

    private int AddPolyline(AnalyticPolyline polyline, string? name)
    {
        int[] points = placements.AddPoints(polyline.Vertices);
        return file.BeginNamed("POLYLINE"u8, name).ListOf(points).End();
    }

    private int AddComposite(AnalyticPolyline polyline, string? name)
    {
        int[] kept = [.. Enumerable.Range(0, polyline.Bulges.Length).Where(i => polyline.Vertices[i] != polyline.Vertices[i + 1])];
        int[] segments = Array.ConvertAll(kept, index =>
        {
            int curve = AddBounded(polyline.Segment(index), name: null);

            // The last transition says whether the whole is closed.
            bool isOpenEnd = index == kept[^1] && !polyline.IsClosed;
            return file.Begin("COMPOSITE_CURVE_SEGMENT"u8).Token(isOpenEnd ? ".DISCONTINUOUS."u8 : ".CONTINUOUS."u8)
                .Flag(true).Reference(curve).End();
        });
        return file.BeginNamed("COMPOSITE_CURVE"u8, name).ListOf(segments).Unknown().End();
    }
}
