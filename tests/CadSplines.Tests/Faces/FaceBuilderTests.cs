using static CadSplines.FaceNoteKind;
using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

/// <summary>On the sheet, (u, v) is (x, y). Pcurves and 3D curves are squares of different sizes, so the area shows which won.</summary>
public class FaceBuilderTests
{
    private const double Turn = 2 * Math.PI;

    private static readonly StatedSurface Plate = new(Sheet);

    /// <summary>Radius 3 about Z; u is the angle, and v the height.</summary>
    private static readonly StatedSurface Cylinder = StatedSurface.Of(new AnalyticCylinder(Frame.About(Point3.Origin, Vec3.UnitZ), 3));

    [Fact]
    public void PcurvesAloneAreUsedAsTheyAre()
    {
        NurbsCurve[] pcurves = Square(2);
        Assert.Equal(pcurves, Built(Plate, new StatedLoop(pcurves, []), area: 4).Outer.Edges.Select(edge => edge.Curve));
    }

    [Fact]
    public void SpaceCurvesAloneAreProjected() => Built(Plate, new StatedLoop([], Square(3)), area: 9);

    [Fact]
    public void FormsThatAgreeAreBothKept()
    {
        NurbsCurve[] pcurves = Square(2), spaceCurves = Square(2);
        TrimmedSurface face = Built(Plate, new StatedLoop(pcurves, spaceCurves, PrefersSpaceCurves: true), area: 4);
        Assert.Equal(pcurves.Zip(spaceCurves), face.Outer.Edges.Select(edge => (edge.Curve, edge.SpaceCurve)));
    }

    [Fact]
    public void PcurvesOnASplineSurfaceAreBelievedUnlessTheSenderPrefersTheSpaceCurves()
    {
        Built(Plate, new StatedLoop(Square(2), Square(3)), area: 4);
        Built(Plate, new StatedLoop(Square(2), Square(3), PrefersSpaceCurves: true), area: 9, PcurvesMissSpaceCurves);
    }

    [Fact]
    public void TheNoteSaysHowFarTheFormsAreApart()
    {
        StatedLoop loop = new(Square(2), Square(3), PrefersSpaceCurves: true);
        BuiltFace built = FaceBuilder.Build(Plate, [loop], LoopRoles.FirstIsOuter);
        Near.Equal(Math.Sqrt(2), Assert.Single(built.Notes).Distance);
    }

    [Fact]
    public void PreferredSpaceCurvesWinOnlyBeyondAThousandthOfTheLoop()
    {
        Built(Plate, new StatedLoop(Square(2), Square(2.001), PrefersSpaceCurves: true), area: 4);
        Built(Plate, new StatedLoop(Square(2), Square(2.01), PrefersSpaceCurves: true), area: 2.01 * 2.01, PcurvesMissSpaceCurves);
    }

    [Fact]
    public void SpaceCurvesThatAreOffTheSurfaceLoseToThePcurves() =>
        Built(Plate, new StatedLoop(Square(2), Raised(Square(2.1)), PrefersSpaceCurves: true), area: 4, SpaceCurvesRejected);

    [Fact]
    public void SpaceCurvesThatAreOffTheSurfaceAreUsedIfThereIsNothingElse() =>
        Built(Plate, new StatedLoop([], Raised(Square(3))), area: 9, SpaceCurvesOffSurface);

    [Fact]
    public void PcurvesFarOffTheSurfaceLoseToTheSpaceCurvesOrAreClamped()
    {
        Built(Plate, new StatedLoop(Square(20), Square(3)), area: 9, PcurvesMissSpaceCurves);
        Built(Plate, new StatedLoop(Square(20), []), area: 25, PcurvesClamped);
    }

    [Fact]
    public void PcurvesAreALastResortWhereTheFileDoesNotFixTheirMeaning()
    {
        StatedSurface unparameterised = Plate with { HasParameters = false };
        Built(unparameterised, new StatedLoop(Square(2), Square(3)), area: 9);
        Built(unparameterised, new StatedLoop(Square(2), []), area: 4);
    }

    [Fact]
    public void ShuffledPcurvesFindTheirPartsOfOneSpaceCurve()
    {
        NurbsCurve[] sides = Square(2);
        StatedLoop loop = new([sides[0], sides[2].Reverse(), sides[3], sides[1]], [Polyline(0, 0, 2, 0, 2, 2, 0, 2, 0, 0)], true);

        Assert.All(Built(Plate, loop, area: 4).Outer.Edges, edge =>
        {
            Near.Equal(edge.Curve.StartPoint, edge.SpaceCurve.StartPoint);
            Near.Equal(edge.Curve.EndPoint, edge.SpaceCurve.EndPoint);
        });
    }

    [Fact]
    public void AnOuterLoopWithinAHoleChangesPlacesWithIt()
    {
        StatedLoop small = new([Circle(0, 0, 1)], []), large = new([Circle(0, 0, 2)], []);
        BuiltFace built = FaceBuilder.Build(Plate, [small, large], LoopRoles.FirstIsOuter);

        Near.Equal(3 * Math.PI, Assert.Single(built.Parts).Area(), 1e-8);
        Assert.Equal(OuterLoopInHole, Assert.Single(built.Notes).Kind);
    }

