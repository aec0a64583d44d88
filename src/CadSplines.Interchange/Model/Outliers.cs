namespace CadSplines.Interchange;

/// <summary>Finds the few entities that lie far from all the rest, such as a stray point. They must not set a model's scale.</summary>
/// <remarks>
/// The main part starts as the box round most of the geometry, in which each entity counts by its size. It then takes in whatever lies
/// within reach, until nothing more does.
/// </remarks>
internal static class Outliers
{
    /// <summary>In diagonals of the main part. The views and notes of a drawing lie much nearer to each other than this.</summary>
    public const double Reach = 20;

    /// <summary>The main part starts with this much of the geometry: over half, so that neither of two like parts is an outlier.</summary>
    private const double MainFraction = 0.75;

    /// <summary>So many entities can be outliers in any model. More can only while the main part outnumbers them.</summary>
    private const int Few = 10;

    private const int SampleSize = 101;

    /// <summary>The entities of the main part.</summary>
    public static IReadOnlyList<CadEntity> Without(CadModel model) =>
        [.. model.Entities.Where(entity => !LiesOutside(entity, model.MainBox))];

    /// <summary>Whether an entity is an outlier, given the result of <see cref="MainBox"/>.</summary>
    public static bool LiesOutside(CadEntity entity, Box3 main) => main.Union(entity.RoughBounds) != main;

    /// <summary>The box round the control points of all entities but the outliers.</summary>
    public static Box3 MainBox(IReadOnlyList<CadEntity> entities)
    {
        Box3 whole = Box3.Enclosing(entities.Select(entity => entity.RoughBounds));
        Box3 main = whole.Diagonal > 0 ? AroundMost(SampleBySize(entities)) : whole;
        while (main.Diagonal > 0)
        {
            Box3 reach = main.Inflate(Reach * main.Diagonal);
            if (reach.Union(whole) == reach)
            {
                break;
            }

            Box3 grown = Box3.Enclosing(entities.Select(entity => entity.RoughBounds).Where(reach.Intersects));
            if (grown == main)
            {
                int outliers = entities.Count(entity => LiesOutside(entity, main));
                return outliers <= Math.Max(Few, entities.Count - outliers) ? main : whole;
            }

            main = grown;
        }

        return whole;
    }

    /// <summary>The boxes at even steps of the entities' summed sizes. Points count only in a model that has nothing else.</summary>
    private static List<Box3> SampleBySize(IReadOnlyList<CadEntity> entities)
    {
        double totalSize = entities.Sum(entity => entity.RoughBounds.Diagonal);
        double step = (totalSize > 0 ? totalSize : entities.Count) / SampleSize;
        List<Box3> sample = [];
        double passed = 0;
        foreach (CadEntity entity in entities)
        {
            Box3 box = entity.RoughBounds;
            passed += totalSize > 0 ? box.Diagonal : 1;
            while (sample.Count < SampleSize && (sample.Count + 0.5) * step < passed)
            {
                sample.Add(box);
            }
        }

        return sample;
    }

    /// <summary>The box round those of the sample that are nearest to its median.</summary>
    private static Box3 AroundMost(List<Box3> sample)
    {
        Point3 median = new(Median(box => box.Centre.X), Median(box => box.Centre.Y), Median(box => box.Centre.Z));
        return Box3.Enclosing(sample.OrderBy(box => box.DistanceTo(median)).Take((int)Math.Ceiling(MainFraction * sample.Count)));

        double Median(Func<Box3, double> coordinate) => sample.Select(coordinate).OrderBy(value => value).ElementAt(sample.Count / 2);
    }
}
