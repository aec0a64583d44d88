namespace CadSplines.Interchange.Iges;

/// <summary>Reads the three kinds of loop: the curve on a surface (142), the boundary (141) and the loop of a solid's face (508).</summary>
internal static class LoopReader
{
    // The values of flags. The 141 and the 142 number their preferences differently.
    private const int CurveOnSurfacePrefersSpace = 2;
    private const int BoundaryPrefersSpace = 1;
    private const int ReversedInBoundary = 2;
    private const int VertexInLoop = 1;

    public static IgesLoop ReadCurveOnSurface(Parameters parameters, EntityReader reader)
    {
        // How it was made.
        parameters.Skip(1);
        DirectoryEntry? surface = parameters.OptionalPart();
        DirectoryEntry? pcurve = parameters.OptionalPart();
        DirectoryEntry? spaceCurve = parameters.OptionalPart();
        bool prefersSpace = parameters.Integer() == CurveOnSurfacePrefersSpace;

        // One curve cannot be both. Writers that say so mean the 3D curve.
        StatedLoop loop = new(Pieces(pcurve == spaceCurve ? null : pcurve, reader), Pieces(spaceCurve, reader), prefersSpace);
        return new IgesLoop(NotEmpty(loop), surface);
    }

    public static IgesLoop ReadBoundary(Parameters parameters, EntityReader reader)
    {
        // Whether there are pcurves, which their counts tell anyway.
        parameters.Skip(1);
        bool prefersSpace = parameters.Integer() == BoundaryPrefersSpace;
        DirectoryEntry? surface = parameters.OptionalPart();
        StatedLoop loop = ReadCoedges(parameters, reader, fieldsBeforePcurve: 0, () =>
        {
            NurbsCurve[] pieces = Pieces(parameters.OptionalPart(), reader);
            return Directed(pieces, isReversed: parameters.Integer() == ReversedInBoundary);
        });
        return new IgesLoop(NotEmpty(loop with { PrefersSpaceCurves = prefersSpace }), surface);
    }

    /// <summary>A loop that is only a vertex, as at the tip of a cone, has no curves.</summary>
    public static IgesLoop ReadLoop(Parameters parameters, EntityReader reader)
    {
        List<StatedCoedge> uses = [];
        List<Point3> vertices = [];
        StatedLoop loop = ReadCoedges(parameters, reader, fieldsBeforePcurve: 1, ReadUse);
        return new IgesLoop(loop with { HasSharedEdges = true }) { Coedges = [.. uses], LoneVertices = [.. vertices] };

        NurbsCurve[] ReadUse()
        {
            bool isVertex = parameters.Integer() == VertexInLoop;
            DirectoryEntry list = parameters.Part();
            int index = parameters.Integer();
            bool isReversed = parameters.Flag() == false;
            if (isVertex)
            {
                vertices.AddRange(LoneVertex(list, index, reader));
                return [];
            }

            (StatedCoedge? use, NurbsCurve[] pieces) = reader.Edges.EdgeOf(list, index, reader);
            if (use is not null)
            {
                uses.Add(isReversed ? use.Reverse() : use);
            }

            return Directed(pieces, isReversed);
        }
    }

    /// <summary>A composite's members one by one, any other curve whole, and nothing for no curve.</summary>
    public static NurbsCurve[] Pieces(DirectoryEntry? entry, EntityReader reader) => entry switch
    {
        null => [],
        { Type: EntityType.Composite } => [.. reader.ReadCurve(entry).Segments.Select(segment => segment.Curve)],
        _ => [reader.Join(reader.ReadCurve(entry))],
    };

    /// <summary>Reads a list of coedges, each a 3D curve and then its pcurves. The pcurves are kept only if no coedge lacks them.</summary>
    private static StatedLoop ReadCoedges(
        Parameters parameters, EntityReader reader, int fieldsBeforePcurve, Func<NurbsCurve[]> readSpaceCurves)
    {
        List<NurbsCurve> pcurves = [], spaceCurves = [];
        bool hasAllPcurves = true;
        for (int coedges = parameters.Count("edges", fieldsEach: 2); coedges > 0; coedges--)
        {
            NurbsCurve[] own = readSpaceCurves();
            spaceCurves.AddRange(own);
            int count = parameters.Count("curves", fieldsEach: fieldsBeforePcurve + 1);
            hasAllPcurves &= count > 0 || own.Length == 0;
            for (int i = 0; i < count; i++)
            {
                parameters.Skip(fieldsBeforePcurve);
                pcurves.AddRange(Pieces(parameters.Part(), reader));
            }
        }

        return new StatedLoop(hasAllPcurves ? pcurves : [], spaceCurves);
    }

    /// <summary>None if it cannot be read. It only says where a pole is, which the surface tells too.</summary>
    private static Point3[] LoneVertex(DirectoryEntry list, int index, EntityReader reader)
    {
        try
        {
            return [reader.Edges.VertexOf(list, index, reader)];
        }
        catch (BrokenEntityException)
        {
            return [];
        }
    }

    private static NurbsCurve[] Directed(NurbsCurve[] pieces, bool isReversed) =>
        isReversed ? [.. Enumerable.Reverse(pieces).Select(piece => piece.Reverse())] : pieces;

    private static StatedLoop NotEmpty(StatedLoop loop) => loop.IsEmpty
        ? throw new BrokenEntityException(DiagnosticCodes.Reference, "It has no curve, neither in (u, v) nor in space.")
        : loop;
}
