namespace CadSplines.Validation.Reporting;

/// <summary>
/// The picture of a model, within a limit on its vertices. A large model is first drawn more coarsely and then only in part;
/// the entities with findings are the last to be left out.
/// </summary>
internal sealed class Wireframe
{
    /// <summary>How many entities are drawn on trial to choose the level of detail.</summary>
    private const int SampleSize = 100;

    /// <summary>The fraction of the limit that the estimate from the sample may reach. The rest allows for the estimate's error.</summary>
    private const double EstimateMargin = 0.9;

    /// <summary>
    /// Entities are drawn on all cores in batches of this many, so that little is drawn in vain once the limit is reached.
    /// </summary>
    private const int BatchSize = 512;

    /// <summary>One entity is thinned to the limit over this number, or over the number of entities, to leave room for others.</summary>
    private const int LeastEntitiesDrawn = 4;

    /// <summary>Its multiples, modulo 1, are evenly spread however many of them are taken.</summary>
    private const double InverseGoldenRatio = 0.6180339887498949;

    /// <summary>From fine to coarse.</summary>
    private static readonly LevelOfDetail[] Levels = [new(1e-5, 2e-4, 5), new(1e-4, 2e-3, 3), new(5e-4, 1e-2, 1), new(2e-3, 5e-2, 0)];

    private readonly Dictionary<CadEntity, int> _figureIndices = new(SameEntity.Instance);
    private readonly double _modelSize;
    private readonly int _maxVerticesPerEntity;
    private int _verticesLeft;

    private Wireframe(double modelSize, int entityCount, int maxVertices)
    {
        _modelSize = modelSize;
        _maxVerticesPerEntity = maxVertices / Math.Max(1, Math.Min(entityCount, LeastEntitiesDrawn));
        _verticesLeft = maxVertices;
        LeftOut = entityCount;
    }

    /// <summary>The strokes of each entity that is drawn. Any first part of the list is spread over the whole model.</summary>
    public List<Stroke[]> Figures { get; } = [];

    /// <summary>How many entities are not drawn.</summary>
    public int LeftOut { get; private set; }

    /// <summary>How many entities are drawn with only some of their vertices.</summary>
    public int Thinned { get; private set; }

    public static Wireframe Of(
        CadModel model, IEnumerable<CadEntity> withFindings, int maxVertices, IProgress<double>? progress, CancellationToken cancellation)
    {
        CadEntity[] all = [.. model.Entities.Distinct(SameEntity.Instance)];
        CadEntity[] first = [.. withFindings.Distinct(SameEntity.Instance)];
        CadEntity[] order = [.. Scatter(first).Concat(Scatter(all)).Distinct(SameEntity.Instance)];

        Wireframe wireframe = new(model.Size, order.Length, maxVertices);
        LevelOfDetail level = wireframe.FinestLevelThatFits(all, maxVertices, cancellation);
        wireframe.DrawUntilFull(order, level, progress, cancellation);
        return wireframe;
    }

    /// <summary>The index of an entity in <see cref="Figures"/>; null if it is not drawn.</summary>
    public int? FigureOf(CadEntity? entity) => entity is not null && _figureIndices.TryGetValue(entity, out int index) ? index : null;

    /// <summary>Orders entities so that any first part is spread evenly over all of them.</summary>
    private static IEnumerable<CadEntity> Scatter(CadEntity[] entities) =>
        Enumerable.Range(0, entities.Length).OrderBy(i => i * InverseGoldenRatio % 1).Select(i => entities[i]);

    private LevelOfDetail FinestLevelThatFits(CadEntity[] entities, int maxVertices, CancellationToken cancellation)
    {
        CadEntity[] sample = EntityStrokes.Evenly(entities, SampleSize);
        return Levels.Take(Levels.Length - 1).FirstOrDefault(Fits) ?? Levels[^1];

        bool Fits(LevelOfDetail level)
        {
            double inSample = AllCores.Map(sample.Length, i => (double)Draw(sample[i], level).VertexCount, null, cancellation).Sum();
            return inSample * entities.Length <= EstimateMargin * maxVertices * sample.Length;
        }
    }

    /// <summary>Draws the entities in order, until there is no room for a line or a whole batch adds nothing.</summary>
    private void DrawUntilFull(CadEntity[] entities, LevelOfDetail level, IProgress<double>? progress, CancellationToken cancellation)
    {
        bool isFull = _verticesLeft <= 1;
        for (int start = 0; start < entities.Length && !isFull; start += BatchSize)
        {
            CadEntity[] batch = [.. entities.AsSpan(start, Math.Min(BatchSize, entities.Length - start))];
            Figure[] figures = AllCores.Map(batch.Length, i => Draw(batch[i], level), null, cancellation);
            int countBefore = Figures.Count;
            for (int i = 0; i < batch.Length; i++)
            {
                AddIfItFits(batch[i], figures[i]);
            }

            isFull = _verticesLeft <= 1 || Figures.Count == countBefore;
            progress?.Report((double)start / entities.Length);
        }

        progress?.Report(1);
    }

    private void AddIfItFits(CadEntity entity, Figure figure)
    {
        int vertices = figure.VertexCount;
        if (vertices == 0 || vertices > _verticesLeft)
        {
            return;
        }

        _verticesLeft -= vertices;
        _figureIndices.Add(entity, Figures.Count);
        Figures.Add(figure.Strokes);
        LeftOut--;
        if (figure.IsThinned)
        {
            Thinned++;
        }
    }

    private Figure Draw(CadEntity entity, LevelOfDetail level)
    {
        double tolerance = Math.Min(level.FractionOfModel * _modelSize, level.FractionOfEntity * entity.RoughBounds.Diagonal);
        Stroke[] strokes;
        try
        {
            strokes = EntityStrokes.Of(entity, Real.Clamp(tolerance, double.Epsilon, Real.Largest), level.Isocurves);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // The worst models need the report most, so an entity whose numbers the kernel refuses is only left out of the picture.
            return new Figure([], IsThinned: false);
        }

        if (strokes.Length == 0)
        {
            // A face that has collapsed has no boundary, but it still has a position.
            return new Figure([new Stroke([entity.RoughBounds.Centre])], IsThinned: false);
        }

        bool isThinned = EntityStrokes.CountVertices(strokes) > _maxVerticesPerEntity;
        return new Figure(EntityStrokes.Thin(strokes, _maxVerticesPerEntity), isThinned);
    }

    /// <summary>The chord error is a fraction of the model's size or of the entity's, whichever gives less.</summary>
    private sealed record LevelOfDetail(double FractionOfModel, double FractionOfEntity, int Isocurves);

    private readonly record struct Figure(Stroke[] Strokes, bool IsThinned)
    {
        public int VertexCount => EntityStrokes.CountVertices(Strokes);
    }
}
