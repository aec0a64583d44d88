namespace CadSplines.Interchange.Json;

/// <summary>Writes a model's solids and shells, with an edge or a face to a line.</summary>
/// <remarks>
/// A curve that a face's entity already has is written as the number of that trim. Trims are numbered as they stand in the file,
/// so the numbers do not depend on how any release closes, clips or classifies a boundary.
/// </remarks>
internal static class JsonBodyWriter
{
    public const string SolidType = "solid", SheetType = "sheet";

    public static void Write(JsonOutput json, IReadOnlyList<Body> bodies)
    {
        if (bodies.Count == 0)
        {
            return;
        }

        json.NewLine().Name("bodies").Open('[');
        foreach (Body body in bodies)
        {
            Write(json.NewLine().Open('{'), body).Close('}');
        }

        json.Close(']', onNewLine: true);
    }

    private static JsonOutput Write(JsonOutput json, Body body)
    {
        json.Name("type").Text(body is SolidBody ? SolidType : SheetType);
        if (body.Name is not null)
        {
            json.Name("name").Text(body.Name);
        }

        if (body is SheetBody { IsStatedClosed: true })
        {
            json.Name("statedClosed").Boolean(true);
        }

        Queue<int> entities = new(body.FaceIndices);
        return JsonModelWriter.List(json.Name("shells"), body.Shells, shell => Write(json.Open('{'), shell, entities).Close('}'));
    }

    private static JsonOutput Write(JsonOutput json, Shell shell, Queue<int> entities)
    {
        Dictionary<Coedge, Trim> trims = [];
        foreach (Face face in shell.Faces)
        {
            FindTrims(face, trims);
        }

        JsonModelWriter.Points(json.NewLine().Name("vertices"), shell.Tables.Vertices);
        JsonModelWriter.List(json.NewLine().Name("edges"), shell.Edges, edge => Write(json.NewLine().Open('{'), edge, trims).Close('}'));
        return JsonModelWriter.List(json.NewLine().Name("faces"), shell.Faces, face =>
        {
            json.NewLine().Open('{').Name("entity").Integer(entities.Dequeue());
            JsonModelWriter.List(json.Name("loops"), face.Loops, WriteLoop).Close('}');
        });

        void WriteLoop(IReadOnlyList<Coedge> loop) =>
            JsonModelWriter.List(json, loop, coedge => Write(json.Open('{'), coedge, trims).Close('}'));
    }

    private static JsonOutput Write(JsonOutput json, Edge edge, Dictionary<Coedge, Trim> trims)
    {
        json.Name("start").Integer(edge.Start.Index).Name("end").Integer(edge.End.Index);
        if (edge.StatedCurve is not { } curve)
        {
            return json;
        }

        foreach (Coedge use in edge.Coedges)
        {
            bool hasCurve = trims.TryGetValue(use, out Trim trim) && trim.SpaceCurve is not null;
            if (hasCurve && AreIdentical(curve, use.IsReversed ? trim.SpaceCurve!.Reverse() : trim.SpaceCurve!))
            {
                return Direction(json.Name("face").Integer(use.Face.Index).Name("trim").Integer(trim.Number), use);
            }
        }

        return JsonModelWriter.Curve(json.Name("curve").Open('{'), curve).Close('}');
    }

    private static JsonOutput Write(JsonOutput json, Coedge coedge, Dictionary<Coedge, Trim> trims)
    {
        json.Name("start").Integer(coedge.Start.Index);
        if (coedge.Edge is { } edge)
        {
            Direction(json.Name("edge").Integer(edge.Index), coedge);
        }

        return trims.TryGetValue(coedge, out Trim trim)
            ? json.Name("trim").Integer(trim.Number)
            : JsonModelWriter.Curve(json.Name("uv").Open('{'), coedge.Pcurve).Close('}');
    }

    private static JsonOutput Direction(JsonOutput json, Coedge coedge) => coedge.IsReversed ? json.Name("reversed").Boolean(true) : json;

    /// <summary>Adds each coedge of a face that is, number for number, one of the trims in its entity. No trim serves two.</summary>
    private static void FindTrims(Face face, Dictionary<Coedge, Trim> trims)
    {
        IEnumerable<TrimLoop> written = face.Geometry.HasOuter ? face.Geometry.Loops : face.Geometry.Holes;
        Dictionary<(Point3, Point3, Point3), Trim> unused = [];
        int number = 0;
        foreach (TrimEdge edge in written.SelectMany(loop => loop.Edges))
        {
            unused[KeyOf(edge.Curve)] = new Trim(number++, edge.Curve, edge.SpaceCurve);
        }

        foreach (Coedge coedge in face.Coedges)
        {
            if (unused.TryGetValue(KeyOf(coedge.Pcurve), out Trim trim) && AreIdentical(trim.Pcurve, coedge.Pcurve))
            {
                trims.Add(coedge, trim);
                unused.Remove(KeyOf(coedge.Pcurve));
            }
        }

        static (Point3, Point3, Point3) KeyOf(NurbsCurve curve) =>
            (curve.ControlPoints[0], curve.ControlPoints[curve.ControlPoints.Length / 2], curve.ControlPoints[^1]);
    }

    private static bool AreIdentical(NurbsCurve a, NurbsCurve b) =>
        a.Knots.SameAs(b.Knots) && a.ControlPoints.SequenceEqual(b.ControlPoints) && a.Weights.SequenceEqual(b.Weights);

    private readonly record struct Trim(int Number, NurbsCurve Pcurve, NurbsCurve? SpaceCurve);
}
