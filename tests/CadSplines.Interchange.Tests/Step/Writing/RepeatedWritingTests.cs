namespace CadSplines.Interchange.Tests.Step.Writing;

public class RepeatedWritingTests
{
    [Fact]
    public void The_tree_the_numbers_and_the_styles_stay_from_one_trip_to_the_next()
    {
        PartDefinition plate = new("plate"), stack = new("stack");
        Transform3[] placements = [Transform3.Rotation(new(1, 2, 3), 1, new(0, 0, 500)), Transform3.Translation(new(0.1, 0, 7))];
        CadEntity[] faces = [.. SampleSolids.DrilledPlate(10, 2, 3).Select(face => new FaceEntity(face) { Colour = new(1, 2, 3) })];
        PartOccurrence[] copies = [.. placements.Select((map, i) => new PartOccurrence(plate, $"copy {i}", map, IndicesOf(i), []))];
        CadModel model = new(LengthUnit.Inch, placements.SelectMany(map => faces.Select(face => face.Transform(map))))
        {
            Assembly = [new PartOccurrence(stack, null, Transform3.Identity, [], copies)],
        };

        WrittenFile first = new(model), second = new(Read(first));
        CadModel back = Read(second);

        PartOccurrence root = Assert.Single(back.Assembly);
        Assert.Equal(("stack", LengthUnit.Inch), (root.Part.Name, back.Unit));
        Assert.Equal([("copy 0", "plate"), ("copy 1", "plate")], root.Children.Select(child => (child.Name, child.Part.Name)));
        Near.Equal(placements[0].Apply(new Point3(1, 2, 3)), root.Children[0].Placement.Apply(new Point3(1, 2, 3)), 1e-11);
        Assert.All(back.Solids, solid => Near.Equal(200 - (18 * Math.PI), solid.Solid.Volume(), 1e-6));
        Assert.All(back.Entities, face => Assert.Equal(new Colour(1, 2, 3), face.Colour));
        Assert.Equal(VerticesOf(first), VerticesOf(second));

        int[] IndicesOf(int copy) => [.. Enumerable.Range(copy * faces.Length, faces.Length)];

        static HashSet<Point3> VerticesOf(WrittenFile file) => [.. file.All("VERTEX_POINT").Select(vertex => vertex[1].Point)];
    }

    [Fact]
    public void Splines_that_run_against_their_face_and_their_edge_keep_their_numbers()
    {
        // Mirrored in its domain and back, the knot 0.1 would be 0.09999999999999998.
        const string Knots = "(0.0,0.1,1.0)";
        StepText text = new();
        double[] heights = [0, 1, -1, 2, 0];
        string[][] rows = [.. heights.Select((z, x) => new[] { text.Point(x, 0, z), text.Point(x, 3, z) })];
        string[] corners = [.. new[] { rows[0][0], rows[0][1], rows[4][1], rows[4][0] }.Select(at => text.Add($"VERTEX_POINT('',{at})"))];
        string[] edges =
        [
            Edge(0, text.Line([0, 0, 0], [0, 1, 0]), ".T."), Edge(1, Side(1), ".T."),
            Edge(2, text.Line([4, 3, 0], [0, -1, 0]), ".T."), Edge(3, Side(0), ".F."),
        ];
        string bound = text.Add($"FACE_BOUND('',{text.Add($"EDGE_LOOP('',{StepText.List(edges)})")},.T.)");
        string surface = text.Add($"B_SPLINE_SURFACE_WITH_KNOTS('',3,1,{StepText.List(rows.Select(StepText.List))},.UNSPECIFIED.,"
            + $".F.,.F.,.F.,(4,1,4),(2,2),{Knots},(0.,1.),.UNSPECIFIED.)");
        CadModel model = text.Read(text.Add($"OPEN_SHELL('',({text.Add($"ADVANCED_FACE('',({bound}),{surface},.F.)")}))")).Model;

        WrittenFile copy = new(model);

        Assert.Equal(3, copy.Text.Replace("\n", "").Split(Knots).Length - 1);
        TrimmedSurface back = Assert.IsType<FaceEntity>(Assert.Single(Read(copy).Entities)).Face;
        Assert.True(back.Surface.NormalAt(0.5, 0.5).Z < 0);
        Near.Equal(3 * text.Curve(Side(0)).Length(), back.Area(), 1e-6);

        string Side(int column) => text.Add($"B_SPLINE_CURVE_WITH_KNOTS('',3,{StepText.List(rows.Select(row => row[column]))},"
            + $".UNSPECIFIED.,.F.,.F.,(4,1,4),{Knots},.UNSPECIFIED.)");

        string Edge(int from, string curve, string sense) =>
            text.Add($"ORIENTED_EDGE('',*,*,{text.Add($"EDGE_CURVE('',{corners[from]},{corners[(from + 1) % 4]},{curve},{sense})")},.T.)");
    }

    private static CadModel Read(WrittenFile file) => CadFile.Read(new MemoryStream(file.Bytes)).Model;
}
