namespace CadSplines.Interchange.Svg;

/// <summary>The text, rules and marks of a figure, in the page's units.</summary>
internal static class Annotation
{
    public const double Quantum = 0.001;
    public const double FontSize = 11;

    /// <summary>A generous width of a letter, since the font is the viewer's.</summary>
    public const double LetterWidth = 6.5;

    /// <summary>From the middle of a digit's height down to its baseline.</summary>
    private const double HalfHeight = 0.35 * FontSize;

    extension(SvgDocument svg)
    {
        /// <summary>A line of text, whose middle is at the height of the point.</summary>
        public void Caption(Point2 at, string text, string anchor = "middle") =>
            svg.OpenText(at, anchor, PlotColours.Black).Text(text).Close();

        /// <summary>An italic letter, with an index if one is given.</summary>
        public void Symbol(Point2 at, string letter, Colour colour, int? index = null, string anchor = "middle")
        {
            // Text, even empty, keeps the writer from indenting the spans, which would show as spaces.
            svg.OpenText(at, anchor, colour).Text("").Open("tspan").Set("font-style", "italic").Text(letter).Close();
            if (index is not null)
            {
                svg.Open("tspan").Set("dy", 3).Set("font-size", 8).Text(Invariant($"{index}")).Close();
            }

            svg.Close();
        }

        public void Rule(Colour colour, double width, params ReadOnlySpan<Point2> points) =>
            svg.Open("path").Set("stroke", colour.ToString()).Set("stroke-width", width)
                .Set("d", new PathData(Quantum).Polyline(points).Finish()[0]).Close();

        public void ControlMark(Point2 at, double radius = 2.6) =>
            svg.Circle(at, radius).Set("fill", "#ffffff").Set("stroke", PlotColours.Grey.ToString())
                .Set("stroke-width", 0.3 * radius).Close();

        public void KnotMark(Point2 at, double radius = 3.2)
        {
            Point2[] diamond = [at.Moved(0, -radius), at.Moved(radius, 0), at.Moved(0, radius), at.Moved(-radius, 0), at.Moved(0, -radius)];
            string data = new PathData(Quantum).Polyline(diamond).Finish()[0];
            svg.Open("path").Set("fill", PlotColours.Knot.ToString()).Set("d", data).Close();
        }

        private SvgDocument OpenText(Point2 at, string anchor, Colour colour) =>
            svg.Open("text").Set("x", at.X).Set("y", at.Y + HalfHeight).Set("text-anchor", anchor).Set("fill", colour.ToString());
    }

    public static Point2 Moved(this Point2 point, double right, double down) => new(point.X + right, point.Y + down);
}
