namespace CadSplines.Interchange.Svg;

/// <summary>Draws a scene's lines and marks, and thins them out where there are more than the page can show.</summary>
internal sealed class Plotter(SvgDocument svg, Page page, Point2 size, TransferLog log)
{
    // Beyond these counts a group is thinned: the file would be slow to open, and show no more.
    private const int MostPoints = 50_000;
    private const int MostMarks = 2_000;

    // In the page's units.
    private const double Tolerance = 0.05;
    private const double LineCell = 1;
    private const double MarkCell = 5;

    /// <summary>Draws linework as one group, with a path for each colour.</summary>
    public void Lines(string name, IReadOnlyList<Linework> items, double width, string? opacity = null, string? dashes = null)
    {
        if (items.Count == 0)
        {
            return;
        }

        CoverageGrid? cells = items.Sum(item => item.PointCount) > MostPoints ? new(size, LineCell) : null;
        svg.Open("g").Set("id", name).Set("stroke-width", width).Set("opacity", opacity).Set("stroke-dasharray", dashes);
        foreach (IGrouping<Colour, Linework> alike in items.GroupBy(item => item.Colour))
        {
            PathData path = new(page.Quantum);
            foreach (Linework item in alike)
            {
                Draw(item, path, cells);
            }

            path.Finish().ForEach(data => svg.Open("path").Set("stroke", alike.Key.ToString()).Set("d", data).Close());
        }

        svg.Close();
    }

    /// <summary>The places of marks, without those that others would cover if there are very many.</summary>
    public List<Point2> Marks(IReadOnlyList<Point3> points)
    {
        CoverageGrid? cells = points.Count > MostMarks ? new(size, MarkCell) : null;
        return [.. points.Select(page.Place).Distinct().Where(place => cells?.Cover(place) ?? true)];
    }

    private void Draw(Linework item, PathData path, CoverageGrid? cells)
    {
        try
        {
            double? deviation = cells is null ? Trace(item, path) : Thin(item, path, cells);
            if (deviation is not null && item.Origin is not null)
            {
                log.Approximated(item.Origin, deviation, cells is null ? CurveTracer.Fitted : "thinned to keep the plot small");
            }
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            // Numbers near the limits of a double cost their entity, not the plot.
            if (item.Origin is not null)
            {
                log.SkippedGeometry(item.Origin, ErrorText.NoGeometry(reason));
            }
        }
    }

    private double? Trace(Linework item, PathData path)
    {
        CurveTracer tracer = new(path, page, Tolerance / page.Scale);
        Array.ForEach(item.Curves, curve => tracer.Add(curve));
        Array.ForEach(item.Polylines, line => path.Polyline(Array.ConvertAll(line, page.Place)));
        return tracer.Deviation;
    }

    private double? Thin(Linework item, PathData path, CoverageGrid cells)
    {
        IEnumerable<Point3[]> flattened = item.Curves.SelectMany(WrittenForm.StretchesOf)
            .Select(stretch => stretch.ToPolyline(Tolerance / page.Scale).Points.ToArray());
        foreach (Point3[] line in item.Polylines.Concat(flattened))
        {
            for (int i = 1; i < line.Length; i++)
            {
                (Point2 from, Point2 to) = (page.Place(line[i - 1]), page.Place(line[i]));
                if (cells.Cover(from, to))
                {
                    path.From(from, slack: i > 1 ? cells.Reach : 0).Line(to);
                }
            }
        }

        return (cells.Reach + Tolerance + page.Quantum) / page.Scale;
    }
}
