namespace CadSplines.Interchange.Dxf;

/// <summary>Reads the boundaries of fills. A loop of edges gives one curve for each edge, so that each keeps its form.</summary>
internal static class HatchReader
{
    private const int PolylineLoop = 2;
    private const string FillIsLost = "its boundary is read, without the fill";

    public static void Read(Groups groups, SourceEntity entity, SplineReader splines)
    {
        Groups head = groups.Before(91);

        // The pattern and the seed points that follow the loops reuse their codes.
        foreach (Groups loop in groups.After(91).Before(75).Before(76).Before(98).Split(92))
        {
            if ((loop.Integer(92, 0) & PolylineLoop) != 0)
            {
                BulgedChain chain = new();
                chain.AddAll(loop);
                AddLoop(chain, Transform3.Identity, entity);
                continue;
            }

            foreach (Groups edge in loop.Split(72))
            {
                ReadEdge(edge, entity, splines);
                if (entity.IsSkipped)
                {
                    return;
                }
            }
        }

        Transform3 toWorld = new Ocs(head.Normal).ToWorld(head.Real(30, 0));
        for (int i = 0; i < entity.Geometry.Count; i++)
        {
            entity.Geometry[i] = entity.Geometry[i].Transform(toWorld);
        }

        Conclude(entity);
    }

    /// <summary>A SOLID or a TRACE, whose corners are stored in a zigzag.</summary>
    public static void ReadSolid(Groups groups, SourceEntity entity)
    {
        Point3[] corners = MeshReader.Corners(groups);
        Array.Reverse(corners, 2, corners.Length - 2);
        BulgedChain chain = new();
        Array.ForEach(corners, corner => chain.Add(corner));
        AddLoop(chain, new Ocs(groups.Normal).ToWorld(), entity);
        Conclude(entity);
    }

    // A fill's boundary is closed, whatever its flag says.
    private static void AddLoop(BulgedChain chain, Transform3 toWorld, SourceEntity entity)
    {
        if (chain.Vertices.Length > 1)
        {
            entity.Geometry.Add(chain.ToCurve(closed: true, toWorld));
        }
    }

    private static void ReadEdge(Groups edge, SourceEntity entity, SplineReader splines)
    {
        int kind = edge.Integer(72, 0);
        CurveEntity? curve = kind switch
        {
            1 => new CurveEntity(NurbsCurve.Line(edge.Point(10, "edge's start"), edge.Point(11, "edge's end")), CurveForm.Line),
            2 => ConicReader.ReadArcEdge(edge),
            3 => ConicReader.ReadEllipseEdge(edge),
            4 => splines.ReadEdge(edge, entity),
            _ => throw new BrokenRecordException(DiagnosticCodes.Syntax, Invariant($"An edge is of the type {kind}; expected 1 to 4.")),
        };
        if (curve is not null)
        {
            entity.Geometry.Add(curve);
        }
    }

    private static void Conclude(SourceEntity entity)
    {
        entity.Remark(FillIsLost);
        if (entity.Geometry.Count == 0)
        {
            entity.Skip(EntityKinds.Empty, isGeometry: false);
        }
    }
}
