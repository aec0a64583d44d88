using static CadSplines.Testing.StepText;

namespace CadSplines.Interchange.Tests.Step;

public class LimitTests
{
    private const int Corners = 600, Uses = 50;

    private readonly StepText _text = new();

    [Theory]
    [InlineData("degree", "QUASI_UNIFORM_CURVE #")]
    [InlineData("control-points", "QUASI_UNIFORM_CURVE #")]
    [InlineData("total-points", "QUASI_UNIFORM_CURVE #")]
    [InlineData("triangles", "TRIANGULATED_SURFACE_SET #")]
    [InlineData("nesting", "TRIMMED_CURVE #")]
    [InlineData("entities", " at line ")]
    public void A_refusal_names_the_place_and_the_way_to_raise_the_limit(string name, string place)
    {
        ReadLimits limits = name switch
        {
            "degree" => new() { MaxDegree = 2 },
            "control-points" => new() { MaxControlPoints = Corners - 1 },
            "total-points" => new() { MaxTotalPoints = Corners - 1 },
            "triangles" => new() { MaxTriangles = 1 },
            "nesting" => new() { MaxNesting = 1 },
            _ => new() { MaxEntities = 2 },
        };
        string square = _text.Add("COORDINATES_LIST('',4,((0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.)))");
        string mesh = _text.Add($"TRIANGULATED_SURFACE_SET('',{square},4,(),(),((1,2,3),(1,3,4)))");
        string spline = _text.Add($"QUASI_UNIFORM_CURVE('',3,{Zigzag()},.UNSPECIFIED.,.F.,.F.)");
        string arc = _text.Trim(_text.Trim(_text.Circle(1), 0, 2), 0, 1);

        string refusal = RefusalOf(limits, mesh, arc, spline);

        Assert.Contains($"--limit {name}=N", refusal);
        Assert.Contains(place, refusal);
        Assert.Equal(3, _text.Read(mesh, arc, spline).Model.Entities.Count);
    }

    [Fact]
    public void A_long_curve_that_many_items_share_is_read_once()
    {
        string polyline = _text.Add($"POLYLINE('',{Zigzag()})");

        CadModel model = _text.Read(Many(() => _text.Add($"GEOMETRIC_SET('',({polyline}))"))).Model;

        Assert.Equal(Uses, model.Entities.Count);
        Assert.Single(model.Entities.Select(entity => ((CurveEntity)entity).Curve).Distinct(ReferenceEqualityComparer.Instance));
    }

    [Fact]
    public void A_long_curve_that_is_broken_costs_each_of_its_users()
    {
        string broken = _text.Add($"B_SPLINE_CURVE_WITH_KNOTS('',3,{Zigzag()},.UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED.)");

        ReadResult read = _text.Read(Many(() => _text.Trim(broken, 0, 1)));

        Assert.Equal(Uses, read.Diagnostics.Count(note => note.Code == DiagnosticCodes.KnotCount && note.Message.Contains(broken)));
    }

    [Fact]
    public void A_face_that_lists_one_loop_many_times_is_refused_before_it_is_built()
    {
        string bound = RepeatedRing();
        string face = _text.Add($"ADVANCED_FACE('',{List(Many(() => bound))},{Plane()},.T.)");

        Assert.Contains($"ADVANCED_FACE {face} ", RefusalOf(new() { MaxControlPoints = Uses * Uses }, face));
        Assert.Contains("EDGE_LOOP #", RefusalOf(new() { MaxTotalPoints = Uses * Uses / 2 }, face));
    }

    [Fact]
    public void A_shell_that_many_models_list_is_counted_before_its_faces_are_built()
    {
        string bound = _text.Add($"FACE_BOUND('',{_text.Add($"POLY_LOOP('',{_text.Points(0, 0, 1, 0, 0, 1)})")},.T.)");
        string shell = _text.Add($"OPEN_SHELL('',{List(Many(() => _text.Add($"FACE('',({bound}))")))})");

        string refusal = RefusalOf(new() { MaxEntities = 2 * Uses }, Many(() => _text.Add($"SHELL_BASED_SURFACE_MODEL('',({shell}))")));

        Assert.StartsWith($"The OPEN_SHELL {shell} ", refusal);
    }

    private static string[] Many(Func<string> add) => [.. Enumerable.Range(0, Uses).Select(_ => add())];

    private string Zigzag() => List([.. Enumerable.Range(0, Corners).Select(i => _text.Point(i, i % 2, 0))]);

    private string Plane() => _text.Add($"PLANE('',{_text.Frame()})");

    private string RepeatedRing()
    {
        string use = _text.Add($"ORIENTED_EDGE('',*,*,{_text.Edge(_text.Circle(1), new Point3(1, 0, 0), new Point3(1, 0, 0))},.T.)");
        return _text.Add($"FACE_BOUND('',{_text.Add($"EDGE_LOOP('',{List(Many(() => use))})")},.T.)");
    }

    private string RefusalOf(ReadLimits limits, params string[] items) => Assert.ThrowsAny<CadFileException>(
        () => CadFile.Read(new MemoryStream(_text.ToBytes(items)), new ReadOptions { Limits = limits })).Message;
}
