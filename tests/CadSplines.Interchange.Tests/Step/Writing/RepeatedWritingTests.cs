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

    private static CadModel Read(WrittenFile file) => CadFile.Read(new MemoryStream(file.Bytes)).Model;
}
