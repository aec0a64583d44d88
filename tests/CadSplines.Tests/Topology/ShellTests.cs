using CadSplines.Topology;
using static CadSplines.Testing.SampleSolids;

namespace CadSplines.Tests.Topology;

public class ShellTests
{
    private static readonly Solid Hollow = Sewing.Sew([.. DrilledPlate(10, 4, 2), .. Cone(new(1.5, 1.5, 1), 1, 2)]).Solids[0];

    public static TheoryData<double, double, double> Scalings => new() { { 1, 1, 1 }, { 2, 3, 0.5 }, { -1, 1, 1 }, { -2, -2, -2 } };

    [Theory]
    [MemberData(nameof(Scalings))]
    public void Coedges_chain_and_agree_with_their_edges_under_any_map(double x, double y, double z)
    {
        Solid solid = Hollow.Transform(Transform3.Scaling(x, y, z));

        Assert.All(solid.Faces.SelectMany(face => face.Loops), loop => Assert.Equal(
            loop.Select(coedge => coedge.End), loop.Skip(1).Append(loop[0]).Select(coedge => coedge.Start)));
        Assert.All(solid.Faces.SelectMany(face => face.Coedges), coedge =>
        {
            Point3 start = coedge.Pcurve.StartPoint;
            Near.Equal(coedge.Start.Point, coedge.Face.Geometry.Surface.PointAt(start.X, start.Y), 1e-9);
            if (coedge.Edge is not { } edge)
            {
                Assert.Same(coedge.Start, coedge.End);
                return;
            }

            Assert.Equal(coedge.IsReversed ? (edge.End, edge.Start) : (edge.Start, edge.End), (coedge.Start, coedge.End));
            Assert.Same(coedge, coedge.Mate.Mate);
            Assert.NotEqual(coedge.IsReversed, coedge.Mate.IsReversed);
            Near.Equal(edge.Start.Point, edge.Curve.StartPoint, 1e-9);
            Assert.InRange(edge.Tolerance, 0, 1e-8);
        });
    }

    [Fact]
    public void An_edge_is_as_far_from_a_curve_as_a_short_kink_in_its_pcurve()
    {
        Point3 start = Point3.Origin, end = new(1, 0, 0);
        NurbsCurve kinked = NurbsCurve.Polyline([start, new(0.05, 0, 0), new(0.06, 0.002, 0), new(0.07, 0, 0), end]);
        TrimLoop loop = new(kinked, NurbsCurve.Line(end, new(0, 1, 0)), NurbsCurve.Line(new(0, 1, 0), start));
        NurbsSurface plane = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new Interval(-1, 2), new Interval(-1, 2));
        Shell sheet = Assert.Single(Sewing.Sew([new TrimmedSurface(plane, loop)]).Shells);

        Near.Equal(0.002, sheet.Edges.Min(edge => edge.DistanceFrom(NurbsCurve.Line(start, end))), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Scalings))]
    public void A_solid_stays_right_side_out(double x, double y, double z)
    {
        MassProperties measured = Hollow.Transform(Transform3.Scaling(x, y, z)).Measure();

        Assert.Equal(0, measured.FlippedFaces);
        Near.Equal(Math.Abs(x * y * z) * (400 - (16 * Math.PI) - (2 * Math.PI / 3)), measured.Volume.Value, 1e-5);
    }

    [Fact]
    public void A_face_knows_its_neighbours_and_a_seam_makes_none()
    {
        IReadOnlyList<Face> faces = Hollow.Outer.Faces;

        Assert.Equal([faces[0], faces[1]], faces[6].Neighbours.OrderBy(face => face.Index));
        Assert.Equal(faces.Skip(2), faces[0].Neighbours.OrderBy(face => face.Index));
    }

    [Fact]
    public void A_map_that_flattens_is_refused() => Assert.Throws<ArgumentException>(() => Hollow.Transform(Transform3.Scaling(1, 1, 0)));
}
