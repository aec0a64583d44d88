namespace CadSplines.Validation.Tests.Repair;

public class TouchingBodyTests : RepairTest
{
    // The faces of a box, in the order of Box.
    private const int Left = 0, Right = 1, Top = 5;

    [Fact]
    public void Two_solids_of_a_file_keep_the_wall_between_them()
    {
        ReadResult read = CadFile.Read(TestData.PathOf("reported/tool/touching-boxes.igs"));

        Assert.Empty(Validator.Validate(read).Findings);
        Assert.Equal(12, Repairer.Repair(read).Model.Entities.Count);
    }

    [Theory]
    [InlineData(false, false, false)]
    [InlineData(false, false, true)]
    [InlineData(true, false, true)]
    [InlineData(false, true, true)]
    [InlineData(true, true, true)]
    public void A_wall_stays_whatever_its_normals_and_whether_or_not_its_bodies_are_solids(bool firstSolid, bool secondSolid, bool agree)
    {
        FaceEntity[] first = Box(0, firstSolid), second = Box(10, secondSolid);
        second[Left] = agree ? Flipped(second[Left]) : second[Left];

        Expect([.. first, .. second], copies: []);
    }

    [Fact]
    public void A_wall_stays_between_faces_of_another_colour()
    {
        FaceEntity[] first = Box(0), second = Box(10);
        first[Right] = first[Right] with { Colour = new Colour(255, 0, 0) };
        second[Left] = first[Right] with { };

        Expect([.. first, .. second], copies: []);
    }

    [Theory]
    [InlineData(Top, false)]
    [InlineData(Right, false)]
    [InlineData(Top, true)]
    [InlineData(Right, true)]
    public void A_repeated_face_of_a_body_that_touches_another_goes(int face, bool agree)
    {
        FaceEntity[] first = Box(0), second = Box(10);
        second[Left] = agree ? Flipped(second[Left]) : second[Left];
        FaceEntity copy = first[face] with { };

        Expect([.. first, .. second, copy], [copy]);
    }

    [Fact]
    public void Of_a_loose_face_and_a_solids_the_loose_one_goes_even_if_it_is_first()
    {
        FaceEntity[] solid = Box(0, isSolid: true);
        FaceEntity loose = solid[Top] with { Origin = null };

        Expect([loose, .. solid], [loose]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeated_body_goes_whole_and_leaves_its_neighbours_wall(bool areSolids)
    {
        FaceEntity[] copy = Box(0, areSolids);

        Expect([.. Box(0, areSolids), .. copy, .. Box(10, areSolids)], copy);
    }

    [Fact]
    public void A_repeated_solid_with_one_face_of_another_colour_is_reported_and_stays_whole()
    {
        FaceEntity[] copy = Box(0, isSolid: true);
        copy[Top] = copy[Top] with { Colour = new Colour(255, 0, 0) };

        RepairResult result = Repair([.. Box(0, isSolid: true), .. copy]);

        Assert.Equal(12, result.Model.Entities.Count);
        Assert.Equal(6, result.Remaining.Findings.Count(finding => finding.Message.Contains("The whole solid is repeated")));
    }

    [Fact]
    public void A_solid_inside_another_keeps_the_face_that_they_share() =>
        Expect([.. Box(0, isSolid: true), .. Box(0, isSolid: true, length: 4)], copies: []);

    [Fact]
    public void Repeated_sheets_of_a_stack_are_no_walls()
    {
        FaceEntity[] sheets = [.. Enumerable.Range(0, 5).Select(i => Box(i * 0.05)[Left])];
        FaceEntity copy = sheets[2] with { };

        Expect([.. sheets, copy], [copy]);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void A_tiny_face_goes_unless_it_is_a_solids(bool isSolid, int left)
    {
        FaceEntity tiny = Box(0, isSolid)[Top] with { Face = new(SampleFaces.Plate(Point3.Origin, new(1e-3, 0, 0), new(0, 1e-3, 0))) };

        Assert.Equal(left, Repair(tiny).Model.Entities.Count);
    }

    private static void Expect(FaceEntity[] faces, FaceEntity[] copies)
    {
        ValidationReport report = Validator.Validate(new CadModel(LengthUnit.Millimetre, faces), new() { Tolerance = Tolerance });
        RepairResult result = Repair(faces);

        Assert.Equal(copies, report.Findings.Where(finding => finding.Rule == "duplicate").Select(finding => finding.Entity));
        Assert.Equal(copies, result.Changes.Select(change => change.Entity));
        Assert.Equal(faces.Length - copies.Length, result.Model.Entities.Count);
    }

    private static FaceEntity Flipped(FaceEntity face) => face with { Face = new(face.Surface.Transpose()) };

    /// <summary>A box of section 10 by 10, with its normals outwards.</summary>
    private static FaceEntity[] Box(double x, bool isSolid = false, double length = 10)
    {
        Point3 corner = new(x, 0, 0);
        Vec3 along = new(length, 0, 0), across = new(0, 10, 0), up = new(0, 0, 10);
        (Point3 Corner, Vec3 U, Vec3 V)[] sides =
        [
            (corner, up, across), (corner + along, across, up), (corner, along, up),
            (corner + across, up, along), (corner, across, along), (corner + up, along, across),
        ];
        EntityOrigin solid = new("solid");
        return Array.ConvertAll(sides, side => new FaceEntity(SampleFaces.Plate(side.Corner, side.U, side.V))
        {
            Origin = isSolid ? new EntityOrigin("face") { Parent = solid, IsFaceOfParent = true } : null,
        });
    }
}
