using CadSplines.Meshing;

namespace CadSplines.Interchange.Tests.Iges;

/// <summary>Holes are moved across seams, poles and boundaries. The face and its mesh must keep the area that a formula gives.</summary>
public class MovingHoleTests
{
    private const int Rounds = 30;
    private const double Turn = 2 * Math.PI;

    public static IEnumerable<object[]> SurfacesAndForms =>
        from surface in new[] { "plane", "cylinder", "revolved line", "cone", "sphere", "torus" }
        from form in new[] { "pcurves", "3D curves", "both" }
        select new object[] { surface, form };

    [Theory]
    [MemberData(nameof(SurfacesAndForms))]
    public void A_window_takes_away_what_it_covers(string name, string form) => ForEachSeed(random =>
    {
        ElementaryFace face = ElementaryFace.Named(name);
        Interval a = Placed(face.A, random), b = Placed(face.B, random);

        // Nothing lies beyond a pole.
        b = new(face.HasPoleAt(face.B.Start) ? face.B.Clamp(b.Start) : b.Start, face.HasPoleAt(face.B.End) ? face.B.Clamp(b.End) : b.End);

        FaceSample file = new();
        int surface = face.AddSurface(file);
        (bool hasPcurves, bool hasSpaceCurves) = (form != "3D curves", form != "pcurves");
        bool hasOuter = !face.IsWholeSurface || random.Next(2) == 0;
        int outer = hasOuter ? face.AddLoop(file, surface, face.A, face.B, hasPcurves, hasSpaceCurves) : 0;
        int hole = face.AddLoop(file, surface, a, b, hasPcurves, hasSpaceCurves, firstCorner: random.Next(4));
        file.Add($"144,{surface},{Math.Sign(outer)},1,{outer},{hole}");
        Check(file, face.Area - face.AreaWithin(a, b), $"{a} by {b}, outer loop {outer}");
    });

    [Theory]
    [InlineData("cylinder")]
    [InlineData("revolved line")]
    public void Two_windows_between_two_rims_take_away_what_they_cover(string name) => ForEachSeed(random =>
    {
        ElementaryFace face = ElementaryFace.Named(name);
        Interval a = Placed(face.A, random), b = Placed(face.B, random), above = new(b.End, b.End + 0.5);
        Interval otherB = above.End < face.B.End ? above : new(b.Start - 0.5, b.Start), otherA = Placed(face.A, random);

        FaceSample file = new();
        int surface = face.AddSurface(file);
        int[] loops =
        [
            face.AddRim(file, surface, face.B.Start, random.Next(2) * random.NextDouble(), Turn),
            face.AddRim(file, surface, face.B.End, Rounding(random), -Turn),
            face.AddLoop(file, surface, a, b, hasPcurves: false, hasSpaceCurves: true),
            face.AddLoop(file, surface, otherA, otherB, hasPcurves: false, hasSpaceCurves: true),
        ];
        random.Shuffle(loops);
        file.Add($"143,0,{surface},4,{string.Join(',', loops)}");
        Check(file, face.Area - face.AreaWithin(a, b) - face.AreaWithin(otherA, otherB), $"{a} by {b} and {otherA} by {otherB}");
    });

    [Theory]
    [InlineData("cylinder")]
    [InlineData("revolved line")]
    public void Pcurves_may_leave_the_seam_for_a_hole_that_touches_it(string name) => ForEachSeed(random =>
    {
        ElementaryFace face = ElementaryFace.Named(name);
        (double low, double high) = face.B;
        (double A, double B)[] corners = [(0, low), (Turn, low), (Turn, high), (0, high), (0, 3), (1, 4), (2, 3), (1, 2), (0, 3), (0, low)];
        bool isMirrored = random.Next(2) == 0;

        FaceSample file = new();
        int[] sides = [.. corners.Skip(1).Select((end, i) => file.Line(Rounded(corners[i]), Rounded(end)))];
        file.Trimmed(face.AddSurface(file), file.Composite(sides));
        Check(file, face.Area - 4, "that is a square on its corner");

        Point3 Rounded((double A, double B) at) =>
            face.Stated((isMirrored ? Turn - at.A : at.A) + (Rounding(random) / 10), at.B + (Rounding(random) / 10));
    });

    [Fact]
    public void A_round_hole_in_a_sphere_takes_away_its_cap() => ForEachSeed(random =>
    {
        // The rim touches the seam or passes through a pole, or the centre is on one of them, or none of that.
        double opening = 0.1 + random.NextDouble(), pole = Math.PI / 2 * ((2 * random.Next(2)) - 1);
        double latitude = random.GetItems([0, 0.3, pole, pole - (Math.Sign(pole) * opening), pole * random.NextDouble()], 1)[0];
        double tangent = Math.Asin(Math.Min(1, Math.Sin(opening) / Math.Cos(latitude)));
        double longitude = random.GetItems([0, tangent, -tangent, Turn * random.NextDouble()], 1)[0] + Rounding(random);
        latitude += Rounding(random);
        Vec3 axis = (ElementaryFace.Named("sphere").PointAt(longitude, latitude) - Point3.Origin) / 3;
        double start = random.Next(2) == 0 ? random.Next(4) * Turn / 4 : Turn * random.NextDouble();
        NurbsCurve rim = NurbsCurve.Arc(Point3.Origin + (3 * Math.Cos(opening) * axis), axis, 3 * Math.Sin(opening), start, Turn);

        FaceSample file = new();
        int sphere = file.Analytic(196, "3");
        file.Add($"144,{sphere},0,1,0,{file.Trim(sphere, 0, file.Spline(rim))}");
        Check(file, 9 * Turn * (1 + Math.Cos(opening)), $"{opening} about {longitude}, {latitude}");
    });

