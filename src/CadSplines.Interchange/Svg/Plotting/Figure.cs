namespace CadSplines.Interchange.Svg;

/// <summary>Lays out a plot: the view with its axes, a line with the key and the scale bar, and the basis functions.</summary>
/// <remarks>The page has one width whatever the model's size, so strokes and letters do too. Four of its units are a millimetre.</remarks>
internal sealed class Figure
{
    private const double Width = 640;
    private const double PerMillimetre = 4;
    private const double Margin = 28;
    private const double Padding = 24;
    private const double TallestView = 460;
    private const double LowestView = 40;
    private const double FooterHeight = 64;
    private const double LongestBar = 110;
    private const double Arrow = 24;
    private const double LabelGap = 12;

    // A turn, in radians, below which a corner of a control polygon has no outside of its own.
    private const double Straight = 0.05;

    // A view smaller than this fraction of its coordinates is a point, and its extent only their round-off.
    private const double RelativeRoundOff = 1e-12;

    // A point is shown with this many times that round-off around it, so that the numbers on the axes still differ.
    private const double PointSurround = 1e3;

    // Strokes and marks shrink with this power of their count, down to this fraction, below which they would vanish in print.
    private const double CrowdingPower = 0.25, SmallestFraction = 0.45;

    private readonly Scene _scene;
    private readonly TransferLog _log;
    private readonly Page _page;
    private readonly double _left, _bottom;

    public Figure(Scene scene, TransferLog log)
    {
        (_scene, _log) = (scene, log);
        Box3 box = scene.Bounds() is { IsEmpty: false } bounds ? bounds : default;
        double reach = (box.Centre - Point3.Origin).Length;
        if (box.Diagonal <= RelativeRoundOff * reach)
        {
            box = box.Inflate(Math.Max(1, PointSurround * RelativeRoundOff * reach));
        }

        // The numbers on the upright axis depend on the scale, and the scale on the room that they leave.
        (_page, _bottom) = Fit(box, Margin);
        _left = IsRuled || scene.Basis is not null ? Margin + LabelGap : Margin;
        if (IsRuled)
        {
            _left = Math.Max(_left, Upright.LabelWidth() + LabelGap);
        }

        (_page, _bottom) = Fit(box, _left);
    }

    private bool IsRuled => _scene.View != PlotView.Iso;

    private Axis Upright => new(new(_page.Top - (_bottom / _page.Scale), _page.Top - (Margin / _page.Scale)), _bottom - Margin);

    private string UnitName => _scene.Unit == LengthUnit.Unitless ? "" : _scene.Unit.Symbol();

    public void Write(Stream stream)
    {
        Point2 size = new(Width, Math.Ceiling(_bottom + FooterHeight + (_scene.Basis is null ? 0 : BasisGraph.Height)));
        using SvgDocument svg = new(stream, size, Annotation.Quantum, "mm", PerMillimetre);
        svg.Set("font-family", "Helvetica, Arial, sans-serif").Set("font-size", Annotation.FontSize);
        svg.Open("title").Text(IsRuled ? $"{_scene.View} view" : "Isometric view").Close();
        svg.Open("rect").Set("width", size.X).Set("height", size.Y).Set("fill", "#ffffff").Close();
        DrawView(svg, new Plotter(svg, _page, size, _log));
        DrawAxes(svg);
        double line = _bottom + 44;
        DrawKey(svg, new(IsRuled ? _left : _left + 72, line));
        DrawScaleBar(svg, new(Width - Margin, line));
        _scene.Basis?.Draw(svg, _left, Width - Margin, _bottom + FooterHeight);
    }

    private static (Page Page, double Bottom) Fit(Box3 box, double left)
    {
        Vec3 extent = box.Max - box.Min;
        double scale = 1 / Math.Max(extent.X / (Width - Margin - left - (2 * Padding)), extent.Y / TallestView);
        double bottom = Margin + Math.Max(LowestView, extent.Y * scale) + (2 * Padding);
        Point2 middle = new((left + Width - Margin) / 2, (Margin + bottom) / 2);
        return (new(box.Centre.X - (middle.X / scale), box.Centre.Y + (middle.Y / scale), scale, Annotation.Quantum), bottom);
    }

    /// <summary>A size that shrinks as things crowd, beyond a count at which they have room.</summary>
    private static double Shrunk(double size, int count, int roomy) =>
        size * Real.Clamp(Math.Pow((double)roomy / count, CrowdingPower), SmallestFraction, 1);

    /// <summary>The direction in which a control point's name stands: outside its corner, or else away from the polygon's middle.</summary>
    private static Vec3 Outwards(List<Point2> places, int index, Point2 middle)
    {
        Point2 own = places[index];
        Vec3 before = DirectionFrom(index - 1), after = DirectionFrom(index + 1);
        Vec3 outwards = before + after;
        if (outwards.Length <= Straight)
        {
            Vec3 across = before.Cross(Vec3.UnitZ);
            outwards = across.Dot(OffsetFrom(middle)) < 0 ? -across : across;
        }

        return outwards.TryNormalize(out Vec3 unit) ? unit : -Vec3.UnitY;

        Vec3 OffsetFrom(Point2 other) => new(own.X - other.X, own.Y - other.Y, 0);

        Vec3 DirectionFrom(int other) =>
            other >= 0 && other < places.Count && OffsetFrom(places[other]).TryNormalize(out Vec3 direction) ? direction : Vec3.Zero;
    }

