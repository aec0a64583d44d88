namespace CadSplines.Benchmarks;

/// <summary>Solids as loose faces, in no order and with normals to either side, for sewing.</summary>
internal static class LooseSolids
{
    private const int FacesOfBox = 6;

    /// <summary>One torus, cut into rows of patches. The rows are staggered like bricks, so every patch ends in T-junctions.</summary>
    public static CadModel BrickTorus(int faces)
    {
        int rows = (int)Math.Round(Math.Sqrt(faces / 2.5)), columns = faces / rows;
        Random random = new(1);
        NurbsSurface torus = NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 4.0 * rows, 1.5 * rows);
        return Shuffled(Enumerable.Range(0, rows).SelectMany(Row));

        IEnumerable<NurbsSurface> Row(int row)
        {
            Interval v = new(torus.DomainV.At((double)row / rows), torus.DomainV.At((row + 1.0) / rows));
            double[] cuts = [0, .. Enumerable.Range(1, columns - 1).Select(i => (i + (0.8 * random.NextDouble()) - 0.4) / columns), 1];
            return cuts.Zip(cuts.Skip(1), (from, to) => torus.Trim(new Interval(torus.DomainU.At(from), torus.DomainU.At(to)), v));
        }
    }

    /// <summary>Cubes packed face to face, so that up to eight faces share each edge.</summary>
    public static CadModel PackedCubes(int faces)
    {
        int cubes = faces / FacesOfBox, side = (int)Math.Ceiling(Math.Cbrt(cubes));
        return Shuffled(Enumerable.Range(0, cubes).SelectMany(i => Cube(new Point3(i % side, i / side % side, i / side / side))));
    }

    private static IEnumerable<NurbsSurface> Cube(Point3 corner)
    {
        Vec3[] axes = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        return from axis in Enumerable.Range(0, 3)
               from offset in Enumerable.Range(0, 2)
               let origin = corner + (offset * axes[axis])
               select NurbsSurface.Plane(origin, axes[(axis + 1) % 3], axes[(axis + 2) % 3], Interval.Unit, Interval.Unit);
    }

    private static CadModel Shuffled(IEnumerable<NurbsSurface> surfaces)
    {
        Random random = new(2);
        FaceEntity[] faces = [.. surfaces.Select(surface => new FaceEntity(random.Next(2) == 0 ? surface : surface.Transpose()))];
        random.Shuffle(faces);
        return new CadModel(LengthUnit.Millimetre, faces);
    }
}
