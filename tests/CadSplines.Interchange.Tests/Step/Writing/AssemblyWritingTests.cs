namespace CadSplines.Interchange.Tests.Step.Writing;

public class AssemblyWritingTests
{
    private static readonly Transform3 Left = Transform3.Translation(new(-10, 0, 0));
    private static readonly Transform3 Tilted = Transform3.Translation(new(1e4, 20, 30)) * Transform3.Rotation(new(1, 2, 3), 0.7);
    private static readonly CadEntity[] Brick = [.. SampleSolids.Box(new(1, 1, 1), 1, 2, 3).Select(face => new FaceEntity(face))];

    private readonly PartDefinition _brick = new("brick"), _pair = new("pair");
    private readonly List<CadEntity> _entities = [];

    [Fact]
    public void A_part_is_written_once_and_each_copy_is_in_its_place()
    {
        WrittenFile file = Write(Pair(Left), Pair(Tilted));

        Assert.Single(file.All("MANIFOLD_SOLID_BREP"));
        Assert.Equal(["brick", "pair", "model"], NamesIn(file));
        Assert.Equal(["lower", "upper", "", ""], file.All("NEXT_ASSEMBLY_USAGE_OCCURRENCE").Select(usage => usage.Values[1]));
        Assert.Equal(Enumerable.Repeat(Fidelity.Exact, 24), file.Report.Outcomes.Select(outcome => outcome.Fidelity));
        Assert.DoesNotContain(file.Report.Diagnostics, diagnostic => diagnostic.Code == "attribute");
    }

    [Fact]
    public void A_root_that_the_model_has_gets_none_above_it()
    {
        Assert.Equal(["brick", "pair"], NamesIn(Write(Pair(Transform3.Identity))));
        _entities.Clear();
        Assert.Equal(["brick", "pair", "model"], NamesIn(Write(Pair(Left))));
    }

    [Fact]
    public void A_scale_or_a_mirror_goes_into_a_variant_which_its_copies_share()
    {
        Transform3 mirror = Transform3.Scaling(-1, 1, 1);

        WrittenFile file = Write(
            Place(Brick, Left * Left), Place(Brick, mirror), Place(Brick, Tilted * mirror), Pair(Transform3.Scaling(5, 6, 7)));

        Assert.Equal(4, file.All("MANIFOLD_SOLID_BREP").Length);
        Assert.Distinct(file.All("PRODUCT").Select(product => product.Name));
        file.AssertSays("a scale or a mirror goes into a variant");
    }

    [Fact]
    public void A_copy_that_was_edited_or_has_other_attributes_is_a_variant()
    {
        CadEntity[] moved = [.. Brick.Select(face => face.Transform(Transform3.Translation(new(0, 0, 1e-3))))];
        CadEntity[] painted = [.. Brick.Select(face => face with { Colour = new(1, 2, 3) })];

        WrittenFile file = Write(Place(Brick, Left), Place(moved, Tilted), Place(painted, Left * Left), Place(Brick[1..], Tilted * Left));

        Assert.Equal(["brick", "brick", "brick", "brick", "model"], NamesIn(file));
        file.AssertSays("variants of it (3 variants)");
    }

    [Fact]
    public void A_placement_of_few_digits_still_shares_its_part_and_the_report_gives_the_cost()
    {
        Transform3 rounded = Transform3.FromRows(0.866025, -0.5, 0, 0, 0.5, 0.866025, 0, 0, 0, 0, 1, 0);

        WrittenFile file = Write(tolerance: 2e-6, Place(Brick, Left), Place(Brick, rounded));

        Assert.Single(file.All("MANIFOLD_SOLID_BREP"));

        // The columns are short by 3.5e-7, and the farthest corner is √13 from the axis.
        Near.Equal(3.5e-7 * Math.Sqrt(13), file.Report.MaxDeviation, 1e-8);
    }

    [Fact]
    public void Parts_are_sewn_together_only_into_a_solid_which_moves_up_to_their_assembly()
    {
        WrittenFile solid = Write(Place(Brick[..3], Left), Place(Brick[3..], Left));
        _entities.Clear();
        WrittenFile sheets = Write(Place(Brick[..3], Left), Place(Brick[3..5], Left));

        Assert.Equal(["model"], NamesIn(solid));
        solid.AssertSays("moves up to the assembly");
        Assert.Equal(["brick", "brick", "model"], NamesIn(sheets));
    }

    private static IEnumerable<object> NamesIn(WrittenFile file) => file.All("PRODUCT").Select(product => product.Values[1]);

    /// <summary>The vertices of a product and its children, which a transformation takes from its first frame to its second.</summary>
    private static IEnumerable<Point3> VerticesOf(WrittenInstance representation, WrittenFile file)
    {
        IEnumerable<Point3> own =
            Reached(representation).Where(item => item.Parts.ContainsKey("VERTEX_POINT")).Select(item => item[1].Point);
        IEnumerable<WrittenInstance> links = file.All("REPRESENTATION_RELATIONSHIP").Where(link => link[3] == representation);
        return own.Concat(links.SelectMany(link =>
        {
            Assert.Contains(link[4][2], link[2].Items(1));
            Assert.Contains(link[4][3], link[3].Items(1));
            Assert.NotSame(link[2][2], link[3][2]);
            Assert.Equal(Transform3.Identity, link[4][2].Frame);
            return VerticesOf(link[2], file).Select(link[4][3].Frame.Apply);
        }));

        static IEnumerable<WrittenInstance> Reached(object value) => value switch
        {
            WrittenInstance instance => Reached(instance.Values).Prepend(instance),
            object[] list => list.SelectMany(Reached).Distinct(),
            _ => [],
        };
    }

    private PartOccurrence Place(CadEntity[] contents, Transform3 placement, Transform3? parent = null, string? name = null)
    {
        int first = _entities.Count;
        _entities.AddRange(contents.Select(entity => entity.Transform((parent ?? Transform3.Identity) * placement)));
        return new PartOccurrence(_brick, name, placement, [.. Enumerable.Range(first, contents.Length)], []);
    }

    private PartOccurrence Pair(Transform3 placement)
    {
        Transform3 above = Transform3.Translation(new(0, 0, 8)) * Transform3.Rotation(Vec3.UnitZ, 1);
        PartOccurrence[] bricks = [Place(Brick, Transform3.Identity, placement, "lower"), Place(Brick, above, placement, "upper")];
        return new(_pair, null, placement, [], bricks);
    }

    private WrittenFile Write(params PartOccurrence[] roots) => Write(tolerance: 1e-10, roots);

    /// <summary>Writes the tree, and checks that the file has a vertex at each corner of the model and no other.</summary>
    private WrittenFile Write(double tolerance, params PartOccurrence[] roots)
    {
        WrittenFile file = new(new CadModel(LengthUnit.Millimetre, _entities) { Assembly = roots });
        Point3[] written = [.. VerticesOf(file.All("SHAPE_DEFINITION_REPRESENTATION")[^1][1], file)];
        Point3[] corners = [.. _entities.Cast<FaceEntity>().SelectMany(face => face.Surface.ControlPoints.ToArray())];
        Assert.All(corners, corner => Near.Equal(0, written.Min(corner.DistanceTo), tolerance));
        Assert.All(written, vertex => Near.Equal(0, corners.Min(vertex.DistanceTo), tolerance));
        return file;
    }
}
