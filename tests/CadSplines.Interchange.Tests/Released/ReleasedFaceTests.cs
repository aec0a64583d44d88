using static CadSplines.Interchange.Tests.Released.ReleasedFiles;

namespace CadSplines.Interchange.Tests.Released;

public class ReleasedFaceTests
{
    private const double Exact = 1e-11;

    /// <summary>The IGES writer fits the 3D curves that the source lacks, to 1e-6 of the face's size.</summary>
    private const double Fitted = 1e-5;

    public static TheoryData<string> Files => ["faces.igs", "faces.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_saddle_is_untrimmed(string file)
    {
        TrimmedSurface face = ReadWhole(file).Named<FaceEntity>("saddle").Face;

        Assert.False(face.IsTrimmed);
        Assert.Equal((new Interval(4, 6), new Interval(0, 3)), (face.Surface.DomainU, face.Surface.DomainV));
        Assert.All(Grid(face), at => Near.Equal(new Point3(at.U, at.V, at.U * at.V), face.Surface.PointAt(at.U, at.V), Exact));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_paraboloid_has_a_square_outer_loop_and_a_round_hole(string file)
    {
        TrimmedSurface face = ReadWhole(file).Named<FaceEntity>("dish").Face;
        Point3[] square = [new(-2, -2, 0), new(2, -2, 0), new(2, 2, 0), new(-2, 2, 0)];

        Assert.All(Grid(face), at => Near.Equal(OnParaboloid(new(at.U, at.V, 0)), face.Surface.PointAt(at.U, at.V), Exact));
        Assert.All(Grid(face), at => Assert.Equal(IsInside(at.U, at.V), face.Contains(at.U, at.V)));
        AssertPcurves(square, face.Outer);
        foreach ((int i, TrimEdge trim) in face.Outer.Edges.Index())
        {
            Assert.Equal(file == "faces.igs", trim.SpaceCurve is not null);
            if (trim.SpaceCurve is not null)
            {
                AssertTraces(t => OnParaboloid(Point3.Lerp(square[i], square[(i + 1) % 4], t)), trim.SpaceCurve, Fitted);
            }
        }

        TrimEdge hole = Assert.Single(Assert.Single(face.Holes).Edges);
        AssertTraces(Arc(Point3.Origin, Vec3.UnitX, Vec3.UnitY, turns: 1), hole.Curve, Exact);
        AssertTraces(Arc(new(0, 0, 0.125), Vec3.UnitX, Vec3.UnitY, turns: 1), hole.SpaceCurve, Exact);

        static bool IsInside(double u, double v) => Math.Max(Math.Abs(u), Math.Abs(v)) < 2 && (u * u) + (v * v) > 1;

        static Point3 OnParaboloid(Point3 at) => at with { Z = ((at.X * at.X) + (at.Y * at.Y)) / 8 };
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_sphere_is_whole_with_trims_along_its_seam_and_poles(string file)
    {
        TrimmedSurface face = ReadWhole(file).Named<FaceEntity>("sphere").Face;

        Assert.All(Grid(face), at => Near.Equal(2, face.Surface.PointAt(at.U, at.V).DistanceTo(new(10, 0, 0)), Exact));
        AssertPcurves([new(0, 0, 0), new(4, 0, 0), new(4, 2, 0), new(0, 2, 0)], face.Outer);
        Assert.Empty(face.Holes);
        Near.Equal(16 * Math.PI, face.Area(), 1e-6);
        Near.Equal(-Vec3.UnitX, face.Surface.NormalAt(2, 1), Exact);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_unit_names_layers_colours_and_visibility_are_read(string file)
    {
        CadModel model = ReadWhole(file);

        Assert.Equal(LengthUnit.Centimetre, model.Unit);
        Assert.Equal(
            [("saddle", "Skin", "#123456", true), ("dish", "Skin", "#ff0000", true), ("sphere", "0", "", false)],
            model.Entities.Select(entity => (entity.Name, entity.Layer, $"{model.ColourOf(entity)}", entity.IsVisible)));
    }

    private static void AssertPcurves(Point3[] corners, TrimLoop loop)
    {
        Assert.Equal(corners.Length, loop.Edges.Count);
        foreach ((int i, TrimEdge trim) in loop.Edges.Index())
        {
            AssertTraces(t => Point3.Lerp(corners[i], corners[(i + 1) % corners.Length], t), trim.Curve, Exact);
        }
    }

    /// <summary>Points all over the domain, of which none is on a loop of the paraboloid.</summary>
    private static IEnumerable<(double U, double V)> Grid(TrimmedSurface face) =>
        from i in Enumerable.Range(0, 14)
        from j in Enumerable.Range(0, 14)
        select (face.Surface.DomainU.At(i / 13.0), face.Surface.DomainV.At(j / 13.0));
}