    [Fact]
    public void AStatedRangeGivesWayToALoopThatOverrunsIt()
    {
        StatedSurface part = new(Sheet.Trim(new Interval(-1, 1), new Interval(-1, 1))) { Whole = Sheet };
        Built(part, new StatedLoop(Square(3), []), area: 9);
    }

    [Fact]
    public void AnglesAreMappedExactlyAlongUAndV() =>
        Built(Cylinder, new StatedLoop(Sides(0.5, 1, 2, 1, 2, 5, 0.5, 5), []), area: 3 * 1.5 * 4);

    [Fact]
    public void AnglesWholeTurnsAwayMeanTheSame() =>
        Built(Cylinder, new StatedLoop(Sides(0.5 - Turn, 1, 2 - Turn, 1, 2 - Turn, 5, 0.5 - Turn, 5), []), area: 3 * 1.5 * 4);

    [Fact]
    public void OtherPcurvesInAnglesAreRefitted() =>
        Built(Cylinder, new StatedLoop([Circle(2, 0, 1)], []), area: 3 * Math.PI, PcurvesRefitted);

    [Fact]
    public void ASeamThatIsLeftOutBecomesAnEdgeButAnotherGapStays()
    {
        StatedLoop rims = new([Line(0, 0, Turn, 0), Line(Turn, 5, 0, 5)], []);
        Assert.Equal(4, Built(Cylinder, rims, area: 3 * Turn * 5).Outer.Edges.Count);
        Assert.Equal(3, Built(Plate, new StatedLoop(Square(2)[..3], []), area: 4).Outer.Edges.Count);
    }

    [Fact]
    public void PcurvesAcrossTheSeamGiveOneFaceWithTheSeamMovedAway()
    {
        StatedLoop loop = new(Sides(-1, 0, 1, 0, 1, 5, -1, 5), []);
        TrimmedSurface face = Assert.Single(FaceBuilder.Build(Cylinder, [loop], LoopRoles.FirstIsOuter).Parts);

        Near.Equal(3 * 2 * 5, face.Area(), 1e-3);
        Assert.All(face.Boundary.Trims, trim => Assert.Equal(TrimKind.Boundary, trim.Kind));
    }

    [Theory]
    [InlineData(false, 0.25)]
    [InlineData(true, 0.75)]
    public void OnASphereTheFaceIsToTheLeftOfItsOnlyLoop(bool isClockwise, double fractionOfSphere)
    {
        // Half a turn of the zone between the latitudes ±30°, which holds half of the sphere.
        NurbsSurface ball = NurbsSurface.Sphere(Point3.Origin, 1);
        double v = Bracket.Root(t => ball.PointAt(0, t).Z - 0.5, 0, Math.PI / 2), from = Math.PI / 2, to = 3 * Math.PI / 2;
        NurbsCurve[] sides = isClockwise ? Sides(from, -v, from, v, to, v, to, -v) : Sides(from, -v, to, -v, to, v, from, v);

        BuiltFace built = FaceBuilder.Build(new StatedSurface(ball), [new StatedLoop(sides, [])], LoopRoles.FaceToTheLeft);
        Near.Equal(fractionOfSphere * 4 * Math.PI, Assert.Single(built.Parts).Area(), 1e-4);
    }

    [Fact]
    public void AnUnboundedSurfaceNeedsAnOuterLoop()
    {
        BuiltFace built = FaceBuilder.Build(Cylinder, [new StatedLoop([Circle(2, 0, 1)], [])], LoopRoles.Holes);
        Assert.Empty(built.Parts);
        Assert.Equal(NothingBoundsSurface, Assert.Single(built.Notes).Kind);
    }

    private static NurbsCurve[] Square(double side) => Sides(0, 0, side, 0, side, side, 0, side);

    private static NurbsCurve[] Raised(NurbsCurve[] curves) =>
        Array.ConvertAll(curves, curve => curve.Transform(Transform3.Translation(Vec3.UnitZ)));

    /// <summary>Builds a face from its outer loop, and holds it to an area and to exactly some notes.</summary>
    private static TrimmedSurface Built(StatedSurface surface, StatedLoop outer, double area, params FaceNoteKind[] notes)
    {
        BuiltFace built = FaceBuilder.Build(surface, [outer], LoopRoles.FirstIsOuter);
        TrimmedSurface face = Assert.Single(built.Parts);
        Assert.Equal(notes, built.Notes.Select(note => note.Kind));

        // A fitted loop may be off by its deviation all the way round.
        double perimeter = face.Borders(1e-6).Value.Sum(curve => curve.Length());
        double deviation = built.Notes.Where(note => note.Kind == PcurvesRefitted).Sum(note => note.Distance);
        Near.Equal(area, face.Area(), 1e-8 + (perimeter * deviation));
        return face;
    }
}
