namespace CadSplines.Interchange.Step;

/// <summary>A bound of a face: its edges in turn, with the face to their left seen from the face's normal; or just a vertex.</summary>
/// <remarks>Whether it is marked as the outer one is not read. Writers mark none, one or several, and the geometry tells.</remarks>
internal sealed class Bound(EdgeUse[] uses)
{
    public EdgeUse[] Uses => uses;

    public Point3? LoneVertex { get; private init; }

    public bool IsPolygon { get; private init; }

    /// <summary>Whether it runs back along each of its edges, and so encloses nothing.</summary>
    public bool IsSlit => Uses.Length > 0 && Array.TrueForAll(Uses, use => use.Edge.IsSeam);

    /// <param name="bound">A FACE_BOUND or a FACE_OUTER_BOUND.</param>
    /// <param name="face">The face that has it.</param>
    /// <param name="parts">Takes its edges.</param>
    public static Bound Read(Instance bound, Instance face, BodyParts parts)
    {
        bool isBound = bound.Is("FACE_OUTER_BOUND") || bound.Is("FACE_BOUND");
        Parameters parameters = isBound ? bound.Read("REPRESENTATION_ITEM", "FACE_BOUND").Skip() : throw bound.IsNo("bound of a face");
        Bound read = ReadLoop(parameters.Reference(), face, parts);
        if (!parameters.Flag())
        {
            read.Reverse();
        }

        return read;
    }

    public void Reverse()
    {
        Array.Reverse(Uses);
        for (int i = 0; i < Uses.Length; i++)
        {
            Uses[i] = Uses[i].Reverse();
        }
    }

    /// <summary>Tells the edges which way the shell runs along them here.</summary>
    public void CountUses(bool isFlipped)
    {
        foreach (EdgeUse use in Uses)
        {
            use.Edge.CountUse(this, use.IsReversed != isFlipped);
        }
    }

    /// <summary>The curves of the edges, once those have been read. An edge that has no length is left out.</summary>
    public StatedLoop ToLoop(bool isReversed)
    {
        List<NurbsCurve> curves = new(Uses.Length);
        for (int i = 0; i < Uses.Length; i++)
        {
            EdgeUse use = isReversed ? Uses[Uses.Length - 1 - i].Reverse() : Uses[i];
            if (use.Edge.CurveFor(use.IsReversed) is { } curve)
            {
                curves.Add(curve);
            }
        }

        return new StatedLoop([], curves) { HasSharedEdges = true };
    }

    public void AddCoedges(List<StatedCoedge> coedges, bool isReversed)
    {
        foreach (EdgeUse use in Uses)
        {
            if (use.Edge.CoedgeFor(use.IsReversed != isReversed) is { } coedge)
            {
                coedges.Add(coedge);
            }
        }
    }

    private static Bound ReadLoop(Instance loop, Instance face, BodyParts parts)
    {
        if (loop.Is("EDGE_LOOP"))
        {
            return ReadEdgeLoop(loop, face, parts);
        }

        if (loop.Is("POLY_LOOP"))
        {
            return ReadPolyLoop(loop, parts);
        }

        return loop.Is("VERTEX_LOOP") ? new Bound([]) { LoneVertex = VertexOf(loop, parts.Units) } : throw loop.IsNo("loop");
    }

    private static Bound ReadEdgeLoop(Instance loop, Instance face, BodyParts parts)
    {
        Instance[] listed = loop.Read("REPRESENTATION_ITEM", "PATH").Skip().References();
        parts.Count(new ResourceCount(0, listed.Length), loop);
        EdgeUse[] read = new EdgeUse[listed.Length];
        for (int i = 0; i < read.Length; i++)
        {
            (Instance edge, bool isReversed) = Oriented.Edge(listed[i]);
            read[i] = new EdgeUse(parts.EdgeOf(edge, face), isReversed);
        }

        return new Bound(read);
    }

    private static Bound ReadPolyLoop(Instance loop, BodyParts parts)
    {
        Parameters parameters = loop.Read("REPRESENTATION_ITEM", "POLY_LOOP").Skip();
        Point3[] corners = parameters.ListOf(list => Placements.Point(list.Reference(), parts.Units));
        parts.Count(new ResourceCount(0, corners.Length), loop);
        List<EdgeUse> sides = new(corners.Length);
        for (int i = 0; i < corners.Length; i++)
        {
            // Some writers repeat the first corner.
            Point3 next = corners[(i + 1) % corners.Length];
            if (corners[i] != next)
            {
                sides.Add(parts.SideBetween(corners[i], next));
            }
        }

        return new Bound([.. sides]) { IsPolygon = true };
    }

    /// <summary>Null if it cannot be read. It only says where a pole is, which the surface tells too.</summary>
    private static Point3? VertexOf(Instance loop, StepUnits units)
    {
        try
        {
            return ListedEdge.PointOf(loop.Read("REPRESENTATION_ITEM", "VERTEX_LOOP").Skip().Reference(), units);
        }
        catch (BrokenInstanceException)
        {
            return null;
        }
    }
}