    [Theory]
    [InlineData("plane")]
    [InlineData("cylinder")]
    public void A_disc_in_the_parameters_takes_away_what_is_in_the_face(string name) => ForEachSeed(random =>
    {
        ElementaryFace face = ElementaryFace.Named(name);
        Interval b = Placed(face.B, random);
        double radius = b.Length / 2;
        double a = face.IsClosedInA ? random.GetItems([0, radius, Turn - radius, random.NextDouble()], 1)[0] + Rounding(random) : 0;
        Point3 centre = face.Stated(a, b.Middle);
        NurbsCurve rim = NurbsCurve.Ellipse(centre, face.Stated(a + radius, b.Middle) - centre, face.Stated(a, b.End) - centre);

        FaceSample file = new();
        int surface = face.AddSurface(file), outer = face.AddLoop(file, surface, face.A, face.B, hasPcurves: true, hasSpaceCurves: false);
        file.Add($"144,{surface},1,1,{outer},{file.Trim(surface, file.Spline(rim))}");
        Check(file, face.Area - (face.AreaUpTo(1) * (DiscBelow(face.B.End) - DiscBelow(face.B.Start))), $"{radius} about {a}, {b.Middle}");

        double DiscBelow(double level)
        {
            double sine = Math.Clamp((level - b.Middle) / radius, -1, 1);
            return radius * radius * (Math.Asin(sine) + (sine * Math.Sqrt(1 - (sine * sine))));
        }
    });

    /// <summary>The loop runs up the seam, round the hole and on. Two planes at 45 degrees cut a hole of 4 r² out of a tube.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hole_that_touches_the_seam_may_be_a_part_of_the_outer_loop(bool isTransposed) => ForEachSeed(random =>
    {
        double side = (2 * random.Next(2)) - 1, slant = side / Math.Sqrt(2);
        NurbsCurve low = NurbsCurve.Arc(default, Vec3.UnitZ, 10, 0, Turn), high = low.Transform(Transform3.Translation(100 * Vec3.UnitZ));
        NurbsCurve[] seam = [NurbsCurve.Line(new(10, 0, 0), new(10, 0, 50)), NurbsCurve.Line(new(10, 0, 50), new(10, 0, 100))];
        NurbsCurve[] hole = [HalfEllipse(side), HalfEllipse(-side).Reverse()];
        NurbsCurve[] down = [seam[1].Reverse(), seam[0].Reverse()];
        NurbsCurve[] loop = side > 0
            ? [low, .. seam, high.Reverse(), down[0], .. hole, down[1]]
            : [low, seam[0], .. hole, seam[1], high.Reverse(), .. down];

        FaceSample file = new();
        NurbsSurface tube = NurbsSurface.Extrude(low, 100 * Vec3.UnitZ);
        tube = isTransposed ? tube.Transpose() : tube;
        file.Trimmed(file.Spline(tube, tube.DomainU, tube.DomainV), 0, file.Chain(loop));
        Check(file, (1000 * Turn) - 400, $"from {hole[0].StartPoint} to {hole[1].EndPoint}");

        NurbsCurve HalfEllipse(double rise)
        {
            Point3 start = new(10, Rounding(random), 50 + Rounding(random));
            double y = 10 * side, z = 50 + (10 * rise), weight = Math.Abs(slant);
            Point3[] points = [start, new(10, y, z), new(0, y, z), new(-10, y, z), new(-10, 0, 50)];
            return new NurbsCurve(new KnotVector(2, [0, 0, 0, 1, 1, 2, 2, 2]), points, [1, weight, 1, weight, 1]);
        }
    });

    /// <summary>0, or from 1e-15 to 1e-4 either way.</summary>
    private static double Rounding(Random random) => (random.Next(3) - 1) * Math.Pow(10, -4 - (11 * random.NextDouble()));

    /// <summary>A part of a range that touches one of its ends within rounding, or lies across one, or lies within it.</summary>
    private static Interval Placed(Interval range, Random random)
    {
        double length = range.Length * (0.05 + (0.25 * random.NextDouble())), beyond = length * (0.1 + (0.8 * random.NextDouble()));
        double[] starts = [range.Start, range.End - length, range.Start - beyond, range.End - beyond, range.Middle - beyond];
        double start = starts[random.Next(starts.Length)] + Rounding(random);
        return new Interval(start, start + length);
    }

    private static void ForEachSeed(Action<Random> property)
    {
        List<string> failures = [];
        for (int seed = 0; seed < Rounds; seed++)
        {
            if (Record.Exception(() => property(new Random(seed))) is { } failure)
            {
                failures.Add($"Seed {seed}: {failure.Message}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed.\n{string.Join('\n', failures.Take(5))}");
    }

    /// <summary>Loops are fitted to 1e-6 of the face. A mesh within d of a curved face lacks about d / r of its area.</summary>
    private static void Check(FaceSample file, double expected, string hole)
    {
        TrimmedSurface face = file.Face();
        double area = face.Area(), ofMesh = face.ToMesh(3e-4 * Math.Sqrt(expected)).Value.Area();
        Assert.True(Math.Abs(area - expected) <= 1e-5 * expected, $"The area is {area}, not {expected}, with the hole {hole}.");
        Assert.True(Math.Abs(ofMesh - expected) <= 2e-3 * expected, $"The mesh has {ofMesh}, not {expected}, with the hole {hole}.");
    }
}
