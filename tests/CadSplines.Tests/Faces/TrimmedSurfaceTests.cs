using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class TrimmedSurfaceTests
{
    [Fact]
    public void LoopsAreOrientedAndTheTurnIsRemembered()
    {
        TrimmedSurface face = new(Sheet, Disc(0, 0, 4).Reverse(), [Disc(1, 0, 1), Disc(-2, 0, 1).Reverse()]);
        Near.Equal(16 * Math.PI, face.Outer.SignedArea(), 1e-9);
        Assert.All(face.Holes, hole => Near.Equal(-Math.PI, hole.SignedArea(), 1e-9));
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(face.WasReversed));
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(face.Flip().WasReversed));
    }

    [Fact]
    public void WithoutLoopsTheOuterLoopIsTheDomain()
    {
        TrimmedSurface face = new(Sheet);
        Assert.False(face.IsTrimmed);
        Near.Equal(100, face.Outer.SignedArea());
        Assert.True(face.Contains(5, -5));
        Assert.False(face.Contains(5.001, 0));
    }

    [Fact]
    public void FlipTurnsTheNormalsAndKeepsThePoints()
    {
        TrimmedSurface face = new(Bowl.WithDomain(new(1, 5), new(-2, 2)), Disc(4, 0.5, 0.5)), flipped = face.Flip();
        Assert.True(flipped.Contains(2, 0.5));
        Assert.False(flipped.Contains(4, 0.5));
        Near.Equal(face.Surface.PointAt(4, 0.5), flipped.Surface.PointAt(2, 0.5));
        Near.Equal(-face.Surface.NormalAt(4, 0.5), flipped.Surface.NormalAt(2, 0.5));
    }

    [Fact]
    public void TransformMovesTheStatedCurvesToo()
    {
        TrimmedSurface face = new(Sheet, new TrimLoop(new TrimEdge(Circle(0, 0, 1), Circle(0, 0, 1))));
        TrimmedSurface moved = face.Transform(Transform3.Scaling(2));
        Near.Equal(4 * Math.PI, moved.Area(), 1e-8);
        Near.Equal(4 * Math.PI, Assert.Single(moved.Borders(1e-6).Value).Length(), 1e-8);
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Contains("0 edges", Assert.Throws<ArgumentException>(() => new TrimLoop(Array.Empty<TrimEdge>())).Message);
        Assert.Contains("Item 1", Assert.Throws<ArgumentException>(() => new TrimmedSurface(Sheet, null, [Disc(0, 0, 1), null!])).Message);
        Assert.Throws<ArgumentOutOfRangeException>("u", () => new TrimmedSurface(Sheet).Contains(double.NaN, 0));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => new TrimmedSurface(Sheet).Borders(0));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Sheet.Project(Circle(0, 0, 1), -1));
    }

    [Fact]
    public void ALoopThatEnclosesNothingGivesNumbers()
    {
        foreach (NurbsCurve edge in new[] { Line(0, 0, 1, 0), Line(0, 0, 0, 1), Circle(9, 9, 1) })
        {
            TrimmedSurface face = new(Bowl, new TrimLoop(edge));
            Assert.Equal(0, face.Area());
            Assert.False(face.Bounds().IsEmpty);
            Assert.True(face.ClosestPoint(new Point3(-1, -1, 0)).Distance > 1);
        }
    }
}
