namespace CadSplines.Interchange.Tests.Iges;

public class IgesFaceWritingTests
{
    private static CadModel Bracket => CadFile.Read(TestData.PathOf("bracket.igs")).Model;

    [Fact]
    public void The_bracket_is_three_faces_on_two_layers()
    {
        Assert.Empty(CadFile.Read(TestData.PathOf("bracket.igs")).Diagnostics);
        Assert.Equal(
            [("base", "plates"), ("bend", "bend"), ("upright", "plates")], Bracket.Entities.Select(face => (face.Name, face.Layer)));
        Near.Equal(2300 - (64 * Math.PI) + (200 * Math.PI) + 900, ModelSummary.Of(Bracket).Area, 1e-5);
    }

    [Fact]
    public void Trimmed_faces_come_back_number_for_number()
    {
        CadModel back = Through(Bracket, CadFormat.Iges);
        Assert.Equal(Numbers(Bracket), Numbers(back));
        Assert.Equal(Bracket.Entities.Select(face => (face.Name, face.Layer)), back.Entities.Select(face => (face.Name, face.Layer)));
    }

    [Fact]
    public void Seams_and_poles_get_curves_in_space_and_come_back()
    {
        NurbsSurface sphere = NurbsSurface.Sphere(default, 2);
        TrimLoop hole = new(NurbsCurve.Circle(new(2, 0.7, 0), Vec3.UnitZ, 0.3));
        TrimmedSurface dome = new(sphere, TrimLoop.Rectangle(sphere.DomainU, new(0, Math.PI / 2)), [hole]);
        CadModel once = Through(new(LengthUnit.Millimetre, [new FaceEntity(dome)]), CadFormat.Iges);
        TrimmedSurface back = ((FaceEntity)once.Entities[0]).Face;
        Assert.All(Edges(back), edge => Assert.NotNull(edge.SpaceCurve));
        Assert.Equal(Edges(dome).SelectMany(edge => Numbers(edge.Curve)), Edges(back).SelectMany(edge => Numbers(edge.Curve)));
        Assert.Equal(Numbers(once), Numbers(Through(once, CadFormat.Iges)));
    }

    [Fact]
    public void A_wide_gap_is_written_as_an_edge_and_reported()
    {
        NurbsSurface sheet = NurbsSurface.Plane(default, Vec3.UnitX, Vec3.UnitY, new(-3, 3), new(-3, 3));
        FaceEntity half = new(new TrimmedSurface(sheet, new TrimLoop(NurbsCurve.Arc(default, Vec3.UnitZ, 2, 0, Math.PI))));
        Assert.Equal(2, ((FaceEntity)Through(new(LengthUnit.Millimetre, [half]), CadFormat.Iges).Entities[0]).Face.Outer.Edges.Count);

        ConversionReport report = CadFile.Write(new(LengthUnit.Millimetre, [half]), Stream.Null, CadFormat.Iges);
        Assert.Contains("a gap of 4,", Assert.Single(report.Diagnostics).Message);
        Assert.Contains("gaps", Assert.Single(report.Outcomes).Reason);
    }

    [Fact]
    public void A_side_that_is_left_out_at_a_pole_is_no_gap()
    {
        NurbsSurface sphere = NurbsSurface.Sphere(default, 2);
        IReadOnlyList<TrimEdge> sides = TrimLoop.Rectangle(new(0, 1), new(0, Math.PI / 2)).Edges;
        FaceEntity wedge = new(new TrimmedSurface(sphere, new TrimLoop(sides[3], sides[0], sides[1])));
        Assert.Empty(CadFile.Write(new(LengthUnit.Millimetre, [wedge]), Stream.Null, CadFormat.Iges).Diagnostics);
    }

    [Fact]
    public void A_seam_that_is_left_out_is_written_but_is_no_gap()
    {
        NurbsSurface tube = NurbsSurface.Cylinder(default, Vec3.UnitZ, 2);
        IReadOnlyList<TrimEdge> sides = TrimLoop.Rectangle(tube.DomainU, new(0.2, 0.8)).Edges;
        CadModel band = new(LengthUnit.Millimetre, [new FaceEntity(new TrimmedSurface(tube, new TrimLoop(sides[0], sides[2])))]);
        Assert.Empty(CadFile.Write(band, Stream.Null, CadFormat.Iges).Diagnostics);
        Assert.Equal(4, ((FaceEntity)Through(band, CadFormat.Iges).Entities[0]).Face.Outer.Edges.Count);
    }

    [Fact]
    public void Swept_faces_keep_their_areas_and_names_though_the_face_before_them_is_skipped()
    {
        CadModel model = new IgesSample().Add("110,0,0,0,1,0,0;").Add("100,0,0,0,2,0,-2,0;").Add("110,0,0,0,3,0,0;")
            .Add("122,99,0,0,1;", label: "broken").Add("120,1,3,0,3.141592653589793;", label: "dome").Add("122,5,0,4,0;", label: "flat")
            .Read().Model;
        FaceEntity[] back = [.. Through(model, CadFormat.Iges).Entities.Cast<FaceEntity>()];
        Assert.Equal(["dome", "flat"], back.Select(face => face.Name));
        Near.Equal(8 * Math.PI, back[0].Face.Area(), 1e-6);
        Near.Equal(12, back[1].Face.Area(), 1e-9);
    }

    [Fact]
    public void A_trimmed_face_goes_to_DXF_as_its_borders()
    {
        double plate = 160 + (20 * Math.Sqrt(2)) + (16 * Math.PI), bend = 80 + (10 * Math.PI), upright = 60 + (20 * Math.Sqrt(10));
        Near.Equal(plate + bend + upright, ModelSummary.Of(Through(Bracket, CadFormat.Dxf)).CurveLength, 1e-7);
    }

    private static CadModel Through(CadModel model, CadFormat format)
    {
        using MemoryStream file = new();
        CadFile.Write(model, file, format);
        return IgesSample.Read(file.ToArray()).Model;
    }

    private static IEnumerable<TrimEdge> Edges(TrimmedSurface face) => face.Holes.Prepend(face.Outer).SelectMany(loop => loop.Edges);

    private static object[] Numbers(NurbsCurve curve) => [.. curve.Knots, .. curve.ControlPoints, .. curve.Weights];

    private static IEnumerable<object> Numbers(CadModel model) => model.Entities.Cast<FaceEntity>().SelectMany(Numbers);

    private static IEnumerable<object> Numbers(FaceEntity entity) =>
    [
        .. entity.Surface.KnotsU, .. entity.Surface.KnotsV, .. entity.Surface.ControlPoints, .. entity.Surface.Weights,
        .. Edges(entity.Face).SelectMany(edge => Numbers(edge.Curve).Concat(Numbers(edge.SpaceCurve!))),
    ];
}