    private void DrawView(SvgDocument svg, Plotter plotter)
    {
        double width = Shrunk(1.6, _scene.Curves.Count + (4 * _scene.Boundaries.Count), roomy: 8);
        plotter.Lines("comb", _scene.Teeth, 0.5, opacity: "0.5");
        plotter.Lines("comb-envelope", _scene.Envelopes, 0.7);
        plotter.Lines("isocurves", _scene.Isocurves, 0.45 * width, opacity: "0.6");
        plotter.Lines("meshes", _scene.Meshes, 0.5);
        plotter.Lines("control-polygons", _scene.Polygons, Shrunk(0.7, _scene.ControlPoints.Count, roomy: 100), dashes: "3 2.5");
        plotter.Lines("borders", _scene.Boundaries, width);
        plotter.Lines("curves", _scene.Curves, width);
        plotter.Lines("points", _scene.Points, Shrunk(4.5, _scene.Points.Count, roomy: 50));

        svg.Open("g").Set("id", "control-points");
        plotter.Marks(_scene.ControlPoints).ForEach(place => svg.ControlMark(place, Shrunk(2.6, _scene.ControlPoints.Count, roomy: 40)));
        DrawBasisPoints(svg);
        svg.Close().Open("g").Set("id", "knots");
        plotter.Marks(_scene.KnotPoints).ForEach(place => svg.KnotMark(place, Shrunk(3.2, _scene.KnotPoints.Count, roomy: 40)));
        svg.Close();
    }

    // Each takes the colour of its function, and a name on the outside of its corner. Of points that coincide, the first shows.
    private void DrawBasisPoints(SvgDocument svg)
    {
        List<Point2> places = _scene.BasisPoints.ConvertAll(_page.Place);
        Point2 middle = _page.Place(Box3.Around([.. _scene.BasisPoints]).Centre);
        foreach (int i in Enumerable.Range(0, places.Count).Where(i => places.IndexOf(places[i]) == i))
        {
            Vec3 outwards = Outwards(places, i, middle);
            Colour colour = PlotColours.OfIndex(i);
            svg.Circle(places[i], 3.4).Set("fill", "#ffffff").Set("stroke", colour.ToString()).Set("stroke-width", 1.4).Close();
            svg.Symbol(places[i].Moved(14 * outwards.X, 13 * outwards.Y), "P", colour, i);
        }
    }

    private void DrawAxes(SvgDocument svg)
    {
        svg.Open("g").Set("id", "axes");
        if (IsRuled)
        {
            Point2 corner = new(_left, _bottom);
            Interval across = new(_page.Left + (_left / _page.Scale), _page.Left + ((Width - Margin) / _page.Scale));
            new Axis(across, Width - Margin - _left).DrawAcross(svg, corner);
            Upright.DrawUp(svg, corner);
            svg.Symbol(new(Width - Margin + 8, _bottom), _scene.View == PlotView.Side ? "y" : "x", PlotColours.Black, anchor: "start");
            svg.Symbol(new(_left, Margin - 12), _scene.View == PlotView.Top ? "y" : "z", PlotColours.Black);
        }
        else
        {
            Point2 origin = new(_left, _bottom + 34);
            foreach ((string name, Vec3 axis) in new[] { ("x", Vec3.UnitX), ("y", Vec3.UnitY), ("z", Vec3.UnitZ) })
            {
                (double x, double y, _) = Projection.Of(PlotView.Iso).Apply(axis);
                svg.Rule(PlotColours.Black, 0.8, origin, At(Arrow, 0));
                svg.Rule(PlotColours.Black, 0.8, At(Arrow - 5, 2), At(Arrow, 0), At(Arrow - 5, -2));
                svg.Symbol(At(Arrow + 8, 0), name, PlotColours.Black);

                Point2 At(double along, double aside) => origin.Moved((along * x) + (aside * y), (aside * x) - (along * y));
            }
        }

        svg.Close();
    }

    private void DrawKey(SvgDocument svg, Point2 at)
    {
        svg.Open("g").Set("id", "key");
        Entry(_scene.Polygons.Count, "control points", () => svg.ControlMark(at.Moved(6, 0)));
        Entry(_scene.KnotPoints.Count, "knots", () => svg.KnotMark(at.Moved(6, 0)));
        Entry(_scene.Teeth.Count, "curvature", () =>
        {
            for (int i = 0; i < 4; i++)
            {
                svg.Rule(PlotColours.Comb, 0.7, at.Moved(3 * i, 4), at.Moved(3 * i, -2 * i));
            }
        });
        svg.Close();

        void Entry(int count, string name, Action drawSample)
        {
            if (count > 0)
            {
                drawSample();
                svg.Caption(at.Moved(15, 0), name, "start");
                at = at.Moved(28 + (name.Length * Annotation.LetterWidth), 0);
            }
        }
    }

    private void DrawScaleBar(SvgDocument svg, Point2 end)
    {
        double length = Axis.RoundBelow(LongestBar / _page.Scale);
        Point2 start = end.Moved(-length * _page.Scale, 0);
        svg.Open("g").Set("id", "scale-bar");
        svg.Rule(PlotColours.Black, 1, start.Moved(0, -2), start.Moved(0, 3), end.Moved(0, 3), end.Moved(0, -2));
        svg.Caption(start.Moved(-7, 0), $"{Axis.Label(length, length)} {UnitName}".TrimEnd(), "end");
        svg.Close();
    }
}
