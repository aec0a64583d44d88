using CsCheck;
using static CadSplines.Tests.Faces;
using static CadSplines.TrimKind;

namespace CadSplines.Tests;

public class FaceBoundaryTests
{
    private const double Turn = 2 * Math.PI;

    /// <summary>Radius 3 and height 10; u goes round from 0 to 2π, and v up from 0 to 1.</summary>
    private static readonly NurbsSurface Tube = NurbsSurface.Cylinder(Point3.Origin, new(0, 0, 10), 3);

    private static readonly NurbsSurface Ball = NurbsSurface.Sphere(Point3.Origin, 2);

    [Fact]
    public void TheElementarySurfacesHaveTheirSeamsAndPoles()
    {
        Assert.Equal([Boundary, Boundary, Boundary, Boundary], KindsOf(new(Sheet)));
        Assert.Equal([Boundary, Seam, Boundary, Seam], KindsOf(new(Tube)));
        Assert.Equal([Boundary, Seam, Singular, Seam], KindsOf(new(NurbsSurface.Cone(Point3.Origin, Vec3.UnitZ, 1))));
        Assert.Equal([Singular, Seam, Singular, Seam], KindsOf(new(Ball)));
        Assert.Equal([Seam, Seam, Seam, Seam], KindsOf(new(NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 3, 1))));
    }

    [Fact]
    public void KindsDoNotDependOnScaleOrPlace() =>
        Gen.Select(Gen.Double[-6, 6], Gen.Double[0, 1e4], Gen.Double[0, Turn]).ForAll(
            values =>
            {
                (double exponent, double sizesAway, double angle) = values;
                Transform3 map = Transform3.Scaling(Math.Pow(10, exponent)) * Transform3.Rotation(new Vec3(1, 2, 3), angle)
                    * Transform3.Translation(sizesAway * Vec3.UnitX);
                TrimmedSurface dome = new(Ball, TrimLoop.Rectangle(Ball.DomainU, new(0, Math.PI / 2)));
                Assert.Equal([Boundary, Seam, Singular, Seam], KindsOf(dome.Transform(map)));
                Assert.Equal([Seam, Singular, Seam, Boundary], KindsOf(dome.Transform(map).Flip()));
            },
            iterations: 50);

    [Fact]
    public void TheSideOfAClosedSurfaceIsNoSeamWhereTheFaceDoesNotGoRound() =>
        Assert.Equal([Boundary, Boundary, Boundary, Boundary], KindsOf(new(Tube, TrimLoop.Rectangle(new(0, Math.PI), Interval.Unit))));

    [Theory]
    [InlineData(1e-6, true)]
    [InlineData(1e-3, false)]
    public void ASeamMayBeRoundedButASlitStaysOpen(double shortfall, bool isSeam)
    {
        TrimmedSurface face = new(Tube, TrimLoop.Rectangle(new(0, Turn - shortfall), Interval.Unit));
        Assert.Equal(isSeam ? 2 : 0, KindsOf(face).Count(kind => kind == Seam));
    }

    [Fact]
    public void OnePcurveRoundTheDomainIsCutWhereItsKindChanges()
    {
        TrimmedSurface face = new(Tube, new TrimLoop(Polyline(0, 0, 1, 0, Turn, 0, Turn, 1, 0, 1, 0, 0)));

        Assert.Equal([Boundary, Seam, Boundary, Seam], KindsOf(face));
        Near.Equal(2 * 3 * Turn, LengthOf(face, Boundary), 1e-6);
        Assert.Single(face.Boundary.Edges[0]);
    }

    [Fact]
    public void ASeamIsABoundaryBesideANotch()
    {
        // The notch is a quarter of a turn wide and 2 high, and open towards the seam.
        double side = 0.75 * Turn;
        TrimmedSurface face = new(Tube, Polygon(0, 0, Turn, 0, Turn, 0.4, side, 0.4, side, 0.6, Turn, 0.6, Turn, 1, 0, 1));

        Near.Equal(2 * (10 - 2), LengthOf(face, Seam), 1e-6);
        Near.Equal((2 * 3 * Turn) + (2 * 3 * Turn / 4) + (2 * 2), LengthOf(face, Boundary), 1e-6);
    }

    [Fact]
    public void ASlitToAHoleIsASeam()
    {
        TrimmedSurface keyhole = new(Sheet, Polygon(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1));

        Near.Equal(2 * Math.Sqrt(2), LengthOf(keyhole, Seam), 1e-9);
        Near.Equal(16 + 4, LengthOf(keyhole, Boundary), 1e-9);
    }

    [Fact]
    public void TwoEdgesWithTheSameEndsAreNoSeamIfTheyEncloseSomething()
    {
        NurbsCurve upper = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 1, 0, Math.PI);
        Assert.Equal([Boundary, Boundary], KindsOf(new(Sheet, new TrimLoop(upper, Line(-1, 0, 1, 0)))));
    }

    [Fact]
    public void AHoleThatIsListedTwiceIsNoSeam() =>
        Assert.DoesNotContain(Seam, KindsOf(new(Sheet, outer: null, [Disc(0, 0, 1), Disc(0, 0, 1)])));

    [Fact]
    public void APoleInsideTheDomainIsSingularToo()
    {
        NurbsSurface doubleCone = NurbsSurface.Revolve(NurbsCurve.Line(new(-1, 0, -1), new(1, 0, 1)), Point3.Origin, Vec3.UnitZ);
        Interval upperHalf = new(doubleCone.DomainU.Middle, doubleCone.DomainU.End);
        Assert.Equal([Seam, Boundary, Seam, Singular], KindsOf(new(doubleCone, TrimLoop.Rectangle(upperHalf, doubleCone.DomainV))));
    }

    [Fact]
    public void SeamsAndPolesThatAreLeftOutAreAdded()
    {
        TrimmedSurface band = new(Tube, new TrimLoop(Line(0, 0.2, Turn, 0.2), Line(Turn, 0.8, 0, 0.8)));
        TrimmedSurface wedge = new(Ball, new TrimLoop(Polyline(0, Math.PI / 2, 0, 0, 1, 0, 1, Math.PI / 2)));

        Assert.Equal([(EdgeOrigin.Missing, Seam), (EdgeOrigin.Missing, Seam)], Added(band));
        Assert.Equal([(EdgeOrigin.Missing, Singular)], Added(wedge));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(1e-15, null)]
    [InlineData(1e-9, false)]
    [InlineData(0.03, false)]
    [InlineData(0.05, true)]
    public void AGapIsRoundOffAnInaccuracyOrAMissingEdge(double gap, bool? isMissing)
    {
        TrimmedSurface face = new(Sheet, new TrimLoop(Polyline(gap, 0, 4, 0, 4, 4, 0, 4, 0, 0)));

        (EdgeOrigin, TrimKind)[] expected = isMissing is bool missing ? [(missing ? EdgeOrigin.Missing : EdgeOrigin.Gap, Boundary)] : [];
        Assert.Equal(expected, Added(face));
        Near.Equal(16, face.Area(), 1e-9);
    }

    [Fact]
    public void AJumpWithinAPcurveIsClosedToo()
    {
        Point3[] points = [new(0, 0, 0), new(4, 0, 0), new(4, 3, 0), new(0, 0, 0)];
        TrimmedSurface face = new(Sheet, new TrimLoop(new NurbsCurve(new KnotVector(1, [0, 0, 1, 1, 2, 2]), points)));

        Trim jump = Assert.Single(face.Boundary.Trims, trim => !trim.IsStated);
        Near.Equal(3, jump.ChordLength);
        Near.Equal(6, face.Area(), 1e-9);
    }

    [Fact]
    public void EveryLoopIsClosedWhateverIsLeftOutOfIt() =>
        Gen.Int[5, 30].ForAll(
            (corners, random) =>
            {
                // Any edges of a convex polygon leave a convex polygon, whose area the shoelace formula gives.
                Uv[] points =
                    [.. Enumerable.Range(0, corners).Select(i => Turn * i / corners).Select(a => 4 * new Uv(Math.Cos(a), Math.Sin(a)))];
                int[] kept = [.. Enumerable.Range(0, corners).Where(i => i is 0 or 2 || random.Next(2) == 0)];
                Uv[] left = [.. kept.SelectMany(i => new[] { points[i], points[(i + 1) % corners] })];
                TrimmedSurface face = new(Sheet, new TrimLoop(left.Chunk(2).Select(ends => Pcurves.Line(ends[0], ends[1]))));

                Trim[] trims = face.Boundary.Loops[0].Trims;
                Assert.All(trims.Zip(Successors(trims)), pair => Assert.Equal(pair.First.Pcurve.EndUv, pair.Second.Pcurve.StartUv));
                Assert.Equal(kept.Length, trims.Count(trim => trim.IsStated));
                Near.Equal(left.Zip(Successors(left), (a, b) => (a.U * b.V) - (a.V * b.U)).Sum() / 2, face.Area(), 1e-8);
            },
            iterations: 50);

    private static T[] Successors<T>(T[] ring) => [.. ring[1..], ring[0]];

    private static TrimKind[] KindsOf(TrimmedSurface face) => [.. face.Boundary.Trims.Select(trim => trim.Kind)];

    private static (EdgeOrigin, TrimKind)[] Added(TrimmedSurface face) =>
        [.. face.Boundary.Trims.Where(trim => !trim.IsStated).Select(trim => (trim.Origin, trim.Kind))];

    private static double LengthOf(TrimmedSurface face, TrimKind kind) => face.Boundary.Trims
        .Where(trim => trim.Kind == kind)
        .Sum(trim => BoundaryCurves.SpaceCurveOf(face.Surface, trim.Pcurve, 1e-9).Value.Length());
}
