using CadSplines.Topology;

namespace CadSplines.Tests;

public class SolidExamples
{
    [Fact]
    public void SewFacesAndWalkTheSolid()
    {
        // <example>
        var side = NurbsSurface.Cylinder(Point3.Origin, axis: 20 * Vec3.UnitZ, radius: 5);
        var rim = new TrimLoop(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, radius: 5));
        var plane = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new Interval(-6, 6), new Interval(-6, 6));
        var bottom = new TrimmedSurface(plane, rim);
        var top = bottom.Transform(Transform3.Translation(20 * Vec3.UnitZ));

        SewingResult sewn = Sewing.Sew([new TrimmedSurface(side), bottom, top]);
        Solid rod = sewn.Solids[0];
        double volume = rod.Volume();                                // 500π
        Face wall = rod.Outer.Faces[0];
        int neighbours = wall.Neighbours.Count();                    // 2
        Coedge seam = wall.Loops[0].First(coedge => coedge.Mate?.Face == wall);
        double height = seam.Edge!.Curve.Length();                   // 20
        // </example>
        Near.Equal(500 * Math.PI, volume, 1e-6);
        Assert.Equal(2, neighbours);
        Near.Equal(20, height, 1e-9);
    }

    [Fact]
    public void MeasureASolid()
    {
        // <example>
        Solid ring = Sewing.Sew([new TrimmedSurface(NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 3, 1))]).Solids[0];
        double volume = ring.Volume();                       // 6π², to about 1e-9 of itself
        MassProperties mass = ring.Measure(accuracy: 1e-6);  // .Volume and .Area, each with .Value and .Error; .Centroid; .Inertia
        double largest = mass.PrincipalMoments[2];           // about mass.PrincipalAxes[2]
        // </example>
        Near.Equal(6 * Math.PI * Math.PI, volume, 1e-7);
        Near.Equal(volume * (9 + 0.75), largest, 1e-3);
    }
}
