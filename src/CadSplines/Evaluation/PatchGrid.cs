namespace CadSplines;

/// <summary>A surface, or a curve as a surface of degree 0 in v, cut into Bézier patches on demand.</summary>
internal readonly record struct PatchGrid(KnotVector KnotsU, KnotVector KnotsV, ControlNet Net)
{
    private static readonly KnotVector Constant = KnotVector.Bezier(0);

    public PatchGrid(KnotVector knots, ControlNet net)
        : this(knots, Constant, net)
    {
    }

    /// <summary>Every patch, with v running fastest.</summary>
    public IEnumerable<BezierPatch> All()
    {
        for (int spanU = KnotsU.Degree; spanU < KnotsU.PointCount; spanU++)
        {
            Interval u = new(KnotsU[spanU], KnotsU[spanU + 1]);
            for (int spanV = KnotsV.Degree; spanV < KnotsV.PointCount && u.Length > 0; spanV++)
            {
                if (KnotsV[spanV] < KnotsV[spanV + 1])
                {
                    yield return Extract(spanU, spanV, u, new Interval(KnotsV[spanV], KnotsV[spanV + 1]));
                }
            }
        }
    }

    /// <summary>The patch over a rectangle that no knot crosses.</summary>
    public BezierPatch Over(Interval u, Interval v) => Extract(KnotsU.SpanAt(u.Start), KnotsV.SpanAt(v.Start), u, v);

    /// <summary>Writes the Bézier points of a rectangle within two spans, and returns the origin from which they are measured.</summary>
    public Point3 Extract(int spanU, int spanV, Interval u, Interval v, Span<Lane4> points)
    {
        int degreeU = KnotsU.Degree, degreeV = KnotsV.Degree, width = degreeV + 1, rowLength = KnotsV.PointCount;
        int first = ((spanU - degreeU) * rowLength) + spanV - degreeV;
        Point3 origin = Net.Points[first];
        for (int i = 0; i <= degreeU; i++)
        {
            for (int j = 0; j <= degreeV; j++)
            {
                points[(i * width) + j] = Net.Homogeneous(first + (i * rowLength) + j, origin);
            }

            if (degreeV > 0)
            {
                BezierExtraction.FromSpan(KnotsV, spanV, v, points[(i * width)..], stride: 1);
            }
        }

        for (int j = 0; j <= degreeV; j++)
        {
            BezierExtraction.FromSpan(KnotsU, spanU, u, points[j..], width);
        }

        return origin;
    }

    private BezierPatch Extract(int spanU, int spanV, Interval u, Interval v)
    {
        Lane4[] points = new Lane4[(KnotsU.Degree + 1) * (KnotsV.Degree + 1)];
        return new BezierPatch(points, KnotsU.Degree, KnotsV.Degree, Extract(spanU, spanV, u, v, points), u, v);
    }
}
